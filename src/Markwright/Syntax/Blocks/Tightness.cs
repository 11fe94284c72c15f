using Markwright.Grammar;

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
                if (NeedBlankLineBetween(blocks[index - 1], blocks[index]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool NeedBlankLineBetween(Node first, Node second) =>
        (ReadsAsParagraph(first) && ReadsAsParagraph(second)) || EndsAtBlankLine(first);

    private static bool ReadsAsParagraph(Node block) => block is Paragraph or MathBlock { IsFenced: false };

    private static bool EndsAtBlankLine(Node block)
    {
        if (block is not HtmlBlock html)
        {
            return false;
        }

        ReadOnlySpan<char> text = html.Html.AsSpan().TrimStart(" \t");
        return HtmlBlockSyntax.EndsAtBlankLine(HtmlBlockSyntax.KindOf(text[..Characters.LineEnd(text, 0)]));
    }
}
