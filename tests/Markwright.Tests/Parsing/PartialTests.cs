using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Streaming;

namespace Markwright.Tests.Parsing;

public class PartialTests
{
    private static readonly MarkdownOptions Partial = new() { Partial = true };
    private static readonly MarkdownOptions WithRules = Partial with { Flavor = Syntaxes.Everything.Flavor };

    [Theory]
    [InlineData("a **b", "'a ' Strong('b')")]
    [InlineData("a **b*", "'a ' Strong('b')")]
    [InlineData("a **b ", "'a ' Strong('b')")]
    [InlineData("a **b\n", "'a ' Strong('b')")]
    [InlineData("***a", "Emphasis(Strong('a'))")]
    [InlineData("**a ~~b _c", "Strong('a ' Strikethrough('b ' Emphasis('c')))")]
    [InlineData("**a `b *c", "Strong('a ' InlineCode[b *c])")]
    [InlineData("``a`", "InlineCode[a]")]
    [InlineData("a $x^{2", "'a ' InlineMath[x^{2]")]
    [InlineData("a $E = \\text{mass} \\cdot", "'a ' InlineMath[E = \\text{mass} \\cdot]")]
    [InlineData("a **.NE", "'a ' Strong('.NE')")]
    [InlineData("a $$x$", "'a ' InlineMath[display, x]")]
    public void Open_emphasis_code_and_math_are_closed(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines(markdown, Partial));

    [Theory]
    [InlineData("- a\n\n  $")]
    [InlineData("- a\n\n  | b\n")]
    [InlineData("- a\n\n  ![b")]
    public void A_paragraph_that_is_held_back_leaves_its_list_tight(string markdown)
    {
        Assert.Equal("<ul>\n<li>a</li>\n</ul>\n", Markdown.ToHtml(markdown, Partial));
        Assert.Equal("<ul>\n<li>a</li>\n</ul>\n", Markdown.Parse(markdown, Partial).ToHtml());
    }

    [Theory]
    [InlineData("a [b *c](", "'a b ' Emphasis('c')")]
    [InlineData(
        "a [a title that is much too long for anyone to wait for, and *c",
        "'a a title that is much too long for anyone to wait for, and ' Emphasis('c')")]
    [InlineData("a[1](http://c", "'a1'")]
    [InlineData("a [b](http://c", "'a b'")]
    [InlineData("a [b](<c d", "'a b'")]
    [InlineData("a [b](c \"d e", "'a b'")]
    [InlineData("a [b](c(d)", "'a b'")]
    [InlineData("a [b](c)", "'a ' Link[c]('b')")]
    [InlineData("a https://b.c/d", "'a https://b.c/d'")]
    [InlineData("a b@c.de", "'a b@c.de'")]
    [InlineData("a https://b.c/d ", "'a ' Autolink[https://b.c/d]")]
    public void An_unfinished_link_shows_its_text(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines(markdown, Partial));

    [Theory]
    [InlineData("a **")]
    [InlineData("a **[")]
    [InlineData("a `")]
    [InlineData("a $")]
    [InlineData("a \\")]
    [InlineData("a &am")]
    [InlineData("a &#x1")]
    [InlineData("a <")]
    [InlineData("a <b c=\"d")]
    [InlineData("a <http://b")]
    [InlineData("a <!-- <b> c")]
    [InlineData("a !")]
    [InlineData("a [b *c")]
    [InlineData("a [b]")]
    [InlineData("a [b][c")]
    [InlineData("a [2024 in review")]
    [InlineData("a <b c")]
    [InlineData("a <b hidden title=\"a value of many words, which is plainly that of a tag")]
    [InlineData("a <https://example.com/a/path/that/is/plainly/a/destination")]
    [InlineData("a ![b *c")]
    [InlineData("a **![b](c")]
    [InlineData("a [![b](c")]
    [InlineData("a[^1")]
    [InlineData("a\\\n")]
    [InlineData("a\\\n**")]
    [InlineData("a\n-")]
    [InlineData("a\n==")]
    [InlineData("a\n1.")]
    [InlineData("a\n## ")]
    [InlineData("a\n```c")]
    [InlineData("a\n> - ")]
    [InlineData("a\n- [x")]
    [InlineData("a\n> [!NO")]
    [InlineData("a\n\n[b]: http://c")]
    [InlineData("a\n\n[^b]:")]
    [InlineData("a\n\n<div cla")]
    [InlineData("a\n\n![b")]
    [InlineData("a\n| b | c")]
    [InlineData("a\n\n| b | c |\n")]
    [InlineData("a\n\n| b | c |\n| - | -")]
    public void What_is_undecided_is_held_back(string markdown) => Assert.Equal("Paragraph('a')", Outline.Of(markdown, Partial));

    [Theory]
    [InlineData("2 * 4, 2*4 and user_id")]
    [InlineData("$5 or ~5 in ~/bin")]
    [InlineData("a < b & c!")]
    [InlineData("items[0] and [a](b c d")]
    [InlineData("If a<b then we swap")]
    [InlineData("If a<b then x=1 and")]
    [InlineData("Paris [1]")]
    [InlineData("Paris [1][2")]
    [InlineData("arr[i")]
    [InlineData("m[i][j]")]
    [InlineData("vec![x")]
    [InlineData("The range [0, 1) is")]
    [InlineData("Set $PATH to")]
    [InlineData("Set ${HOME} to")]
    [InlineData("The $x variable")]
    [InlineData("the sign $.")]
    [InlineData("delete *.tmp files")]
    [InlineData("a star (*) and **/bin")]
    [InlineData("x*y is 2**10")]
    [InlineData("about ~ten")]
    [InlineData("in _config.yml you")]
    [InlineData("see [!INCLUDE a")]
    [InlineData("| a | b |\n| c | d")]
    [InlineData("a **b\n\n")]
    [InlineData("# a **b\n")]
    [InlineData("- a `b\n- c")]
    [InlineData("|a|b|\n|-|-|\n|**c|d")]
    [InlineData("a\n---\n")]
    [InlineData("    a *")]
    public void What_has_ended_or_is_plain_text_is_read_as_usual(string markdown) => Assert.Equal(Outline.Of(markdown), Outline.Of(markdown, Partial));

    [Fact]
    public void A_path_after_an_open_underscore_is_looked_for_only_near_it()
    {
        string word = new('a', 300);
        Assert.Equal(Outline.Of($"_{word}.yml you_"), Outline.Of($"_{word}.yml you", Partial));
    }

    [Theory]
    [InlineData("# a **b", "Heading[1]('a ' Strong('b'))")]
    [InlineData("|a|\n|-|", "Table(TableRow(TableCell('a')))")]
    [InlineData("|a|\n|-|\n|`b", "Table(TableRow(TableCell('a')) TableRow(TableCell(InlineCode[b])))")]
    [InlineData("```\na\n``", "CodeBlock('a\n')")]
    [InlineData("$$\na\n$", "MathBlock[a]")]
    [InlineData("<div>\n<b c", "HtmlBlock('<div>\n')")]
    [InlineData("---\ntitle: a\n", "")]
    [InlineData("---\nA rule.\n", "ThematicBreak Paragraph('A rule.')")]
    public void The_last_block_of_any_kind_may_be_unfinished(string markdown, string expected) =>
        Assert.Equal(expected, Outline.Of(markdown, Partial));

    [Theory]
    [InlineData("a ==b=", "Paragraph('a ' Mark('b'))")]
    [InlineData("a \\(b\\", "Paragraph('a ' InlineMath[b])")]
    [InlineData("a [[b|c", "Paragraph('a')")]
    [InlineData("`a`{.b", "Paragraph(InlineCode[a])")]
    [InlineData("a\n\n*[HTML]: Hyper", "Paragraph('a')")]
    [InlineData("***a b", "Paragraph(Emphasis(Strong('a b')))")]
    [InlineData("<think>a **b</thi", "Thinking(Paragraph('a ' Strong('b')))")]
    [InlineData("a\n:::ti", "Paragraph('a')")]
    [InlineData(":::a\nb\n::", "Container(Paragraph('b'))")]
    [InlineData("$$\na\n\nb\n$", "MathBlock[a\n\nb]")]
    public void Rules_are_closed_and_held_back_too(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown, WithRules));

    [Theory]
    [InlineData("a<", "b", 50)]
    [InlineData("a <b ", "c", 50)]
    [InlineData("a [", "b", 50)]
    [InlineData("a [b][", "c", 51)]
    [InlineData("a &", "b", 50)]
    [InlineData("| ", "b", 50)]
    [InlineData("a ![", "b", 200)]
    public void Nothing_is_held_back_for_longer_than_is_stated(string start, string letter, int count)
    {
        string rest = string.Concat(Enumerable.Repeat(letter, count));
        Assert.Contains(rest, Markdown.ToHtml(start + rest, Partial), StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_head_is_shown_as_a_table_before_its_delimiter_row() => Assert.Equal(
        "Paragraph('a') Table(TableRow(TableCell('The name of the option in the file') "
            + "TableCell('What it ' Strong('is good'))))",
        Outline.Of("a\n| The name of the option in the file | What it **is good", Partial));

    [Theory]
    [InlineData("a")]
    [InlineData("a **b")]
    [InlineData("```\na\n")]
    public void Half_a_surrogate_pair_at_the_end_waits_for_the_other(string before)
    {
        string markdown = before + "😀"[0];
        Assert.Equal(Markdown.ToHtml(before, Partial), Markdown.ToHtml(markdown, Partial));
        Assert.Equal(markdown, Markdown.Parse(markdown, Partial).ToMarkdown());
    }

    [Theory]
    [InlineData("a List<string name", "<p>a List&lt;string name</p>\n")]
    [InlineData("<div class=\"a", "<p>&lt;div class=&quot;a</p>\n")]
    [InlineData("a<br /", "<p>a</p>\n")]
    [InlineData("a <https://b", "<p>a</p>\n")]
    public void Where_tags_are_text_only_a_break_or_an_autolink_waits(string markdown, string expected) =>
        Assert.Equal(expected, Markdown.ToHtml(markdown, Partial with { Flavor = MarkdownFlavor.Chat }));

    [Theory]
    [InlineData("```c\n/* a\nb", 1)]
    [InlineData("> ```c\n> /* a\n> b ", 1)]
    [InlineData("```c\n/* a\nb\n", 2)]
    [InlineData("```c\n/* a\nb\n``", 2)]
    [InlineData("```c\n/* a\nb\n```", 2)]
    public void A_line_of_code_gets_its_colours_when_it_ends(string markdown, int coloured)
    {
        MarkdownOptions options = Partial with { Html = new() { Highlighter = new CommentHighlighter() } };
        string html = Markdown.ToHtml(markdown, options);
        Assert.Equal(coloured, html.AsSpan().Count("<span"));
        Assert.Equal(html, Markdown.Parse(markdown, options).ToHtml(options));
    }

    [Fact]
    public void Openers_without_end_do_not_nest_past_the_limit() => Assert.EndsWith(
        "<strong>a</strong></strong></strong></strong></strong></strong></strong></strong></p>\n",
        Markdown.ToHtml(string.Concat(Enumerable.Repeat("**a ", 300)), Partial),
        StringComparison.Ordinal);

    [Fact]
    public void Any_text_gives_the_same_page_as_events_as_a_tree_and_straight() => Assert.All(Soup.Texts(5000), text =>
    {
        Document document = Markdown.Parse(text, WithRules);
        string html = Markdown.ToHtml(text, WithRules);
        Assert.Equal(html, Markdown.Read(text, WithRules).ToHtml(WithRules));
        Assert.Equal(html, document.ToHtml());
        Assert.Equal(text, document.ToMarkdown());
    });
}
