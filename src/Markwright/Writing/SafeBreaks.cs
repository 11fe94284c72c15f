namespace Markwright.Writing;

/// <summary>Where wrapping may end a line or join two, as far as other tools and readers go. CommonMark is the wrapper's affair.</summary>
internal static class SafeBreaks
{
    /// <summary>Whether the space at an index of a paragraph's text may become a line ending.</summary>
    public static bool MayBreak(ReadOnlySpan<char> text, int space, Dialect dialect) => dialect is not null && MayJoin(text, space);

    /// <summary>Whether the line ending at an index of a paragraph's text may become a space.</summary>
    public static bool MayJoin(ReadOnlySpan<char> text, int lineEnd) => lineEnd < text.Length;

    /// <inheritdoc cref="MayJoin(ReadOnlySpan{char}, int)"/>
    public static bool MayJoin(ReadOnlySpan<char> text, int lineEnd, Dialect dialect) => MayBreak(text, lineEnd, dialect);
}
