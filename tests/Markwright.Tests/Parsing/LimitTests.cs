namespace Markwright.Tests.Parsing;

public class LimitTests
{
    [Theory]
    [InlineData(">>a", 3)]
    [InlineData("- - a", 5)]
    [InlineData("> *_a_*", 4)]
    [InlineData("![![a](b)](c)", 3)]
    [InlineData("*a*|\n-|", 4)]
    public void Depth_counts_blocks_and_inlines_together(string markdown, int depth)
    {
        Assert.Equal(Markdown.Parse(markdown), Markdown.Parse(markdown, With(new() { MaxDepth = depth })));
        MarkdownLimitException refusal = Refusal(markdown, new() { MaxDepth = depth - 1 });
        Assert.Equal((ErrorCodes.DepthLimit, depth - 1), (refusal.Code, refusal.Limit));
    }

    [Theory]
    [InlineData(">", "")]
    [InlineData("1. ", "")]
    [InlineData("[^a]: > ", "")]
    [InlineData("**", "**")]
    [InlineData("![", "](b)")]
    public void Deep_nesting_is_refused_by_default(string open, string close)
    {
        MarkdownLimitException refusal = Refusal($"{Repeat(open, 50_000)}a{Repeat(close, 50_000)}", new());
        Assert.Equal((ErrorCodes.DepthLimit, 256), (refusal.Code, refusal.Limit));
        Assert.Contains("limit of 256", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(">", "")]
    [InlineData("**", "**")]
    public void With_a_raised_limit_no_depth_overflows_the_stack(string open, string close)
    {
        string markdown = $"{Repeat(open, 100_000)}a{Repeat(close, 100_000)}";
        MarkdownOptions options = With(new() { MaxDepth = int.MaxValue });
        Assert.Equal(200_003, Markdown.Read(markdown, options).Count());
        Assert.Equal(markdown, Markdown.Parse(markdown, options).ToMarkdown());
    }

    [Fact]
    public void A_refusal_says_where()
    {
        MarkdownLimitException refusal = Refusal("a\r\n\r\n> > > b", new() { MaxDepth = 2 });
        Assert.Equal((3, 5), (refusal.Line, refusal.Column));
    }

    [Fact]
    public void Input_longer_than_the_limit_is_refused()
    {
        Assert.Equal("Paragraph('abc')", Outline.Of("abc", With(new() { MaxInputLength = 3 })));
        MarkdownLimitException refusal = Refusal("abcd", new() { MaxInputLength = 3 });
        Assert.Equal((ErrorCodes.InputLimit, 3), (refusal.Code, refusal.Limit));
    }

    [Theory]
    [InlineData("[r]: ", "u", "\n\n", "[r] ")]
    [InlineData("[r]: u '", "t", "'\n\n", "![r] ")]
    public void A_long_definition_used_often_is_refused(string start, string filler, string end, string use)
    {
        string markdown = start + Repeat(filler, 2000) + end + Repeat(use, 2000);
        Assert.Equal(ErrorCodes.ExpansionLimit, Refusal(markdown, new()).Code);
        Assert.Equal(4000, Markdown.Read(markdown, With(new() { MaxExpansion = 1000 })).Count(e => e.Label is "r" && e.Type != Markwright.Events.EventType.Leaf));
    }

    [Fact]
    public void Short_rows_in_a_very_wide_table_are_refused() =>
        Assert.Equal(ErrorCodes.ExpansionLimit, Refusal($"{Repeat("a|", 1000)}\n{Repeat("-|", 1000)}\n{Repeat("b\n", 1000)}", new()).Code);

    [Fact]
    public void A_refusal_harms_no_later_text()
    {
        Refusal("[a]: b\n\n- *_[a]_*", new() { MaxDepth = 4 });
        Assert.Equal("Paragraph('[a]_*')", Outline.Of("[a]_*"));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static MarkdownOptions With(MarkdownLimits limits) => new() { Limits = limits };

    private static MarkdownLimitException Refusal(string markdown, MarkdownLimits limits) =>
        Assert.Throws<MarkdownLimitException>(() => Markdown.Parse(markdown, With(limits)));
}
