using Markwright.Grammar;

namespace Markwright.Html.Sanitizing;

/// <summary>How a browser's parser treats an element: where it may stand, and what its start tag closes.</summary>
internal enum ElementRole
{
    /// <summary>It may stand anywhere that text may, and closes nothing.</summary>
    Inline,

    /// <summary>It cannot lie inside another of its role.</summary>
    Link,
    Ruby,
    RubyPart,

    /// <summary>It closes an open paragraph, as do the roles down to <see cref="Table"/>.</summary>
    Block,
    Paragraph,
    Heading,
    List,
    DefinitionList,
    Table,

    /// <summary>It needs a parent of a certain role, as do the roles below.</summary>
    Item,
    Definition,
    Caption,
    ColumnGroup,
    Column,
    Section,
    Row,
    Cell,
}

/// <summary>An element that may be written.</summary>
/// <param name="Tag">Its name in lower case, from the allow-list and never from the document.</param>
/// <param name="Role">How it nests.</param>
/// <param name="IsChildless">Whether it is closed at once.</param>
internal sealed record Element(string Tag, ElementRole Role, bool IsChildless)
{
    // What stands in an iframe is not read as HTML.
    public static Element Named(string tag) => new(tag, RoleOf(tag), HtmlTag.IsVoid(tag) || tag == "iframe");

    private static ElementRole RoleOf(string tag) => tag switch
    {
        "a" or "button" => ElementRole.Link,
        "ruby" => ElementRole.Ruby,
        "rb" or "rp" or "rt" or "rtc" => ElementRole.RubyPart,
        "p" => ElementRole.Paragraph,
        "ul" or "ol" or "menu" or "dir" => ElementRole.List,
        "li" => ElementRole.Item,
        "dl" => ElementRole.DefinitionList,
        "dt" or "dd" => ElementRole.Definition,
        "table" => ElementRole.Table,
        "caption" => ElementRole.Caption,
        "colgroup" => ElementRole.ColumnGroup,
        "col" => ElementRole.Column,
        "thead" or "tbody" or "tfoot" => ElementRole.Section,
        "tr" => ElementRole.Row,
        "td" or "th" => ElementRole.Cell,
        _ when HtmlText.IsHeading(tag) => ElementRole.Heading,
        _ => HtmlText.PartsBlocks(tag) ? ElementRole.Block : ElementRole.Inline,
    };
}
