using AngleSharp.Dom;

namespace Markwright.Import.Pages;

/// <summary>Whether and how a browser shows an element, as far as that can be told without its stylesheets.</summary>
internal static class Display
{
    /// <summary>Labels for screen readers and line numbers, which say nothing in Markdown.</summary>
    private static readonly string[] FurnitureClasses =
    [
        "sr-only", "visually-hidden",

        // The line numbers of Pygments, Prism, Rouge, Chroma and javadoc.
        "linenos", "lineno", "line-numbers-rows", "rouge-gutter", "lnt", "source-line-no", "sourceLineNo",
    ];

    public static bool IsBlock(IElement element, InlineStyle style) => style["display"] switch
    {
        "block" or "flex" or "grid" or "list-item" or "table" or "table-row" => true,
        "inline" or "inline-block" or "inline-flex" => false,
        _ => IsBlockTag(element.LocalName),
    };

    public static bool IsDropped(IElement element, InlineStyle style)
    {
        if (HoldsNoProse(element) || (element.LocalName == "dialog" && !element.HasAttribute("open")))
        {
            return true;
        }

        if (style["display"] is "none" || style["visibility"] is "hidden" or "collapse" || style["mso-hide"] is "all")
        {
            return true;
        }

        INamedNodeMap attributes = element.Attributes;
        for (int index = 0; index < attributes.Length; index++)
        {
            if (Hides(attributes[index]!, element))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsBlockTag(string tag) => tag is "address" or "article" or "aside" or "blockquote" or "body" or "caption"
        or "center" or "dd" or "details" or "dialog" or "dir" or "div" or "dl" or "dt" or "fieldset" or "figcaption" or "figure"
        or "footer" or "form" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "header" or "hgroup" or "hr" or "legend" or "li"
        or "main" or "menu" or "nav" or "ol" or "p" or "pre" or "search" or "section" or "summary" or "table" or "td" or "th"
        or "tr" or "ul";

    private static bool HoldsNoProse(IElement element) => element.LocalName is "head" or "title" or "script" or "noscript" or "style"
        or "template" or "iframe" or "noembed" or "svg" or "select" or "datalist" or "textarea" or "annotation" or "annotation-xml";

    private static bool Hides(IAttr attribute, IElement element) => attribute.Name switch
    {
        // What is hidden "until-found" is a folded section, which the reader can open.
        "hidden" => attribute.Value != "until-found",

        // This marks icons. A block has it behind a cookie dialog, and is the page all the same.
        "aria-hidden" => attribute.Value == "true" && !IsBlockTag(element.LocalName),

        // Google Docs draws a task's box as an image, besides saying it on the item.
        "aria-roledescription" => attribute.Value == "checkbox" && element.LocalName == "img",
        "class" when element.LocalName == "button" && attribute.Value.Contains("copy", StringComparison.OrdinalIgnoreCase) => true,
        "class" => Dom.HasWord(attribute.Value, FurnitureClasses),
        _ => false,
    };
}
