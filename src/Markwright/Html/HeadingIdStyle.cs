namespace Markwright.Html;

/// <summary>Whose rules turn the text of a heading into its id.</summary>
public enum HeadingIdStyle
{
    /// <summary>
    /// Lower case, hyphens for spaces, and no symbols or punctuation but <c>-</c> and <c>_</c>:
    /// <c>1. Über C#</c> is <c>1-über-c</c>.
    /// </summary>
    GitHub,

    /// <summary>
    /// As with Markdig's <c>UseAdvancedExtensions()</c>, ASCII from the first letter on: <c>1. Über C#</c> is
    /// <c>uber-c</c>, and a heading without such letters is <c>section</c>.
    /// </summary>
    Markdig,
}
