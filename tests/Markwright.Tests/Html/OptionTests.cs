using Markwright.Html;

namespace Markwright.Tests.Html;

public class OptionTests
{
    [Theory]
    [InlineData(RawHtml.Omit, "<!-- raw HTML omitted -->\n<p>a <!-- raw HTML omitted --></p>")]
    [InlineData(RawHtml.Escape, "<p>&lt;div&gt;\n&amp;amp;</p>\n<p>a &lt;b&gt;</p>")]
    [InlineData(RawHtml.Allow, "<div>\n&amp;\n<p>a <b></p>")]
    public void Raw_HTML_is_omitted_escaped_or_allowed(RawHtml mode, string html) =>
        Assert.Equal(html, Render.Text("<div>\r\n&amp;\n\na <b>", new() { RawHtml = mode }));

    [Fact]
    public void The_tag_filter_takes_a_list_of_your_own() => Assert.Equal(
        "<div>&lt;FORM/x><formula><script>&lt;/form\n",
        Markdown.ToHtml("<div><FORM/x><formula><script></form",
            new() { FilteredTags = ["form"], Html = new() { RawHtml = RawHtml.Allow } }));

    [Fact]
    public void The_URL_hook_sees_decoded_URLs_and_what_they_are_for() => Assert.Equal(
        """<p><a href="Link/a%20&amp;">a</a> <img src="Image/b" alt="b" /> <a href="Link/mailto:c@d.e">c@d.e</a> <a href="">f</a></p>""",
        Render.Text("[a](<a &amp;>) ![b][] c@d.e [f](no)\n\n[b]: b",
            new() { RewriteUrl = (url, kind) => url == "no" ? null : $"{kind}/{url}" }));

    [Theory]
    [InlineData(HtmlDialect.Spec,
        """<hr /><ul><li><input disabled="" type="checkbox"> a<br /><img src="" alt="" /></li></ul><h1 hidden></h1>""")]
    [InlineData(HtmlDialect.Html, """<hr><ul><li><input disabled="" type="checkbox"> a<br><img src="" alt=""></li></ul><h1 hidden></h1>""")]
    [InlineData(HtmlDialect.Xhtml,
        """<hr /><ul><li><input disabled="" type="checkbox" /> a<br /><img src="" alt="" /></li></ul><h1 hidden=""></h1>""")]
    public void The_dialect_spells_empty_tags_and_attributes(HtmlDialect dialect, string html) =>
        Assert.Equal(html, Render.Text("***\n- [ ] a\\\n  ![]()\n# {hidden}", new() { Dialect = dialect, Compact = true }));

    [Fact]
    public void Soft_breaks_can_be_hard() =>
        Assert.Equal("<p>a<br />\nb</p>", Render.Text("a\nb", new() { SoftBreaksAsHardBreaks = true }));

    [Fact]
    public void Compact_output_keeps_the_newlines_that_are_content() => Assert.Equal(
        "<blockquote><p>a\nb</p></blockquote><pre><code>c\n</code></pre>", Render.Text("> a\n> b\n\n    c", new() { Compact = true }));

    [Theory]
    [InlineData("https://other.example/", true)]
    [InlineData("//other.example", true)]
    [InlineData("HTTP:other.example", true)]
    [InlineData("ftp://other.example", true)]
    [InlineData("https://mine.example@other.example", true)]
    [InlineData("https://mine.example.other.example", true)]
    [InlineData("https://other.example?@mine.example", true)]
    [InlineData("https://MINE.example:8080/a", false)]
    [InlineData("/a//b", false)]
    [InlineData("?to=https://other.example", false)]
    [InlineData("mailto:a@other.example", false)]
    public void Only_external_links_are_marked(string url, bool isExternal) => Assert.Equal(
        $"""<p><a href="{url}"{(isExternal ? " rel=\"nofollow noopener\" target=\"_blank\"" : "")}>a</a></p>""",
        Render.Text($"[a]({url})",
            new() { NoFollowExternalLinks = true, OpenExternalLinksInNewTab = true, InternalHosts = ["mine.example"] }));

    [Fact]
    public void Extra_attributes_merge_with_the_elements_own() => Assert.Equal(
        """
        <p data-a="&quot;" hidden><a href="//a" title="own" rel="nofollow ugc">a</a></p>
        <pre><code class="language-c wide"></code></pre>
        """,
        Render.Text("[a](//a 'own')\n```c\n```", new()
        {
            NoFollowExternalLinks = true,
            ExtraAttributes = [new("P", "data-a", "\""), new("p", "hidden"), new("a", "title", "extra"),
                new("a", "rel", "ugc nofollow"), new("code", "CLASS", "wide")],
        }));

    [Fact]
    public void Styles_are_joined() => Assert.Equal(
        """<h1 style="a:b;c:d;e:f"></h1>""",
        Render.Text("# {style=a:b}",
            new() { RawHtml = RawHtml.Allow, ExtraAttributes = [new("h1", "style", "c:d;"), new("h1", "style", "e:f")] }));

    [Fact]
    public void Invalid_options_are_refused_when_they_are_set()
    {
        Assert.Throws<ArgumentException>(() => new ExtraAttribute("a b", "c"));
        Assert.Throws<ArgumentException>(() => new ExtraAttribute("a", "c>"));
        Assert.Throws<ArgumentOutOfRangeException>(() => new HtmlOptions { RawHtml = (RawHtml)9 });
    }

    [Theory]
    [InlineData("lang-", """<code class="lang-sh">""")]
    [InlineData("", """<code class="sh">""")]
    [InlineData(null, "<code>")]
    public void Code_has_a_class_prefix_and_a_default_language(string? prefix, string tag) =>
        Assert.Equal($"<pre>{tag}a\n</code></pre>", Render.Text("    a", new() { CodeClassPrefix = prefix, DefaultLanguage = "sh" }));

    [Fact]
    public void Lines_are_numbered_in_each_block() => Assert.Equal(
        """
        <pre><code><span class="line" data-line="1">&lt;</span>
        <span class="line" data-line="2"></span>
        </code></pre>
        <pre><code><span class="line" data-line="1">b</span>
        </code></pre>
        """,
        Render.Text("```\r\n<\r\n\r\n```\n    b", new() { LineNumbers = true }));

    [Theory]
    [InlineData(RawHtml.Allow, "<b>")]
    [InlineData(RawHtml.Omit, "<!-- raw HTML omitted -->")]
    [InlineData(RawHtml.Escape, "<p>&lt;b&gt;</p>")]
    public void A_backend_block_for_HTML_is_raw_HTML_and_others_are_dropped(RawHtml mode, string html) =>
        Assert.Equal(html + "\n<p>a</p>",
            Render.Text("```=html\n<b>\n```\n```=latex\n\\b\n```\na", new() { BackendBlocks = true, RawHtml = mode }));

    [Fact]
    public void Backend_blocks_are_code_by_default() =>
        Assert.Equal("<pre><code class=\"language-=html\">&lt;b&gt;\n</code></pre>",
            Render.Text("```=html\n<b>\n```", new() { RawHtml = RawHtml.Allow }));

    [Fact]
    public void A_highlighter_cannot_change_or_unescape_the_code() => Assert.Equal(
        """
        <pre><code class="language-x">a<span class="&quot;">&lt;</span>
        <span class="&quot;">b</span><span style="c:d">cd</span>
        </code></pre>
        """,
        Render.Text("> ```x\n> a<\n> bcd\n> ```", new() { Highlighter = new Careless() })
            .Split('\n')[1..^1].Aggregate((a, b) => $"{a}\n{b}"));

    /// <summary>Its tokens overlap, go backwards and run past the end.</summary>
    private sealed class Careless : CodeHighlighter
    {
        public override IReadOnlyList<CodeToken> Highlight(string code, string language) =>
            [new(1, 3, new("\"")), new(0, 1, new("x")), new(2, 99, new(null, "c:d"))];
    }
}
