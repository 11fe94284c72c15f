namespace Markwright.Syntax;

/// <summary>Where a list's content decides whether it is tight, so that its Markdown and its HTML agree.</summary>
internal static class Tightness
{
    public static bool Of(ReadOnlySpan<Node> items, bool wanted, bool holdsOneBlock)
    {
        if (holdsOneBlock || !wanted)
        {
            return holdsOneBlock;
        }

        foreach (Node item in items)
        {
            ReadOnlySpan<Node> blocks = item.Children;
            for (int index = 1; index < blocks.Length; index++)
            {
                if (blocks[index] is Paragraph or MathBlock && blocks[index - 1] is Paragraph or MathBlock)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
