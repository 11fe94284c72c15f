namespace Markwright.Grammar;

/// <summary>
/// The little HTML that is still read under <see cref="MarkdownFlavor.LiteralTags"/>. A line ending counts as a space
/// in it, so that wrapping makes no tag out of text.
/// </summary>
internal static class LiteralTagSyntax
{
    /// <summary>Nothing else can part two lists or two code spans, and it hides no text from readers.</summary>
    public const string EmptyComment = "<!-- -->";

    /// <summary>
    /// The length of the <c>&lt;br&gt;</c>, <c>&lt;br /&gt;</c> or <c>&lt;/br&gt;</c> that starts the text, or 0.
    /// </summary>
    public static int ScanBreak(ReadOnlySpan<char> text) =>
        Math.Max(Math.Max(ScanPair(text, "<br", ">"), ScanPair(text, "<br", "/>")), ScanPair(text, "</br", ">"));

    /// <summary>The length of the break or the empty comment that starts the text, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> text) => Math.Max(ScanEmptyComment(text), ScanBreak(text));

    /// <summary>Whether this is an empty comment on one line, and nothing else.</summary>
    public static bool IsEmptyComment(ReadOnlySpan<char> html)
    {
        html = html.Trim(" \t\r\n");
        return !html.IsEmpty && ScanEmptyComment(html) == html.Length && !html.ContainsAny('\n', '\r');
    }

    private static int ScanEmptyComment(ReadOnlySpan<char> text) => ScanPair(text, "<!--", "-->");

    /// <summary>The length of an opening and a closing with only whitespace between them, or 0.</summary>
    private static int ScanPair(ReadOnlySpan<char> text, string opening, string closing)
    {
        if (!text.StartsWith(opening, StringComparison.OrdinalIgnoreCase))
        {
            return 0;
        }

        int end = Characters.SkipSeparators(text, opening.Length);
        return text[end..].StartsWith(closing) ? end + closing.Length : 0;
    }
}
