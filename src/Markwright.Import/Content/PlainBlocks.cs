using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>
/// For <see cref="ImportOptions.Plain"/>: replaces the blocks that the flavor could only write as HTML.
/// </summary>
internal sealed class PlainBlocks(MarkdownOptions options)
{
    private readonly PlainInlines _inlines = new(options);

    private MarkdownFlavor Flavor => options.Flavor;

    public static Document Simplify(Document document, MarkdownOptions options)
    {
        PlainBlocks plain = new(options);
        Document simple = document.RewriteMany<Block>(plain.Simplify);
        return simple.Rewrite<Node>(plain.SimplifyText);
    }

    private static IEnumerable<Block> Caption(NodeList<Inline> inlines) =>
        inlines.Count == 0 ? [] : [new Paragraph(inlines.Any(IsEmphasized) ? inlines : [new Strong(inlines)])];

    private static bool IsEmphasized(Inline inline) => inline is Strong or Emphasis;

    /// <summary>In a tight list only a comment could keep most blocks apart.</summary>
    private static bool CanBeTight(ListItem item) => item.Blocks switch
    {
        [] or [_] => true,
        [Paragraph, (BulletList or OrderedList { Start: 1 }) and ListBlock { Items: [{ Blocks: [_, ..] }, ..] }] =>
            true,
        _ => false,
    };

    private static NodeList<Block> Prefixed(string prefix, NodeList<Block> blocks) => blocks switch
    {
        [Paragraph first, .. var rest] => [new Paragraph(first.Inlines.Insert(0, new Text(prefix + " "))), .. rest],
        _ => [new Paragraph(prefix), .. blocks],
    };

    private static bool IsLong(Block block) =>
        block is Table || (block is CodeBlock code && code.Code.AsSpan().TrimEnd('\n').Contains('\n'));

    private static TableRow OnOneLine(TableRow row) => row with { Cells = [.. row.Cells.Select(OnOneLine)] };

    private static TableCell OnOneLine(TableCell cell) =>
        cell.Blocks.Count == 0 ? cell : new(Phrasing.Of(cell.Blocks, new Text("; ")));

    private IEnumerable<Block> Simplify(Block block) => block switch
    {
        Details details => [.. Caption(details.Title?.Inlines ?? []), .. details.Blocks],
        DefinitionList list when !Flavor.DefinitionLists || !IsWritable(list) => list.Items.SelectMany(Unfold),
        Table table => Simplify(table),
        ListBlock list => [Simplify(list)],
        MathBlock math when !IsWritable(math) => [new CodeBlock(math.Value + "\n", "math")],
        FootnoteDefinition note when !Flavor.Footnotes => Prefixed($"[{note.Label}]", note.Blocks),
        HtmlBlock => [],
        _ => [block],
    };

    private Node? SimplifyText(Node node, IEnumerable<Node> ancestors) => node switch
    {
        Admonition note when !IsWritable(note, isNested: ancestors.First() is not Document) => Unfold(note),
        Paragraph paragraph => _inlines.Simplify(paragraph.Inlines, isOneLine: false) is [_, ..] inlines
            ? new Paragraph(inlines)
            : null,
        Heading heading => heading with { Inlines = _inlines.Simplify(heading.Inlines, isOneLine: true) },
        TableCell cell => new TableCell(_inlines.Simplify(cell.Inlines, isOneLine: true)),
        DefinitionTerm term => new DefinitionTerm(_inlines.Simplify(term.Inlines, isOneLine: true)),
        _ => node,
    };

    private static IEnumerable<Block> Unfold(DefinitionListItem item) =>
        item is DefinitionTerm term ? Caption(term.Inlines) : ((DefinitionDescription)item).Blocks;

    private static BlockQuote Unfold(Admonition note)
    {
        string title = note.Title ?? Unicode.ToUpper(note.Kind[0]) + note.Kind[1..];
        NodeList<Block> blocks = [.. Caption([new Text(title)]), .. note.Blocks];
        return new(blocks);
    }

    private static bool IsWritable(DefinitionList list) =>
        list.Items is [DefinitionTerm, .., DefinitionDescription]
        && !list.Items
            .Zip(list.Items.Skip(1), (one, next) => one is DefinitionTerm && next is DefinitionTerm)
            .Contains(true);

    private bool IsWritable(Admonition note, bool isNested)
    {
        Block sample = note with { Blocks = [new Paragraph("a")] };
        return !_inlines.NeedsHtml(isNested ? new BlockQuote(sample) : sample);
    }

    private bool IsWritable(MathBlock math) => !_inlines.NeedsHtml(math);

    private ListBlock Simplify(ListBlock list)
    {
        if (list is OrderedList { Numerals: not ListNumerals.Digits } lettered
            && _inlines.NeedsHtml(lettered with { Items = [.. list.Items.Select(_ => new ListItem("a"))] }))
        {
            list = lettered with { Numerals = ListNumerals.Digits };
        }

        NodeList<ListItem> items = Flavor.TaskLists ? list.Items : [.. list.Items.Select(WithoutTask)];
        return list with { Items = items, IsTight = list.IsTight && items.All(CanBeTight) };
    }

    private static ListItem WithoutTask(ListItem item) =>
        item.IsChecked is bool isChecked ? new(Prefixed(isChecked ? "☑" : "☐", item.Blocks)) : item;

    /// <summary>
    /// Lines of code and inner tables would not survive on one line, so such a table gives up its grid.
    /// </summary>
    private List<Block> Simplify(Table table)
    {
        List<Block> blocks = [.. table.Rows.SelectMany(row => row.Cells).SelectMany(cell => TableGrid.BlocksOf(cell))];
        if (blocks.Exists(block => IsLong(block) || block.Descendants<Block>().Any(IsLong)))
        {
            return blocks;
        }

        if (Flavor.Tables)
        {
            return [table with { Rows = [.. table.Rows.Select(OnOneLine)] }];
        }

        NodeList<ListItem> rows =
        [
            .. table.Rows
                .Select(row => Phrasing.Of([.. row.Cells.SelectMany(cell => TableGrid.BlocksOf(cell))], new Text("; ")))
                .Where(line => line.Count > 0)
                .Select(line => new ListItem(line)),
        ];
        return rows.Count == 0 ? [] : [new BulletList(rows)];
    }
}
