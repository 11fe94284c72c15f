namespace Markwright.Grammar;

/// <summary>The <c>[!NOTE]</c> on the first line of a block quote.</summary>
internal static class AdmonitionSyntax
{
    /// <summary>The length of the <c>[!tag]</c> that starts the line, or 0. The tag is not empty, and brackets in it are balanced.</summary>
    public static int ScanMarker(ReadOnlySpan<char> line)
    {
        if (line is not ['[', '!', not ']', ..])
        {
            return 0;
        }

        for (int index = 2, depth = 1; index < line.Length && !Characters.IsLineEnding(line[index]); index++)
        {
            depth += line[index] switch { '[' => 1, ']' => -1, _ => 0 };
            if (depth == 0)
            {
                return index + 1;
            }
        }

        return 0;
    }
}
