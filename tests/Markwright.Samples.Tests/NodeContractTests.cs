using System.Reflection;
using Extensions;
using Markwright.Cli.Edits;
using Markwright.Extensions;
using Markwright.Html;
using Markwright.Mdast;
using Markwright.Syntax;
using SampleLink = Extensions.WikiLink;
using WikiLink = Markwright.Extensions.WikiLink;

namespace Markwright.Samples.Tests;

/// <summary>
/// Takes every type of node, and every rule, through every conversion. Both are found by reflection, in the library and in
/// the samples, so a new one fails here until it has an example and works everywhere.
/// </summary>
public class NodeContractTests
{
    private const string Word = "needle";

    private static readonly Assembly[] Assemblies = [typeof(Node).Assembly, typeof(Highlight).Assembly];

    /// <summary>With literal tags, no HTML could be written.</summary>
    private static readonly MarkdownOptions Library = new() { Flavor = EverySwitch() with { LiteralTags = false } };

    // The samples' rules use the same characters as some of the library's, and come first.
    private static readonly MarkdownOptions Sampled = Library with
    {
        Rules = [Highlight.Syntax, Spoiler.Syntax, SampleLink.Syntax, Citation.Syntax, Footer.Syntax, Figure.Syntax,
            FigurePart.Syntax],
    };

    /// <summary>Without dollars, math must be spelled by its rule.</summary>
    private static readonly MarkdownOptions LatexOnly = new() { Flavor = new() { LatexMath = true } };

    private static readonly Example[] Examples =
    [
        new(new Paragraph(Word)),
        new(new Heading(2, Word)),
        new(new BlockQuote(Word)),
        new(new Admonition("note", Word)),
        new(new BulletList(Word)),
        new(new OrderedList(Word)),
        new(new CodeBlock(Word, "c")),
        new(new Table(new TableRow(Word))),
        new(new DefinitionList(new DefinitionTerm("a"), new DefinitionDescription(Word))),
        new(new MathBlock(Word)),
        new(new MathBlock(Word), LatexOnly),
        new(new HtmlBlock($"<div>{Word}</div>")) { ShowsWord = false },
        new(new ThematicBreak()) { ShowsWord = false },
        new(new FrontMatter($"a: {Word}")) { ShowsWord = false },
        new(new Details("a", Word)) { IsWrittenAsHtml = true },
        new(new Container("tip", "a") { Title = Word, Attributes = [new("id", "b")] }),
        new(new IndentedContainer("note", Word) { Title = "a", Fold = AdmonitionFold.Open }),
        new(new ContentTab("a", Word) { IsSelected = true }),
        new(new TemplateBlock("{% raw %}", Word, "{% endraw %}")),
        new(new Thinking(Word)),
        new(new OrderedList(Word) { Numerals = ListNumerals.UpperRoman, Start = 4 }),
        new(new GridTable(
            new(new GridCell(Word) { ColumnSpan = 2 }), new(new GridCell("a"), new GridCell(new BulletList("b"))))
        {
            HeaderRows = 1,
            Widths = [8, 8],
        }),
        new(new Abbreviation(Word, "a"), new AbbreviationDefinition(Word, "a")),
        new(new Spoiler(Word) { Title = "a", IsOpen = true }, Sampled),
        new(new Emphasis(Word)),
        new(new Strong(Word)),
        new(new Strikethrough(Word)),
        new(new InlineCode(Word)),
        new(new InlineMath(Word)),
        new(new InlineMath(Word), LatexOnly),
        new(new Link("/a", Word)),
        new(new Autolink($"https://{Word}.example")),
        new(new Image("/a", Word)) { IsInContents = false },
        new(new ReferenceLink("a", Word), new LinkDefinition("a", "/a")),
        new(new ReferenceImage("a", Word), new LinkDefinition("a", "/a")) { IsInContents = false },
        new(new FootnoteReference("a"), new FootnoteDefinition("a", Word)) { IsInContents = false },
        new(new Paragraph("a", new SoftBreak(), "b", new HardBreak(), new HtmlInline("<i>"), Word)),
        new(new HtmlElement("kbd", Word)) { IsWrittenAsHtml = true },
        new(new Paragraph(Word, new BlockAttributes(new HtmlAttribute("class", "b")))),
        new(new Mark(Word)),
        new(new Insert(Word)),
        new(new Superscript(Word)),
        new(new Subscript(Word)),
        new(new WikiLink(Word)),
        new(new WikiLink("a", Word)),
        new(new WikiEmbed("a.png", Word)) { IsInContents = false },
        new(new Attributed(new Link("/a", Word), new HtmlAttribute("class", "b"))),
        new(new TemplateTag($"{{{{ {Word} }}}}")),
        new(new Highlight(Word), Sampled),
        new(new SampleLink(Word), Sampled),
        new(new Citation { Inlines = [Word] }, Sampled),
        new(new Footer { Blocks = [Word, "a"] }, Sampled),
        new(new Figure { Blocks = [new FigurePart(true), new FigurePart(false) { Blocks = ["a"] },
            new FigurePart(true) { Blocks = [Word] }] }, Sampled),
    ];

    public static TheoryData<string> Names => [.. Examples.Select(example => example.Name)];

    private static IEnumerable<Node> AllNodes => Examples.SelectMany(example => example.Document.Descendants().Prepend(example.Document));

    [Fact]
    public void Every_type_of_node_has_an_example()
    {
        // A custom node without a rule only writes itself, and takes no part in the other conversions.
        IEnumerable<Type> types = Assemblies.SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => type.IsAssignableTo(typeof(Node)) && !type.IsAbstract)
            .Where(type => type.BaseType != typeof(CustomBlock) && type.BaseType != typeof(CustomInline));
        Assert.Empty(types.Except(AllNodes.Select(node => node.GetType())));
    }

    [Fact]
    public void Every_kind_of_event_has_an_example() => Assert.Equal(
        [NodeKind.Unknown, NodeKind.Document],
        Enum.GetValues<NodeKind>().Except(Examples.SelectMany(example => example.Document.ToEvents()).Select(e => e.Kind)));

    [Fact]
    public void Every_rule_has_an_example()
    {
        SyntaxRule[] rules =
        [
            .. Assemblies.SelectMany(assembly => assembly.GetTypes())
                .Where(type => !type.ContainsGenericParameters)
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(field => field.FieldType.IsAssignableTo(typeof(SyntaxRule)))
                .Select(field => (SyntaxRule)field.GetValue(null)!)
                .Where(rule => rule.NodeType != typeof(CustomInline)),
        ];
        Assert.Contains(Spoiler.Syntax, rules);
        Assert.Empty(rules.Select(rule => rule.NodeType).Except(AllNodes.Select(node => node.GetType())));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_comes_back_from_events_and_from_mdast(string name)
    {
        (Document document, MarkdownOptions options) = Find(name);
        Assert.Equal(document, document.ToEvents(options).ToDocument(options));
        Document read = MdastSerializer.Deserialize(MdastSerializer.Serialize(document, options), options);
        Assert.Equal(document.ToMarkdown(options), read.ToMarkdown(options));
        Assert.True(document == read || name == nameof(HtmlElement), $"{read}");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_Markdown_means_it_and_is_stable(string name)
    {
        (Document document, MarkdownOptions options) = Find(name);
        string markdown = document.ToMarkdown(options);
        Assert.Equal(markdown, Markdown.Format(markdown, options));
        Assert.Equal(markdown, Markdown.Read(markdown, options).ToMarkdown(options));
        Assert.Equal(Find(name).IsWrittenAsHtml, document != Markdown.Parse(markdown, options));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_renders_alike_from_text_events_and_a_tree(string name)
    {
        (Document document, MarkdownOptions options) = Find(name);
        options = options with { Html = new() { RawHtml = RawHtml.Allow } };
        string html = document.ToHtml(options);
        Assert.Equal(html, document.ToEvents(options).ToHtml(options));
        Assert.Equal(html, Markdown.ToHtml(document.ToMarkdown(options), options));
        Assert.DoesNotContain("does not support", html, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_words_reach_HTML_plain_text_and_a_flavor_that_lacks_it(string name)
    {
        Example example = Find(name);
        (Document document, MarkdownOptions options) = example;
        MarkdownOptions commonMark = new() { Flavor = MarkdownFlavor.CommonMark, Html = new() { RawHtml = RawHtml.Allow } };
        string[] outputs =
        [
            document.ToHtml(options),
            document.ToPlainText(),
            new PlainTextRenderer(options).Render(document),
            new PlainTextRenderer(options).Render(document.ToMarkdown(options)),
        ];
        Assert.All(outputs, output => Assert.True(output.Contains(Word, StringComparison.Ordinal) || !example.ShowsWord, output));
        Assert.Equal(
            document.ToMarkdown(options).Contains(Word, StringComparison.Ordinal),
            Markdown.ToHtml(document.ToMarkdown(commonMark), commonMark).Contains(Word, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_edit_of_its_text_changes_no_other_byte(string name)
    {
        (Document document, MarkdownOptions options) = Find(name);

        // No writer would put two spaces here, so they show whether the rest was copied.
        string markdown = document.ToMarkdown(options).Replace("\n", "\r\n", StringComparison.Ordinal) + "\r\n\r\n#  End\r\n";
        Document parsed = Markdown.Parse(markdown, options);
        bool hasText = parsed.Descendants<Text>().Any(text => text.Value == Word);
        Document edited = parsed.Rewrite<Node>(node => node is Text { Value: Word } ? new Text("thread") : node with { });
        Assert.Equal(hasText ? markdown.Replace(Word, "thread", StringComparison.Ordinal) : markdown, edited.ToMarkdown());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_table_of_contents_keeps_its_text_or_passes_it_by(string name)
    {
        Example example = Find(name);
        Block subject = example.Subject is Inline inline ? new Heading(2, "a ", inline) : (Block)example.Subject;
        Block[] markers = [new HtmlBlock("<!-- toc -->"), new HtmlBlock("<!-- /toc -->")];
        Block[] top = subject is FrontMatter ? [subject, .. markers] : [.. markers, subject];
        Document page = new([.. top, new Heading(2, "Last"), .. example.Definitions]);

        Document refreshed = TableOfContents.Refresh(Markdown.Parse(page.ToMarkdown(example.Options), example.Options), depth: 3)!;
        string contents = refreshed.Blocks.OfType<BulletList>().First().ToPlainText();
        Assert.EndsWith("Last", contents, StringComparison.Ordinal);
        Assert.True(contents.Contains(Word, StringComparison.Ordinal) || subject is not Heading || !example.IsInContents, contents);
    }

    private static Example Find(string name) => Examples.Single(example => example.Name == name);

    private static MarkdownFlavor EverySwitch()
    {
        MarkdownFlavor flavor = new();
        foreach (PropertyInfo property in typeof(MarkdownFlavor).GetProperties().Where(one => one.PropertyType == typeof(bool)))
        {
            property.SetValue(flavor, true);
        }

        return flavor;
    }

    private sealed class Example(Node subject, MarkdownOptions options, params Block[] definitions)
    {
        public Example(Node subject, params Block[] definitions)
            : this(subject, Library, definitions)
        {
        }

        public string Name => subject.GetType().Name + subject switch
        {
            _ when options == LatexOnly => " in LaTeX",
            SampleLink => " of the sample",
            OrderedList { Numerals: not ListNumerals.Digits } => " with letters",
            Paragraph { Inlines: [.., BlockAttributes] } => " with attributes",
            WikiLink { Inlines.Count: > 0 } or Paragraph { Inlines.Count: > 1 } => " with inlines",
            _ => "",
        };

        public Node Subject => subject;

        public MarkdownOptions Options => options;

        public Block[] Definitions => definitions;

        public Document Document => new([subject as Block ?? new Paragraph((Inline)subject), .. definitions]);

        /// <summary>Whether readers of safe HTML and of plain text see the word.</summary>
        public bool ShowsWord { get; init; } = true;

        /// <summary>Whether the word is part of the text of a heading that holds the inline.</summary>
        public bool IsInContents { get; init; } = true;

        /// <summary>Whether it has no Markdown syntax, and so reads back as raw HTML.</summary>
        public bool IsWrittenAsHtml { get; init; }

        public void Deconstruct(out Document document, out MarkdownOptions options)
        {
            document = Document;
            options = Options;
        }
    }
}
