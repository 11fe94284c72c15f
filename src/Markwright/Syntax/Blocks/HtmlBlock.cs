namespace Markwright.Syntax;

/// <summary>Lines of raw HTML, which are written as they are.</summary>
public sealed record HtmlBlock : Block
{
    /// <summary>Creates an HTML block.</summary>
    public HtmlBlock(string html) => Html = html;

    /// <summary>The lines, joined by <c>\n</c>. Other line endings are converted.</summary>
    public string Html { get; init => field = Lines.Normalize(Require.NotNull(value)); }

    internal override NodeKind NodeKind => NodeKind.HtmlBlock;
}
