using Markwright.Buffers;
using Markwright.Editing;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>A parsed block or item, and where it stands.</summary>
/// <param name="Page">The text.</param>
/// <param name="Node">The block or item.</param>
/// <param name="Previous">Its sibling before it.</param>
/// <param name="Parent">The spot of its container, or null at the top level.</param>
internal sealed record Spot(Page Page, Node Node, Node? Previous, Spot? Parent)
{
    private const int TabStop = 4;

    /// <summary>The column at which the page's engine expects it.</summary>
    public int Margin { get; } = Parent?.MarginOfChildren() ?? 0;

    /// <summary>How far it stands to the right of its margin. What follows a marker is wherever that puts it.</summary>
    public int Indent => FollowsMarker ? 0 : Page.ColumnOf(Node.SourceStart) - Margin;

    /// <summary>Whether it is directly below its sibling.</summary>
    public bool Touches => Previous is not (null or BlockTitle) && Page.Touch(Previous.SourceEnd, Node.SourceStart);

    public bool IsOneLine => Page.IsOneLine(Node.SourceStart, Node.SourceEnd);

    public bool HoldsInlines => Node is Paragraph or Heading or Table;

    /// <summary>Whether it is a loose list, or an item of one.</summary>
    public bool IsLoose { get; } = Node is ListBlock list
        ? !list.IsTight
        : Parent is { Node: ListBlock, IsLoose: true };

    public bool FollowsMarker =>
        Previous is null && Parent is { Node: not ListBlock }
            && Page.IsOneLine(Parent.Node.SourceStart, Node.SourceStart);

    /// <summary>Whether a line of text after its first is not indented as its children are.</summary>
    public bool HasLazyLine
    {
        get
        {
            int margin = MarginOfChildren();
            return LaterLines().Any(line => Page.ColumnOf(Page.SkipPrefix(line)) < margin);
        }
    }

    /// <summary>Whether any line after its first passes a test, which sees the line without its prefix.</summary>
    public bool HasLaterLine(SpanTest test) =>
        LaterLines().Any(line =>
            test(Page.RestOfLine(Characters.SkipSpaces(Page.Text, Node.Source!.ContentStartOfLine(line)))));

    private IEnumerable<int> LaterLines()
    {
        for (int line = Page.NextLineStart(Node.SourceStart); line < Node.SourceEnd; line = Page.NextLineStart(line))
        {
            yield return line;
        }
    }

    private int MarginOfChildren() => Node switch
    {
        BlockQuote or Admonition => Page.ColumnOf(Node.SourceStart) + "> ".Length,
        ListItem or DefinitionDescription when !Page.Caution.NestsByTabStops =>
            Page.ColumnOf(Node.SourceStart) + SourceEdges.ContentIndentOf(Node),
        ListItem or DefinitionDescription or FootnoteDefinition => Margin + TabStop,
        RuleBlock { Rule: BlockSyntax { Shape: BlockShape.IndentedContainer } rule } => Margin + rule.Margin,
        _ => Margin,
    };
}
