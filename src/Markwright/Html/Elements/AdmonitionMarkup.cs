using Markwright.Grammar;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>
/// GitHub's markup for an alert. One that can be folded is a <c>details</c> element with the same classes.
/// </summary>
internal static class AdmonitionMarkup
{
    public static void Start(TagWriter tags, Admonition admonition)
    {
        bool folds = admonition.Fold != AdmonitionFold.None;
        tags.Line();
        tags.Open(folds ? "details" : "div");
        tags.Attribute("class", "markdown-alert markdown-alert-" + ClassOf(admonition.Kind));
        if (admonition.Fold == AdmonitionFold.Open)
        {
            tags.Attribute("open");
        }

        tags.Close();
        tags.Line();
        tags.Open(folds ? "summary" : "p");
        tags.Attribute("class", "markdown-alert-title");
        tags.Close();
        tags.WriteText(TitleOf(admonition));
        tags.WriteLine(folds ? "</summary>" : "</p>");
    }

    public static void End(TagWriter tags, Admonition admonition)
    {
        tags.Line();
        tags.WriteLine(admonition.Fold == AdmonitionFold.None ? "</div>" : "</details>");
    }

    /// <summary>Its own title, or else its kind with a capital letter.</summary>
    public static string TitleOf(Admonition admonition) =>
        admonition.Title ?? (admonition.Kind is [char first, .. string rest] ? Unicode.ToUpper(first) + rest : "");

    // The kind "a hidden" must not add the class "hidden".
    private static string ClassOf(string kind) =>
        string.Concat(kind.Select(c => Unicode.IsLetterOrDigit(c) || c == '_' ? Unicode.ToLower(c) : '-'));
}
