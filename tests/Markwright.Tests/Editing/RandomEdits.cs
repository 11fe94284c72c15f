using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Editing;

/// <summary>Inserts, removes, moves and replaces nodes at random.</summary>
internal sealed class RandomEdits(Random random, Block newBlock, Inline newInline)
{
    public List<string> Log { get; } = [];

    public Document Apply(Document document)
    {
        Node[] nodes = [.. document.Descendants().Where(node => CanComeAndGo(node) && !IsHeader(document, node))];
        if (nodes.Length == 0)
        {
            return document with { Blocks = document.Blocks.Add(newBlock) };
        }

        Node target = nodes[random.Next(nodes.Length)];
        Node[] peers = [.. nodes.Where(node => CanStandFor(node, target))];
        Node other = peers.Length > 0 && random.Next(2) == 0 ? peers[random.Next(peers.Length)] : NewPeerOf(target);
        int kind = random.Next(7);
        Log.Add($"{kind} at {NameOf(target)} with {NameOf(other)}");
        return kind switch
        {
            0 => Replace(document, target, [other, target]),
            1 => Replace(document, target, [target, other]),
            2 => Replace(document, target, []),
            3 => Replace(document, target, [other]),
            4 => Replace(Replace(document, other, []), target, [target, other]),
            _ => Replace(document, target, [Change(target)]),
        };
    }

    private static string NameOf(Node node) => $"{node.GetType().Name}@{node.Position?.Start.Offset}";

    private static bool CanComeAndGo(Node node) =>
        node is not (TableCell or DefinitionListItem or FrontMatter or BlockTitle);

    private static bool IsHeader(Document document, Node node) =>
        node is TableRow && document.Descendants<Table>().Any(table => ReferenceEquals(table.Rows[0], node));

    /// <summary>Links do not nest, and footnotes and admonitions belong at the top.</summary>
    private static bool CanStandFor(Node node, Node target) => (node, target) switch
    {
        (Inline, Inline) => !Holds(node, part => part is Link or Reference or Autolink or FootnoteReference or WikiLink),
        (Block, Block) => !Holds(node, part => part is FootnoteDefinition or Admonition),
        (TableRow row, TableRow place) => row.Cells.Count == place.Cells.Count,
        _ => node is ListItem && target is ListItem,
    };

    private static bool Holds(Node node, Func<Node, bool> isWanted) => node.Descendants().Prepend(node).Any(isWanted);

    private static Document Replace(Document document, Node target, Node[] nodes) =>
        document.RewriteMany<Node>(node => ReferenceEquals(node, target) ? nodes : [node]);

    private Node NewPeerOf(Node target) => target switch
    {
        Inline => newInline,
        ListItem => new ListItem(newBlock),
        TableRow row => new TableRow([.. row.Cells.Select(_ => new TableCell(newInline))]),
        _ => newBlock,
    };

    private Node Change(Node node)
    {
        string text = newInline.ToPlainText().Replace('\n', ' ');
        return node switch
        {
            Text plain => plain with { Value = plain.Value.Insert(random.Next(2) * plain.Value.Length, text) },
            InlineCode code => code with { Code = code.Code + text },
            Link link when random.Next(2) == 0 => link with { Url = link.Url + text },
            Link link => link with { Title = link.Title is null ? text : null },
            Image image => image with { Url = text },
            Autolink link => link with { Address = "https://new.example/" },
            LinkDefinition definition => random.Next(2) == 0 ? definition with { Url = text } : definition with { Title = text },
            Heading heading => heading with { Level = random.Next(1, 7) },
            CodeBlock code => random.Next(2) == 0 ? code with { Code = code.Code + text } : code with { Info = text.Trim() },
            ListItem { IsChecked: null } item => item with { IsChecked = true },
            ListItem item => item with { IsChecked = random.Next(2) == 0 ? null : !item.IsChecked },
            OrderedList list when random.Next(3) == 0 => (list with { Start = 9 }).Renumber(),
            ListBlock list when random.Next(3) == 0 => list with { Items = [.. list.Items.Reverse()] },
            OrderedList list when random.Next(2) == 0 => list with { Start = random.Next(12) },
            ListBlock list => list with { IsTight = !list.IsTight },
            Table table => Change(table),
            DefinitionList list when random.Next(2) == 0 => list with { IsTight = !list.IsTight },
            DefinitionList list =>
                list with { Items = list.Items.Insert(0, new DefinitionTerm("t"), new DefinitionDescription(newBlock)) },
            MathBlock math => math with { Value = math.Value + "\n" + text },
            WikiLink link => link with { Target = link.Target + text },
            Container container when random.Next(2) == 0 => container with { Name = "other" },
            RuleBlock { Title: null } block and (Container or IndentedContainer) => block with { Title = new(newInline) },
            Admonition admonition => admonition with { Kind = "caution" },
            Inline inline => random.Next(4) == 0 ? new Mark(inline) : new Strong(inline),
            Block block and not FootnoteDefinition when random.Next(4) == 0 => new Container("box", block),
            Block block and not FootnoteDefinition => random.Next(2) == 0 ? new BlockQuote(block) : new BulletList(new ListItem(block)),
            _ => node,
        };
    }

    private Table Change(Table table)
    {
        int columns = table.Rows[0].Cells.Count;
        return random.Next(5) switch
        {
            0 => table.InsertColumn(random.Next(columns + 1), "h", _ => new TableCell(newInline), (ColumnAlignment)random.Next(4)),
            1 when columns > 1 => table.RemoveColumn(random.Next(columns)),
            2 => table.MoveColumn(random.Next(columns), random.Next(columns)),
            3 => table.SortRows(_ => random.Next()),
            _ => table with { Alignments = [(ColumnAlignment)random.Next(4)] },
        };
    }
}
