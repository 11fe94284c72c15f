using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Formatting;

public class ForeignSyntaxTests
{
    public static TheoryData<string> Foreign =>
    [
        "!!! note \"A _b_\"\n\n    Back up\n    first.\n",
        "=== \"Linux\"\n    Run it.\n",
        "::: pkg.mod\n    options:\n      a: false\n",
        "::::tabs\n:::tip\n* a\n:::\n* b\n::::\n",
        "/// note\n* a\n///\n",
        "{{< highlight yaml >}}\na:\n  b: 1\n\n* c\n{{< /highlight >}}\n",
        "{% highlight ruby %}\n* a\n=> 1\n{% endhighlight %}\n",
        "|a|b|\n|-|-|\n{% for k in keys %}\n|{{ k }}|1|\n{% endfor %}\n",
        "|a|b|\n|-|-|\n|{{ k | upcase }}|1|\n",
        "{{% hint title=\"Read this before you start\" %}}\nBody.\n{{% /hint %}}\n",
        "- a\n{% include more.md %}\n",
        "Version {{ __version__ }} of\n",
        "[a]: {{ site.url }}/a\n[b]: {{ site.url }}/b\n",
        "<Tab>\n\n    Some text\n\n</Tab>\n",
        "import A from 'a'\nimport B from 'b'\n",
        "## Intro\n{:.no_toc}\n",
        "Text.\n{: .note}\n",
        "Text.\n--8<-- \"a b.md\"\n",
        "*[HTML]: Hypertext Markup Language\n*[CSS]: Style sheets\n",
        "One\nTwo\n: Both terms.\n",
        "$$\na\n+ b\n$$\n",
        "\\[\nA x\n=\nb\n\\]\n",
        "\\(\\hat{x}_{i} = y_{i}\\)\n",
        "$ \\hat{x}_{i} = y_{i} $\n",
        "[[_A long name of a page_]]\n",
        "H~2~O\n",
        "> [!info] A long title\n> Body.\n",
        "<!-- markdownlint-disable-next-line -->\n__A long bold line__\n",
    ];

    [Theory]
    [MemberData(nameof(Foreign))]
    public void Another_tools_syntax_is_neither_restyled_nor_wrapped(string source)
    {
        foreach (Wrapping wrap in Enum.GetValues<Wrapping>())
        {
            MarkdownOptions options = new() { Writer = new() { Wrap = wrap, WrapColumn = 12 } };
            Assert.Equal(source, Markdown.Format(source, options));
            Assert.Null(ForeignSyntax.FindLost(source, source, options));
        }
    }

    [Theory]
    [InlineData("_a_ {{ _b_ }} H~2~O\n", "*a* {{ _b_ }} H~2~O\n")]
    [InlineData("A\n=\n\n!!! note\n\n    _b_\n\n\n* c\n", "# A\n\n!!! note\n\n    _b_\n\n- c\n")]
    [InlineData("* _a_\n\n  !!! note\n      _b_\n* _c_\n", "- *a*\n\n  !!! note\n      _b_\n- *c*\n")]
    [InlineData("{% if a %}\n* _b_\n* c\n{% endif %}\n", "{% if a %}\n- *b*\n- c\n{% endif %}\n")]
    [InlineData("- [x] \n  # _a_ {#i}\n  {: .b}\n", "- [x] \n  # *a* {#i}\n  {: .b}\n")]
    [InlineData(":::tip\r\n* a\r\n:::\r\n\r\n_b_\r\n", ":::tip\r\n* a\r\n:::\r\n\r\n*b*\r\n")]
    public void What_stands_beside_it_is_restyled(string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Flavor = MarkdownFlavor.GitHub }));

    [Theory]
    [InlineData("`{% raw %}` _a_ `{% endraw %}`\n", "`{% raw %}` *a* `{% endraw %}`\n")]
    [InlineData("\\[_sic_\\] $5 _or_ $6 { _a_ }\n", "\\[*sic*\\] $5 *or* $6 { *a* }\n")]
    [InlineData("<details>\n\n    a\n\n</details>\n", "<details>\n\n```\na\n```\n\n</details>\n")]
    [InlineData("<!-- a remark -->\n* a\n", "<!-- a remark -->\n\n- a\n")]
    public void What_only_resembles_it_is_restyled(string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Flavor = MarkdownFlavor.GitHub }));

    [Theory]
    [InlineData("<!-- prettier-ignore -->\n* a\n\n_b_\n", "<!-- prettier-ignore -->\n* a\n\n*b*\n")]
    [InlineData("<!-- markwright ignore -->\n\n|a|b|\n|-|-|\n\n_b_\n", "<!-- markwright ignore -->\n\n|a|b|\n|-|-|\n\n*b*\n")]
    [InlineData("* _a_\n\n  <!-- prettier-ignore -->\n  _b_\n", "- *a*\n\n  <!-- prettier-ignore -->\n  _b_\n")]
    [InlineData(
        "<!-- prettier-ignore-start -->\n* a\n\n\n_b_\n<!-- prettier-ignore-end -->\n_c_\n",
        "<!-- prettier-ignore-start -->\n* a\n\n\n_b_\n<!-- prettier-ignore-end -->\n\n*c*\n")]
    [InlineData(
        "<div>\n<!-- markwright off -->\n\n_a_\n\n</div>\n<!-- markwright on -->\n\n_b_\n",
        "<div>\n<!-- markwright off -->\n\n_a_\n\n</div>\n<!-- markwright on -->\n\n*b*\n")]
    [InlineData("`<!-- markwright off -->`\n\n_a_\n", "`<!-- markwright off -->`\n\n*a*\n")]
    public void A_comment_protects_what_it_names(string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Flavor = MarkdownFlavor.GitHub }));

    [Theory]
    [InlineData("今天很好，\n我们去**公园**\n[玩](a)\n了\n", "今天很好，\n我们去**公园**\n[玩](a)\n了\n")]
    [InlineData("오늘은\n좋다\n", "오늘은 좋다\n")]
    public void Joining_lines_puts_no_space_between_ideographs(string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Writer = new() { Wrap = Wrapping.None } }));

    [Fact]
    public void Wrapping_starts_no_line_with_another_tools_marker() =>
        Assert.Equal("aaaa :::\nb\n", Markdown.Format("aaaa ::: b\n", new() { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 5 } }));

    [Theory]
    [InlineData("a\n\nb {{ __c__ }}\n", "a\n\nb {{ **c** }}\n", 3)]
    [InlineData("!!! note\n\n    a\n", "!!! note\n\n```\na\n```\n", 1)]
    [InlineData("> [!info] a\n> b\n", "> [!info] a b\n", 1)]
    public void A_stretch_that_did_not_survive_is_found(string original, string formatted, int line) =>
        Assert.Equal(line, ForeignSyntax.FindLost(original, formatted)?.Start.Line);

    [Fact]
    public void A_text_too_long_for_a_tree_is_formatted_the_same()
    {
        string part = $"* _a_ [b]\n\n!!! note\n\n    {new string('c', 10_000)}\n\n[b]:  /u\n\n# End\n\n";
        string expected = string.Join('\n', Enumerable.Repeat(Markdown.Format(part), 500));
        Assert.Equal(expected, Markdown.Format(string.Concat(Enumerable.Repeat(part, 500))));
    }

    [Fact]
    public void Other_line_endings_lose_nothing() => Assert.Null(ForeignSyntax.FindLost(":::a\nb\n:::\n", ":::a\r\nb\r\n:::\r\n"));

    [Fact]
    public void Restyling_an_edited_tree_copies_the_blocks_that_were_not_edited()
    {
        Document parsed = Markdown.Parse("!!! note\n\n    a\n\n* b\n");
        Document edited = parsed with { Blocks = [new Heading(1, "T"), .. parsed.Blocks] };
        Assert.Equal("# T\n\n!!! note\n\n    a\n\n- b\n", edited.ToMarkdown(new() { Writer = new() { Restyle = true } }));
    }
}
