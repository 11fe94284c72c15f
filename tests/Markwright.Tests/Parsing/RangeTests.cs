using System.Text.Json;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class RangeTests
{
    [Theory]
    [InlineData("  a *b*  \n", NodeKind.Paragraph, "a *b*")]
    [InlineData("\uFEFF# a #\r\n", NodeKind.Heading, "# a #")]
    [InlineData("a\n==\nb", NodeKind.Heading, "a\n==")]
    [InlineData("> a\n>\n\nb", NodeKind.BlockQuote, "> a\n>")]
    [InlineData("- a\n\n  b\n\nc", NodeKind.BulletList, "- a\n\n  b")]
    [InlineData("    a\n\n\nb", NodeKind.CodeBlock, "    a")]
    [InlineData("> ```\n> a\n> ```\n", NodeKind.CodeBlock, "```\n> a\n> ```")]
    [InlineData("[a]: b\n  'c'  \nd", NodeKind.LinkDefinition, "[a]: b\n  'c'")]
    [InlineData("| a\\|b |\n|-|", NodeKind.TableCell, "a\\|b")]
    [InlineData("***a** b*", NodeKind.Strong, "**a**")]
    [InlineData("> *a\n>  b*", NodeKind.Emphasis, "*a\n>  b*")]
    [InlineData("> a  \r\n>  b", NodeKind.HardBreak, "  \r\n>  ")]
    [InlineData("\\*a", NodeKind.Text, "\\*a")]
    [InlineData("x a\\@b.c.", NodeKind.Autolink, "a\\@b.c")]
    [InlineData("x![a](b)", NodeKind.Image, "![a](b)")]
    public void A_range_covers_the_node_as_it_is_written(string markdown, NodeKind kind, string expected) =>
        Assert.Equal(expected, markdown[Markdown.Read(markdown).First(e => e.Kind == kind).Range!.Value]);

    [Theory]
    [InlineData("[a](b\\_c 'd')", "b\\_c")]
    [InlineData("> [a](\n> <b c>)", "b c")]
    [InlineData("[a]\n\n[A]: /b", "/b")]
    [InlineData("<http://a>", "http://a")]
    [InlineData("(www.a.b)", "www.a.b")]
    public void A_destination_has_a_range_of_its_own(string markdown, string expected) =>
        Assert.Equal(expected, markdown[Markdown.Read(markdown).First(e => e.UrlRange is not null).UrlRange!.Value]);

    [Fact]
    public void Ranges_nest_and_inlines_tile_in_random_texts()
    {
        foreach (string text in Soup.Texts(20_000))
        {
            AssertRanges(text, Soup.EverySyntax);
            AssertRanges(text, Generators.Syntaxes.Everything);
        }
    }

    [Fact]
    public void Ranges_nest_and_inlines_tile_around_custom_inlines()
    {
        foreach (string text in Soup.Texts(10_000))
        {
            AssertRanges(text.Replace('é', '{').Replace("😀", "}", StringComparison.Ordinal), InlineSyntaxTests.Options);
        }
    }

    [Fact]
    public void Ranges_nest_and_inlines_tile_in_every_example()
    {
        foreach (SpecExample example in SpecExamples.All())
        {
            AssertRanges(example.Markdown, new() { Flavor = example.Flavor });
        }
    }

    private static void AssertRanges(string text, MarkdownOptions options)
    {
        Stack<Range> open = new([0..text.Length]);
        int position = 0;
        bool followsInline = false;
        int openGrids = 0;
        foreach (MarkdownEvent e in Markdown.Read(text, options))
        {
            Range range = e.Range!.Value;
            (int start, int end) = (range.Start.Value, range.End.Value);
            bool isInline = e.Kind is >= NodeKind.Text and <= NodeKind.CustomInline;
            bool holds = e.Type == EventType.End
                ? open.Pop().Equals(range) && position <= end && (!followsInline || e.Kind != NodeKind.Paragraph || position == end)
                : position <= start && start <= end && end <= open.Peek().End.Value && (!followsInline || position == start);

            // The cells of a grid stand side by side, so there the ranges only nest.
            bool isGrid = e.Rule?.NodeType == typeof(Markwright.Extensions.GridTable);
            holds |= openGrids > 0
                && (e.Type == EventType.End || (open.Peek().Start.Value <= start && end <= open.Peek().End.Value));
            openGrids += isGrid ? (e.Type == EventType.Start ? 1 : -1) : 0;
            if (!holds || e.Text.ContainsAny('\0', '\r'))
            {
                Assert.Fail($"{e} at {range}, after {position}, in {JsonSerializer.Serialize(text)}");
            }

            if (e.Type == EventType.Start)
            {
                open.Push(range);
            }

            // The lines of a code or HTML block are text, with prefixes between them.
            bool isVerbatim = e.Kind == NodeKind.Text && e.Text.EndsWith('\n');
            position = e.Type == EventType.Start ? start : end;
            followsInline = e.Type == EventType.Start ? e.Kind == NodeKind.Paragraph : isInline && !isVerbatim;
        }

        Assert.Single(open);
    }
}
