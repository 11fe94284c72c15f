using System.Runtime.CompilerServices;
using Markwright.Syntax;
using static Markwright.Mdast.MdastValues;

namespace Markwright.Mdast;

/// <summary>Turns the objects of an mdast tree into nodes.</summary>
internal sealed class MdastReader(JsonSource source, MarkdownOptions options)
{
    private static readonly TableCell EmptyCell = new(default(NodeList<Inline>));

    private readonly MdastRules _rules = new(options);
    private long _cellsLeftToFill = source.Limits.ExpansionBudget(source.Utf8.Length);

    public Document ReadDocument(MdastObject root) => new(Blocks(root.Type == "root" ? root.Children : [root]));

    private static bool IsSpread(MdastObject node) => node.IsTrue("spread");

    private static bool IsFootnote(MdastObject node) => node.Type == "footnoteDefinition";

    private MdastRole RoleOf(MdastObject node)
    {
        MdastRole role = MdastTypes.RoleOf(node.Type);
        return role == MdastRole.Unknown ? _rules.RoleOf(node.Type) : role;
    }

    private bool IsPhrasing(MdastObject node) => RoleOf(node) == MdastRole.Phrasing;

    private bool IsFlow(MdastObject node) => RoleOf(node) == MdastRole.Flow;

    private MarkdownException Misplaced(MdastObject node, string expected) => RoleOf(node) == MdastRole.Unknown
        ? node.Error($"The node type \"{node.Type}\" is unknown.", ErrorCodes.UnknownNode)
        : node.Error($"A node of type \"{node.Type}\" stands where {expected} must.");

    private IEnumerable<MdastObject> ChildrenOfType(MdastObject parent, string type) =>
        parent.Children.Select(child => child.Type == type ? child : throw Misplaced(child, $"a \"{type}\""));

    /// <summary>The depth is within the limit by now, but a raised limit may be more than the stack holds.</summary>
    private void CheckStack(MdastObject node)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw source.TooDeep(node.Offset);
        }
    }

    private NodeList<Block> Blocks(IReadOnlyList<MdastObject> nodes)
    {
        // A root may hold phrasing content instead of blocks, and programs put text straight into items too.
        if (nodes.Any(IsPhrasing) && !nodes.Any(IsFlow))
        {
            return [new Paragraph(Inlines(nodes))];
        }

        List<Block> blocks = new(nodes.Count);
        foreach (MdastObject node in nodes)
        {
            Add(node, blocks);
        }

        return [.. blocks];
    }

    private void Add(MdastObject node, List<Block> blocks)
    {
        CheckStack(node);
        blocks.Add(Block(node));

        // remark reads "[^a]: [^b]: x" as one footnote in another, which GitHub cannot. Where it stands makes no difference.
        if (IsFootnote(node))
        {
            foreach (MdastObject nested in node.Children.Where(IsFootnote))
            {
                Add(nested, blocks);
            }
        }
    }

    private NodeList<Inline> Inlines(IReadOnlyList<MdastObject> nodes)
    {
        List<Inline> inlines = new(nodes.Count);
        foreach (MdastObject node in nodes)
        {
            CheckStack(node);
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

    private Block Block(MdastObject node) => node.Type switch
    {
        "paragraph" => new Paragraph(Inlines(node.Children)),
        "heading" => new Heading(node.Integer("depth") ?? 1, Inlines(node.Children)) { Attributes = Attributes(node) },
        "thematicBreak" => new ThematicBreak(),
        "blockquote" when node.IsTrue("admonition") => Admonition(node),
        "blockquote" => new BlockQuote(Blocks(node.Children)),
        "list" => List(node),
        "code" => Code(node),
        "html" => new HtmlBlock(Value(node)),
        "definition" => new LinkDefinition(MdastLabels.ReadLink(node), Url(node)) { Title = node.String("title") },
        "footnoteDefinition" => Footnote(node),
        "table" => Table(node),
        "math" => new MathBlock(Value(node)) { IsFenced = options.Flavor.LatexMath },
        "yaml" => Yaml(node),
        "toml" => new FrontMatter(Value(node), FrontMatterFormat.Toml),
        "defList" => DefinitionList(node),
        string type when _rules.Has<RuleBlock>(type) => RuleBlock(node),
        _ => throw Misplaced(node, "a block"),
    };

    private Inline Inline(MdastObject node) => node.Type switch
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
        "linkReference" => new ReferenceLink(MdastLabels.ReadLink(node), Inlines(node.Children), Form(node)),
        "imageReference" => new ReferenceImage(MdastLabels.ReadLink(node), Alt(node), Form(node)),
        "footnoteReference" => new FootnoteReference(MdastLabels.ReadFootnote(node)),
        "inlineMath" => new InlineMath(Value(node)) { IsDisplay = node.IsTrue("display") },
        "htmlElement" => new HtmlElement(node.RequiredString("name"), Inlines(node.Children))
        {
            Attributes = Attributes(node),
            IsSelfClosing = node.IsTrue("selfClosing"),
        },
        string type when _rules.Has<RuleInline>(type) => RuleInline(node),
        _ => throw Misplaced(node, "phrasing content"),
    };

    private RuleBlock RuleBlock(MdastObject node)
    {
        RuleBlock block = _rules.Read<RuleBlock>(node);
        if (!node.HasChildren)
        {
            return block;
        }

        IReadOnlyList<MdastObject> children = node.Children;
        return children is [var first, ..] && MdastData.IsTitle(first)
            ? block with { Title = new BlockTitle(Inlines(first.Children)), Blocks = Blocks([.. children.Skip(1)]) }
            : block with { Blocks = Blocks(children) };
    }

    private RuleInline RuleInline(MdastObject node)
    {
        RuleInline inline = _rules.Read<RuleInline>(node);
        return node.HasChildren ? inline with { Inlines = Inlines(node.Children) } : inline;
    }

    private Admonition Admonition(MdastObject node) => MdastAdmonitions.TryRead(Blocks(node.Children), out Admonition? admonition)
        ? admonition
        : throw node.Error("An admonition must start with a marker such as [!NOTE].");

    private FootnoteDefinition Footnote(MdastObject node) =>
        new(MdastLabels.ReadFootnote(node), Blocks([.. node.Children.Where(child => !IsFootnote(child))]));

    private ListBlock List(MdastObject node)
    {
        NodeList<ListItem> items = [.. ChildrenOfType(node, "listItem").Select(Item)];
        bool isTight = !IsSpread(node) && !node.Children.Any(IsSpread);
        return node.IsTrue("ordered")
            ? new OrderedList(items)
            {
                IsTight = isTight,
                Start = node.Integer("start") ?? 1,
                Numerals = ListTypes.Read(node.String("numerals")),
            }
            : new BulletList(items) { IsTight = isTight };
    }

    private ListItem Item(MdastObject node) => new(Blocks(node.Children)) { IsChecked = node.Boolean("checked") };

    private DefinitionList DefinitionList(MdastObject node)
    {
        NodeList<DefinitionListItem> items = [.. node.Children.Select(TermOrDescription)];
        return new(items) { IsTight = !node.Children.Any(IsSpread) };
    }

    private DefinitionListItem TermOrDescription(MdastObject node) => node.Type switch
    {
        "defListTerm" => new DefinitionTerm(Inlines(node.Children)),
        "defListDescription" => new DefinitionDescription(Blocks(node.Children)),
        _ => throw Misplaced(node, "a \"defListTerm\" or a \"defListDescription\""),
    };

    /// <summary>remark keeps rows as ragged as they were typed. They are filled to the widest, so that no cell is lost.</summary>
    private Table Table(MdastObject node)
    {
        List<TableCell[]> ragged = [.. ChildrenOfType(node, "tableRow").Select(Cells)];
        int width = ragged.Select(cells => cells.Length).DefaultIfEmpty().Max();
        _cellsLeftToFill -= ragged.Sum(cells => (long)width - cells.Length);
        if (_cellsLeftToFill < 0)
        {
            throw source.Limits.TooExpanded(path: node.Path);
        }

        NodeList<TableRow> rows = [.. ragged.Select(Fill)];
        return new(rows) { Alignments = Alignments(node) };

        TableRow Fill(TableCell[] cells) => new([.. cells, .. Enumerable.Repeat(EmptyCell, width - cells.Length)]);
    }

    private TableCell[] Cells(MdastObject row) => [.. ChildrenOfType(row, "tableCell").Select(Cell)];

    private TableCell Cell(MdastObject node) => node.Children.Any(IsFlow) ? new(Blocks(node.Children)) : new(Inlines(node.Children));
}
