using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>The destination and title of an inline link or a definition, decoded only if they need it.</summary>
internal static class LinkEvents
{
    /// <param name="link">The event, without a target.</param>
    /// <param name="leaf">The text that it was read from.</param>
    /// <param name="origin">The position from which <paramref name="tail"/> counts.</param>
    /// <param name="tail">Where the destination and title are.</param>
    /// <param name="label">A label that cannot be read straight from the source.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MarkdownEvent WithTarget(in MarkdownEvent link, LeafText leaf, int origin, in LinkTail tail, string? label = null)
    {
        ReadOnlySpan<char> url = leaf.Span[origin..][tail.Destination];
        ReadOnlySpan<char> title = leaf.Span[origin..][tail.Title];
        Slice urlSlice = leaf.SliceOf(origin + tail.DestinationStart, origin + tail.DestinationEnd);
        Slice titleSlice = tail.HasTitle ? leaf.SliceOf(origin + tail.TitleStart, origin + tail.TitleEnd) : default;
        bool isVerbatim = label is null && IsSpelledBy(url, urlSlice) && IsSpelledBy(title, titleSlice);
        LinkParts? parts = isVerbatim ? null : new(Escapes.Decode(url), Escapes.Decode(title), label);
        return link with
        {
            ContentSlice = urlSlice,
            TitleSlice = titleSlice,
            Parts = parts,
        };
    }

    private static bool IsSpelledBy(ReadOnlySpan<char> text, Slice source) => source.Length == text.Length && IsLiteral(text);

    // The ampersand of "?a=1&b=2" starts no reference.
    private static bool IsLiteral(ReadOnlySpan<char> text) => !Escapes.MayChange(text) || !text.ContainsAny('\\', ';', '\r');
}
