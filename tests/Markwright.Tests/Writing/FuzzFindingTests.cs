using Markwright.Extensions;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

/// <summary>The smallest inputs on which the switches beyond GitHub's once broke an invariant of the fuzzer.</summary>
public class FuzzFindingTests
{
    private static readonly MarkdownOptions Options = new()
    {
        Flavor = MarkdownFlavor.Markdig with { Thinking = true },
        Html = new() { RawHtml = RawHtml.Allow },
    };

    [Theory]
    [InlineData("&#32;a{b}", "<p b>a</p>\n")]
    [InlineData("&#10;a{b}", "<p b>a</p>\n")]
    [InlineData("{b} <a", "<p b>&lt;a</p>\n")]
    public void Whitespace_beside_lifted_attributes_goes_however_the_text_is_divided(string text, string html)
    {
        Assert.Equal(html, Markdown.ToHtml(text, Options));
        Assert.Equal(html, Markdown.Parse(text, Options).ToHtml());
    }

    [Theory]
    [InlineData("<think>``</think>`", "<think>\n\\`\\`&lt;/think>\\`\n</think>\n")]
    [InlineData("<think>www.`</think>`", "<think>\n[www.\\`](http://www.`)&lt;/think>\\`\n</think>\n")]
    [InlineData("+\t-+", "+ \\-+\n")]
    [InlineData("+\t:-+", "+ \\:-+\n")]
    [InlineData("$\u00A0$\n:", "$\u00A0$\n:\n")]
    public void A_tree_without_its_source_is_written_with_its_meaning(string text, string expected)
    {
        MarkdownOptions options = Options with { Flavor = Options.Flavor with { LiteralTags = true } };
        Document tree = Markdown.Read(text, options).ToDocument(options).Rewrite<Text>(old => new Text(old.Value));

        Assert.Equal(expected, tree.ToMarkdown(options));
        Assert.Equal(Markdown.ToHtml(text, options), Markdown.ToHtml(expected, options));
    }

    [Fact]
    public void A_definition_that_shares_its_line_with_an_end_tag_stays_on_it()
    {
        const string text = "<think>*[a]: b</think>";

        Assert.Equal(text, Markdown.Parse(text, Options).Rewrite<Node>(node => node with { }).ToMarkdown());
    }

    [Fact]
    public void A_character_reference_does_not_complete_a_definition()
    {
        MarkdownOptions options =
            new() { Flavor = new() { Abbreviations = true, LatexMath = true, Superscript = true, Footnotes = true } };
        Document tree = new(new Paragraph("*[[", new Superscript("]:")));

        Assert.Equal("<p>*[[<sup>]:</sup></p>\n", Markdown.ToHtml(tree.ToMarkdown(options), options));
    }

    [Theory]
    [InlineData("+-+\na\n:-\n")]
    [InlineData("+-+\n|\na|a\n-|-\n")]
    [InlineData("> b\n> +-+\n> a\n> :-\n")]
    public void A_table_gets_no_pipes_that_would_make_it_the_rows_of_a_grid(string text) =>
        Assert.Equal(text, Markdown.Format(text, Options));

    [Fact]
    public void The_markers_of_nested_items_are_not_the_top_of_a_grid() =>
        Assert.Equal(3, Markdown.Parse("+ - +", Options).Descendants<ListItem>().Count());

    [Theory]
    [InlineData("# a {i=\" i}\n")]
    [InlineData("# a {i=\" j=}\n")]
    public void Attributes_of_a_heading_that_quotes_would_change_stay_words(string text) =>
        Assert.Equal(text, Markdown.Format(text, Options));

    [Fact]
    public void Descriptions_are_not_widened_where_a_comment_must_keep_indented_HTML_out() => Assert.Equal(
        "a\n: b\n:\n\n<!-- -->\n\n  <a>\n",
        Markdown.Format("a\n: b\n:\n\n  <a>", Options));

    [Fact]
    public void A_line_ending_starts_no_keys_as_a_space_starts_none()
    {
        MarkdownOptions options = new() { Flavor = MarkdownFlavor.MkDocs };

        Assert.Equal("++\n !!!\"++\n", Markdown.Format("++ \n !!!\"++", options));
        Assert.Equal("++\n !!!\"++\n", Markdown.Format("++\n !!!\"++", options));
    }

    [Fact]
    public void A_tag_that_wrapping_joins_to_its_text_is_parted_from_the_definition_above_at_once() => Assert.Equal(
        "[r]: /u\n\n</b> a\n",
        Markdown.Format("[r]: /u\n</b>\na", new() { Writer = new() { Wrap = Wrapping.Column } }));
}
