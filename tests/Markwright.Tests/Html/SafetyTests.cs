using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Document = Markwright.Syntax.Document;

namespace Markwright.Tests.Html;

public class SafetyTests
{
    private static readonly string[] Pieces =
    [
        "\n", "\n", "\n\n", " ", "\t", "a", "\"", "'", "<", ">", "&", "\\", "=", "`", "*", "~~", "$", "$$", "|",
        "\n|-|\n", "\n: ", "\n> ", "\n- [x] ", "\n2. ", "\n# ", "\n```", "\n> [!", "]", "[", "![", "](", "](<", ">)",
        ")", "\n[a]: ", "[a]", "[^\"x]", "\n[^\"x]: ", " {", "}\n", " #", " .", "www.a.b", "a@b.c", "javascript:x",
        "JaVa&#9;script&colon;x", "&#1;vbscript:x", "&#x20;file:///x", "data:text/html,x", "data:image/svg+xml,x",
        "data:image/png;base64,x", "<script>", "</title>", "<img src=x onerror=x>", "<!--", "-->", "]]>", " onclick=x",
        " style=x", " href=javascript:x", "&quot;", "\0", "\u0001", "\uFFFF", "\uD800",
    ];

    private static readonly string[] Tags =
        ["a", "IMG", "b", "script", "style", "svg", "iframe", "form", "object", "base", "meta", "link", "math", "button"];
    private static readonly string[] Names =
        ["href", "SRC", "title", "class", "onclick", "OnError", "style", "srcdoc", "srcset", "action", "xlink:href", "is", "name"];

    private static readonly string[] AllowedTags =
    [
        .. "p h1 h2 h3 h4 h5 h6 blockquote ul ol li pre code hr br em strong del a img".Split(' '),
        .. "table thead tbody tr th td input sup section div span dl dt dd b".Split(' '),
    ];

    private static readonly string[] RuleTags = "mark ins sub details summary label aside dfn s".Split(' ');

    private static readonly string[] AllowedNames =
    [
        .. "href src alt title class id start align type checked disabled aria-label".Split(' '),
        .. "data-line data-footnotes data-footnote-ref data-footnote-backref".Split(' '),
    ];

    [Theory]
    [InlineData("javascript:alert(1)")]
    [InlineData("JaVaScRiPt:a")]
    [InlineData("&#106;avascript&colon;a")]
    [InlineData("java&#9;scr&#10;ipt:a")]
    [InlineData("&#1; javascript:a")]
    [InlineData("java&#0;script:a")]
    [InlineData("javascript\\:a")]
    [InlineData("vbscript:a")]
    [InlineData("FILE:///a")]
    [InlineData("data:text/html,a")]
    [InlineData("data:image/svg+xml,a")]
    [InlineData("data:image/pngx,a")]
    public void A_dangerous_URL_is_emptied_however_it_is_spelled(string url) =>
        Assert.Equal("""<p><a href="">a</a><img src="" alt="b" /><a href="">c</a></p>""",
            Render.Text($"[a](<{url}>)![b](<{url}>)[c]\n\n[c]: <{url}>"));

    [Theory]
    [InlineData("data:image/PNG;base64,AA")]
    [InlineData("javascript.html")]
    [InlineData("files:a")]
    [InlineData("a/javascript:b")]
    [InlineData("javascriptish:a")]
    public void A_harmless_URL_is_kept(string url) => Assert.Equal($"""<p><img src="{url}" alt="" /></p>""", Render.Text($"![]({url})"));

    [Fact]
    public void Dangerous_URLs_have_a_switch_of_their_own()
    {
        Assert.Equal("""<p><a href="">file:a</a></p>""", Render.Text("<file:a>", new() { RawHtml = RawHtml.Allow }));
        Assert.Equal("""<p><a href="file:a">file:a</a></p>""", Render.Text("<file:a>", new() { AllowDangerousUrls = true }));
    }

    [Fact]
    public void What_the_URL_hook_returns_is_vetted_too() =>
        Assert.Equal("""<p><a href="">a</a></p>""", Render.Text("[a](/javascript:b)", new() { RewriteUrl = (url, _) => url[1..] }));

    [Theory]
    [InlineData(RawHtml.Omit, """<h1 data-a="&quot;"></h1>""")]
    [InlineData(RawHtml.Allow, """<h1 onclick="a" style="b" data-bind="c" data-a="&quot;"></h1>""")]
    public void Heading_attributes_are_restricted_unless_raw_HTML_is_allowed(RawHtml mode, string html) =>
        Assert.Equal(html, Render.Text("# {onclick=a style=b data-bind=c data-a=\" \"x=y}", new() { RawHtml = mode }));

    [Theory]
    [InlineData(RawHtml.Omit, "<!-- raw HTML omitted -->a<!-- raw HTML omitted -->")]
    [InlineData(RawHtml.Escape, "&lt;form&gt;a&lt;/form&gt;")]
    [InlineData(RawHtml.Allow, """<form action="">a</form>""")]
    public void The_tags_of_an_unsafe_structured_element_are_raw_HTML(RawHtml mode, string html) =>
        Assert.Equal(html,
            Render.Tree(new HtmlElement("form", "a") { Attributes = [new("action", "javascript:b")] }, new() { RawHtml = mode }));

    [Fact]
    public void Generated_input_gives_only_allowed_elements_attributes_and_schemes()
    {
        HashSet<string> seen = [];
        foreach (Func<HtmlOptions, string> render in Generate())
        {
            HtmlOptions escaping = new() { RawHtml = RawHtml.Escape, HeadingAnchors = true, LineNumbers = true };
            foreach (string html in new[] { render(new()), render(escaping) })
            {
                foreach (IElement element in new HtmlParser().ParseDocument("<body>" + html).Body!.QuerySelectorAll("*"))
                {
                    seen.Add(element.LocalName);
                    Assert.True(AllowedTags.Contains(element.LocalName) && element.Attributes.All(IsAllowed), html);
                }
            }
        }

        Assert.Superset(new HashSet<string> { "a", "img", "h1", "pre", "table", "section", "div", "input", "dl", "b" }, seen);
    }

    [Fact]
    public void No_set_of_switches_lets_anything_active_through()
    {
        HtmlOptions html = new() { Emoji = true, SmartPunctuation = true, Diagrams = true, HeadingAnchors = true };
        string[] shapes = ["[a](b){", "`a`{", "\n```a {", "\n```mermaid", "\n```math {", "\n::: a {", "\n!!! a \"", "[[", "![[", "}", "]]"];
        Random random = new(14);
        HashSet<string> seen = [];
        IEnumerable<(MarkdownOptions Options, string Text)> samples = Syntaxes.All.SelectMany(syntax =>
        {
            string[] pieces = [.. Pieces, .. Fragments.WordsOf(syntax), .. shapes, .. shapes];
            return Enumerable.Range(0, 100).Select(_ => (syntax with { Html = html }, string.Concat(random.GetItems(pieces, 25))));
        });
        Seeded.Check(samples, sample =>
        {
            string output = Markdown.ToHtml(sample.Text, sample.Options);
            IHtmlCollection<IElement> elements = new HtmlParser().ParseDocument("<body>" + output).Body!.QuerySelectorAll("*");
            seen.UnionWith(elements.Select(element => element.LocalName));
            return elements.All(IsInert) ? null : $"{Syntaxes.Describe(sample.Options)} {Seeded.Quote(sample.Text)}\n{output}";
        });
        Assert.Superset(new HashSet<string> { "mark", "ins", "sub", "div", "pre", "a", "img" }, seen);
    }

    [Fact]
    public void XHTML_for_generated_input_is_XML() => Assert.All(Generate(), render =>
        Assert.Equal("root", XElement.Parse(
            $"<root>{render(new() { Dialect = HtmlDialect.Xhtml, HeadingAnchors = true, LineNumbers = true })}</root>").Name));

    private static bool IsInert(IElement element) =>
        (AllowedTags.Contains(element.LocalName) || RuleTags.Contains(element.LocalName))
        && element.Attributes.All(attribute => attribute.Name == "open" || IsAllowed(attribute));

    private static bool IsAllowed(IAttr attribute) =>
        AllowedNames.Contains(attribute.Name)
        && !(attribute.Name is "href" or "src"
            && Regex.IsMatch(Regex.Replace(attribute.Value, @"[\x00-\x20]", ""), "^(javascript|vbscript|file|data(?!:image/png[;,])):",
                RegexOptions.IgnoreCase));

    /// <summary>Texts, and trees with such text in every string that they have.</summary>
    private static IEnumerable<Func<HtmlOptions, string>> Generate()
    {
        Random random = new(6);
        string Soup(int most) => string.Concat(random.GetItems(Pieces, random.Next(1, most)));
        HtmlAttribute[] Attributes() => [.. random.GetItems(Names, 3).Select(name => new HtmlAttribute(name, Soup(3)))];
        for (int count = 0; count < 2000; count++)
        {
            string text = Soup(40);
            yield return html => Markdown.ToHtml(text, Render.With(html) with { Callbacks = new AnyAdmonition() });
        }

        for (int count = 0; count < 500; count++)
        {
            string label = Soup(4);
            Document tree = new(
                new Heading(1, Soup(4)) { Attributes = [.. Attributes(), new(Soup(3) + "\"")] },
                new Admonition(Soup(4), new CodeBlock(Soup(4), Soup(4)), new HtmlBlock(Soup(4)), new MathBlock(Soup(4)))
                {
                    Title = Soup(4),
                },
                new Paragraph(
                    new HtmlElement(Tags[random.Next(Tags.Length)], Soup(4)) { Attributes = Attributes() },
                    new Link(Soup(3), new Image(Soup(3), new HtmlInline(Soup(4)))) { Title = Soup(4) },
                    new Autolink(Soup(3)),
                    new ReferenceLink(Soup(3)),
                    new FootnoteReference(label)),
                new FootnoteDefinition(label));
            yield return html => Render.Tree(tree, html);
        }
    }

    private sealed class AnyAdmonition : ParserCallbacks
    {
        public override Admonition ReadAdmonition(ReadOnlySpan<char> tag, ReadOnlySpan<char> rest, bool isNested) =>
            new(tag.ToString()) { Title = rest.ToString() };
    }
}
