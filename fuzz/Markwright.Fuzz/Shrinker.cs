namespace Markwright.Fuzz;

/// <summary>Makes a failing input small and plain, so that inputs with one cause become one input.</summary>
internal static class Shrinker
{
    public static string Shrink(string text, Func<string, bool> fails)
    {
        for (string before = ""; text != before;)
        {
            before = text;
            for (int size = text.Length / 2; size > 0; size = size > 4 ? size / 2 : size - 1)
            {
                for (int start = 0; start + size <= text.Length;)
                {
                    string shorter = text.Remove(start, size);
                    (text, start) = fails(shorter) ? (shorter, start) : (text, start + (size > 4 ? size : 1));
                }
            }

            for (int index = 0; index < text.Length; index++)
            {
                char plain = text[index] switch { '\r' => '\n', '\t' => ' ', _ => 'a' };
                string plainer = $"{text.AsSpan(0, index)}{plain}{text.AsSpan(index + 1)}";
                text = plainer != text && fails(plainer) ? plainer : text;
            }
        }

        return text;
    }
}
