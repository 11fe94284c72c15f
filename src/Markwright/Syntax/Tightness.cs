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
                if ((blocks[index] is Paragraph or MathBlock && blocks[index - 1] is Paragraph or MathBlock) || EndsAtBlankLine(blocks[index - 1]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool EndsAtBlankLine(Node block) =>
        block is HtmlBlock html && html.Html.AsSpan().TrimStart(" \t") is var text && HtmlSyntax.BlockStart(text[..Characters.LineEnd(text, 0)]) >= 6;
}
