using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Markwright.Html;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Html;

public class SanitizerProperties
{
    private static readonly MarkdownOptions Options = new()
    {
        Flavor = Syntaxes.Everything.Flavor,
        Html = new() { RawHtml = RawHtml.Sanitize, HeadingAnchors = true },
    };

    /// <summary>What the renderer writes for Markdown, which raw HTML may not.</summary>
    private static readonly string[] OwnAttributes = ["class", "data-footnotes", "data-footnote-ref", "data-footnote-backref"];

    [Theory]
    [InlineData("<div>", "</div>")]
    [InlineData("<ul><li><div>", "</div></li></ul>")]
    [InlineData("<dl><dd><b><span>", "</span></b></dd></dl>")]
    [InlineData("<table><tbody><tr><td>", "</td></tr></tbody></table>")]
    public void A_browser_builds_exactly_the_elements_that_were_written_and_leaves_the_page_around_them(string before, string after) =>
        Seeded.Check(TagSoup.Generate(1000), markdown => FaultInTree(markdown, Options, before, after));

    [Fact]
    public void So_it_does_with_all_that_can_be_allowed()
    {
        string[] more = ["button", "iframe", "input", "main", "section", "x-y"];
        HtmlAllowList list = HtmlAllowList.Default with { Tags = [.. HtmlAllowList.Default.Tags, .. more] };
        MarkdownOptions options = Options with { Html = Options.Html with { AllowList = list } };
        Seeded.Check(TagSoup.Generate(1000), markdown => FaultInTree(markdown, options, "<main>", "</main>"));
    }

    [Fact]
    public void Only_allowed_elements_attributes_and_schemes_appear()
    {
        HashSet<string> seen = [];
        Seeded.Check(TagSoup.Generate(2000), markdown =>
        {
            string html = Markdown.ToHtml(markdown, Options);
            IHtmlCollection<IElement> elements = new HtmlParser().ParseDocument("<body>" + html).Body!.QuerySelectorAll("*");
            seen.UnionWith(elements.Select(element => element.LocalName));
            return elements.All(IsAllowed) ? null : $"{Seeded.Quote(markdown)}\n{html}";
        });
        Assert.Superset(new HashSet<string> { "a", "img", "td", "col", "li", "dd", "rt", "details", "source", "section" }, seen);
    }

    [Fact]
    public void Text_events_and_trees_give_the_same() => Seeded.Check(TagSoup.Generate(1000), markdown =>
    {
        string html = Markdown.ToHtml(markdown, Options);
        bool isSame = html == Markdown.Read(markdown, Options).ToHtml(Options) && html == Markdown.Parse(markdown, Options).ToHtml();
        return isSame ? null : Seeded.Quote(markdown);
    });

    [Fact]
    public void XHTML_is_XML()
    {
        MarkdownOptions options = Options with { Html = Options.Html with { Dialect = HtmlDialect.Xhtml } };
        Assert.All(TagSoup.Generate(1000), markdown =>
            Assert.Equal("a", XElement.Parse($"<a>{Markdown.ToHtml(markdown, options)}</a>").Name));
    }

    [Fact]
    public void Markdown_without_raw_HTML_is_rendered_as_by_default() => Assert.All(SpecExamples.All(), example =>
    {
        MarkdownOptions plain = new() { Flavor = example.Flavor };
        string html = Markdown.ToHtml(example.Markdown, plain);
        if (!html.Contains("raw HTML omitted", StringComparison.Ordinal))
        {
            Assert.Equal(html, Markdown.ToHtml(example.Markdown, plain with { Html = new() { RawHtml = RawHtml.Sanitize } }));
        }
    });

    private static string? FaultInTree(string markdown, MarkdownOptions options, string before, string after)
    {
        string page = $"{before}{Markdown.ToHtml(markdown, options)}{after}<p>end</p>";
        string built = new HtmlParser().ParseDocument("<!DOCTYPE html><body>" + page).Body!.InnerHtml;
        return TagSoup.TagsOf(built) == TagSoup.TagsOf(page) ? null : $"{Seeded.Quote(markdown)}\n{page}\n{built}";
    }

    private static bool IsAllowed(IElement element) =>
        (HtmlAllowList.Default.Tags.Contains(element.LocalName) || element.Matches("section.footnotes"))
        && !element.ClassList.Contains("modal")
        && element.Attributes.All(IsAllowed);

    private static bool IsAllowed(IAttr attribute) => attribute.Name switch
    {
        "href" or "src" or "cite" => HasAllowedScheme(attribute.Value),
        "srcset" => attribute.Value.Split(", ").All(HasAllowedScheme),
        "name" => attribute.Value.StartsWith("user-content-", StringComparison.Ordinal),
        _ => HtmlAllowList.Default.Attributes.Contains(attribute.Name) || OwnAttributes.Contains(attribute.Name),
    };

    private static bool HasAllowedScheme(string url) =>
        url.Split(':') is not [string scheme, _, ..] || !Uri.CheckSchemeName(scheme) || HtmlAllowList.Default.Schemes.Contains(scheme);
}
