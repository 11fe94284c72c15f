using System.Text.RegularExpressions;
using Markwright.Html;

namespace Markwright.Tests.Html;

public class FragmentLinkTests
{
    private const string Targets = "\n\n# Title\n\n<a name=old></a>\n\n<div\nid='caf&eacute;'></div>\n\n# p-own";

    [Theory]
    [InlineData(RawHtml.Sanitize, "", "#old", "#user-content-old")]
    [InlineData(RawHtml.Sanitize, "", "#caf%C3%A9", "#user-content-caf%C3%A9")]
    [InlineData(RawHtml.Sanitize, "", "#user-content-old", "#user-content-old")]
    [InlineData(RawHtml.Sanitize, "", "#title", "#title")]
    [InlineData(RawHtml.Sanitize, "p-", "#old", "#p-old")]
    [InlineData(RawHtml.Allow, "p-", "#old", "#old")]
    [InlineData(RawHtml.Omit, "p-", "#title", "#p-title")]
    [InlineData(RawHtml.Omit, "p-", "#p-title", "#p-title")]
    [InlineData(RawHtml.Omit, "p-", "#p-own", "#p-p-own")]
    [InlineData(RawHtml.Omit, "p-", "#top", "#top")]
    [InlineData(RawHtml.Omit, "p-", "#", "#")]
    [InlineData(RawHtml.Omit, "p-", "a#title", "a#title")]
    public void A_link_gets_the_prefix_of_its_target(RawHtml mode, string prefix, string url, string expected)
    {
        string markdown = $"[a]({url}){Targets}";
        HtmlOptions plain = new() { RawHtml = mode, IdPrefix = prefix, HeadingIds = true };
        MarkdownOptions asked = new() { Html = plain with { PrefixFragmentLinks = true } };
        Assert.Equal(expected, FirstLink(Markdown.ToHtml(markdown, asked)));
        Assert.Equal(expected, FirstLink(new HtmlRenderer(asked).Render(Markdown.Parse(markdown))));
        Assert.Equal(expected, FirstLink(Markdown.ToHtml(markdown, new() { Html = plain with { Page = new() } })));
        Assert.Equal(url, FirstLink(Markdown.ToHtml(markdown, new() { Html = plain })));
    }

    [Fact]
    public void Raw_links_follow_too_and_each_document_has_its_own_targets()
    {
        HtmlRenderer renderer = new(new() { Html = new() { RawHtml = RawHtml.Sanitize, PrefixFragmentLinks = true } });
        Assert.Equal("#user-content-top", FirstLink(renderer.Render("<a href=#top>a</a> <a name=top></a>")));
        Assert.Equal("#top", FirstLink(renderer.Render("<a href=#top>a</a>")));
    }

    private static string FirstLink(string html) => Regex.Match(html, "<a href=\"([^\"]*)\"").Groups[1].Value;
}
