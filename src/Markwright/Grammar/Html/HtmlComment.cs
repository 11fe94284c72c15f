namespace Markwright.Grammar;

/// <summary>
/// Comments as a browser reads them. It takes <c>&lt;!DOCTYPE&gt;</c> and <c>&lt;?php ?&gt;</c> for such too.
/// </summary>
internal static class HtmlComment
{
    public const string Opener = "<!--";

    public static bool Starts(ReadOnlySpan<char> text) => text is ['<', '!' or '?', ..];

    /// <summary>The length of the comment that <see cref="Starts"/> the text, or 0 if it never ends.</summary>
    public static int LengthOf(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith(Opener))
        {
            return text.IndexOf('>') + 1;
        }

        ReadOnlySpan<char> rest = text;
        for (int skipped = rest.IndexOf('>'); skipped >= 0; skipped = rest.IndexOf('>'))
        {
            rest = rest[(skipped + 1)..];

            // "<!-->" is a whole comment, but "<!--!>" is not.
            ReadOnlySpan<char> comment = text[..^rest.Length];
            if (comment.EndsWith("-->") || comment[Opener.Length..].EndsWith("--!>"))
            {
                return comment.Length;
            }
        }

        return 0;
    }

    /// <summary>What a whole comment says, without the spaces around it. A declaration says nothing.</summary>
    public static ReadOnlySpan<char> TextOf(ReadOnlySpan<char> comment) =>
        comment is ['<', '!', '-', '-', .. var text, '-', '-', '>'] ? text.Trim() : default;
}
