using CsCheck;
using Markwright.Syntax;

namespace Markwright.Tests.Generators;

/// <summary>Random trees of every node that a flavor has, whose text looks as much like Markdown as it can.</summary>
internal sealed class Trees
{
    private static readonly Gen<string> Words = Seeded.Pick(
        "a", "b", "word", "r", "x", "1", "12", "é", "中", "€", "😀", " ", " ", " ", "  ", "\t", "\u00A0", "*", "**", "_", "__", "~", "~/", "~~", "`", "``", "```",
        "[", "]", "[r]", "[^n]", "[x]", "[ ]", "[!NOTE]", "(", ")", "!", "#", "# ", "-", "- ", "+ ", "---", "===", "+++", "1.", "1) ", ">", "<", "<b>", "<div>", "<!--",
        "&", "&amp;", "&#35;", "\\", "|", ":", ": ", ":-", "\"", "'", ".", "$", "$$", "{#i}", "{", "}", "http://a.b", "www.a.b", "a@b.c", "@");

    private static readonly Gen<string> Line = Words.Array[1, 4].Select(string.Concat);
    private static readonly Gen<string> Solid = Line.Select(line => line.Trim(' ', '\t') is { Length: > 0 } trimmed ? trimmed : "a");
    private static readonly Gen<string?> Title = Gen.Frequency((2, Gen.Const(() => (string?)null)), (1, Line.Select(line => (string?)line)));
    private static readonly Gen<string> Url = Gen.OneOf(Seeded.Pick("/u", "", "https://a.b/c_(d)"), Line);

    private readonly MarkdownFlavor _flavor;
    private readonly Dictionary<(int, bool), Gen<NodeList<Inline>>> _inlines = [];
    private readonly Dictionary<int, Gen<Block>> _blocks = [];

    public Trees(MarkdownFlavor flavor) => _flavor = flavor;

    public Gen<Inline> Inline => Inlines(1, inLink: true).Select(inlines => inlines[0]);

    public Gen<Block> Block => BlockOf(1);

    /// <summary>Every label that the references use is defined at the end.</summary>
    public Gen<Document> Document =>
        from matter in Gen.Int[0, 19]
        from blocks in BlockOf(2).Array[1, 3]
        let defined = new Document([.. blocks])
        select new Document(
        [
            .. _flavor.FrontMatter && matter < 2 ? [new FrontMatter("a: *b*", (FrontMatterFormat)matter)] : Array.Empty<Block>(),
            .. blocks,
            .. defined.Descendants<Reference>().Any() ? [new LinkDefinition("r", "/r")] : Array.Empty<Block>(),
            .. defined.Descendants<FootnoteReference>().Any() ? [new FootnoteDefinition("n", "note")] : Array.Empty<Block>(),
        ]);

    private static (int, IGen<T>) Case<T>(int weight, bool applies, Func<Gen<T>> make) => applies ? (weight, make()) : (0, null!);

    private static Gen<T> Choose<T>(params (int Weight, IGen<T> Gen)[] cases) => Gen.Frequency([.. cases.Where(one => one.Weight > 0)]);

    private Gen<NodeList<Inline>> Inlines(int depth, bool inLink = false)
    {
        if (_inlines.TryGetValue((depth, inLink), out Gen<NodeList<Inline>>? known))
        {
            return known;
        }

        bool nests = depth > 0;
        Gen<Inline> inline = Choose(
            Case(24, true, () => Line.Select(Inline (text) => new Text(text))),
            Case(2, true, () => Gen.Const<Inline>(() => new SoftBreak())),
            Case(1, true, () => Gen.Const<Inline>(() => new HardBreak())),
            Case(2, true, () => Line.Select(Inline (code) => new InlineCode(code.Replace("\\|", "|", StringComparison.Ordinal)))),
            Case(1, true, () => Seeded.Pick("<i>", "</i>", "<!-- c -->").Select(Inline (html) => new HtmlInline(html))),
            Case(1, _flavor.Math, () => Gen.Select(Seeded.Pick("x", "a_1*b_2", "\\{ 1", "1 < 2"), Gen.Bool, Inline (value, display) => new InlineMath(value) { IsDisplay = display })),
            Case(1, _flavor.Footnotes && !inLink, () => Gen.Const<Inline>(() => new FootnoteReference("n"))),
            Case(1, !inLink, () => Gen.Select(Seeded.Pick("https://a.b/c_d", "a@b.c", "www.a.b"), Gen.Bool, Inline (address, bare) => new Autolink(address) { IsBare = bare })),
            Case(1, !inLink, () => Gen.Enum<ReferenceForm>().Select(Inline (form) => new ReferenceLink("r") { Form = form })),
            Case(3, nests, () => Inlines(depth - 1, inLink).Select(Inline (children) => new Emphasis(children))),
            Case(3, nests, () => Inlines(depth - 1, inLink).Select(Inline (children) => new Strong(children))),
            Case(2, nests && _flavor.Strikethrough, () => Inlines(depth - 1, inLink).Select(Inline (children) => new Strikethrough(children))),
            Case(1, nests, () => Inlines(depth - 1, inLink).Select(Inline (children) => new HtmlElement("kbd", children))),
            Case(2, nests && !inLink, () => Gen.Select(Url, Title, Inlines(depth - 1, true), Inline (url, title, children) => new Link(url, children) { Title = title })),
            Case(1, nests, () => Gen.Select(Url, Title, Inlines(0, true), Inline (url, title, children) => new Image(url, children) { Title = title })),
            Case(1, nests && !inLink, () => Gen.Select(Gen.Bool, Inlines(0, true), Inline (image, children) => image ? new ReferenceImage("r", children) : new ReferenceLink("r", children))));
        return _inlines[(depth, inLink)] = inline.Array[1, 3].Select(NodeList<Inline> (items) => [.. items]);
    }

    private Gen<NodeList<Block>> Blocks(int depth, int least = 0) => BlockOf(depth).Array[least, 2].Select(NodeList<Block> (items) => [.. items]);

    private Gen<Block> BlockOf(int depth)
    {
        if (_blocks.TryGetValue(depth, out Gen<Block>? known))
        {
            return known;
        }

        bool nests = depth > 0;
        Gen<NodeList<Inline>> content = Gen.Select(Inlines(2), Solid, NodeList<Inline> (inlines, solid) => new Paragraph(inlines).ToPlainText().Trim() is "" ? [.. inlines, solid] : inlines);
        return _blocks[depth] = Choose(
            Case(12, true, () => content.Select(Block (inlines) => new Paragraph(inlines))),
            Case(3, true, () => Gen.Select(Gen.Int[1, 6], content, Gen.Int[0, 3], Block (level, inlines, id) =>
                new Heading(level, inlines) { Attributes = id == 0 && _flavor.HeadingAttributes ? [new("id", "i"), new("class", "a b")] : [] })),
            Case(2, true, () => Gen.Select(Line.Array[0, 3], Solid.Array[0, 1], Gen.Bool, Block (lines, info, indented) =>
                new CodeBlock(string.Join('\n', lines.Select(line => line.Trim(' ', '\t') is "" ? "" : line)), info.FirstOrDefault()) { IsIndented = indented })),
            Case(1, true, () => Gen.Const<Block>(() => new ThematicBreak())),
            Case(1, true, () => Seeded.Pick("<div>\n*a*\n</div>", "<!-- a\n\nb -->", "<x-y>").Select(Block (html) => new HtmlBlock(html))),
            Case(1, true, () => Gen.Select(Seeded.Pick("r", "a", "b c"), Url, Title, Block (label, url, title) => new LinkDefinition(label, url) { Title = title })),
            Case(1, _flavor.Math, () => Seeded.Pick("x", "a\n- b\n= c").Select(Block (value) => new MathBlock(value))),
            Case(2, _flavor.Tables, Table),
            Case(2, nests, () => Blocks(depth - 1).Select(Block (blocks) => new BlockQuote(blocks))),
            Case(1, depth == 2 && _flavor.Admonitions, () => Blocks(depth - 1, least: 1).Select(Block (blocks) => new Admonition("tip", blocks))),
            Case(1, depth == 2 && _flavor.Footnotes, () => Blocks(depth - 1).Select(Block (blocks) => new FootnoteDefinition("m", blocks))),
            Case(1, nests && _flavor.DefinitionLists, () => Gen.Select(content, Blocks(depth - 1), Gen.Bool, Block (term, blocks, tight) =>
                new DefinitionList(new DefinitionTerm(term), new DefinitionDescription(blocks)) { IsTight = tight })),
            Case(4, nests, () => List(depth)));
    }

    private Gen<Block> List(int depth) =>
        from items in Gen.Select(Blocks(depth - 1), Gen.Int[0, 7], (blocks, box) => new ListItem(blocks) { IsChecked = box < 2 && _flavor.TaskLists ? box == 1 : null }).Array[1, 3]
        from start in Seeded.Pick(-1, -1, -1, 0, 1, 1, 9)
        from tight in Gen.Bool
        select start < 0 ? new BulletList([.. items]) { IsTight = tight } : (Block)new OrderedList([.. items]) { Start = start, IsTight = tight };

    private Gen<Block> Table() =>
        from columns in Gen.Int[1, 2]
        from rows in Inlines(1).Select(inlines => new TableCell(inlines)).Array[columns].Select(cells => new TableRow([.. cells])).Array[1, 2]
        from alignments in Gen.Enum<ColumnAlignment>().Array[columns]
        select (Block)new Table([.. rows]) { Alignments = alignments };
}
