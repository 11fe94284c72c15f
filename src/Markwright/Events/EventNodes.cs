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
        if (!e.IsVerbatim && e.Node is { } carried)
        {
            return Refill(carried, e, children, literal);
        }

        return e.Kind switch
        {
            NodeKind.Text => new Text(ContentOf(e)),
            NodeKind.SoftBreak => new SoftBreak(),
            NodeKind.HardBreak => new HardBreak(),
            NodeKind.InlineCode => new InlineCode(ContentOf(e)),
            NodeKind.Paragraph => new Paragraph(Inlines(children)),
            NodeKind.Emphasis => new Emphasis(Inlines(children)),
            NodeKind.Strong => new Strong(Inlines(children)),
            NodeKind.Strikethrough => new Strikethrough(Inlines(children)),
            NodeKind.Link => new Link(ContentOf(e), Inlines(children)) { Title = e.Title.ToString(), Layout = LayoutOf(e) },
            NodeKind.Image => new Image(ContentOf(e), Inlines(children)) { Title = e.Title.ToString(), Layout = LayoutOf(e) },
            NodeKind.ReferenceLink =>
                new ReferenceLink(LabelOf(e), Inlines(children), e.Form) { Fallback = FallbackOf(e), Layout = LayoutOf(e) },
            NodeKind.ReferenceImage =>
                new ReferenceImage(LabelOf(e), Inlines(children), e.Form) { Fallback = FallbackOf(e), Layout = LayoutOf(e) },
            NodeKind.Autolink => new Autolink(ContentOf(e)) { IsBare = e.Has(EventFlags.Bare) },
            NodeKind.HtmlInline => new HtmlInline(ContentOf(e)),
            NodeKind.FootnoteReference => new FootnoteReference(ContentOf(e)),
            NodeKind.InlineMath => new InlineMath(ContentOf(e)) { IsDisplay = e.IsDisplay },
            NodeKind.Heading => new Heading(e.Level, Inlines(children)) { Style = StyleOf(e) },
            NodeKind.BlockQuote => new BlockQuote(Blocks(children)),
            NodeKind.BulletList => new BulletList(Items(children)) { IsTight = e.IsTight, Bullet = e.Source![e.SourceStart] },
            NodeKind.OrderedList =>
                new OrderedList(Items(children)) { IsTight = e.IsTight, Start = e.Number ?? 1, Delimiter = DelimiterOf(e) },
            NodeKind.ListItem => new ListItem(Blocks(children)) { IsChecked = e.IsChecked, Number = e.Number },
            NodeKind.CodeBlock => new CodeBlock(literal ?? "", ContentOf(e)) { IsIndented = e.Has(EventFlags.Indented) },
            NodeKind.HtmlBlock => new HtmlBlock(literal ?? ""),
            NodeKind.ThematicBreak => new ThematicBreak(),
            NodeKind.Table => new Table(NodeList<TableRow>.Cast(children)),
            NodeKind.TableRow => new TableRow(NodeList<TableCell>.Cast(children)),
            NodeKind.TableCell => children is [Block, ..] ? new TableCell(Blocks(children)) : new TableCell(Inlines(children)),
            NodeKind.LinkDefinition => new LinkDefinition(LabelOf(e), ContentOf(e)) { Title = e.Title.ToString(), Layout = LayoutOf(e) },
            NodeKind.FootnoteDefinition => new FootnoteDefinition(ContentOf(e), Blocks(children)),
            NodeKind.DefinitionList => new DefinitionList(NodeList<DefinitionListItem>.Cast(children)) { IsTight = e.IsTight },
            NodeKind.DefinitionTerm => new DefinitionTerm(Inlines(children)),
            NodeKind.DefinitionDescription => new DefinitionDescription(Blocks(children)),
            NodeKind.BlockTitle => new BlockTitle(Inlines(children)),
            NodeKind.MathBlock => new MathBlock(ContentOf(e)),
            NodeKind.FrontMatter => new FrontMatter(ContentOf(e), e.Has(EventFlags.Toml) ? FrontMatterFormat.Toml : FrontMatterFormat.Yaml),

            // The events of these kinds always carry their node.
            NodeKind.Admonition or NodeKind.HtmlElement or NodeKind.CustomBlock or NodeKind.CustomInline or NodeKind.Document
                or NodeKind.Unknown => throw new MarkdownException(ErrorCodes.InvalidEvents, "A default event stands for no node."),
        };
    }

    private static Node Refill(Node node, in MarkdownEvent e, ReadOnlySpan<Node> children, string? literal) => node switch
    {
        CodeBlock code => code.Code == literal ? code : code with { Code = literal ?? "" },
        HtmlBlock html => html.Html == literal ? html : html with { Html = literal ?? "" },
        _ when e.Source is not null => CopyForSource(node, e, children),
        _ when children.SequenceEqual(node.Children, ReferenceEqualityComparer.Instance) => node,
        _ => node.WithChildren(children),
    };

    /// <summary>An event from text gets a copy of its node, since the builder marks that with a place in the source.</summary>
    private static Node CopyForSource(Node node, in MarkdownEvent e, ReadOnlySpan<Node> children) => node switch
    {
        Heading heading => heading with { Level = e.Level, Inlines = Inlines(children), Style = StyleOf(e) },
        CustomInline inline => inline with { Inlines = Inlines(children), Layout = new(e.Markers) },
        CustomBlock { Divided.Value: { } source } part =>
            (part with { Layout = new(e.Markers), Divided = new(source with { Blocks = Blocks(children) }) })
                .WithChildren(children),
        CustomBlock block => (block with { Layout = new(e.Markers) }).WithChildren(children),
        OrderedList list => list with { Items = Items(children), IsTight = e.IsTight },
        MathBlock math => math with { IsFenced = true },
        InlineMath math => math with { },
        _ => node.WithChildren(children),
    };

    /// <summary>Most nodes pass through here, and with the type spelled out each costs a fraction of the generic cast.</summary>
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

    private static NodeList<ListItem> Items(ReadOnlySpan<Node> children) => NodeList<ListItem>.Cast(children);

    private static string ContentOf(in MarkdownEvent e) => e.Content.ToString();

    /// <summary>A label in text may run over lines, and matches the same with spaces.</summary>
    private static string LabelOf(in MarkdownEvent e) => Lines.Join(e.Label.ToString());

    private static HeadingStyle StyleOf(in MarkdownEvent e) => e.Has(EventFlags.Setext) ? HeadingStyle.Setext : HeadingStyle.Atx;

    private static char DelimiterOf(in MarkdownEvent e)
    {
        ReadOnlySpan<char> list = e.Source.AsSpan(e.SourceStart);
        return list[list.IndexOfAny('.', ')')];
    }

    private static LinkTarget? FallbackOf(in MarkdownEvent e)
    {
        if (!e.Has(EventFlags.Supplied))
        {
            return null;
        }

        return new(e.Url.ToString(), e.Title.IsEmpty ? null : e.Title.ToString());
    }

    private static Spelling<LinkLayout> LayoutOf(in MarkdownEvent e) =>
        new(new(e.Bracket, e.ContentSlice.Start, e.ContentSlice.End, e.TitleSlice.Start, e.TitleSlice.End));
}
