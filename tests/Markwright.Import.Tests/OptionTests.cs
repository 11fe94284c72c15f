using System.Text;
using Markwright.Syntax;

namespace Markwright.Import.Tests;

public class OptionTests
{
    [Theory]
    [InlineData("main", "# a\n\nb")]
    [InlineData("h1, main, nav", "menu\n\n# a\n\nb")]
    [InlineData("span", "menu\n\nb")]
    public void A_selector_picks_each_part_once(string selector, string markdown) => Assert.Equal(
        markdown,
        Imported.Markdown("<nav><span>menu</span></nav><main><h1>a</h1><span>b</span></main>", new() { Selector = selector }));

    [Fact]
    public void A_selected_part_brings_the_footnotes_that_it_refers_to() => Assert.Equal(
        "b[^y]\n\n[^y]: Y",
        Imported.Markdown(Markdown.ToHtml("a[^x]\n\nb[^y]\n\n[^x]: X\n[^y]: Y"), new() { Selector = "body > p + p" }));

    [Fact]
    public void A_selector_that_matches_nothing_is_an_error()
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() => HtmlImporter.Import("a", new() { Selector = "main" }));

        Assert.Equal(ErrorCodes.NoMatch, error.Code);
        Assert.Contains("\"main\"", error.Message);
    }

    [Fact]
    public void Bad_options_are_refused_when_they_are_set()
    {
        Assert.Throws<ArgumentException>(() => new ImportOptions { Selector = "a[" });
        Assert.Throws<ArgumentException>(() => new ImportOptions { Selector = "" });
        Assert.Throws<ArgumentException>(() => new ImportOptions { BaseUrl = new("docs/", UriKind.Relative) });
    }

    [Theory]
    [InlineData("<a href=../b?c#d>x</a>", "[x](https://example.com/b?c#d)")]
    [InlineData("<a href=#d>x</a>", "[x](https://example.com/docs/a.html#d)")]
    [InlineData("<img src=//cdn.example/i.png>", "![](https://cdn.example/i.png)")]
    [InlineData("<a href=HTTP://Other.example>x</a>", "[x](HTTP://Other.example)")]
    [InlineData("<base href=/v2/><a href=b>x</a>", "[x](https://example.com/v2/b)")]
    [InlineData("<base href=javascript:alert(1)//><a href=b>x</a>", "[x](https://example.com/docs/b)")]
    public void A_base_url_resolves_links(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html, new() { BaseUrl = new("https://example.com/docs/a.html") }));

    [Theory]
    [InlineData("windows-1251", "<meta charset=windows-1251>", "Привет")]
    [InlineData("shift_jis", "<meta http-equiv=Content-Type content='text/html; charset=Shift_JIS'>", "日本語")]
    [InlineData("windows-1252", "<meta charset=iso-8859-1>", "“café”")]
    [InlineData("koi8-r", "<META CHARSET=' KOI8-R '>", "Привет")]
    [InlineData("gbk", "<meta charset=gb2312>", "中文")]
    [InlineData("windows-1252", "", "“café”")]
    [InlineData("utf-8", "<!-- <meta charset=koi8-r> -->", "Привет")]
    [InlineData("utf-8", "<meta charset=utf-16>", "Привет")]
    [InlineData("utf-8", "<meta charset=nonsense>", "Привет")]
    [InlineData("utf-8", "\uFEFF<meta charset=koi8-r>", "Привет")]
    [InlineData("utf-16", "\uFEFF", "Привет")]
    public void Bytes_are_read_in_the_encoding_of_the_page(string name, string head, string text)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Assert.Equal(new Document(text), HtmlImporter.Import(encoding.GetBytes($"{head}<p>{text}")));
    }

    [Fact]
    public void The_encoding_is_found_only_if_the_page_says_it()
    {
        Assert.Equal(1251, HtmlImporter.FindEncoding("<meta charset=cp1251>"u8)?.CodePage);
        Assert.Null(HtmlImporter.FindEncoding("<p>é"u8));
    }

    [Fact]
    public void A_charset_does_not_change_text_that_is_already_decoded() =>
        Assert.Equal("Привет", Imported.Markdown("<meta charset=windows-1252><p>Привет"));

    [Fact]
    public void The_callback_can_take_over_any_element()
    {
        ImportOptions options = new()
        {
            Convert = element => element.Source.ClassName switch
            {
                "drop" => [],
                "box" => [new BlockQuote(element.ConvertBlocks())],
                "loud" => [new Strong(element.ConvertInlines())],
                "word" => [new Text("word")],
                "row" => [new TableRow("r")],
                _ => null,
            },
        };

        Assert.Equal(
            """
            > a **b** word

            - d

            | **e** |
            | ----- |
            | r     |

            ```
            word
            ```
            """,
            Imported.Markdown(
                """
                <aside class=box>a <u class=loud>b</u> <svg class=word></svg></aside>
                <ul><li class=drop>c<li>d</ul>
                <table><tr><th class=loud>e<tr class=drop><td>f<tr class=row></table>
                <pre><b class=word></b></pre>
                """,
                options));
    }

    [Fact]
    public void A_callback_that_throws_is_reported_with_the_place()
    {
        InvalidOperationException cause = new("no");
        ImportOptions options = new() { Convert = element => element.Source.LocalName == "b" ? throw cause : null };

        MarkdownException error = Assert.Throws<MarkdownException>(() => HtmlImporter.Import("<p>a<p><b>b", options));

        Assert.Equal((ErrorCodes.ExtensionFailed, "html/body/p[1]/b"), (error.Code, error.Path));
        Assert.Same(cause, error.InnerException);
    }

    [Fact]
    public void A_node_that_cannot_stand_in_the_place_is_refused()
    {
        ImportOptions options = new() { Convert = element => element.Source.LocalName == "p" ? [new TableRow("a")] : null };

        Assert.Equal(ErrorCodes.InvalidStructure, Assert.Throws<MarkdownException>(() => HtmlImporter.Import("<p>a", options)).Code);
    }
}
