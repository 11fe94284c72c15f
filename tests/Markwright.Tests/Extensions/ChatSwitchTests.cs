using Markwright.Html;
using Markwright.Syntax;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Extensions;

public class ChatSwitchTests
{
    private static readonly MarkdownOptions Tildes = new() { Flavor = MarkdownFlavor.GitHub with { TwoTildes = true } };
    private static readonly MarkdownOptions Tags = new() { Flavor = MarkdownFlavor.GitHub with { LiteralTags = true } };

    [Theory]
    [InlineData("3~8mm or 3~4mm", "'3~8mm or 3~4mm'")]
    [InlineData("~~a ~b~ c~~", "Strikethrough('a ~b~ c')")]
    public void A_strikethrough_needs_two_tildes(string markdown, string outline) =>
        Assert.Equal(outline, Outline.OfInlines(markdown, Tildes));

    [Theory]
    [InlineData("3~8mm or 3~4mm", "3~8mm or 3~4mm\n")]
    [InlineData("a ~~b~~", "a \\~\\~b\\~\\~\n")]
    public void Only_two_tildes_are_escaped(string text, string markdown) =>
        Assert.Equal(markdown, new Paragraph(text).ToMarkdown(Tildes));

    [Theory]
    [InlineData("a List<string> b", "Paragraph('a List<string> b')")]
    [InlineData("<div>\n*a*", "Paragraph('<div>' SoftBreak Emphasis('a'))")]
    [InlineData("a\n<script>\n\nb", "Paragraph('a' SoftBreak '<script>') Paragraph('b')")]
    [InlineData("<!-- a -->", "Paragraph('<!-- a -->')")]
    [InlineData("<a b=\"*c*\">", "Paragraph('<a b=\"' Emphasis('c') '\">')")]
    [InlineData("a<br>b<BR/>c<br />d</br>", "Paragraph('a' HardBreak 'b' HardBreak 'c' HardBreak 'd' HardBreak)")]
    [InlineData("<https://a.b>", "Paragraph(Autolink[https://a.b])")]
    [InlineData("$a<b>c$", "Paragraph(InlineMath[a<b>c])")]
    public void Tags_are_text_but_for_breaks(string markdown, string outline) =>
        Assert.Equal(outline, Outline.Of(markdown, Tags));

    [Theory]
    [InlineData(RawHtml.Omit)]
    [InlineData(RawHtml.Escape)]
    [InlineData(RawHtml.Allow)]
    public void A_break_in_a_cell_is_one_whatever_becomes_of_raw_html(RawHtml raw)
    {
        string html = Markdown.ToHtml("| a<br><b> |\n| - |", Tags with { Html = new() { RawHtml = raw } });

        Assert.Contains("<th>a<br />\n&lt;b&gt;</th>", html, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<div> List<string>", "<div> List<string>\n")]
    [InlineData("a<br>b", "a\\<br>b\n")]
    [InlineData("<!-- -->", "\\<!-- -->\n")]
    [InlineData("<ab:c>", "\\<ab:c>\n")]
    public void Only_what_is_still_read_is_escaped(string text, string markdown) =>
        Assert.Equal(markdown, new Paragraph(text).ToMarkdown(Tags));

    [Theory]
    [InlineData("a<br>b<br/>\n")]
    [InlineData("<br>\n")]
    [InlineData("# a<br>b\n")]
    [InlineData("- a\n\n<!-- -->\n\n- b\n")]
    [InlineData("| a<br>b |\n| ------ |\n| <T>    |\n")]
    public void Formatting_keeps_breaks_and_separators(string markdown) =>
        Assert.Equal(markdown, Markdown.Format(markdown, Tags));

    [Fact]
    public void An_edit_keeps_the_tags_beside_it()
    {
        Document page = Markdown.Parse("List<T><br/>old\n", Tags);

        Document edited = page.Rewrite<Text>(text => text.Value is "old" ? new Text("<b> <br>") : text);

        Assert.Equal("List<T><br/><b> \\<br>\n", edited.ToMarkdown());
    }

    [Fact]
    public void A_break_that_was_a_tag_takes_the_spelling_of_another_flavor() =>
        Assert.Equal("a\\\n\\<b>\n", Markdown.Parse("a<br><b>\n", Tags).ToMarkdown(MarkdownOptions.Default));

    [Fact]
    public void Html_is_refused_where_it_would_be_shown_as_text()
    {
        Node[] nodes = [new HtmlInline("<b>"), new HtmlBlock("<div>"), new HtmlElement("kbd", "a"), new Details("a", "b")];

        Assert.All(nodes, node =>
            Assert.Equal(ErrorCodes.NeedsHtml, Assert.Throws<MarkdownWriteException>(() => node.ToMarkdown(Tags)).Code));
    }
}
