using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class FormatTests
{
    public static TheoryData<WriterOptions, string, string> Styles => new()
    {
        { new() { Bullet = '+', ListIndent = 4 }, "- a", "+   a\n" },
        { new() { OrderedDelimiter = ')', Numbering = ListNumbering.Constant }, "1. a\n2. b", "1) a\n1) b\n" },
        { new() { Emphasis = '_', Strong = '_' }, "*a* **b**\n\nc*d*e", "_a_ __b__\n\nc*d*e\n" },
        { new() { Fence = '~', FenceLength = 4, Rule = '_' }, "    a\n***", "~~~~\na\n~~~~\n\n___\n" },
        { new() { HeadingStyle = HeadingStyle.Setext }, "# Title\n### b", "Title\n=====\n\n### b\n" },
        { new() { HardBreak = HardBreakStyle.Spaces }, "a\\\nb \\\nc", "a  \nb \\\nc\n" },
        { new() { LineEnding = LineEnding.CrLf }, "a\nb", "a\r\nb\r\n" },
        { new() { BlankLinesAfter = new Dictionary<NodeKind, int> { [NodeKind.Heading] = 0, [NodeKind.Paragraph] = 0 } }, "# a\n\nb\n\nc", "# a\nb\n\nc\n" },
        { new() { PadTables = false }, "a|b\n-|-:\nlong|c", "| a | b |\n| --- | --: |\n| long | c |\n" },
        { new() { Wrap = Wrapping.None }, "a\nb\\\nc", "a b\\\nc\n" },
        { new() { Wrap = Wrapping.Column, WrapColumn = 9 }, "> one two three `a b`", "> one two\n> three\n> `a b`\n" },
        { new() { Wrap = Wrapping.Column, WrapColumn = 1 }, "a - b 1. c # d", "a -\nb 1.\nc #\nd\n" },
        { new() { Wrap = Wrapping.Column, WrapColumn = 1 }, "[a]: b 'c' d e", "[a]: b 'c' d\ne\n" },
        { new() { Wrap = Wrapping.None }, "> [!note]\n> a\n> b", "> [!NOTE]\n> a b\n" },
    };

    [Theory]
    [InlineData("Title\n===\n* _a_\n* __b__\n\n\n***\n3) c\n3) d  \ne", "# Title\n\n- *a*\n- **b**\n\n---\n\n3. c\n4. d\\\n   e\n")]
    [InlineData("\uFEFFa\r\n===\r\nb", "\uFEFF# a\r\n\r\nb\r\n")]
    [InlineData("a|b\n-|-\nc|d|extra", "| a   | b   |\n| --- | --- |\n| c   | d   | extra\n")]
    [InlineData("a\\ \nb", "a\\\\\nb\n")]
    [InlineData("< www.>  \na", "< www.>  \na\n")]
    [InlineData("[a]: b\n    [^n]:", "[a]: b\n    [^n]:\n")]
    [InlineData("[a]: b\n<i>  \nc", "[a]: b\n\n<i>\\\nc\n")]
    [InlineData("<ab:&#10;>", "<ab:&#10;>\n")]
    [InlineData("\n\uFEFF*€*", "\uFEFF\uFEFF*€*\n")]
    [InlineData("\uFEFF\uFEFF\na\n===\n", "\uFEFF\uFEFF\na\n===\n")]
    [InlineData("", "")]
    public void Text_is_restyled(string source, string expected) => Assert.Equal(expected, Markdown.Format(source));

    [Theory]
    [InlineData("[`List`] and \\[`List`\\]\n")]
    [InlineData("&copy; &#35; \\_ a_b\n")]
    [InlineData("one\ntwo\n")]
    [InlineData("[a](<b> 'c') [d][] <e@f.g> www.h.i\n\n[d]: /d\n\n[e]: /e\n")]
    [InlineData("<!-- markwright off -->\n*  _a_\n\n\nb\n===\n<!-- markwright on -->\n")]
    public void What_the_author_chose_for_a_reason_is_kept(string source) => Assert.Equal(source, Markdown.Format(source));

    [Theory]
    [MemberData(nameof(Styles), DisableDiscoveryEnumeration = true)]
    public void A_style_applies_where_it_keeps_the_meaning(WriterOptions style, string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Writer = style }));

    [Fact]
    public void Attributes_do_not_turn_the_last_line_of_a_heading_into_a_list() =>
        Assert.Equal("a\n*{b}\n=====\n", Markdown.Format("a\n*{b}\n=", new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true } }));

    [Fact]
    public void Escaping_can_be_turned_off() => Assert.Equal("> *a*\n> b\n", new BlockQuote("*a*\nb").ToMarkdown(new() { Writer = new() { EscapeText = false } }));

    [Fact]
    public void An_invalid_option_is_refused_when_it_is_set()
    {
        Assert.Contains("- * +", Assert.Throws<ArgumentOutOfRangeException>(() => new WriterOptions { Bullet = 'x' }).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => new WriterOptions { FenceLength = 2 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new WriterOptions { Wrap = (Wrapping)9 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new WriterOptions { BlankLinesAfter = new Dictionary<NodeKind, int> { [NodeKind.Text] = 1 } });
    }
}
