using Markwright.Cli.Edits;
using Markwright.Writing;

namespace Markwright.Cli.Tests;

/// <summary>
/// The check before <c>fmt</c> saves a file. Only a fault in the writer sets it off, so it is called directly.
/// </summary>
public class MeaningTests
{
    private static readonly MarkdownOptions Wrapped = new() { Writer = new() { Wrap = Wrapping.Column } };

    [Theory]
    [InlineData("a\n\n*b*", "a\n\n**b**", 3, 1)]
    [InlineData("# a", "## a", 1, 1)]
    [InlineData("x [a](b)", "x [a](c)", 1, 3)]
    [InlineData("- a\n- b", "- a\n\n- b", 1, 1)]
    [InlineData("- [ ] a", "- [x] a", 1, 1)]
    [InlineData("a|b\n-|-", "a|b\n-|-:", 1, 1)]
    [InlineData("```\na  b\n```", "```\na b\n```", 2, 1)]
    [InlineData("---\na: 1\n---", "---\na: 2\n---", 1, 1)]
    [InlineData("a\n\n[unused]: /b", "a", 3, 1)]
    [InlineData("a", "a\n\nb", 1, 2)]
    public void A_change_of_meaning_is_found_where_it_begins(string original, string rewritten, int line, int column) =>
        Assert.Equal(new Place(null, line, column), Meaning.FirstDifference(original, rewritten, Wrapped));

    [Fact]
    public void Spelling_is_no_change() =>
        Assert.Null(
            Meaning.FirstDifference("a\r\n=\r\n\r\n    b\r\n* _c_ &amp;", "# a\n\n```\nb\n```\n\n- *c* \\&\n", MarkdownOptions.Default));

    [Fact]
    public void A_moved_line_break_is_a_change_unless_lines_are_wrapped()
    {
        Assert.Null(Meaning.FirstDifference("a b\nc", "a\nb c", Wrapped));
        Assert.NotNull(Meaning.FirstDifference("a b\nc", "a\nb c", MarkdownOptions.Default));
    }

    [Theory]
    [InlineData("==a==", "++a++")]
    [InlineData("[[a]]", "[[b]]")]
    [InlineData("[[a|x]]", "[[b|x]]")]
    [InlineData("`a`{.b}", "`a`{.c}")]
    [InlineData("a {{ b  c }}", "a {{ b c }}")]
    [InlineData("{% raw %}\na  b\n{% endraw %}", "{% raw %}\na b\n{% endraw %}")]
    [InlineData(":::tip\na\n:::", ":::note\na\n:::")]
    [InlineData(":::tip A\na\n:::", ":::tip B\na\n:::")]
    [InlineData("??? note\n\n    a", "???+ note\n\n    a")]
    public void A_change_in_the_node_of_a_rule_is_found(string original, string rewritten)
    {
        MarkdownOptions options = Wrapped with
        {
            Flavor = MarkdownFlavor.GitHub with
            {
                Mark = true,
                Insert = true,
                WikiLinks = true,
                Attributes = true,
                Templates = true,
                Containers = true,
                IndentedContainers = true,
            },
        };

        Assert.Null(Meaning.FirstDifference(original, original + "\n", options));
        Assert.NotNull(Meaning.FirstDifference(original, rewritten, options));
    }
}
