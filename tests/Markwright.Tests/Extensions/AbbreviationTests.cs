using Markwright.Extensions;
using Markwright.Streaming;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Writing;

namespace Markwright.Tests.Extensions;

public class AbbreviationTests
{
    private static readonly MarkdownOptions Options =
        new() { Flavor = MarkdownFlavor.GitHub with { Abbreviations = true } };

    [Theory]
    [InlineData(
        "(A), A's, `A`, [A](A)",
        "(<abbr title=\"b &amp; c\">A</abbr>), A's, <code>A</code>, <a href=\"A\"><abbr title=\"b &amp; c\">A</abbr></a>")]
    [InlineData("![A](b) www.A.example/A",
        "<img src=\"b\" alt=\"A\" /> <a href=\"http://www.A.example/A\">www.A.example/A</a>")]
    public void A_whole_word_of_plain_text_is_explained_by_a_definition_below(string markdown, string html) =>
        Assert.Equal($"<p>{html}</p>\n", Markdown.ToHtml($"{markdown}\n*[A]: b & c\n*[A]: later", Options));

    [Fact]
    public void One_is_written_as_its_word_only_where_that_reads_as_it()
    {
        Abbreviation word = new("A", "b");
        Document document = new(new Paragraph(word, " ", new Abbreviation("C", "d"), " x", word, "y"),
            new AbbreviationDefinition("A", "b"));
        Assert.Equal(
            "A <abbr title=\"d\">C</abbr> x<abbr title=\"b\">A</abbr>y\n\n*[A]: b\n", document.ToMarkdown(Options));
    }

    [Fact]
    public void Text_that_looks_like_a_definition_stays_text()
    {
        Document document = new("*[A]: b", new Paragraph(new Emphasis("[C]: d")));
        Assert.Equal(Meaning.Of(document), Meaning.Of(Markdown.Parse(document.ToMarkdown(Options), Options)));
    }

    [Fact]
    public void An_edit_of_the_definition_changes_that_line_alone() => Assert.Equal(
        "_A_  is\n\n*[A]:   new\n",
        Markdown.Parse("_A_  is\n\n*[A]:   old\n", Options)
            .Rewrite<AbbreviationDefinition>(one => one with { Description = "new" }).ToMarkdown());

    [Theory]
    [InlineData("a B C d\n\n*[B C]: e\n*[F]: g\n", "a\nB C\nd\n\n*[B C]: e\n*[F]: g\n", 3)]
    [InlineData("a\nB\nC\nd\n\n*[B C]: e\n", "a B\nC d\n\n*[B C]: e\n", 80)]
    public void Wrapping_neither_breaks_one_nor_makes_one(string markdown, string expected, int column) =>
        Assert.Equal(expected,
            Markdown.Format(markdown, Options with { Writer = new() { Wrap = Wrapping.Column, WrapColumn = column } }));

    [Fact]
    public void Thousands_are_indexed_once()
    {
        int[] numbers = [.. Enumerable.Range(0, 5000)];
        Document document =
            Markdown.Parse(string.Concat(numbers.Select(number => $"A{number}\n\n*[A{number}]: {number}\n")), Options);
        Abbreviation[] found = [.. document.Descendants<Abbreviation>()];
        Assert.Equal(numbers.Select(number => new Abbreviation($"A{number}", $"{number}")), found);

        // One index hands out one instance of each description, however many paragraphs ask.
        Assert.Equal(document.Descendants<AbbreviationDefinition>()
            .Select(one => one.Description), found.Select(one => one.Description), ReferenceEqualityComparer.Instance);
    }

    [Fact]
    public void A_long_description_that_is_used_often_counts_as_expansion()
    {
        string markdown = $"*[A]: {new string('b', 50_000)}\n\n{string.Concat(Enumerable.Repeat("A ", 25_000))}";
        Assert.Equal(ErrorCodes.ExpansionLimit,
            Assert.Throws<MarkdownLimitException>(() => Markdown.ToHtml(markdown, Options)).Code);
    }

    [Fact]
    public void A_definition_that_arrives_later_reaches_finished_blocks_once_it_is_whole()
    {
        IncrementalDocument document = new(Options);
        document.Append("A\n\nb\n\nc\n\n*[A]: ha");
        Assert.Empty(document.ToDocument().Descendants<Abbreviation>());
        document.Append("lf\n");
        Assert.Equal(new Abbreviation("A", "half"), Assert.Single(document.ToDocument().Descendants<Abbreviation>()));
    }
}
