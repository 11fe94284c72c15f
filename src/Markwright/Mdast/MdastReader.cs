using System.Runtime.CompilerServices;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Turns the objects of an mdast tree into nodes.</summary>
internal sealed class MdastReader(JsonSource source)
{
    private static readonly TableCell EmptyCell = new(default(NodeList<Inline>));

    private long _cellsLeftToFill = source.Limits.ExpansionBudget(source.Utf8.Length);

    public Document ReadDocument(JsonNode root) => new(Blocks(root.Type == "root" ? root.Children : [root]));

    private static bool IsPhrasing(JsonNode node) => node.Type is "text" or "emphasis" or "strong" or "delete" or "inlineCode" or "break" or "link"
        or "image" or "linkReference" or "imageReference" or "footnoteReference" or "inlineMath" or "htmlElement";

    private static bool IsFlow(JsonNode node) => node.Type is "paragraph" or "heading" or "thematicBreak" or "blockquote" or "list" or "code"
        or "definition" or "footnoteDefinition" or "table" or "math" or "yaml" or "toml" or "defList";

    private static MarkdownException Misplaced(JsonNode node, string expected) =>
        IsPhrasing(node) || IsFlow(node) || node.Type is "root" or "html" or "listItem" or "tableRow" or "tableCell" or "defListTerm" or "defListDescription"
            ? node.Error($"A node of type \"{node.Type}\" stands where {expected} must.")
            : node.Error($"The node type \"{node.Type}\" is unknown.", ErrorCodes.UnknownNode);

    private static IEnumerable<JsonNode> ChildrenOfType(JsonNode parent, string type) =>
        parent.Children.Select(child => child.Type == type ? child : throw Misplaced(child, $"a \"{type}\""));

    private static string Value(JsonNode node) => node.String("value") ?? "";

    private static string Url(JsonNode node) => node.String("url") ?? "";

    private static bool IsSpread(JsonNode node) => node.Boolean("spread") == true;

    private static NodeList<Inline> Alt(JsonNode node) => node.String("alt") is { Length: > 0 } alt ? [.. TextAndBreaks(alt)] : [];

    private static HtmlAttribute[] Attributes(JsonNode node) =>
        [.. node.Objects("attributes").Select(attribute => new HtmlAttribute(attribute.RequiredString("name"), attribute.String("value")))];

    private static ReferenceForm Form(JsonNode node) => node.String("referenceType") switch
    {
        "full" or null => ReferenceForm.Full,
        "collapsed" => ReferenceForm.Collapsed,
        "shortcut" => ReferenceForm.Shortcut,
        _ => throw node.Expected("referenceType", "\"full\", \"collapsed\" or \"shortcut\""),
    };

    private static ColumnAlignment[] Alignments(JsonNode table) =>
    [
        .. table.Array("align").Select(align => align switch
        {
            null => ColumnAlignment.None,
            "left" => ColumnAlignment.Left,
            "center" => ColumnAlignment.Center,
            "right" => ColumnAlignment.Right,
            _ => throw table.Expected("align", "an array of \"left\", \"center\", \"right\" or null"),
        }),
    ];

    private static CodeBlock Code(JsonNode node)
    {
        string code = Value(node);
        string info = $"{node.String("lang")} {node.String("meta")}".Trim(' ');
        return new(code.Length > 0 || node.Boolean("blankLine") == true ? code + "\n" : "", info);
    }

    private static IEnumerable<Inline> TextAndBreaks(string text)
    {
        string[] lines = Lines.Normalize(text).Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            if (index > 0)
            {
                yield return new SoftBreak();
            }

            if (lines[index].Length > 0)
            {
                yield return new Text(lines[index]);
            }
        }
    }

    /// <summary>mdast has no autolink: it is a link whose text is its address.</summary>
    private static Inline LinkOrAutolink(Link link)
    {
        if (link is not { Title: null, Inlines: [Text { Value: string address }] })
        {
            return link;
        }

        Autolink autolink = new(address) { IsBare = address.StartsWith("www.", StringComparison.Ordinal) };
        bool isAddress = autolink.IsBare ? ExtendedAutolinks.ScanWww(address, 0) == address.Length : Autolinks.IsUri(address) || Autolinks.IsEmail(address);
        return isAddress && autolink.Url == link.Url ? autolink : link;
    }

    /// <summary>A root may hold phrasing content instead of blocks, and programs put text straight into items too.</summary>
    private NodeList<Block> Blocks(IReadOnlyList<JsonNode> nodes) =>
        nodes.Any(IsPhrasing) && !nodes.Any(IsFlow) ? [new Paragraph(Inlines(nodes))] : [.. nodes.Select(Block)];

    private NodeList<Inline> Inlines(IReadOnlyList<JsonNode> nodes)
    {
        List<Inline> inlines = new(nodes.Count);
        foreach (JsonNode node in nodes)
        {
            if (node.Type == "text")
            {
                inlines.AddRange(TextAndBreaks(Value(node)));
            }
            else
            {
                inlines.Add(Inline(node));
            }
        }

        return [.. inlines];
    }

    private Block Block(JsonNode node) => TypeOf(node) switch
    {
        "paragraph" => new Paragraph(Inlines(node.Children)),
        "heading" => new Heading(node.Integer("depth") ?? 1, Inlines(node.Children)) { Attributes = Attributes(node) },
        "thematicBreak" => new ThematicBreak(),
        "blockquote" when node.Boolean("admonition") == true =>
            MdastAdmonitions.Read(Blocks(node.Children)) ?? throw node.Error("An admonition must start with a marker such as [!NOTE]."),
        "blockquote" => new BlockQuote(Blocks(node.Children)),
        "list" => List(node),
        "code" => Code(node),
        "html" => new HtmlBlock(Value(node)),
        "definition" => new LinkDefinition(MdastLabels.Read(node), Url(node)) { Title = node.String("title") },
        "footnoteDefinition" => new FootnoteDefinition(MdastLabels.Read(node), Blocks(node.Children)),
        "table" => Table(node),
        "math" => new MathBlock(Value(node)),
        "yaml" => new FrontMatter(Value(node)),
        "toml" => new FrontMatter(Value(node), FrontMatterFormat.Toml),
        "defList" => new DefinitionList([.. node.Children.Select(TermOrDescription)]) { IsTight = !node.Children.Any(IsSpread) },
        _ => throw Misplaced(node, "a block"),
    };

    private Inline Inline(JsonNode node) => TypeOf(node) switch
    {
        "emphasis" => new Emphasis(Inlines(node.Children)),
        "strong" => new Strong(Inlines(node.Children)),
        "delete" => new Strikethrough(Inlines(node.Children)),

        // remark keeps the line ending in "`a\nb`", which readers see as a space.
        "inlineCode" => new InlineCode(Lines.Join(Value(node))),
        "break" => new HardBreak(),
        "html" => new HtmlInline(Value(node)),
        "link" => LinkOrAutolink(new Link(Url(node), Inlines(node.Children)) { Title = node.String("title") }),
        "image" => new Image(Url(node), Alt(node)) { Title = node.String("title") },
        "linkReference" => new ReferenceLink(MdastLabels.Read(node), Inlines(node.Children), Form(node)),
        "imageReference" => new ReferenceImage(MdastLabels.Read(node), Alt(node), Form(node)),
        "footnoteReference" => new FootnoteReference(MdastLabels.Read(node)),
        "inlineMath" => new InlineMath(Value(node)) { IsDisplay = node.Boolean("display") == true },
        "htmlElement" => new HtmlElement(node.RequiredString("name"), Inlines(node.Children))
        {
            Attributes = Attributes(node),
            IsSelfClosing = node.Boolean("selfClosing") == true,
        },
        _ => throw Misplaced(node, "phrasing content"),
    };

    /// <summary>The depth is within the limit by now, but a raised limit may be more than the stack holds.</summary>
    private string TypeOf(JsonNode node) => RuntimeHelpers.TryEnsureSufficientExecutionStack() ? node.Type : throw source.TooDeep(node.Offset);

    private ListBlock List(JsonNode node)
    {
        NodeList<ListItem> items = [.. ChildrenOfType(node, "listItem").Select(item => new ListItem(Blocks(item.Children)) { IsChecked = item.Boolean("checked") })];
        bool isTight = !IsSpread(node) && !node.Children.Any(IsSpread);
        return node.Boolean("ordered") == true
            ? new OrderedList(items) { IsTight = isTight, Start = node.Integer("start") ?? 1 }
            : new BulletList(items) { IsTight = isTight };
    }

    private DefinitionListItem TermOrDescription(JsonNode node) => node.Type switch
    {
        "defListTerm" => new DefinitionTerm(Inlines(node.Children)),
        "defListDescription" => new DefinitionDescription(Blocks(node.Children)),
        _ => throw Misplaced(node, "a \"defListTerm\" or a \"defListDescription\""),
    };

    /// <summary>remark keeps rows as ragged as they were typed. They are filled to the widest, so that no cell is lost.</summary>
    private Table Table(JsonNode node)
    {
        List<TableCell[]> rows = [.. ChildrenOfType(node, "tableRow").Select(row => ChildrenOfType(row, "tableCell").Select(Cell).ToArray())];
        int width = rows.Select(row => row.Length).DefaultIfEmpty().Max();
        _cellsLeftToFill -= rows.Sum(row => (long)width - row.Length);
        return _cellsLeftToFill < 0
            ? throw source.Limits.TooExpanded(path: node.Path)
            : new([.. rows.Select(row => new TableRow([.. row, .. Enumerable.Repeat(EmptyCell, width - row.Length)]))]) { Alignments = Alignments(node) };
    }

    private TableCell Cell(JsonNode node) => node.Children.Any(IsFlow) ? new(Blocks(node.Children)) : new(Inlines(node.Children));
}
