namespace Markwright.Syntax;

/// <summary>A raw HTML tag or comment, which is written as it is.</summary>
public sealed record HtmlInline : Inline
{
    /// <summary>Creates raw inline HTML.</summary>
    public HtmlInline(string html) => Html = html;

    /// <summary>The HTML.</summary>
    public string Html { get; init => field = Lines.Normalize(Require.NotNull(value)); }

    internal override NodeKind NodeKind => NodeKind.HtmlInline;
}
