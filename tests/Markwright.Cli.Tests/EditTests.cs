namespace Markwright.Cli.Tests;

public class EditTests : Workspace
{
    [Fact]
    public void Fmt_leaves_a_region_that_is_switched_off() => Assert.Equal(
        Result.Printed("- a\n\n<!-- markwright off -->\n*   b\n<!-- markwright on -->\n\n# c\n"),
        Pipe("* a\n\n<!-- markwright off -->\n*   b\n<!-- markwright on -->\nc\n=", "fmt"));

    [Fact]
    public void Fmt_wraps_at_a_column() =>
        Assert.Equal(Result.Printed("one *two\nthree*\nfour\n"), Pipe("one *two three* four", "fmt", "--wrap", "8"));

    [Theory]
    [InlineData(
        "/v1/",
        "/v2/",
        "*  [a]( /v1/a  'T' ) ![b](</v1/b>) `/v1/`\n\n[c]:   /v1/c\n[d]: /x/v1/",
        "*  [a]( /v2/a  'T' ) ![b](</v2/b>) `/v1/`\n\n[c]:   /v2/c\n[d]: /x/v1/")]
    [InlineData(
        "http:",
        "https:",
        "<http://a.example> http://b.example www.c.example",
        "<https://a.example> https://b.example https://www.c.example")]
    [InlineData("http://www.a.", "http://www.b.", "www.a.example", "www.b.example")]
    [InlineData("mailto:a@", "mailto:b@", "<a@c.example>", "<b@c.example>")]
    [InlineData("https://a.example", "", "<https://a.example/b>", "[https://a.example/b](/b)")]
    [InlineData("/a", "/my (a", "[x](/a)", "[x](</my (a>)")]
    public void Relink_changes_destinations_and_nothing_else(string from, string to, string before, string after) =>
        Assert.Equal(Result.Printed(after), Pipe(before, "relink", "--from", from, "--to", to));

    [Fact]
    public void Toc_lists_the_headings_below_it_with_the_anchors_of_GitHub()
    {
        const string top = "Usage\n=====\n<!-- toc -->\n";
        const string bottom = "<!-- /toc -->\n-   odd\n## Usage\n### The `--x` [flag](/f) ![i](/i)\n#### Deep\n## Été & *C#*\n";
        const string table = """
            - [Usage](#usage-1)
              - [The `--x` flag](#the---x-flag-)
            - [Été & *C#*](#été--c)
            """;
        Write("a.md", top + bottom);

        Assert.Equal(Result.Quiet, Run("toc", "a.md"));
        Assert.Equal($"{top}\n{table}\n\n{bottom}", Read("a.md"));
        Assert.Equal(Result.Quiet, Run("toc", "--check", "a.md"));
    }

    [Fact]
    public void Toc_refreshes_an_old_table_in_its_style_and_to_a_depth() => Assert.Equal(
        Result.Printed("<!-- TOC -->\r\n\r\n* [A](#a)\r\n\r\n<!-- /TOC -->\r\n# A\r\n## B"),
        Pipe("<!-- TOC -->\r\n\r\n* [Old](#old)\r\n\r\n<!-- /TOC -->\r\n# A\r\n## B", "toc", "--depth", "1"));

    [Fact]
    public void Toc_keeps_the_markup_of_a_heading_but_not_its_links() => Assert.Contains(
        "- [**a** ~~b~~ $c$ r ab:d e](#",
        Pipe("<!-- toc -->\n<!-- /toc -->\n\n**a** ~~b~~ $c$ [r] <ab:d>\ne\n---\n\n[r]: /r", "toc").Output,
        StringComparison.Ordinal);

    [Fact]
    public void Toc_at_the_end_lists_the_headings_above_it() =>
        Assert.Contains("- [A](#a)\n", Pipe("# A\n\n<!-- toc -->\n<!-- /toc -->\n", "toc").Output, StringComparison.Ordinal);

    [Fact]
    public void Toc_says_when_there_are_no_markers()
    {
        const string text = "# A\n```\n<!-- toc -->\n<!-- /toc -->\n```\n";

        Result result = Pipe(text, "toc");

        Assert.Equal((0, text), (result.Status, result.Output));
        Assert.StartsWith("<stdin>: There are no markers.", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a\n\n<!-- toc -->\n# b", "3:1: This <!-- toc --> is not closed by <!-- /toc -->.")]
    [InlineData("<!-- /toc -->\n<!-- toc -->", "1:1: This <!-- /toc --> has no <!-- toc --> before it.")]
    [InlineData(
        "<!-- toc -->\n<!-- /toc -->\n<!-- toc -->\n<!-- /toc -->",
        "3:1: A document can have only one <!-- toc --> and one <!-- /toc -->.")]
    public void Toc_refuses_markers_that_are_not_one_pair(string text, string error) =>
        Assert.Equal(Result.Failed($"<stdin>:{error}"), Pipe(text, "toc"));

    [Fact]
    public void Toc_leaves_out_a_heading_that_asks_for_it_and_still_counts_its_anchor()
    {
        const string headings = "## A\n## B <!-- omit in toc -->\n### C\n<!-- Omit from TOC -->\n## D\n## D\n";

        Result result = Pipe($"<!-- toc -->\n<!-- /toc -->\n{headings}", "toc");

        Assert.Equal($"<!-- toc -->\n\n- [A](#a)\n- [C](#c)\n- [D](#d-1)\n\n<!-- /toc -->\n{headings}", result.Output);
    }

    [Theory]
    [InlineData("<h2>Use</h2>\n\n## Use", "- [Use](#use-1)")]
    [InlineData("a[^x]\n\n## Use[^y]\n\n[^x]: b\n[^y]: c", "- [Use](#use2)")]
    [InlineData("## ==a== H~2~O", "- [==a== H~2~O](#a-h2o)")]
    [InlineData("## [[Page]] [[x|*y*]]![[i.png]]", "- [Page *y*](#page-y")]
    [InlineData("## `a`{#b} c", "- [`a` c](#a-c)")]
    [InlineData("## For {{ a_b }}", "- [For {{ a_b }}](#")]
    [InlineData(":::tip\n## Inside\n:::", "- [Inside](#inside)")]
    public void Toc_keeps_the_text_and_the_anchor_of_any_heading(string text, string entry)
    {
        string[] switches = ["mark", "subscript", "wiki-links", "attributes", "templates", "containers"];
        Write("markwright.toml", string.Concat(switches.Select(name => $"syntax.{name} = true\n")));

        Result once = Pipe($"<!-- toc -->\n<!-- /toc -->\n\n{text}\n", "toc");

        Assert.Contains($"\n{entry}", once.Output, StringComparison.Ordinal);
        Assert.Equal(once, Pipe(once.Output, "toc"));
    }

    [Theory]
    [InlineData("obsidian", "[[old/a|b]] ![[old/c.png]]\n")]
    [InlineData("mkdocs", "!!! note \"See [a](old/a)\"\n\n    [b](old/b)\n")]
    [InlineData("vitepress", "::: tip\n[b](old/b)\n:::\n")]
    public void Relink_reaches_wiki_links_and_the_links_in_containers(string flavor, string text) => Assert.Equal(
        Result.Printed(text.Replace("old/", "new/", StringComparison.Ordinal)),
        Pipe(text, "relink", "--flavor", flavor, "--from", "old/", "--to", "new/"));
}
