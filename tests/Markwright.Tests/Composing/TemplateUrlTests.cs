using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright.Tests.Composing;

public class TemplateUrlTests
{
    [Theory]
    [InlineData("https://a.b/s?q={0}&p=1", "a&admin=1#z", "https://a.b/s?q=a%26admin%3D1%23z&p=1")]
    [InlineData("/s?q=is:open+{0}", "c++ 100%", "/s?q=is:open+c%2B%2B 100%25")]
    [InlineData("/s?q={0}{0}", "&", "/s?q=%26%26")]
    [InlineData("/s?q={0}", "a%20b%26c", "/s?q=a%20b%26c")]
    [InlineData("/s?q={0}", "a+b%26c", "/s?q=a+b%26c")]
    [InlineData("/s?q={0}", "a%20b&c", "/s?q=a%20b%26c")]
    [InlineData("/s?{0}", "a=1&b=2", "/s?a=1&b=2")]
    [InlineData("/s?a=1&{0}", "b=2", "/s?a=1&b=2")]
    [InlineData("/a=b/{0}", "c?d=e", "/a=b/c?d=e")]
    public void A_hole_after_an_equals_sign_is_one_value(string url, string value, string expected) =>
        Assert.Equal(expected, UrlOf(url, value));

    [Theory]
    [InlineData("/{0}", "/e.example", "/e.example")]
    [InlineData("/{0}", "\t\\/e.example", "/e.example")]
    [InlineData("/{0}/e.example", "", "/e.example")]
    [InlineData("{0}", "https://c.d/e", "https://c.d/e")]
    [InlineData("{0}/page", "https://c.d", "https://c.d/page")]
    [InlineData("https://{0}/page", "c.d/e", "https://c.d/e/page")]
    [InlineData("https://{0}.a.b/", "docs", "https://docs.a.b/")]
    [InlineData("https://docs.{0}", "c.d/e", "https://docs.c.d/e")]
    [InlineData("https://a.b{0}", "/c@d", "https://a.b/c@d")]
    [InlineData("https://a.b{0}", ":80", "https://a.b:80")]
    [InlineData("https://a.b/{0}", "/c.d", "https://a.b//c.d")]
    [InlineData("mailto:{0}", "a@b.c", "mailto:a@b.c")]
    public void The_host_is_the_one_that_the_literal_parts_imply(string url, string value, string expected) =>
        Assert.Equal(expected, UrlOf(url, value));

    [Theory]
    [InlineData("[x](https://a.b{0})", ".e.example")]
    [InlineData("[x](https://a.b{0})", "@e.example")]
    [InlineData("[x](https://a.b{0})", "\\@e.example")]
    [InlineData("[x](https://a.b:{0}/)", "1@e.example")]
    [InlineData("[x](https://{0}.a.b/)", "e.example/")]
    [InlineData("[x](https://{0}@a.b/)", "e.example#")]
    [InlineData("[x](http{0}://a.b/)", "://e.example/")]
    [InlineData("![x](h{0})", "ttps://e.example")]
    [InlineData("[x]: https://a.b{0}", "@e.example")]
    [InlineData("<https://a.b{0}>", "@e.example")]
    [InlineData("www.a.b{0}", ".e.example")]
    [InlineData("<a href='https://a.b{0}'>", "@e.example")]
    [InlineData("<a href='/{0}/e.example'>", "")]
    public void A_value_that_would_change_the_host_is_refused(string template, string value) =>
        Assert.Equal(ErrorCodes.InvalidHole, Assert.Throws<MarkdownException>(() => Fill(template, value)).Code);

    [Fact]
    public void A_URL_in_raw_HTML_gets_the_same_care() => Assert.Equal(
        "<a href=\"/e.example?a=1&amp;q=%26b\" title=\"a=&amp;b\">\n",
        Markdown.Template($"<a href=\"/{"/e.example"}?a=1&amp;q={"&b"}\" title=\"a={"&b"}\">").ToMarkdown());

    private static string UrlOf(string url, string value) =>
        Fill($"[x]({url})", value).Descendants<Link>().Single().Url;

    private static Document Fill(string template, string value) =>
        Markdown.Template(FormattableStringFactory.Create(template, value));
}
