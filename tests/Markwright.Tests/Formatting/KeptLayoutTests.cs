using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Formatting;

/// <summary>What stands beside copied lines keeps its meaning, and formatting it again changes nothing.</summary>
public class KeptLayoutTests
{
    private static readonly MarkdownOptions MkDocs = new() { Flavor = MarkdownFlavor.MkDocs };

    [Theory]
    [InlineData("{% a %} b\n===\nc\n{: .d}\n")]
    [InlineData("a\n1.\n-:\n{% b %}\n")]
    public void A_block_that_needs_its_place_keeps_it(string source) => AssertFormats(source, source, MarkdownOptions.Default);

    [Theory]
    [InlineData("{: .a}\n\n\n!!! b\n", "{: .a}\n\n!!! b\n")]
    [InlineData("{: .a}\r\n\n\n!!! b\n", "{: .a}\r\n\r\n!!! b\r\n")]
    [InlineData("{% a\r\n%}\n\n\n{% b %} c\n", "{% a\r\n%}\r\n\r\n{% b %} c\r\n")]
    public void Blank_lines_between_copied_blocks_become_one(string source, string expected) =>
        AssertFormats(source, expected, MarkdownOptions.Default);

    [Theory]
    [InlineData("---\n{% a %}\n\n***\n", "\n---\n{% a %}\n\n---\n")]
    [InlineData("\n\n+++\n{% a %}\n+++\n", "\n+++\n{% a %}\n+++\n")]
    public void A_copied_first_line_opens_no_front_matter(string source, string expected) =>
        AssertFormats(source, expected, MarkdownOptions.Default);

    [Theory]
    [InlineData("::a\n\n>```\n\n::\n\n```b\n", "::a\n\n>```\n\n::\n\n```b\n```\n")]
    [InlineData("::a\n\n* ```\n\n::\n\n```b\n", "::a\n\n* ```\n\n::\n\n```b\n```\n")]
    public void A_fence_that_its_container_ends_hides_no_closing_line(string source, string expected) =>
        AssertFormats(source, expected, MarkdownOptions.Default);

    [Fact]
    public void A_first_line_that_was_moved_down_is_not_joined() =>
        AssertFormats("+++\na\n{% b %}\n", "\n+++\na\n{% b %}\n", new() { Writer = new() { Wrap = Wrapping.None } });

    [Fact]
    public void A_rules_line_that_is_text_below_a_definition_stays_there() =>
        AssertFormats("[a]: b\n    \\[\n", "[a]: b\n    \\[\n", new() { Flavor = MarkdownFlavor.GitHub with { LatexMath = true } });

    [Fact]
    public void Stars_after_a_new_bullet_make_no_rule() =>
        AssertFormats("- **\n", "* \\*\\*\n", new() { Writer = new() { Bullet = '*' } });

    [Theory]
    [InlineData("a$$$\n$$\n")]
    [InlineData("<p>$$\0$$\n")]
    public void What_survives_is_not_reported_lost(string source) => Assert.Null(ForeignSyntax.FindLost(source, Markdown.Format(source)));

    [Fact]
    public void A_heading_directly_below_front_matter_is_at_the_top() =>
        AssertFormats("---\na: b\n---\n# c\nd\n", "---\na: b\n---\n\n# c\n\nd\n", MkDocs);

    [Theory]
    [InlineData("    a\n\n", "    a\n\n")]
    [InlineData("!!! b\n\n        a\n\n\n", "!!! b\n\n        a\n\n\n")]
    [InlineData("    a", "    a\n")]
    [InlineData("!!! b\n\n    a\n\n\n", "!!! b\n\n    a\n")]
    public void Indented_code_keeps_the_blank_lines_that_end_a_page_of_mk_docs(string source, string expected) =>
        AssertFormats(source, expected, MkDocs);

    [Fact]
    public void A_copied_rule_that_an_edit_brings_to_the_top_brings_nothing_with_it()
    {
        Document parsed = Markdown.Parse("gone\n\n---\n{% a %}\n");
        Document edited = parsed with { Blocks = parsed.Blocks[1..] };
        Assert.Equal("\n---\n{% a %}\n", edited.ToMarkdown(new() { Writer = new() { Restyle = true } }));
    }

    private static void AssertFormats(string source, string expected, MarkdownOptions options)
    {
        Assert.Equal(expected, Markdown.Format(source, options));
        Assert.Equal(expected, Markdown.Format(expected, options));
    }
}
