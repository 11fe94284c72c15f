using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>GFM's <c>www.</c> and URL autolinks. They take their text as it stands, with no escapes or entities.</summary>
internal static class BareAutolinks
{
    private const int LongestScheme = 5;

    public static int ReadWww(LeafText leaf, TokenList tokens, ReadOnlySpan<char> text, int start)
    {
        int end = ExtendedAutolinks.ScanWww(text, start);
        return end > 0 ? Add(leaf, tokens, start, end) : start + 1;
    }

    public static int ReadUrl(LeafText leaf, TokenList tokens, ReadOnlySpan<char> text, int colon)
    {
        int earliest = Math.Max(tokens.TextStart, colon - LongestScheme);
        int start = colon;
        while (start > earliest && char.IsAsciiLetter(text[start - 1]))
        {
            start--;
        }

        int end = ExtendedAutolinks.ScanUrl(text, start);
        return end > 0 ? Add(leaf, tokens, start, end) : colon + 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Add(LeafText leaf, TokenList tokens, int start, int end) =>
        tokens.AddLeaf(start, end, leaf.LeafEvent(NodeKind.Autolink, start, end) with { Flags = EventFlags.Bare });
}
