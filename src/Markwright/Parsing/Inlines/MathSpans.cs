using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Math spans, and the paragraphs that are nothing but one.</summary>
internal static class MathSpans
{
    public static int Read(LeafText leaf, TokenList tokens, ReadOnlySpan<char> text, int start)
    {
        int end = start + MathSyntax.Scan(text[start..], out bool display);
        if (end == start)
        {
            return start + 1;
        }

        int delimiter = MathSyntax.DelimiterLength(text[start..end]);
        return tokens.AddLeaf(start, end, leaf.LeafEvent(NodeKind.InlineMath, start, end, delimiter, delimiter) with { Flags = display ? EventFlags.Display : EventFlags.None });
    }

    /// <summary>Adds a math block if the paragraph is one display span with <c>$$</c> alone on its first and last line.</summary>
    public static bool TryAddBlock(LeafText leaf, EventBatch batch)
    {
        ReadOnlySpan<char> text = leaf.Span;
        int firstLineEnd = Characters.SkipSpaces(text, 2);
        if (text is not ['$', '$', .., '\n' or '\r', '$', '$'] || !Characters.IsLineEnding(text[firstLineEnd]) || MathSyntax.Scan(text, out _) != text.Length)
        {
            return false;
        }

        int start = Characters.SkipLineEnding(text, firstLineEnd);
        int end = Math.Max(start, text[..^2].TrimEnd("\r\n").Length);
        batch.Add(leaf.LeafEvent(NodeKind.MathBlock, 0, text.Length, start, text.Length - end));
        return true;
    }
}
