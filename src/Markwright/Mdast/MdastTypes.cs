using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Where a node of an mdast type can stand.</summary>
internal enum MdastRole
{
    Unknown,

    /// <summary>Among blocks.</summary>
    Flow,

    /// <summary>Among inlines.</summary>
    Phrasing,

    /// <summary>Among both, as <c>html</c> does.</summary>
    Either,

    /// <summary>In one kind of parent, or at the top.</summary>
    Part,
}

/// <summary>The types that mdast has without any rule.</summary>
internal static class MdastTypes
{
    /// <summary>Null for a custom node. There is no default arm, so that a new kind fails the build until it has a type.</summary>
    public static string? Of(Node node) => node.NodeKind switch
    {
        NodeKind.Document => "root",
        NodeKind.Paragraph or NodeKind.BlockTitle => "paragraph",
        NodeKind.Heading => "heading",
        NodeKind.ThematicBreak => "thematicBreak",
        NodeKind.BlockQuote or NodeKind.Admonition => "blockquote",
        NodeKind.BulletList or NodeKind.OrderedList => "list",
        NodeKind.ListItem => "listItem",
        NodeKind.CodeBlock => "code",
        NodeKind.HtmlBlock or NodeKind.HtmlInline => "html",
        NodeKind.LinkDefinition => "definition",
        NodeKind.FootnoteDefinition => "footnoteDefinition",
        NodeKind.Table => "table",
        NodeKind.TableRow => "tableRow",
        NodeKind.TableCell => "tableCell",
        NodeKind.MathBlock => "math",
        NodeKind.FrontMatter => node is FrontMatter { Format: FrontMatterFormat.Toml } ? "toml" : "yaml",
        NodeKind.DefinitionList => "defList",
        NodeKind.DefinitionTerm => "defListTerm",
        NodeKind.DefinitionDescription => "defListDescription",
        NodeKind.Text or NodeKind.SoftBreak => "text",
        NodeKind.Emphasis => "emphasis",
        NodeKind.Strong => "strong",
        NodeKind.Strikethrough => "delete",
        NodeKind.InlineCode => "inlineCode",
        NodeKind.HardBreak => "break",
        NodeKind.Link or NodeKind.Autolink => "link",
        NodeKind.Image => "image",
        NodeKind.ReferenceLink => "linkReference",
        NodeKind.ReferenceImage => "imageReference",
        NodeKind.FootnoteReference => "footnoteReference",
        NodeKind.InlineMath => "inlineMath",
        NodeKind.HtmlElement => "htmlElement",
        NodeKind.CustomBlock or NodeKind.CustomInline or NodeKind.Unknown => null,
    };

    public static MdastRole RoleOf(string type) => type switch
    {
        "paragraph" or "heading" or "thematicBreak" or "blockquote" or "list" or "code" or "definition" => MdastRole.Flow,
        "footnoteDefinition" or "table" or "math" or "yaml" or "toml" or "defList" => MdastRole.Flow,
        "text" or "emphasis" or "strong" or "delete" or "inlineCode" or "break" or "link" or "image" => MdastRole.Phrasing,
        "linkReference" or "imageReference" or "footnoteReference" or "inlineMath" or "htmlElement" => MdastRole.Phrasing,
        "html" => MdastRole.Either,
        "root" or "listItem" or "tableRow" or "tableCell" or "defListTerm" or "defListDescription" => MdastRole.Part,
        _ => MdastRole.Unknown,
    };
}
