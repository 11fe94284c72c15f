using System.Net;
using Markwright.Syntax;

namespace Markwright.Import.Tests;

public class LimitTests
{
    [Theory]
    [InlineData("<div>")]
    [InlineData("<b>")]
    [InlineData("<ul><li>")]
    [InlineData("<table><td>")]
    [InlineData("<template>")]
    [InlineData("<svg>")]
    [InlineData("<pre>")]
    public void Deep_nesting_is_refused_whatever_the_limit(string tags)
    {
        string html = Repeat(tags, 200_000);

        Assert.Equal(ErrorCodes.DepthLimit, Refusal(html).Code);
        Assert.Equal(ErrorCodes.DepthLimit, Refusal(html, new() { MaxDepth = int.MaxValue }).Code);
    }

    [Fact]
    public void Nesting_up_to_the_limit_is_read_and_the_next_level_has_its_place()
    {
        MarkdownLimits limits = new() { MaxDepth = 3 };

        Assert.Equal("a", Imported.Markdown("<div><div><div>a", With(limits)));

        MarkdownLimitException error = Refusal("<div><div><div>\n <div>a", limits);
        Assert.Equal((3, 2, 2), (error.Limit, error.Line, error.Column));
    }

    [Theory]
    [InlineData("Version:0.9\nStartHTML:0105\n<p>\n <b>")]
    [InlineData("<?xml version='1.0'?>\n<p>\n<![CDATA[&&&&]]>\n <b>\n\n")]
    [InlineData("\uFEFF\n\n<p>\n <b>")]
    public void A_place_is_exact_in_a_page_that_had_to_be_mended(string html)
    {
        MarkdownLimitException error = Refusal(html, new() { MaxDepth = 1 });

        Assert.Equal((4, 2), (error.Line, error.Column));
    }

    [Fact]
    public void A_place_far_into_a_line_is_exact() =>
        Assert.Equal(100_004, Refusal(Repeat("a", 100_000) + "<p><b>", new() { MaxDepth = 1 }).Column);

    [Fact]
    public void Radio_buttons_are_in_no_group_that_would_be_searched() => Assert.Equal(
        ErrorCodes.NoMatch,
        Assert.Throws<MarkdownException>(() =>
            HtmlImporter.Import("<input type=radio name=a checked>", new() { Selector = "[name]" })).Code);

    [Fact]
    public void A_small_stack_is_not_overflowed()
    {
        Exception? error = null;
        string html = Repeat("<blockquote>", 1990) + "a";
        Thread thread = new(() => error = Record.Exception(() => HtmlImporter.Import(html, With(new() { MaxDepth = 5000 }))), 256 * 1024);

        thread.Start();
        thread.Join();

        Assert.IsType<MarkdownLimitException>(error);
    }

    [Fact]
    public void A_long_page_is_refused()
    {
        MarkdownLimits limits = new() { MaxInputLength = 3 };

        Assert.Equal(ErrorCodes.InputLimit, Refusal("abcd", limits).Code);
        Assert.Throws<MarkdownLimitException>(() => HtmlImporter.Import("abcd"u8, With(limits)));
        Assert.Equal(new Document("ééé"), HtmlImporter.Import("ééé"u8, With(limits)));
    }

    [Fact]
    public void A_page_that_multiplies_itself_is_refused()
    {
        string[] pages =
        [
            "<p>" + string.Concat(Enumerable.Range(0, 200).Select(index => $"<b id={index}>")) + Repeat("<p>a", 10_000),
            $"<a href={Repeat("a", 10_000)}>" + Repeat("<p>a", 10_000),
            $"<base href=https://example.com/{Repeat("a", 10_000)}/>" + Repeat("<img src=a>", 10_000),
            "<table>" + Repeat("<th colspan=1000>a", 10_000),
            "<table>" + Repeat("<th>a", 3_000) + Repeat("<tr><td>a", 3_000),
            Repeat("<div>",
                200) + $"<b {string.Join(' ', Enumerable.Range(0, 20_000).Select(index => $"a{index}"))}>" + Repeat("</div>a", 200),
            "<b><p>" + Repeat("<br>", 100_000) + "</b>",
        ];

        Assert.All(pages, page => Assert.Equal(ErrorCodes.ExpansionLimit, Refusal(page).Code));
    }

    [Theory]
    [InlineData("<p>a")]
    [InlineData("<a>a")]
    [InlineData("<br>a")]
    [InlineData("<i>a</i>")]
    public void A_dense_page_needs_no_expansion(string tags)
    {
        Document document = HtmlImporter.Import(Repeat(tags, 100_000), With(new() { MaxExpansion = 0 }));

        Assert.Equal(100_000, document.Descendants<Text>().Sum(text => text.Value.Length));
    }

    [Fact]
    public void Any_tag_soup_gives_a_tree_that_can_be_written_and_keeps_its_words()
    {
        string[] tags =
        [
            "p", "div", "b", "i", "s", "code", "sup", "a href=/x", "a href=/y title=t", "h2", "ul", "ol start=7", "li", "dl", "dt", "dd",
            "table", "caption", "tr", "th", "td", "td colspan=2", "td rowspan=2", "pre", "blockquote", "details", "summary", "br", "hr",
            "img src=i", "input type=checkbox", "div class='admonition note'", "p style=mso-list:level2", "q", "kbd",
        ];
        Random random = new(17);
        for (int sample = 0; sample < 500; sample++)
        {
            string html = string.Concat(Enumerable.Range(0, 30).Select(_ => Piece(tags[random.Next(tags.Length)])));
            Document document = HtmlImporter.Import(html);

            Assert.True(document.Validate().Count == 0, html);
            Assert.True(html.Count('Ж') == WebUtility.HtmlDecode(document.ToMarkdown()).Count('Ж'), html);

            string plain = HtmlImporter.ToMarkdown(html, new() { Plain = true });
            Assert.True(html.Count('Ж') == plain.Count('Ж'), html);
            Assert.False(plain.Contains('<') || plain.Contains("&#", StringComparison.Ordinal), $"{html}\n{plain}");
        }

        string Piece(string tag) => random.Next(6) switch
        {
            0 => "Ж",
            1 => " Ж ",
            2 => $"</{tag.Split(' ')[0]}>",
            _ => $"<{tag}>",
        };
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static ImportOptions With(MarkdownLimits limits) => new() { Markdown = new() { Limits = limits } };

    private static MarkdownLimitException Refusal(string html, MarkdownLimits? limits = null) =>
        Assert.Throws<MarkdownLimitException>(() => HtmlImporter.Import(html, With(limits ?? new())));
}
