using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

/// <summary>
/// What a user's rule can do with letters, blank lines, parts and words, and how it is told of a mistake.
/// </summary>
public class WiderRuleTests
{
    [Theory]
    [InlineData("NOTE a", "&#78;OTE a\n")]
    [InlineData("※ a", "&#8251; a\n")]
    public void Any_character_can_start_a_block_and_is_encoded_in_text(string line, string escaped)
    {
        MarkdownOptions options = With(new AsideSyntax());
        Assert.Equal(new Document(new Aside { Blocks = ["a"] }), Markdown.Parse(line, options));
        Assert.Equal(escaped, new Document(line).ToMarkdown(options));
    }

    [Fact]
    public void A_divided_block_sees_blank_lines_and_gives_back_those_at_its_end()
    {
        Document document = Markdown.Parse("- NOTE a\n\n       b\n\n- c", With(new AsideSyntax()));
        Assert.Equal(new BulletList(new ListItem(new Aside { Blocks = ["a", "b"] }), "c") { IsTight = false },
            document.Blocks[0]);
    }

    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(0, 3, 2)]
    [InlineData(0, 0, 99)]
    public void A_part_outside_its_block_is_the_fault_of_the_rule(int line, int start, int end)
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() =>
            Markdown.Parse("\nNOTE a", With(new AsideSyntax((line, start..end)))));
        Assert.Equal((ErrorCodes.ExtensionFailed, 2), (error.Code, error.Line));
    }

    [Fact]
    public void Parts_nest_no_deeper_than_the_limit() => Assert.Equal(
        ErrorCodes.DepthLimit,
        Assert.Throws<MarkdownLimitException>(() =>
            Markdown.Parse(string.Concat(Enumerable.Repeat("※ ", 300)), With(new AsideSyntax()))).Code);

    [Fact]
    public void Each_rule_without_a_trigger_gets_the_text_that_those_before_it_left() => Assert.Equal(
        new Paragraph(new Word("a"), " ", new Word("ab"), " ", new Emphasis(new Word("a")), new InlineCode("a")),
        Markdown.Parse("a ab *a*`a`", With(new WordSyntax("ab"), new WordSyntax("a"))).Blocks[0]);

    private static MarkdownOptions With(params SyntaxRule[] rules) => new() { Rules = rules };

    private sealed record Aside : RuleBlock
    {
        private static readonly AsideSyntax Syntax = new();

        public override SyntaxRule Rule => Syntax;
    }

    private sealed record Word(string Value) : RuleInline
    {
        private static readonly WordSyntax Syntax = new("");

        public override SyntaxRule Rule => Syntax;
    }

    private sealed class AsideSyntax(params (int, Range)[] content) : BlockSyntax(
        typeof(Aside), "N※", BlockShape.Divided)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            if (cursor.Line.StartsWith("NOTE ") || cursor.Line.StartsWith("※ "))
            {
                cursor.Open(new Aside());
            }
        }

        public override bool Continues(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => line is [] or [' ', ..];

        public override BlockPart Divide(RuleBlock node, IReadOnlyList<string> lines) => new(
            node,
            content is []
                ? lines.Select((line, index) => (index, Math.Min(line.Length, lines[0].IndexOf(' ') + 1)..))
                : content);
    }

    private sealed class WordSyntax(string word) : InlineSyntax(typeof(Word))
    {
        public override void Scan(ref InlineCursor cursor)
        {
            if (cursor.Text.IndexOf(word) is >= 0 and int start)
            {
                cursor.Skip(start);
                cursor.Take(new Word(word), word.Length);
            }
        }

        public override string TextOf(Node node) => ((Word)node).Value;
    }
}
