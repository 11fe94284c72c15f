using System.Text.RegularExpressions;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Html;

public class SourceLineTests
{
    private static readonly MarkdownOptions Options = new()
    {
        Flavor = MarkdownFlavor.GitHub with { Containers = true, DefinitionLists = true },
        Html = new() { SourceLines = true, BackendBlocks = true },
    };

    [Theory]
    [InlineData("# A\n\n- b\n- c", "h1:1 ul:3 li:3 li:4")]
    [InlineData("> a\r\n>\r\n> 2. b\r\n\r\n---", "blockquote:1 p:1 ol:3 li:3 hr:5")]
    [InlineData("\n```c\na\n```\n$$\nb\n$$", "pre:2 div:5")]
    [InlineData("| a |\n| - |\n| b |", "table:1 tr:1 tr:3")]
    [InlineData("[^a]: b\n\nc[^a]", "p:3 li:1 p:1")]
    [InlineData("> [!NOTE]\n> a\n\n:::b\nc\n:::", "div:1 p:2 div:4 p:5")]
    [InlineData("a\n: b", "dl:1 dt:1 dd:2")]
    [InlineData("---\na: b\n---\n<div>\n\n[c]: d\n```=tex\n```\n*e*", "p:9")]
    public void Each_block_has_its_line_from_text_events_and_trees(string markdown, string lines)
    {
        string html = Markdown.ToHtml(markdown, Options);

        Assert.Equal(lines, LinesIn(html));
        Assert.Equal(html, Markdown.Parse(markdown, Options).ToHtml());
        Assert.Equal(html, Markdown.Read(markdown, Options).ToHtml(Options));
    }

    [Fact]
    public void A_built_block_has_no_line_and_an_edited_one_keeps_its_own()
    {
        Document page = Markdown.Parse("a\n\n# b", Options).Rewrite<Heading>(heading => heading with { Level = 2 });

        Assert.Equal("p:1 h2:3", LinesIn((page with { Blocks = [new Paragraph("c"), .. page.Blocks] }).ToHtml(Options)));
    }

    [Fact]
    public void The_lines_are_all_that_the_option_adds() => Seeded.Check(Repository.Corpus().Take(40), file =>
    {
        string html = Regex.Replace(Markdown.ToHtml(file.Markdown, Options), @" data-line=""\d+""", "");
        return html == Markdown.ToHtml(file.Markdown, Options with { Html = new() { BackendBlocks = true } }) ? null : file.Name;
    });

    private static string LinesIn(string html) => string.Join(
        ' ', Regex.Matches(html, @"<(\w+)[^<>]* data-line=""(\d+)""").Select(tag => $"{tag.Groups[1]}:{tag.Groups[2]}"));
}
