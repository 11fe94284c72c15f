namespace Markwright.Syntax;

/// <summary>Which kinds of node may lie in which. The types say the same; this is for nodes that arrive untyped.</summary>
internal static class Nesting
{
    public static bool IsInline(NodeKind kind) => kind >= NodeKind.Text;

    public static bool IsBlock(NodeKind kind) => kind is > NodeKind.Document and < NodeKind.Text
        and not (NodeKind.ListItem or NodeKind.TableRow or NodeKind.TableCell or NodeKind.DefinitionTerm or NodeKind.DefinitionDescription);

    /// <summary>Whether the kind has a start and an end event. Code and HTML blocks do, with their text between.</summary>
    public static bool IsContainer(NodeKind kind) => kind is not (NodeKind.Unknown or NodeKind.ThematicBreak or NodeKind.LinkDefinition
        or NodeKind.MathBlock or NodeKind.FrontMatter or NodeKind.Text or NodeKind.InlineCode or NodeKind.Autolink or NodeKind.HardBreak
        or NodeKind.SoftBreak or NodeKind.HtmlInline or NodeKind.FootnoteReference or NodeKind.InlineMath);

    public static bool CanHold(NodeKind parent, NodeKind child) => parent switch
    {
        NodeKind.Document or NodeKind.BlockQuote or NodeKind.Admonition or NodeKind.ListItem or NodeKind.FootnoteDefinition
            or NodeKind.DefinitionDescription or NodeKind.CustomBlock => IsBlock(child),
        NodeKind.BulletList or NodeKind.OrderedList => child == NodeKind.ListItem,
        NodeKind.Table => child == NodeKind.TableRow,
        NodeKind.TableRow => child == NodeKind.TableCell,
        NodeKind.TableCell => IsInline(child) || IsBlock(child),
        NodeKind.DefinitionList => child is NodeKind.DefinitionTerm or NodeKind.DefinitionDescription,
        NodeKind.CodeBlock or NodeKind.HtmlBlock => child == NodeKind.Text,
        _ => IsContainer(parent) && IsInline(child),
    };
}
