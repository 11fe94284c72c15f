using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class EscapeTests
{
    [Fact]
    public void Text_attributes_and_URLs_can_be_escaped_outside_a_render()
    {
        Assert.Equal("&lt;a&gt; &amp; &quot;b'", HtmlEscape.Text("<a> & \"b'"));
        Assert.Equal("&quot;a&#x27;", HtmlEscape.Attribute("\"a'"));
        Assert.Equal("/%C3%A9%20a?b&amp;c", HtmlEscape.Url("/é a?b&c"));
        Assert.Equal("", HtmlEscape.Url(" JavaScript:a"));
        Assert.Equal("/Image/a", HtmlEscape.Url("a", UrlKind.Image, new() { RewriteUrl = (url, kind) => $"/{kind}/{url}" }));
    }

    [Theory]
    [InlineData(RawHtml.Escape)]
    [InlineData(RawHtml.Allow)]
    [InlineData(RawHtml.Sanitize)]
    public void A_NUL_in_any_built_node_is_replaced_as_in_text(RawHtml rawHtml)
    {
        static Document With(string c) => new(
            new Heading(1, c + new string('a', 100) + c) { Attributes = [new("id", c)] },
            new Paragraph(new InlineCode(c), new Link(c, new Image(c, c)) { Title = c }, new InlineMath(c), new HtmlInline(c)),
            new CodeBlock(c, c),
            new HtmlBlock(c));

        Assert.Equal(Render.Tree(With("\uFFFD"), new() { RawHtml = rawHtml }), Render.Tree(With("\0"), new() { RawHtml = rawHtml }));
    }

    [Theory]
    [InlineData("http://[::1]:8080/[a]", "http://[::1]:8080/%5Ba%5D")]
    [InlineData("//é@[2001:DB8::1.2.3.4]", "//%C3%A9@[2001:DB8::1.2.3.4]")]
    [InlineData("http://[a\"]/", "http://%5Ba%22%5D/")]
    [InlineData("a/[::1]", "a/%5B::1%5D")]
    public void Only_the_brackets_of_an_IPv6_host_are_kept(string url, string written) => Assert.Equal(written, HtmlEscape.Url(url));

    [Theory]
    [InlineData("ftp:other.example", true)]
    [InlineData("WSS:/other.example", true)]
    [InlineData("http://[::2]/", true)]
    [InlineData("http://[::1]:80/", false)]
    [InlineData("mailto:a@other.example", false)]
    [InlineData("https://xn--bcher-kva.example/", false)]
    [InlineData("https://BÜCHER.example/", false)]
    [InlineData("https://münchen.example/", false)]
    public void A_host_is_external_however_it_is_spelled(string url, bool isExternal)
    {
        HtmlOptions options =
            new() { NoFollowExternalLinks = true, InternalHosts = ["Bücher.example", "xn--mnchen-3ya.example", "::1", ""] };
        Assert.Equal(isExternal, Render.Tree(new Link(url, "a"), options).Contains("nofollow", StringComparison.Ordinal));
    }
}
