using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Extensions;

public class LetteredListTests
{
    private static readonly MarkdownOptions Options =
        new() { Flavor = MarkdownFlavor.GitHub with { LetteredLists = true } };

    [Theory]
    [InlineData("h. a\ni. b", ListNumerals.LowerLetters, 8)]
    [InlineData("IV) a\nV) b", ListNumerals.UpperRoman, 4)]
    [InlineData("xxxix. a\nxl. b", ListNumerals.LowerRoman, 39)]
    public void The_first_item_says_how_the_list_counts(string markdown, ListNumerals numerals, int start)
    {
        Document document = new(new OrderedList("a", "b")
        {
            Numerals = numerals,
            Start = start,
            Delimiter = markdown.First(char.IsPunctuation),
        });
        Assert.Equal(document, Markdown.Parse(markdown, Options));
        Assert.Equal(markdown + "\n", document.ToMarkdown(Options));
        Assert.Equal(markdown.Replace(')', '.'), new PlainTextRenderer(Options).Render(markdown).TrimEnd());
    }

    [Theory]
    [InlineData("mix. a")]
    [InlineData("e.g. a")]
    [InlineData("Iv. a")]
    [InlineData("a\nb. c")]
    [InlineData("a\na.")]
    public void Other_words_and_an_item_that_cannot_interrupt_are_text(string markdown)
    {
        Assert.IsType<Paragraph>(Assert.Single(Markdown.Parse(markdown, Options).Blocks));
        Assert.Equal(markdown + "\n", new Document(markdown).ToMarkdown(Options));
    }

    [Theory]
    [InlineData("a. b", "a\\. b\n")]
    [InlineData("IV)", "IV\\)\n")]
    [InlineData("x\ni. b", "x\ni\\. b\n")]
    public void Text_that_looks_like_an_item_is_escaped(string text, string markdown) =>
        Assert.Equal(markdown, new Document(text).ToMarkdown(Options));

    [Fact]
    public void Wrapping_starts_no_line_with_a_marker() => Assert.Equal(
        "see a.\nhere\n",
        Markdown.Format("see a. here", Options with { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 3 } }));

    [Theory]
    [InlineData("a. x\n\n1. y\n\nA. z\n")]
    [InlineData("a. x\n   i. y\n   ii. [ ] z\nb. w\n")]
    public void Formatting_keeps_lists_that_count_differently_as_they_are(string markdown) =>
        Assert.Equal(markdown, Markdown.Format(markdown, Options));

    [Fact]
    public void A_list_that_Markdown_cannot_start_is_HTML()
    {
        OrderedList list = new("x") { Numerals = ListNumerals.LowerLetters, Start = 9 };
        Assert.Equal("<ol type=\"a\" start=\"9\">\n<li>x</li>\n</ol>\n", list.ToMarkdown(Options));
        Assert.Equal("<ol type=\"a\">\n<li>x</li>\n</ol>\n", (list with { Start = 1 }).ToMarkdown());
    }

    [Fact]
    public void A_list_goes_on_past_the_last_letter()
    {
        Document document = new(new OrderedList(Enumerable.Repeat("x", 30)) { Numerals = ListNumerals.UpperLetters });
        Assert.Equal(document, Markdown.Parse(document.ToMarkdown(Options), Options));
    }

    [Fact]
    public void A_new_item_counts_with_the_others()
    {
        Document parsed = Markdown.Parse("i) _x_\nii) _y_\n    more\n", Options);
        Assert.Equal(
            "i) _x_\nii) new\niii) _y_\n     more\n",
            parsed.Rewrite<OrderedList>(list => (list with { Items = list.Items.Insert(1, "new") }).Renumber())
                .ToMarkdown());
        Assert.Equal(
            "A) _x_\nB) _y_\n   more\n",
            parsed.Rewrite<OrderedList>(list => list with { Numerals = ListNumerals.UpperLetters }).ToMarkdown());
    }
}
