using CsCheck;
using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Generators;

/// <summary>
/// Random trees of every node that some options have, whose text looks as much like Markdown as it can.
/// </summary>
internal sealed class Trees
{
    private const int TopDepth = 2;

    private readonly MarkdownFlavor _flavor;
    private readonly bool _hasUserRules;
    private readonly Fragments _text;
    private readonly InlineTrees _inlines;
    private readonly Dictionary<int, Gen<Block>> _blocks = [];

    public Trees(MarkdownFlavor flavor)
        : this(new MarkdownOptions { Flavor = flavor })
    {
    }

    public Trees(MarkdownOptions options)
    {
        _flavor = options.Flavor;
        _hasUserRules = options.Rules.Contains(Box.Syntax);
        _text = new(options);
        _inlines = new(options, _text);
    }

    public Gen<Inline> Inline => _inlines.Of(1, inLink: true).Select(inlines => inlines[0]);

    public Gen<Block> Block => BlockOf(1);

    /// <summary>Every label that the references use is defined at the end.</summary>
    public Gen<Document> Document => Gen.Select(Gen.Int[0, 19], BlockOf(TopDepth).Array[1, 3], MakeDocument);

    /// <summary>Inlines that show something.</summary>
    private Gen<NodeList<Inline>> Content => Gen.Select(_inlines.Of(2), _text.Solid, NodeList<Inline> (inlines, solid) =>
        new Paragraph(inlines).ToPlainText().Trim() is "" ? [.. inlines, solid] : inlines);

    private Gen<BlockTitle> Title =>
        Gen.Select(_text.Solid, _inlines.Of(1), (solid, inlines) => new BlockTitle([solid, .. inlines]));

    private Gen<BlockTitle?> TitleOrNone => Gen.Select(Title, Gen.Bool, (title, has) => has ? title : null);

    private Document MakeDocument(int matter, Block[] content)
    {
        List<Block> blocks = [.. content];
        Document body = new([.. content]);
        if (_flavor.FrontMatter && matter < 2)
        {
            blocks.Insert(0, new FrontMatter("a: *b*", (FrontMatterFormat)matter));
        }

        if (_flavor.Abbreviations && matter % 4 == 3)
        {
            blocks.Add(new Paragraph("a ", new Abbreviation("Y y", "why"), ", b"));
            blocks.Add(new AbbreviationDefinition("Y y", "why"));
        }

        if (body.Descendants<Reference>().Any())
        {
            blocks.Add(new LinkDefinition("r", "/r"));
        }

        if (body.Descendants<FootnoteReference>().Any())
        {
            blocks.Add(new FootnoteDefinition("n", "note"));
        }

        return new([.. blocks]);
    }

    private Gen<NodeList<Block>> Blocks(int depth, int least = 0) =>
        BlockOf(depth).Array[least, 2].Select(NodeList<Block> (items) => [.. items]);

    private Gen<Block> BlockOf(int depth)
    {
        if (!_blocks.TryGetValue(depth, out Gen<Block>? block))
        {
            Choices<Block> choices = Leaves();
            if (depth > 0)
            {
                AddContainers(choices, depth);
                AddRuleContainers(choices, Blocks(depth - 1));
            }

            block = choices.ToGen();
            _blocks[depth] = block;
        }

        return block;
    }

    private Choices<Block> Leaves() => new()
    {
        { 12, Content.Select(Block (inlines) => new Paragraph(inlines)) },
        { 3, Heading() },
        { 2, Code() },
        { 1, Gen.Const<Block>(() => new ThematicBreak()) },
        { 1, Seeded.Pick("<div>\n*a*\n</div>", "<!-- a\n\nb -->", "<x-y>").Select(Block (html) => new HtmlBlock(html)) },
        { 1, Definition() },
        { 1, _flavor.Math || _flavor.LatexMath, () => Seeded.Pick("x", "a\n- b\n= c").Select(Block (value) => new MathBlock(value)) },
        { 1, _flavor.Templates, () => Gen.Const<Block>(() => new TemplateBlock("{% highlight c %}", "* a\n\n_b_", "{% endhighlight %}")) },
        { 1, _flavor.Abbreviations, () =>
            _text.Solid.Select(Block (description) => new AbbreviationDefinition("Z z", description)) },
        { 2, _flavor.Tables, Table },
    };

    private void AddContainers(Choices<Block> choices, int depth)
    {
        Gen<NodeList<Block>> content = Blocks(depth - 1);
        bool isTop = depth == TopDepth;
        choices.Add(2, content.Select(Block (blocks) => new BlockQuote(blocks)));
        choices.Add(1, content.Select(Block (blocks) => new Quotation { Blocks = blocks }));
        choices.Add(1, isTop && _flavor.Admonitions, () => Blocks(depth - 1, least: 1).Select(Block (body) => new Admonition("tip", body)));
        choices.Add(1, isTop && _flavor.Footnotes, () => content.Select(Block (blocks) => new FootnoteDefinition("m", blocks)));
        choices.Add(1, _flavor.DefinitionLists, () => Gen.Select(Content, content, Gen.Bool, Block (term, blocks, isTight) =>
            new DefinitionList(new DefinitionTerm(term), new DefinitionDescription(blocks)) { IsTight = isTight }));
        choices.Add(4, List(content));
    }

    private void AddRuleContainers(Choices<Block> choices, Gen<NodeList<Block>> content)
    {
        choices.Add(2, _flavor.Containers, () => Gen.Select(TitleOrNone, content, Gen.Bool, Block (title, blocks, hasId) =>
            new Container("tip", blocks) { Title = title, Attributes = hasId ? [new("id", "i")] : [] }));
        choices.Add(2, _flavor.IndentedContainers, () =>
            from title in TitleOrNone
            from blocks in content
            from fold in Gen.Enum<AdmonitionFold>()
            select (Block)new IndentedContainer("note", blocks) { Title = title, Fold = fold });
        choices.Add(1, _flavor.IndentedContainers, () => Gen.Select(Title, content, Block (title, blocks) =>
            new ContentTab(title, blocks)));
        choices.Add(2, _flavor.Thinking, () => content.Select(Block (blocks) =>
            HoldsEndTag(new(blocks)) ? new Thinking() : new Thinking(blocks)));
        choices.Add(2, _flavor.GridTables, () => Grid(content));
        choices.Add(2, _hasUserRules, () => content.Select(Block (blocks) => new Box { Blocks = blocks }));
    }

    private Gen<Block> Heading() =>
        from level in Gen.Int[1, 6]
        from inlines in Content
        from id in Gen.Int[0, 3]
        let hasAttributes = id == 0 && _flavor.HeadingAttributes
        select (Block)new Heading(level, inlines) { Attributes = hasAttributes ? [new("id", "i"), new("class", "a b")] : [] };

    private Gen<Block> Code() =>
        from lines in _text.Line.Select(line => line.Trim(' ', '\t') is "" ? "" : line).Array[0, 3]
        from info in _text.Solid.Array[0, 1]
        from isIndented in Gen.Bool
        select (Block)new CodeBlock(string.Join('\n', lines), info.FirstOrDefault()) { IsIndented = isIndented };

    private Gen<Block> Definition() =>
        from label in Seeded.Pick("r", "a", "b c")
        from url in _text.Url
        from title in _text.Title
        select (Block)new LinkDefinition(label, url) { Title = title };

    private Gen<ListItem> Item(Gen<NodeList<Block>> content) =>
        from blocks in content
        from box in Gen.Int[0, 7]
        select new ListItem(blocks) { IsChecked = box < 2 && _flavor.TaskLists ? box == 1 : null };

    private Gen<Block> List(Gen<NodeList<Block>> content) =>
        from items in Item(content).Array[1, 3]
        from start in Seeded.Pick<int?>(null, null, null, 0, 1, 1, 9)
        from isTight in Gen.Bool
        from numerals in Gen.Enum<ListNumerals>()
        let hasLetters = _flavor.LetteredLists && start == 1
        select start is int first
            ? new OrderedList([.. items])
            {
                Start = first,
                IsTight = isTight,
                Numerals = hasLetters ? numerals : ListNumerals.Digits,
            }
            : (Block)new BulletList([.. items]) { IsTight = isTight };

    /// <summary>Two rows of two columns, in which the first cell may take two of the places.</summary>
    private static Gen<Block> Grid(Gen<NodeList<Block>> content) =>
        from cells in content.Select(blocks => EndsLineWithSpace(new(blocks)) ? new GridCell() : new GridCell(blocks))
            .Array[4]
        from shape in Gen.Int[0, 2]
        from headerRows in Gen.Int[0, 1]
        from alignments in Gen.Enum<ColumnAlignment>().Array[2]
        let rows = shape switch
        {
            0 => new GridRow[] { new(cells[0], cells[1]), new(cells[2], cells[3]) },
            1 => [new(cells[0] with { ColumnSpan = 2 }), new(cells[2], cells[3])],
            _ => [new(cells[0] with { RowSpan = 2 }, cells[1]), new(cells[3])],
        }
        select (Block)new GridTable(rows) { HeaderRows = headerRows, Alignments = alignments };

    /// <summary>
    /// Outside text, or in a grid, the end tag of a thought takes no escape, and only HTML can hold it.
    /// </summary>
    private static bool HoldsEndTag(Document content) =>
        Meaning.Of(content.Rewrite<Text>(_ => null)).Contains("/think", StringComparison.Ordinal)
        || content.Descendants<GridTable>().Any(grid => grid.Descendants<Thinking>().Any());

    /// <summary>Only HTML can keep such a space in a cell.</summary>
    private static bool EndsLineWithSpace(Document content) => content.Descendants().Any(node => node switch
    {
        CodeBlock code => code.Code.Split('\n').Any(line => line is [.., ' ' or '\t']),
        ListItem item => item is { IsChecked: not null, Blocks: not [Paragraph, ..] },
        _ => false,
    });

    private Gen<Block> Table() =>
        from columns in Gen.Int[1, 2]
        let row = _inlines.Of(1).Select(inlines => new TableCell(inlines)).Array[columns].Select(cells => new TableRow([.. cells]))
        from rows in row.Array[1, 2]
        from alignments in Gen.Enum<ColumnAlignment>().Array[columns]
        select (Block)new Table([.. rows]) { Alignments = alignments };
}
