using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Math spans, and the paragraphs that are nothing but one.</summary>
internal static class MathSpans
{
    private const string Fence = "$$";

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(
        ParseContext context,
        TokenList tokens,
        LinkParser links,
        AngleBrackets tags,
        int start,
        ReadOnlySpan<char> text)
    {
        if (!MathSyntax.CanOpen(text, start))
        {
            // The second dollar of "a$$b$" is no better an opener than the first.
            return text[start..].StartsWith(Fence) && !MathSyntax.IsBackticked(text[(start + 1)..]) ? start + 2 : start + 1;
        }

        int end = start + MathSyntax.Scan(text[start..], out bool display);
        bool maySpace = end == start && context.Flavor.SpacedMath;
        end += maySpace ? MathSyntax.ScanSpaced(text[start..]) : 0;

        // The inner dollars of "$$a$$b" are what is left of a display span that failed, and no span of their own.
        bool isRemnant = start > tokens.TextStart && text[start - 1] == '$' && Characters.At(text, end) == '$' && !display;
        if (end == start || isRemnant)
        {
            return start + 1;
        }

        ReadOnlySpan<char> span = text[start..end];
        bool literalTags = context.Flavor.LiteralTags;
        bool yields = !MathSyntax.IsBackticked(span) && MathSyntax.HoldsLinkOrTag(
            text, start..end, links.HasOpenBracket, links.IsDefined, ref tags.MissingTerminators, literalTags);
        int delimiter = MathSyntax.DelimiterLength(span);
        if (yields)
        {
            return start + delimiter;
        }

        int before = maySpace ? Characters.SkipSpaces(span, delimiter) : delimiter;
        int closer = span.Length - delimiter;
        int after = span.Length - (maySpace ? Characters.SkipSpacesBack(span, before, closer) : closer);
        MarkdownEvent math = context.Leaf.LeafEvent(NodeKind.InlineMath, start, end, before, after);
        return tokens.AddLeaf(start, end, math with { Flags = display ? EventFlags.Display : EventFlags.None });
    }

    /// <summary>Whether the paragraph is one display span with <c>$$</c> alone on its first and last line.</summary>
    /// <param name="leaf">The paragraph.</param>
    /// <param name="isUnfinished">Whether it is still arriving, and so needs no last line yet.</param>
    /// <param name="block">The math block.</param>
    public static bool IsBlock(LeafText leaf, bool isUnfinished, out MarkdownEvent block)
    {
        block = default;
        ReadOnlySpan<char> text = leaf.Span;
        int firstLineEnd = Characters.SkipSpaces(text, Fence.Length);
        if (!text.StartsWith(Fence) || firstLineEnd >= text.Length || !Characters.IsLineEnding(text[firstLineEnd]))
        {
            return false;
        }

        bool isClosed = text is [.., '\n' or '\r', '$', '$'] && MathSyntax.Scan(text, out _) == text.Length;
        if (!isClosed && !(isUnfinished && MathSyntax.IsUnfinished(text)))
        {
            return false;
        }

        int start = Characters.SkipLineEnding(text, firstLineEnd);
        int end = Math.Max(start, text.TrimEnd('$').TrimEnd("\r\n").Length);
        block = leaf.LeafEvent(NodeKind.MathBlock, 0, text.Length, start, text.Length - end);
        return true;
    }
}
