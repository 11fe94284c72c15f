using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Composing;

/// <summary>
/// Rebuilds a template's tree with the value of each hole among its children. <see cref="FieldFiller"/> does the rest.
/// </summary>
internal sealed class TemplateFiller
{
    private readonly TemplateText _text;
    private readonly MarkdownLimits _limits;
    private readonly HtmlFiller _html;
    private readonly FieldFiller _fields;
    private readonly Relabeller _labels;

    /// <summary>The hole that each inserted node came from, to name it if the node does not fit.</summary>
    private readonly Dictionary<Node, Hole> _origins = new(ReferenceEqualityComparer.Instance);

    private TemplateFiller(Node root, TemplateText text, MarkdownOptions options)
    {
        _text = text;
        _limits = options.Limits;
        _html = new(text, options);
        _fields = new(text, _html, options.Flavor);
        _labels = new([root]);
        _labels.Admit([root]);
    }

    public static TRoot Fill<TRoot>(TRoot root, TemplateText text, MarkdownOptions options)
        where TRoot : Node
    {
        TemplateFiller filler = new(root, text, options);
        Node filled = filler.WithChildren(root, filler.FillChildren(root));
        text.CheckAllFilled();
        return (TRoot)filled;
    }

    /// <summary>The line ending before and after a block in a hole only parted it from the text.</summary>
    private static void AddParagraph(ReadOnlySpan<Node> inlines, List<Node> output)
    {
        inlines = inlines is [SoftBreak, ..] ? inlines[1..] : inlines;
        inlines = inlines is [.., SoftBreak] ? inlines[..^1] : inlines;
        if (!inlines.IsEmpty)
        {
            output.Add(new Paragraph(NodeList<Inline>.Cast(inlines)));
        }
    }

    /// <summary>Makes a paragraph of each run of inlines.</summary>
    private static List<Node> WithParagraphs(List<Node> flow)
    {
        List<Node> blocks = [];
        int runStart = 0;
        for (int index = 0; index < flow.Count; index++)
        {
            if (flow[index] is not Inline)
            {
                AddParagraph(CollectionsMarshal.AsSpan(flow)[runStart..index], blocks);
                blocks.Add(flow[index]);
                runStart = index + 1;
            }
        }

        AddParagraph(CollectionsMarshal.AsSpan(flow)[runStart..], blocks);
        return blocks;
    }

    /// <summary>Makes a list of each run of items.</summary>
    private static List<Node> WithLists(List<Node> nodes)
    {
        List<Node> blocks = [];
        for (int start = 0; start < nodes.Count;)
        {
            ListItem[] items = [.. nodes.Skip(start).TakeWhile(node => node is ListItem).Cast<ListItem>()];
            blocks.Add(items.Length == 0 ? nodes[start] : new BulletList(new NodeList<ListItem>(items)));
            start += Math.Max(items.Length, 1);
        }

        return blocks;
    }

    /// <summary>
    /// A sequence alone in an item gives an item for each element, unless its elements are the parts of one line, as
    /// <c>["see ", link]</c> are, or the blocks of one item.
    /// </summary>
    private static bool StandsForItems(Hole hole)
    {
        if (hole.Holds<ListItem>())
        {
            return true;
        }

        if (hole.Value is not object?[] values)
        {
            return false;
        }

        object[] elements = [.. values.OfType<object>()];
        bool isText = Values.Listed(values) is string;
        bool areOfOneKind = elements is [Inline and not (Text or HtmlInline or FootnoteReference), ..]
            && Array.TrueForAll(elements, element => element.GetType() == elements[0].GetType());
        return isText || areOfOneKind || Array.TrueForAll(elements, StandsAlone);

        static bool StandsAlone(object element) =>
            element is Link or Image or Reference or Autolink or InlineCode or Phrase or Document or object?[];
    }

    private static NodeList<ListItem> ToItems(object? value) =>
        Parts.ToItems(value is object?[] elements ? Array.ConvertAll(elements, ContentOfItem) : value, []);

    /// <summary>The strings of one item are listed with commas, as they are in any line.</summary>
    private static object? ContentOfItem(object? element) =>
        element is object?[] parts && Values.Listed(parts) is string listed ? listed : element;

    private List<Node> FillChildren(Node parent)
    {
        // The parser has applied the limit on depth, but a raised one may be more than the stack holds.
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw _limits.TooDeep();
        }

        List<Node> children = [];
        foreach (Node child in parent.Children)
        {
            children.AddRange(Fill(child));
        }

        return children;
    }

    /// <summary>
    /// What takes the place of a node. Text may give blocks and items too, which the nodes around it then place.
    /// </summary>
    private IEnumerable<Node> Fill(Node node) => node switch
    {
        Text text => FillText(text.Value),
        Paragraph paragraph => FillParagraph(paragraph),
        ListItem item => FillItem(item),
        ListBlock list => FillChildren(list) is [_, ..] items ? [WithChildren(list, items)] : [],
        TableRow row => FillRow(row),
        TableCell cell => FillCell(cell),
        { Children.IsEmpty: true } => [_fields.Fill(node)],
        _ => [WithChildren(_fields.Fill(node), FillChildren(node))],
    };

    private Node WithChildren(Node parent, List<Node> children)
    {
        if (Nesting.CanHold(parent.NodeKind, NodeKind.BulletList))
        {
            children = WithLists(children);
        }

        foreach (Node child in children)
        {
            if (!Nesting.CanHold(parent.NodeKind, child.NodeKind) && _origins.TryGetValue(child, out Hole? hole))
            {
                throw hole.Refuse($"holds a {child.GetType().Name}, which cannot stand within a line of text");
            }
        }

        return parent.WithChildren(CollectionsMarshal.AsSpan(children));
    }

    private List<Node> FillText(string text)
    {
        List<Node> nodes = [];
        StringBuilder run = new();
        foreach ((string literal, Hole? hole) in _text.Split(text))
        {
            run.Append(literal);
            if (hole is not null && hole.TryGetPhrase(out string phrase))
            {
                Take(hole);
                run.Append(phrase);
                continue;
            }

            if (run.Length > 0)
            {
                nodes.Add(new Text(run.ToString()));
                run.Clear();
            }

            if (hole is not null)
            {
                nodes.AddRange(hole.Holds<ListItem>() ? ItemsOf(hole) : Convert(hole, Content.ToFlow));
            }
        }

        return nodes;
    }

    private IEnumerable<Node> FillParagraph(Paragraph paragraph)
    {
        Hole? lone = _text.LoneHole(paragraph.Inlines);
        bool standsForBlocks = lone is { Value: Node or object?[] } && !lone.Holds<ListItem>();
        return standsForBlocks ? Convert(lone!, value => Content.ToBlocks(value)) : WithParagraphs(FillChildren(paragraph));
    }

    private List<Node> FillItem(ListItem item)
    {
        // A hole may add items, so the numbers are counted anew.
        item = item with { Number = null };
        Hole? lone = item.Blocks is [Paragraph paragraph] ? _text.LoneHole(paragraph.Inlines) : null;
        if (lone is not null && StandsForItems(lone))
        {
            IEnumerable<ListItem> added = ItemsOf(lone)
                .Select(each => each.IsChecked is null ? each with { IsChecked = item.IsChecked } : each);
            return [.. added];
        }

        // In "- a⏎{items}" the hole continues the first item's paragraph, and its items are meant to follow that item.
        List<Node> children = FillChildren(item);
        int ownCount = children.TakeWhile(child => child is not ListItem).Count();
        List<Node> items = [WithChildren(item, children.GetRange(0, ownCount))];
        foreach (Node child in children.Skip(ownCount))
        {
            if (child is ListItem)
            {
                items.Add(child);
            }
            else
            {
                items[^1] = WithChildren(items[^1], [.. items[^1].Children, child]);
            }
        }

        return items;
    }

    private NodeList<TableRow> FillRow(TableRow row)
    {
        Hole? lone = row.Cells.Skip(1).All(cell => cell.Children.IsEmpty) ? _text.LoneHole(row.Cells[0].Inlines) : null;
        if (row.Cells.Count > 1)
        {
            lone?.SpreadTuples();
        }

        if (lone is not null && StandsForRows(lone))
        {
            return Convert(lone, value => Parts.ToRows(value, []));
        }

        // The parser filled a short row with empty cells, whose place a sequence of cells now takes.
        List<Node> cells = FillChildren(row);
        while (cells.Count > row.Cells.Count && cells[^1].Children.IsEmpty)
        {
            cells.RemoveAt(cells.Count - 1);
        }

        return [(TableRow)WithChildren(row, cells)];

        static bool StandsForRows(Hole hole) => hole.Value switch
        {
            TableRow => true,
            object?[] values => !values.Any(value => value is Inline or Block or Document),
            _ => false,
        };
    }

    private NodeList<TableCell> FillCell(TableCell cell)
    {
        if (_text.LoneHole(cell.Inlines) is { } lone && lone.Holds<TableCell>())
        {
            return Convert(lone, value => Parts.ToCells(value, []));
        }

        List<Node> flow = FillChildren(cell);
        return [(TableCell)WithChildren(cell, flow.TrueForAll(node => node is Inline) ? flow : WithParagraphs(flow))];
    }

    private NodeList<ListItem> ItemsOf(Hole hole) => Convert(hole, ToItems);

    private NodeList<T> Convert<T>(Hole hole, Func<object?, NodeList<T>> toNodes)
        where T : Node
    {
        Take(hole);
        NodeList<T> nodes = WithOwnLabels(hole.Guard(() => toNodes(hole.Value)));
        foreach (T node in nodes.Span)
        {
            _origins[node] = hole;
        }

        return nodes;
    }

    private void Take(Hole hole)
    {
        _html.CheckOutsideMarkup(hole);
        hole.IsFilled = true;
    }

    /// <summary>What a hole defines must not take over the template's links, or those of another hole.</summary>
    private NodeList<T> WithOwnLabels<T>(NodeList<T> nodes)
        where T : Node
    {
        // Definitions with nothing beside them are meant for the links around.
        if (nodes.All(node => node is LinkDefinition or FootnoteDefinition))
        {
            return nodes;
        }

        return new([.. _labels.Admit([.. LabelScopes.KeepApartWithin(nodes)]).OfType<T>()]);
    }
}
