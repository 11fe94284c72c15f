using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class SanitizerTests
{
    private static readonly HtmlOptions Sanitize = new() { RawHtml = RawHtml.Sanitize };

    [Theory]
    [InlineData("a<br>b <KBD>c</Kbd>", "<p>a<br />b <kbd>c</kbd></p>")]
    [InlineData("<details open><summary>a</summary>\n\n*b*\n\n</details>",
        "<details open><summary>a</summary>\n<p><em>b</em></p>\n</details>")]
    [InlineData("<p align=center\n  onclick=a><img src='b c' width=5 width=6>",
        """<p align="center"><img src="b%20c" width="5" />""" + "\n</p>")]
    [InlineData("<div>&copy; &nbsp &#x3C;b&gt; &none; 1 < 2</div>", "<div>© \u00A0 &lt;b&gt; &amp;none; 1 &lt; 2</div>")]
    [InlineData("<div title='\"><b>'><!-- a --><?b?></div>", """<div title="&quot;&gt;&lt;b&gt;"></div>""")]
    [InlineData("<a href=a>\n\n![b](c)\n\n</a>", "<a href=\"a\">\n<p><img src=\"c\" alt=\"b\" /></p>\n</a>")]
    public void What_is_allowed_is_written_anew(string markdown, string html) => Assert.Equal(html, Render.Text(markdown, Sanitize));

    [Theory]
    [InlineData("<form><input type=password>a<button>b</button></form>", "ab")]
    [InlineData("<section>a</section><section>b</section>", "a\nb")]
    [InlineData("<textarea><b>a</b></textarea>", "<b>a</b>")]
    [InlineData("<div><img src=a onerror=b", "<div>&lt;img src=a onerror=b\n</div>")]
    [InlineData("<script>\na</b>\n\nb\n</SCRIPT >c", "c")]
    [InlineData("a <script>b(*c*)</script> d", "<p>a  d</p>")]
    [InlineData("a <style> b\n\nc", "<p>a </p>\n<p>c</p>")]
    [InlineData("<div><style>\n\n- a\n\nb {}\n</style>\n</div>\n\nb", "<div>\n</div>\n<p>b</p>")]
    public void Other_tags_leave_their_text_except_scripts_and_styles(string markdown, string html) =>
        Assert.Equal(html, Render.Text(markdown, Sanitize));

    [Theory]
    [InlineData("</div></main>\n\n<b>a\n\nb", "<p><b>a</b></p><p>b</p>")]
    [InlineData("> <div>\n\na", "<blockquote><div></div></blockquote><p>a</p>")]
    [InlineData("<div>\n\n> </div>\n\na", "<div><blockquote></blockquote></div><p>a</p>")]
    [InlineData("<details>\n\n<br></details>\n\na", "<details><p><br /></p></details><p></p><p>a</p>")]
    [InlineData("<div><div>\n\na</div>b</div>c", "<div><div><p>a</p></div><p>b</p></div><p>c</p>")]
    [InlineData("<details>\n\n- a\n  </details>\n\nb", "<details><ul><li>a</li></ul></details><p>b</p>")]
    [InlineData("<div>\n\n# *a</div>*\n\nb", "<div><h1><em>a</em></h1></div><p>b</p>")]
    [InlineData("<a href=a>\n\nb</a>\n\n[c](d)", "<a href=\"a\"><p>b</p></a><p><a href=\"d\">c</a></p>")]
    [InlineData("<table><td>\n\na</td></table>b", "<table><tbody><tr><td><p>a</p></td></tr></tbody></table><p>b</p>")]
    [InlineData("<div>\n\n|</div>|\n|-|\n\na", "<div><table><thead><tr><th></th></tr></thead></table><p>a</p></div>")]
    [InlineData("a</br>b", "<p>a<br />b</p>")]
    [InlineData("*a <b>b* c</b>", "<p><em>a <b>b</b></em> c</p>")]
    [InlineData("<ul><li><div>a<li>b", "<ul><li><div>a</div></li><li>b</li></ul>")]
    [InlineData("<li>a<td>b<dd>c", "abc")]
    [InlineData("<table><td>a<tr>b", "<table><tbody><tr><td>a</td></tr><tr><td>b</td></tr></tbody></table>")]
    [InlineData("<p>\n\na", "<p></p><p>a</p>")]
    [InlineData("a <div>b</div> c", "<p>a </p><div>b</div> <p>c</p>")]
    [InlineData("a <a href=b>www.c.de</a>", """<p>a <a href="b">www.c.de</a></p>""")]
    [InlineData("[<a href=b>a</a>](c)", """<p><a href="c">a</a></p>""")]
    [InlineData("<a name=a>\n\n[b](c)", """<a name="user-content-a"></a><p><a href="c">b</a></p>""")]
    public void Tags_are_balanced_within_their_container(string markdown, string html) =>
        Assert.Equal(html, Render.Text(markdown, Sanitize).Replace("\n", "", StringComparison.Ordinal));

    [Fact]
    public void A_cell_can_hold_a_raw_list() =>
        Assert.Contains("<th><ul><li>a</li><li>b</li></ul></th>", Render.Text("| <ul><li>a<li>b |\n| - |", Sanitize),
            StringComparison.Ordinal);

    [Fact]
    public void Footnotes_lie_outside_what_the_last_block_left_open() =>
        Assert.Contains("</details>\n<section", Render.Text("[^a]\n\n[^a]: b\n\n<details>", Sanitize), StringComparison.Ordinal);

    [Theory]
    [InlineData("href=' jav&#x61;&#9;script:a'", "")]
    [InlineData("href=ssh:a", "")]
    [InlineData("href=data:image/png,a", "")]
    [InlineData("href=' HTTPS://a?b&copy=1&amp;c '", " href=\"HTTPS://a?b&amp;copy=1&amp;c\"")]
    [InlineData("href=a/b:c", " href=\"a/b:c\"")]
    [InlineData("srcset='a,b.png 1x,javascript:c 2x, d, e 3x'", " srcset=\"a,b.png 1x, d, e 3x\"")]
    [InlineData("srcset=ssh:a", "")]
    public void Every_URL_is_vetted(string attribute, string kept) =>
        Assert.Equal($"<p><a{kept}>x</a></p>", Render.Text($"<a {attribute}>x</a>", Sanitize));

    [Fact]
    public void The_options_for_links_and_ids_apply()
    {
        HtmlOptions options = Sanitize with
        {
            IdPrefix = "p-",
            NoFollowExternalLinks = true,
            RewriteUrl = (url, kind) => kind == UrlKind.Image ? "/media/" + url : url,
        };
        Assert.Equal(
            """<p><a id="p-a" href="//b" rel="nofollow"><img srcset="/media/c 2x" aria-labelledby="p-a p-d" /></a></p>""",
            Render.Text("<a id=a href=//b><img srcset='c 2x' aria-labelledby='a d'></a>", options));
    }

    [Fact]
    public void The_lists_can_be_changed()
    {
        HtmlAllowList list = new() { Tags = ["VIDEO", "iframe"], Attributes = ["src", "controls"], Schemes = ["app"] };
        Assert.Equal(
            """<p>a <video src="app:b" controls>c</video><iframe></iframe>d</p>""",
            Render.Text("a <video src=app:b controls width=1><b>c</b></video><iframe src=http://e>d", Sanitize with { AllowList = list }));
    }

    [Fact]
    public void What_cannot_be_made_safe_cannot_be_allowed()
    {
        Assert.Throws<ArgumentException>(() => new HtmlAllowList { Tags = ["Script"] });
        Assert.Throws<ArgumentException>(() => new HtmlAllowList { Tags = ["svg"] });
        Assert.Throws<ArgumentException>(() => new HtmlAllowList { Tags = ["a b"] });
        Assert.Throws<ArgumentException>(() => new HtmlAllowList { Attributes = ["ONCLICK"] });
        Assert.Throws<ArgumentException>(() => new HtmlAllowList { Schemes = ["https:"] });
        HtmlOptions scripts = Sanitize with { AllowList = new() { Schemes = ["javascript"] } };
        Assert.Equal("<p><a>b</a></p>", Render.Text("<a href=javascript:a>b</a>", scripts));
    }

    [Fact]
    public void Raw_elements_nest_no_deeper_than_a_browser_builds_them() =>
        Assert.Equal(100, Render.Text(string.Concat(Enumerable.Repeat("<div>", 100_000)), Sanitize).AsSpan().Count("<div>"));

    [Fact]
    public void Raw_HTML_in_a_title_stays_in_the_title() => Assert.Equal(
        "<details>\n<summary><b>a</b></summary>\n<p>c</p>\n</details>",
        Render.Tree(new Details(new NodeContent(), new Paragraph("c")) { Title = new(new HtmlInline("<b>"), "a") }, Sanitize));
}
