using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Formatting;

public class SiteTests
{
    [Theory]
    [InlineData("mkdocs", "Text:\n* not a list\n")]
    [InlineData("mkdocs", "* a\n  * a sibling\n")]
    [InlineData("mkdocs", "- a\n- b\n\n- c\n")]
    [InlineData("mkdocs", "1) text\n1) text\n")]
    [InlineData("mkdocs", "a\\\nb  \nc\n")]
    [InlineData("mkdocs", "<div>\n\n_raw_\n\n</div>\n")]
    [InlineData("mkdocs", "```c foo\na\n```\n\n_code to the engine_\n\n```\nb\n```\n")]
    [InlineData("mkdocs", "Title: _a_\nAuthor: b\n")]
    [InlineData("mkdocs", "__a _b_ c__\n")]
    [InlineData("mkdocs", "# [a](b){.c} #\n")]
    [InlineData("mkdocs", "    code\n\n\ntext\n")]
    [InlineData("jekyll", "\"_a_\"\n")]
    [InlineData("jekyll", "# A\n|a|b|\n|-|-|\n")]
    [InlineData("jekyll", "## A {%- include b -%}\n\n_joined to the heading_\n")]
    [InlineData("jekyll", "## A {: #b }\n")]
    [InlineData("docfx", "|a|b|\n|-|-|\n|`x|y`|\n")]
    [InlineData("docfx", ":::row:::\n    :::column:::\n        _a_\n    :::column-end:::\n:::row-end:::\n")]
    [InlineData("docfx", "- a\n- b\n\n  [c]: /d\n")]
    [InlineData("vitepress", "    indented\n")]
    [InlineData("vitepress", "_https://a.example_\n")]
    [InlineData("hugo", "## _Anchor_\n")]
    [InlineData("docusaurus", "{a * _b_ * c} and <A b={{ c: \"_d_\" }} />\n")]
    [InlineData("obsidian", "%%\n* hidden\n%%\n")]
    public void What_the_engine_reads_in_its_own_way_is_copied(string site, string source) =>
        Assert.Equal(source, Markdown.Format(source, OptionsFor(site)));

    [Theory]
    [InlineData("mkdocs", "*   __a__\n    * b\n", "- **a**\n    - b\n")]
    [InlineData("mkdocs", "!!!  note \"_T_\"\n\n    * _a_\n", "!!!  note \"_T_\"\n\n    - *a*\n")]
    [InlineData("mkdocs", "<div markdown>\n\n_a_\n\n</div>\n", "<div markdown>\n\n*a*\n\n</div>\n")]
    [InlineData("mkdocs", "<track src=\"a\">\n\n_a_\n", "<track src=\"a\">\n\n*a*\n")]
    [InlineData("jekyll", "<HR>\n\n_a_\n", "<HR>\n\n*a*\n")]
    [InlineData("vitepress", "::: tip  T\n* _a_\n\n:::\n", "::: tip  T\n- *a*\n\n:::\n")]
    [InlineData("vitepress", "::: tip\n_a_\n", "::: tip\n*a*\n")]
    [InlineData("docfx", "::: zone pivot=\"a\"\n\n* _a_\n\n::: zone-end\n", "::: zone pivot=\"a\"\n\n- *a*\n\n::: zone-end\n")]
    [InlineData("jekyll", "A\n=\n_b_ {{ c | _d_ }}\n", "# A\n\n*b* {{ c | _d_ }}\n")]
    public void What_it_reads_as_we_do_is_restyled(string site, string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, OptionsFor(site)));

    [Theory]
    [InlineData("mkdocs", "aaaa #1 b", "aaaa #1\nb\n")]
    [InlineData("mkdocs", "aaaa bb cc\n\n*[bb cc]: d", "aaaa\nbb cc\n\n*[bb cc]: d\n")]
    [InlineData("jekyll", "aaaa 2. b", "aaaa 2.\nb\n")]
    [InlineData("jekyll", "aaaa {{ a }} b c", "aaaa {{ a }} b\nc\n")]
    [InlineData("vitepress", "aaaa <Badge/> b", "aaaa <Badge/>\nb\n")]
    [InlineData("hugo", "![aaaa b](c)", "![aaaa b](c)\n")]
    [InlineData("obsidian", "aaaa b\nc", "aaaa b\nc\n")]
    public void A_line_breaks_only_where_the_engine_sees_no_difference(string site, string source, string expected) =>
        Assert.Equal(
            expected, Markdown.Format(source, OptionsFor(site) with { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 5 } }));

    [Theory]
    [InlineData("mkdocs", "???+ tip \"Why\"\n    Body.\n")]
    [InlineData("docusaurus", ":::tip Why\nBody.\n:::\n")]
    [InlineData("vitepress", ":::details Why\nBody.\n:::\n")]
    [InlineData("obsidian", "> [!TIP]+ Why\n> Body.\n")]
    public void An_admonition_takes_the_sites_syntax(string site, string expected) =>
        Assert.Equal(
            expected,
            new Admonition("tip", new Paragraph("Body.")) { Title = "Why", Fold = AdmonitionFold.Open }.ToMarkdown(OptionsFor(site)));

    [Fact]
    public void Mk_docs_nests_by_four_spaces_and_breaks_with_two()
    {
        BulletList list = new(new ListItem(new Paragraph("a", new HardBreak(), "b"), new BulletList("c")));
        Assert.Equal("- a  \n  b\n    - c\n", list.ToMarkdown(OptionsFor("mkdocs")));
    }

    [Fact]
    public void Outside_CommonMark_only_a_comment_parts_two_lists() =>
        Assert.Equal("- a\n\n<!-- -->\n\n- b\n", new Document(new BulletList("a"), new BulletList("b")).ToMarkdown(OptionsFor("jekyll")));

    [Fact]
    public void Outside_CommonMark_HTML_asks_for_its_Markdown() => Assert.Equal(
        "<details markdown=\"block\">\n<summary>S</summary>\n\nBody.\n\n</details>\n",
        new Details("S", new Paragraph("Body.")).ToMarkdown(OptionsFor("jekyll")));

    [Fact]
    public void A_hugo_page_keeps_its_shortcodes() => AssertFormats(
        "hugo",
        """
        +++
        title = "Install"
        +++

        Get it
        ------
        * See [the guide]({{< ref "_index.md" >}}).

        {{% notice tip %}}
        It is _fast_.
        {{% /notice %}}

        {{< highlight sh >}}
        ls *.md _a_

            indented
        {{< /highlight >}}
        """,
        """
        +++
        title = "Install"
        +++

        ## Get it

        - See [the guide]({{< ref "_index.md" >}}).

        {{% notice tip %}}
        It is *fast*.
        {{% /notice %}}

        {{< highlight sh >}}
        ls *.md _a_

            indented
        {{< /highlight >}}
        """);

    [Fact]
    public void A_docusaurus_page_keeps_its_java_script() => AssertFormats(
        "docusaurus",
        """
        import Tabs from '@theme/Tabs';
        export const area = 2 *_r_* 3;

        <Tabs>
          <TabItem value="a">

            * an _indented_ list

          </TabItem>
        </Tabs>

        :::note[A _title_]

        * It is {props._a_} _now_.

        :::
        """,
        """
        import Tabs from '@theme/Tabs';
        export const area = 2 *_r_* 3;

        <Tabs>
          <TabItem value="a">

            * an _indented_ list

          </TabItem>
        </Tabs>

        :::note[A _title_]

        - It is {props._a_} *now*.

        :::
        """);

    [Fact]
    public void An_obsidian_note_keeps_its_links_and_lines() => AssertFormats(
        "obsidian",
        "* [[_Daily_ note#Part|see]] _now_\n\t* #tag\n\n> [!faq]- Why __so__?\n> __Because.__\n\n|a|b|\n|-|-|\n\n^table-1",
        "- [[_Daily_ note#Part|see]] *now*\n\t- #tag\n\n> [!faq]- Why __so__?\n> **Because.**\n\n| a   | b   |\n| --- | --- |\n\n^table-1");

    [Theory]
    [InlineData("mkdocs", ">_a_\n>_b_", "> *a*\n> *b*\n")]
    [InlineData("hugo", "[^@]:_a_", "[^@]: *a*\n")]
    public void A_marker_is_no_neighbour_of_an_emphasis(string site, string markdown, string expected) =>
        Assert.Equal(expected, Markdown.Format(markdown, OptionsFor(site)));

    private static void AssertFormats(string site, string source, string expected)
    {
        MarkdownOptions options = OptionsFor(site);
        string formatted = Markdown.Format(source, options);
        Assert.Equal(expected + "\n", formatted);
        Assert.Equal(formatted, Markdown.Format(formatted, options));
        Assert.Null(ForeignSyntax.FindLost(source, formatted, options));
    }

    private static MarkdownOptions OptionsFor(string site) => new()
    {
        Flavor = site switch
        {
            "mkdocs" => MarkdownFlavor.MkDocs,
            "docfx" => MarkdownFlavor.DocFx,
            "vitepress" => MarkdownFlavor.VitePress,
            "docusaurus" => MarkdownFlavor.Docusaurus,
            "jekyll" => MarkdownFlavor.Jekyll,
            "hugo" => MarkdownFlavor.Hugo,
            "obsidian" => MarkdownFlavor.Obsidian,
            _ => throw new ArgumentOutOfRangeException(nameof(site)),
        },
    };
}
