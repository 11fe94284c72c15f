using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

public class SectionTests
{
    private const string Source = """
        Intro

        # A

        [one] and a note[^n]

        [two]: /2

        ## B

        [two]

        # C

        [one]: /1
        [three]: /3

        [^n]: See [three].

        """;

    private static readonly Document Whole = Markdown.Parse(Source);

    [Fact]
    public void A_part_of_a_parsed_document_finds_its_links_and_footnotes_there()
    {
        string html = Whole.Blocks[2].ToHtml();
        Assert.StartsWith("<p><a href=\"/1\">one</a> and a note<sup", html, StringComparison.Ordinal);
        Assert.Contains("See <a href=\"/3\">three</a>.", html, StringComparison.Ordinal);
        Assert.Equal(html, Whole.Blocks[2].ToEvents().ToHtml());
        Assert.Equal("<a href=\"/1\">one</a>", Whole.Descendants<Reference>().First().ToHtml());
        Assert.Equal("one and a note", Whole.Blocks[2].ToPlainText());
    }

    [Fact]
    public void An_edited_part_does_too() => Assert.Equal(
        "<p><a href=\"/2\">2</a></p>\n",
        Whole.Blocks[5].Rewrite<Text>(_ => new Text("2")).ToHtml());

    [Fact]
    public void An_extract_has_just_the_definitions_that_it_needs() => Assert.Equal(
        "# A\n\n[one] and a note[^n]\n\n[one]: /1\n\n[^n]: See [three].\n\n[three]: /3\n",
        Whole.Extract(1..4).ToMarkdown());

    [Fact]
    public void A_definition_that_lost_in_the_whole_does_not_win_in_the_extract() =>
        Assert.Equal("/first", Markdown.Parse("[a]: /first\n\n[a]\n\n[a]: /second").Extract(1..).FindDefinition("a")!.Url);

    [Fact]
    public void Footnotes_that_cite_each_other_come_once() =>
        Assert.Equal(3, Markdown.Parse("x[^a]\n\n[^a]: y[^b]\n\n[^b]: z[^a]").Extract(..1).Blocks.Count);

    [Fact]
    public void Sections_know_their_headings_and_their_source()
    {
        IReadOnlyList<DocumentSection> sections = Whole.SplitByHeadings();
        Assert.Equal(
            ["", "A", "A/B", "C"],
            sections.Select(section => string.Join('/', section.HeadingPath.Select(heading => heading.ToPlainText()))));
        Assert.Equal("## B\n\n[two]", Source[sections[2].Position!.Value.Range]);
        Assert.Equal("## B\n\n[two]\n\n[two]: /2\n", sections[2].ToDocument().ToMarkdown());
        Assert.Equal(Whole.Blocks, sections.SelectMany(section => section.Blocks));
    }

    [Fact]
    public void Deeper_headings_can_stay_in_their_section() => Assert.Equal(3, Whole.SplitByHeadings(deepestLevel: 1).Count);

    [Fact]
    public void A_built_section_has_no_position() =>
        Assert.Null(new Document(new Heading(1, "a")).SplitByHeadings().Single().Position);
}
