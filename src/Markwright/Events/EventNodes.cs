using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Makes the node for one event.</summary>
internal static class EventNodes
{
    /// <param name="e">A leaf, or the start or end of a container.</param>
    /// <param name="children">The container's children.</param>
    /// <param name="literal">The text inside a code or HTML block.</param>
    public static Node Create(in MarkdownEvent e, ReadOnlySpan<Node> children, string? literal)
    {
        if (e.Detail is not null && e.Node is { } carried)
        {
            return Refill(carried, e, children, literal);
        }

        return e.Kind switch
        {
            NodeKind.Text => new Text(e.Content.ToString()),
            NodeKind.SoftBreak => new SoftBreak(),
            NodeKind.HardBreak => new HardBreak(),
            NodeKind.InlineCode => new InlineCode(e.Content.ToString()),
            NodeKind.Paragraph => new Paragraph(Inlines(children)),
            NodeKind.Emphasis => new Emphasis(Inlines(children)),
            NodeKind.Strong => new Strong(Inlines(children)),
            NodeKind.Strikethrough => new Strikethrough(Inlines(children)),
            NodeKind.Link => new Link(e.Content.ToString(), Inlines(children)) { Title = e.Title.ToString(), Layout = LayoutOf(e) },
            NodeKind.Image => new Image(e.Content.ToString(), Inlines(children)) { Title = e.Title.ToString(), Layout = LayoutOf(e) },
            NodeKind.ReferenceLink => new ReferenceLink(LabelOf(e), Inlines(children), e.Form) { Fallback = FallbackOf(e), Layout = LayoutOf(e) },
            NodeKind.ReferenceImage => new ReferenceImage(LabelOf(e), Inlines(children), e.Form) { Fallback = FallbackOf(e), Layout = LayoutOf(e) },
            NodeKind.Autolink => new Autolink(e.Content.ToString()) { IsBare = e.Has(EventFlags.Bare) },
            NodeKind.HtmlInline => new HtmlInline(e.Content.ToString()),
            NodeKind.FootnoteReference => new FootnoteReference(e.Content.ToString()),
            NodeKind.InlineMath => new InlineMath(e.Content.ToString()) { IsDisplay = e.IsDisplay },
            NodeKind.Heading => new Heading(e.Value, Inlines(children)) { Style = StyleOf(e) },
            NodeKind.BlockQuote => new BlockQuote(Blocks(children)),
            NodeKind.BulletList => new BulletList(NodeList<ListItem>.Cast(children)) { IsTight = e.IsTight, Bullet = e.Source![e.SourceStart] },
            NodeKind.OrderedList => new OrderedList(NodeList<ListItem>.Cast(children)) { IsTight = e.IsTight, Start = e.Value, Delimiter = DelimiterOf(e) },
            NodeKind.ListItem => new ListItem(Blocks(children)) { IsChecked = e.IsChecked, Number = e.Number },
            NodeKind.CodeBlock => new CodeBlock(literal ?? "", e.Content.ToString()) { IsIndented = e.Has(EventFlags.Indented) },
            NodeKind.HtmlBlock => new HtmlBlock(literal ?? ""),
            NodeKind.ThematicBreak => new ThematicBreak(),
            NodeKind.Table => new Table(NodeList<TableRow>.Cast(children)),
            NodeKind.TableRow => new TableRow(NodeList<TableCell>.Cast(children)),
            NodeKind.TableCell => children is [Block, ..] ? new TableCell(Blocks(children)) : new TableCell(Inlines(children)),
            NodeKind.LinkDefinition => new LinkDefinition(LabelOf(e), e.Content.ToString()) { Title = e.Title.ToString(), Layout = LayoutOf(e) },
            NodeKind.FootnoteDefinition => new FootnoteDefinition(e.Content.ToString(), Blocks(children)),
            NodeKind.DefinitionList => new DefinitionList(NodeList<DefinitionListItem>.Cast(children)) { IsTight = e.IsTight },
            NodeKind.DefinitionTerm => new DefinitionTerm(Inlines(children)),
            NodeKind.DefinitionDescription => new DefinitionDescription(Blocks(children)),
            NodeKind.BlockTitle => new BlockTitle(Inlines(children)),
            NodeKind.MathBlock => new MathBlock(e.Content.ToString()),
            NodeKind.FrontMatter => new FrontMatter(e.Content.ToString(), e.Has(EventFlags.Toml) ? FrontMatterFormat.Toml : FrontMatterFormat.Yaml),
            _ => throw new MarkdownException(ErrorCodes.InvalidEvents, "A default event stands for no node."),
        };
    }

    /// <summary>An event from text gets a copy of its node, since the builder marks that with a place in the source.</summary>
    private static Node Refill(Node node, in MarkdownEvent e, ReadOnlySpan<Node> children, string? literal) => node switch
    {
        CodeBlock code => code.Code == literal ? code : code with { Code = literal ?? "" },
        HtmlBlock html => html.Html == literal ? html : html with { Html = literal ?? "" },
        Heading heading when e.Source is not null => heading with { Level = e.Value, Inlines = Inlines(children), Style = StyleOf(e) },
        _ when e.Source is null && children.SequenceEqual(node.Children, ReferenceEqualityComparer.Instance) => node,
        _ => node.WithChildren(children),
    };

    /// <summary>Most nodes pass through here, and with the type spelled out each costs a fraction of what it does in the generic cast.</summary>
    private static NodeList<Inline> Inlines(ReadOnlySpan<Node> children)
    {
        Inline[] inlines = children.IsEmpty ? [] : new Inline[children.Length];
        Span<Inline> slots = inlines;
        for (int index = 0; index < slots.Length; index++)
        {
            slots[index] = (Inline)children[index];
        }

        return new(inlines);
    }

    private static NodeList<Block> Blocks(ReadOnlySpan<Node> children) => NodeList<Block>.Cast(children);

    /// <summary>A label in text may run over lines, and matches the same with spaces.</summary>
    private static string LabelOf(in MarkdownEvent e) => Lines.Join(e.Label.ToString());

    private static HeadingStyle StyleOf(in MarkdownEvent e) => e.Has(EventFlags.Setext) ? HeadingStyle.Setext : HeadingStyle.Atx;

    private static char DelimiterOf(in MarkdownEvent e) => e.Source![e.Source.AsSpan(e.SourceStart).IndexOfAny('.', ')') + e.SourceStart];

    private static LinkTarget? FallbackOf(in MarkdownEvent e) => e.Has(EventFlags.Supplied) ? new(e.Url.ToString(), e.Title.IsEmpty ? null : e.Title.ToString()) : null;

    private static Spelling<LinkLayout> LayoutOf(in MarkdownEvent e) => new(new(e.Value, e.First.Start, e.First.End, e.Second.Start, e.Second.End));
}
