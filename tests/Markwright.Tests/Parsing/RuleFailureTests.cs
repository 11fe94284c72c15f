using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class RuleFailureTests
{
    public enum Fault
    {
        NoProgress,
        PastTheEnd,
        RangeOutside,
        WrongNode,
        WrapsNothing,
        ThrowsInScan,
        ThrowsInCloses,
        ThrowsInComplete,
        CompletesWithNull,
        ThrowsInTextOf,
    }

    [Theory]
    [InlineData(Fault.NoProgress)]
    [InlineData(Fault.PastTheEnd)]
    [InlineData(Fault.RangeOutside)]
    [InlineData(Fault.WrongNode)]
    [InlineData(Fault.WrapsNothing)]
    [InlineData(Fault.ThrowsInScan)]
    public void An_inline_rule_that_misbehaves_gets_a_typed_error_with_its_place(Fault fault)
    {
        MarkdownOptions options = new() { Rules = [new FaultyInline(fault)] };
        MarkdownException error = Assert.Throws<MarkdownException>(() => Markdown.ToHtml("a\n\n> b %c", options));
        Assert.Equal((ErrorCodes.ExtensionFailed, 3, 5), (error.Code, error.Line, error.Column));
        Assert.Contains(nameof(Span), error.Reason, StringComparison.Ordinal);
        Assert.Equal("<p>a</p>\n", Markdown.ToHtml("a", options));
    }

    [Theory]
    [InlineData(Fault.RangeOutside, 3)]
    [InlineData(Fault.WrongNode, 3)]
    [InlineData(Fault.ThrowsInScan, 3)]
    [InlineData(Fault.ThrowsInCloses, 4)]
    [InlineData(Fault.ThrowsInComplete, 3)]
    [InlineData(Fault.CompletesWithNull, 3)]
    [InlineData(Fault.ThrowsInTextOf, 3)]
    public void A_block_rule_that_misbehaves_gets_a_typed_error_with_its_place(Fault fault, int line)
    {
        MarkdownOptions options = new() { Rules = [new FaultyBlock(fault)] };
        MarkdownException error = Assert.Throws<MarkdownException>(() => Markdown.Parse("a\n\n%b\nc\n", options));
        Assert.Equal((ErrorCodes.ExtensionFailed, line, 1), (error.Code, error.Line, error.Column));
        Assert.Contains(nameof(Leaf), error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void The_exception_of_a_rule_is_the_inner_one() => Assert.IsType<FormatException>(
        Assert.Throws<MarkdownException>(() => Markdown.Parse("%", new() { Rules = [new FaultyInline(Fault.ThrowsInScan)] })).InnerException);

    [Theory]
    [InlineData("")]
    [InlineData("====")]
    [InlineData("=+")]
    [InlineData("**")]
    [InlineData("aa")]
    public void A_delimiter_is_a_short_run_of_free_punctuation(string delimiter) =>
        Assert.ThrowsAny<ArgumentException>(() => new DelimiterSyntax(delimiter, new Span(new FaultyInline(default)), "b"));

    [Fact]
    public void Options_made_with_other_rules_or_another_flavor_read_by_their_own()
    {
        MarkdownOptions first = new() { Flavor = MarkdownFlavor.GitHub with { Mark = true } };
        Assert.Equal("Mark('a')", Outline.OfInlines("==a==", first));
        Assert.Equal("'==a=='", Outline.OfInlines("==a==", first with { Flavor = MarkdownFlavor.GitHub }));
        Assert.Equal(first, first with { });
    }

    private sealed record Span(SyntaxRule Owner) : RuleInline
    {
        public override SyntaxRule Rule => Owner;
    }

    private sealed record Leaf(SyntaxRule Owner) : RuleBlock
    {
        public override SyntaxRule Rule => Owner;
    }

    private sealed class FaultyInline(Fault fault) : InlineSyntax(typeof(Span), '%')
    {
        public override void Scan(ref InlineCursor cursor)
        {
            switch (fault)
            {
                case Fault.NoProgress:
                    cursor.Take(new Span(this), 0);
                    break;
                case Fault.PastTheEnd:
                    cursor.Take(new Span(this), cursor.Text.Length + 1);
                    break;
                case Fault.RangeOutside:
                    cursor.Take(new Span(this), 1, 0..1);
                    break;
                case Fault.WrongNode:
                    cursor.Take(new InlineMath("x"), 1);
                    break;
                case Fault.WrapsNothing:
                    cursor.Wrap(new Span(this), 1);
                    break;
                default:
                    throw new FormatException();
            }
        }
    }

    private sealed class FaultyBlock(Fault fault) : BlockSyntax(typeof(Leaf), "%", BlockShape.VerbatimLeaf)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            ThrowIf(Fault.ThrowsInScan);
            cursor.Open(fault == Fault.WrongNode ? new MathBlock("") : new Leaf(this), fault == Fault.RangeOutside ? 1..9 : null);
        }

        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line)
        {
            ThrowIf(Fault.ThrowsInCloses);
            return false;
        }

        public override Block Complete(Block node, string lines, string? closing)
        {
            ThrowIf(Fault.ThrowsInComplete);
            return fault == Fault.CompletesWithNull ? null! : node;
        }

        public override string TextOf(Node node)
        {
            ThrowIf(Fault.ThrowsInTextOf);
            return "";
        }

        private void ThrowIf(Fault here)
        {
            if (fault == here)
            {
                throw new FormatException();
            }
        }
    }
}
