namespace Markwright.Grammar;

/// <summary>The little HTML that is still read under <see cref="MarkdownFlavor.LiteralTags"/>.</summary>
internal static class LiteralTagSyntax
{
    /// <summary>Nothing else can part two lists or two code spans, and it hides no text from readers.</summary>
    public const string EmptyComment = "<!-- -->";

    private static readonly string[] Breaks = ["<br>", "<br/>", "<br />", "</br>"];

    /// <summary>The length of the <c>&lt;br&gt;</c> that starts the text, in any of its spellings, or 0.</summary>
    public static int ScanBreak(ReadOnlySpan<char> text)
    {
        foreach (string tag in Breaks)
        {
            if (text.StartsWith(tag, StringComparison.OrdinalIgnoreCase))
            {
                return tag.Length;
            }
        }

        return 0;
    }

    /// <summary>The length of the break or the empty comment that starts the text, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> text) =>
        text.StartsWith(EmptyComment) ? EmptyComment.Length : ScanBreak(text);

    public static bool IsEmptyComment(ReadOnlySpan<char> html) => html.Trim(" \t\r\n") is EmptyComment;
}
