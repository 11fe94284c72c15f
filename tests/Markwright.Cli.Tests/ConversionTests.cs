using System.Text;
using Markwright.Syntax;

namespace Markwright.Cli.Tests;

public class ConversionTests : Workspace
{
    [Fact]
    public void Html_is_safe_unless_told_otherwise()
    {
        const string text = "<b onclick=x> [a](javascript:x)";

        Assert.Matches("^<p><!--[^<]*--> <a href=\"\">a</a></p>\n$", Pipe(text, "html").Output);
        Assert.Equal(Result.Printed("<p><b onclick=x> <a href=\"javascript:x\">a</a></p>\n"), Pipe(text, "html", "--unsafe"));
    }

    [Fact]
    public void Pages_link_to_each_other()
    {
        Write("README.md", "[a](docs/a.md)");
        Write(
            "docs/a.md",
            "# One\n[b](./sub/b%20c.markdown#x) [up](../README.md) [gone](gone.md) [far](https://a.example/a.md) ![i](a.md)");
        Write("docs/sub/b c.markdown", "[a](../a.md?q)");

        Assert.Equal(Result.Quiet, Run("html", "--page", "docs", "README.md", "--out-dir", "site"));
        Assert.All(
            ["<title>One</title>", "\"./sub/b%20c.html#x\"", "\"README.html\"", "\"gone.md\"",
                "\"https://a.example/a.md\"", "src=\"a.md\""],
            part => Assert.Contains(part, Read("site/a.html"), StringComparison.Ordinal));
        Assert.All(
            ["<title>b c</title>", "\"../a.html?q\""],
            part => Assert.Contains(part, Read("site/sub/b c.html"), StringComparison.Ordinal));
        Assert.Contains("href=\"a.html\"", Read("site/README.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_page_takes_a_title_and_a_language()
    {
        string page = Pipe("# a", "html", "--page", "--title", "R&D", "--set", "html.language=de").Output;

        Assert.All(["<title>R&amp;D</title>", "lang=\"de\""], part => Assert.Contains(part, page, StringComparison.Ordinal));
    }

    [Fact]
    public void Highlighting_uses_classes_in_a_page_and_inline_styles_in_a_fragment()
    {
        const string text = "```json\ntrue\n```";

        Assert.Matches("<span class=\"[^\"]+\">true</span>", Pipe(text, "html", "--highlight", "--page").Output);
        Assert.Matches(
            "(?i)<span style=\"color: ?#ae81ff[^\"]*\">true</span>",
            Pipe(text, "html", "--highlight", "--set", "html.theme=monokai").Output);
    }

    [Fact]
    public void Markdown_comes_back_from_JSON() =>
        Assert.Equal(Result.Printed("# é\n\n- [x] a\n"), Pipe(Pipe("é\n=\n* [x] a", "to-json").Output, "from-json"));

    [Fact]
    public void Whitespace_from_JSON_is_tidied_unless_it_must_be_exact()
    {
        const string json = """{"type": "text", "value": " a"}""";

        Assert.Equal(Result.Printed("a\n"), Pipe(json, "from-json"));
        Assert.Equal(" a", Markdown.Parse(Pipe(json, "from-json", "--exact-whitespace").Output).ToPlainText());
    }

    [Fact]
    public void An_unknown_node_is_reported_with_its_place_and_path() => Assert.Equal(
        Result.Failed("<stdin>:2:3: The node type \"mdxFlow\" is unknown. (at $.children[0])"),
        Pipe("{\"type\": \"root\", \"children\": [\n  {\"type\": \"mdxFlow\"}]}", "from-json"));

    [Fact]
    public void A_page_becomes_Markdown_in_the_configured_style()
    {
        Write("site/a.HTM", "<nav>Menu</nav><main><ul><li><a href=b.html>1 * 2</a></ul></main>");

        Result result = Run(
            "from-html", "site", "--out-dir", "docs", "--select", "main", "--base-url", "https://a.example/x/", "--set", "style.bullet=+");

        Assert.Equal(Result.Quiet, result);
        Assert.Equal("+ [1 * 2](https://a.example/x/b.html)\n", Read("docs/a.md"));
    }

    [Fact]
    public void A_page_is_read_in_its_own_charset_unless_the_flag_names_another()
    {
        byte[] page = [.. "<meta charset=windows-1251><p>"u8, 0xE4, 0xE0];

        Assert.Equal(Result.Printed("да\n"), Pipe(page, "from-html"));
        Assert.Equal(Result.Printed("äà\n"), Pipe(page, "from-html", "--encoding", "latin1"));
    }

    [Theory]
    [InlineData("<p>")]
    [InlineData("<meta charset=utf-8>")]
    public void A_page_that_is_not_in_its_encoding_is_refused_with_the_place(string start) => Assert.StartsWith(
        "<stdin>:2:4: 0xE9 is not valid UTF-8",
        Pipe([.. Encoding.ASCII.GetBytes(start), .. "\ncaf"u8, 0xE9, .. "</p>"u8], "from-html").Error,
        StringComparison.Ordinal);

    [Fact]
    public void Sanitized_HTML_keeps_what_the_allow_list_names_whatever_a_nearby_file_allows()
    {
        Write("markwright.toml", "[html]\nraw-html = 'allow'\nallow-dangerous-urls = true\nallowed-tags = ['...', 'video']");

        Assert.Equal(
            Result.Printed("<p><kbd>a</kbd><video>b</video>c <a href=\"\">d</a></p>\n"),
            Pipe("<kbd onclick=x>a</kbd><video>b</video><blink>c</blink> [d](javascript:x)", "html", "--sanitize"));
    }

    [Fact]
    public void Partial_HTML_closes_what_is_still_open() =>
        Assert.Equal(Result.Printed("<p><strong>bol</strong></p>\n"), Pipe("**bol", "html", "--partial"));
}
