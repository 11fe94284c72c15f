using System.Xml.Linq;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Markwright.Events;
using Markwright.Html;

namespace Markwright.Tests.Html;

public class PageTests
{
    [Fact]
    public void A_page_has_a_frame_and_heading_ids()
    {
        IHtmlDocument page = Open("intro\n\n# A *b*", new() { Language = "de", Head = "<meta name=\"robots\" content=\"none\">" });
        Assert.Equal(("html", "de", "A b"), (page.Doctype.Name, page.DocumentElement.GetAttribute("lang"), page.Title));
        Assert.Equal(["meta", "meta", "title", "style", "meta"], page.Head!.Children.Select(element => element.LocalName));
        Assert.Equal("a-b", page.QuerySelector("main > h1")!.Id);
    }

    [Theory]
    [InlineData("# a", "</title><b>", "</title><b>")]
    [InlineData("# ![badge](b)\n> ## `</title>`\n# c", null, "</title>")]
    [InlineData("text", null, "notes")]
    public void The_title_is_given_or_the_first_heading_with_text_or_the_fallback(string markdown, string? given, string title) =>
        Assert.Equal(title, Open(markdown, new() { Title = given, FallbackTitle = "notes" }).Title);

    [Fact]
    public void Events_are_read_once_although_the_title_comes_first()
    {
        int passes = 0;
        IEnumerable<MarkdownEvent> Events()
        {
            passes++;
            foreach (MarkdownEvent e in Markdown.Read("# a"))
            {
                yield return e;
            }
        }

        Assert.Equal(Render.Text("# a", new() { Page = new() }) + "\n", Events().ToHtml(Render.With(new() { Page = new() })));
        Assert.Equal(1, passes);
    }

    [Fact]
    public void An_XHTML_page_is_XML_in_the_XHTML_namespace() =>
        Assert.Equal("{http://www.w3.org/1999/xhtml}html",
            XDocument.Parse(Render.Text("# a", new() { Page = new(), Dialect = HtmlDialect.Xhtml })).Root!.Name.ToString());

    private static IHtmlDocument Open(string markdown, HtmlPage page) =>
        new HtmlParser().ParseDocument(Render.Text(markdown, new() { Page = page }));
}
