using Markwright.Import.Styles;

namespace Markwright.Import.Pages;

/// <summary>Whether and how a browser shows an element, by HTML, ARIA and its style.</summary>
internal static class Display
{
    /// <summary>The attributes that hold the TeX of a formula. Of several, the first in this order counts.</summary>
    public static readonly string[] TexAttributes =
        ["data-math", "data-tex", "data-latex", "data-formula", "data-equation"];

    public static Role RolesOfTag(string tag) => tag switch
    {
        "head" or "title" or "script" or "style" or "template" or "noembed" or "svg" or "select" or "datalist"
            or "textarea" or "annotation" or "annotation-xml" or "rp" => Role.Hidden,
        "address" or "article" or "aside" or "blockquote" or "body" or "caption" or "center" or "dd" or "details"
            or "dialog" or "dir" or "div" or "dl" or "dt" or "fieldset" or "figcaption" or "figure" or "footer"
            or "form" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "header" or "hgroup" or "hr" or "legend"
            or "li" or "main" or "menu" or "nav" or "ol" or "p" or "pre" or "search" or "section" or "summary"
            or "table" or "td" or "th" or "tr" or "ul" => Role.Block,
        "math" => Role.Formula,
        _ => Role.None,
    };

    /// <summary>Changes the roles that an element has by its tag and its classes.</summary>
    public static Role Adjust(Role roles, Element element)
    {
        foreach (PageAttribute attribute in element.Attributes)
        {
            roles |= RolesOf(attribute, element, roles);
        }

        if (element.Name == "dialog" && !element.Has("open"))
        {
            roles |= Role.Hidden;
        }

        return element.Style.IsEmpty ? roles : ApplyStyle(roles, element.Style);
    }

    private static Role ApplyStyle(Role roles, Style style) => style[Property.Display] switch
    {
        _ when style[Property.Visibility] is "hidden" or "collapse" => roles | Role.Hidden,
        "none" => roles | Role.Hidden,
        "block" or "flex" or "grid" or "list-item" or "table" or "table-row" => roles | Role.Block,
        "inline" or "inline-block" or "inline-flex" => roles & ~Role.Block,
        _ => roles,
    };

    private static Role RolesOf(PageAttribute attribute, Element element, Role roles) => attribute.Name switch
    {
        // What is hidden "until-found" is a folded section, which the reader can open.
        "hidden" when attribute.Value.Span is not "until-found" => Role.Hidden,

        // This marks icons. A block has it behind a cookie dialog, and is the page all the same.
        "aria-hidden" when attribute.Value.Span is "true" && (roles & Role.Block) == 0 => Role.Hidden,
        "class" or "id" when element.Name == "button" && NamesCopying(attribute.Value.Span) => Role.Hidden,
        "role" or "epub:type" => RolesOfAria(attribute.Value.Span, element),
        ['d', 'a', 't', 'a', '-', ..] when TexAttributes.Contains(attribute.Name) => Role.Formula,
        _ => Role.None,
    };

    private static bool NamesCopying(ReadOnlySpan<char> classes) =>
        classes.Contains("copy", StringComparison.OrdinalIgnoreCase);

    private static Role RolesOfAria(ReadOnlySpan<char> role, Element element) => role switch
    {
        "doc-footnote" or "doc-endnote" or "footnote" or "endnote" or "rearnote" => Role.Footnote,
        "doc-endnotes" or "footnotes" or "endnotes" => Role.Footnotes,
        "doc-noteref" or "noteref" => Role.FootnoteReference,
        "doc-backlink" or "backlink" => Role.FootnoteLabel,
        "presentation" or "none" when element.Name == "table" => Role.Layout,
        _ => Role.None,
    };
}
