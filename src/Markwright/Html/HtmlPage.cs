namespace Markwright.Html;

/// <summary>
/// The frame of a standalone page. The page embeds its stylesheet and makes no network request of its own.
/// </summary>
public sealed record HtmlPage
{
    /// <summary>The title as plain text, or null to use the first heading.</summary>
    public string? Title { get; init; }

    /// <summary>
    /// The title of a page that has neither a <see cref="Title"/> nor a heading. The default is <c>Untitled</c>.
    /// </summary>
    public string FallbackTitle { get; init => field = Require.NotNull(value); } = "Untitled";

    /// <summary>The language of the text. The default is <c>en</c>.</summary>
    public string Language { get; init => field = Require.NotNull(value); } = "en";

    /// <summary>
    /// HTML for the end of <c>head</c>, such as more styles or KaTeX. It is written as it is, so never give it
    /// untrusted text.
    /// </summary>
    public string? Head { get; init; }
}
