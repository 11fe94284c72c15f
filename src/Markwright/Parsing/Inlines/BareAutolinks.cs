using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>GFM's <c>www.</c> and URL autolinks. They take their text as it stands, with no escapes or entities.</summary>
internal static class BareAutolinks
{
    private const int LongestScheme = 5;

    public static int ReadWww(LeafText leaf, TokenList tokens, ReadOnlySpan<char> text, int start) =>
        ExtendedAutolinks.ScanWww(text, start) is > 0 and int end ? Add(leaf, tokens, start, end) : start + 1;

    public static int ReadUrl(LeafText leaf, TokenList tokens, ReadOnlySpan<char> text, int colon)
    {
        int start = colon;
        while (start > Math.Max(tokens.TextStart, colon - LongestScheme) && char.IsAsciiLetter(text[start - 1]))
        {
            start--;
        }

        return ExtendedAutolinks.ScanUrl(text, start) is > 0 and int end ? Add(leaf, tokens, start, end) : colon + 1;
    }

    private static int Add(LeafText leaf, TokenList tokens, int start, int end) =>
        tokens.AddLeaf(start, end, leaf.LeafEvent(NodeKind.Autolink, start, end) with { Flags = EventFlags.Bare });
}
