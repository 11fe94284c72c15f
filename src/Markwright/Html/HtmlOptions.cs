namespace Markwright.Html;

/// <summary>How HTML is rendered.</summary>
public sealed record HtmlOptions
{
    /// <summary>What becomes of raw HTML.</summary>
    public RawHtml RawHtml { get; init; }

    /// <summary>Whether dangerous URLs are let through.</summary>
    public bool AllowDangerousUrls { get; init; }
}

/// <summary>What becomes of raw HTML.</summary>
public enum RawHtml
{
    /// <summary>It is replaced with a comment.</summary>
    Omit,

    /// <summary>It is shown as text.</summary>
    Escape,

    /// <summary>It is passed through.</summary>
    Allow,
}
