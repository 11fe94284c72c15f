namespace Markwright.Syntax;

/// <summary>What each kind of node is and may hold. The types say the same; this is for nodes that arrive untyped.</summary>
internal static class Nesting
{
    /// <summary>The places in which a node can stand.</summary>
    [Flags]
    private enum Slot : ushort
    {
        None = 0,
        Block = 1 << 0,
        Inline = 1 << 1,
        Item = 1 << 2,
        Row = 1 << 3,
        Cell = 1 << 4,
        Definition = 1 << 5,
        Title = 1 << 6,

        /// <summary>The lines of a code or HTML block.</summary>
        Literal = 1 << 7,
    }

    public static bool IsInline(NodeKind kind) => (Describe(kind).Is & Slot.Inline) != 0;

    public static bool IsBlock(NodeKind kind) => (Describe(kind).Is & Slot.Block) != 0;

    /// <summary>Whether the kind has a start and an end event. Code and HTML blocks do, with their text between.</summary>
    public static bool IsContainer(NodeKind kind) => Describe(kind).Holds != Slot.None;

    /// <summary>Whether the node has a start and an end event, which a rule's node with a text of its own has not.</summary>
    public static bool IsContainer(Node node) => node.NodeKind is NodeKind.CustomBlock or NodeKind.CustomInline
        ? !RuleNodes.IsLeaf(node)
        : IsContainer(node.NodeKind);

    public static bool CanHold(NodeKind parent, NodeKind child) => (Describe(parent).Holds & Describe(child).Is) != 0;

    // There is no default arm, so that a new kind fails the build until it has its row.
    private static (Slot Is, Slot Holds) Describe(NodeKind kind) => kind switch
    {
        NodeKind.Unknown => (Slot.None, Slot.None),
        NodeKind.Document => (Slot.None, Slot.Block),
        NodeKind.Paragraph or NodeKind.Heading => (Slot.Block, Slot.Inline),
        NodeKind.BlockQuote or NodeKind.Admonition or NodeKind.FootnoteDefinition => (Slot.Block, Slot.Block),
        NodeKind.BulletList or NodeKind.OrderedList => (Slot.Block, Slot.Item),
        NodeKind.ListItem => (Slot.Item, Slot.Block),
        NodeKind.CodeBlock or NodeKind.HtmlBlock => (Slot.Block, Slot.Literal),
        NodeKind.ThematicBreak or NodeKind.LinkDefinition or NodeKind.MathBlock or NodeKind.FrontMatter => (Slot.Block, Slot.None),
        NodeKind.Table => (Slot.Block, Slot.Row),
        NodeKind.TableRow => (Slot.Row, Slot.Cell),
        NodeKind.TableCell => (Slot.Cell, Slot.Inline | Slot.Block),
        NodeKind.DefinitionList => (Slot.Block, Slot.Definition),
        NodeKind.DefinitionTerm => (Slot.Definition, Slot.Inline),
        NodeKind.DefinitionDescription => (Slot.Definition, Slot.Block),
        NodeKind.CustomBlock => (Slot.Block, Slot.Title | Slot.Block),
        NodeKind.BlockTitle => (Slot.Title, Slot.Inline),
        NodeKind.Text => (Slot.Inline | Slot.Literal, Slot.None),
        NodeKind.Emphasis or NodeKind.Strong or NodeKind.Strikethrough => (Slot.Inline, Slot.Inline),
        NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage => (Slot.Inline, Slot.Inline),
        NodeKind.HtmlElement or NodeKind.CustomInline => (Slot.Inline, Slot.Inline),
        NodeKind.InlineCode or NodeKind.InlineMath or NodeKind.HtmlInline => (Slot.Inline, Slot.None),
        NodeKind.Autolink or NodeKind.FootnoteReference => (Slot.Inline, Slot.None),
        NodeKind.HardBreak or NodeKind.SoftBreak => (Slot.Inline, Slot.None),
    };
}
