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
    public void ABlockThatNeedsItsPlaceKeepsIt(string source) => AssertFormats(source, source, MarkdownOptions.Default);

    [Theory]
    [InlineData("{: .a}\n\n\n!!! b\n", "{: .a}\n\n!!! b\n")]
    [InlineData("{: .a}\r\n\n\n!!! b\n", "{: .a}\r\n\r\n!!! b\r\n")]
    [InlineData("{% a\r\n%}\n\n\n{% b %} c\n", "{% a\r\n%}\r\n\r\n{% b %} c\r\n")]
    public void BlankLinesBetweenCopiedBlocksBecomeOne(string source, string expected) =>
        AssertFormats(source, expected, MarkdownOptions.Default);

    [Theory]
    [InlineData("---\n{% a %}\n\n***\n", "\n---\n{% a %}\n\n---\n")]
    [InlineData("\n\n+++\n{% a %}\n+++\n", "\n+++\n{% a %}\n+++\n")]
    public void ACopiedFirstLineOpensNoFrontMatter(string source, string expected) =>
        AssertFormats(source, expected, MarkdownOptions.Default);

    [Theory]
    [InlineData("::a\n\n>```\n\n::\n\n```b\n", "::a\n\n>```\n\n::\n\n```b\n```\n")]
    [InlineData("::a\n\n* ```\n\n::\n\n```b\n", "::a\n\n* ```\n\n::\n\n```b\n```\n")]
    public void AFenceThatItsContainerEndsHidesNoClosingLine(string source, string expected) =>
        AssertFormats(source, expected, MarkdownOptions.Default);

    [Fact]
    public void AFirstLineThatWasMovedDownIsNotJoined() =>
        AssertFormats("+++\na\n{% b %}\n", "\n+++\na\n{% b %}\n", new() { Writer = new() { Wrap = Wrapping.None } });

    [Fact]
    public void ARulesLineThatIsTextBelowADefinitionStaysThere() =>
        AssertFormats("[a]: b\n    \\[\n", "[a]: b\n    \\[\n", new() { Flavor = MarkdownFlavor.GitHub with { LatexMath = true } });

    [Fact]
    public void StarsAfterANewBulletMakeNoRule() =>
        AssertFormats("- **\n", "* \\*\\*\n", new() { Writer = new() { Bullet = '*' } });

    [Theory]
    [InlineData("a$$$\n$$\n")]
    [InlineData("<p>$$\0$$\n")]
    public void WhatSurvivesIsNotReportedLost(string source) => Assert.Null(ForeignSyntax.FindLost(source, Markdown.Format(source)));

    [Fact]
    public void AHeadingDirectlyBelowFrontMatterIsAtTheTop() =>
        AssertFormats("---\na: b\n---\n# c\nd\n", "---\na: b\n---\n\n# c\n\nd\n", MkDocs);

    [Theory]
    [InlineData("    a\n\n", "    a\n\n")]
    [InlineData("!!! b\n\n        a\n\n\n", "!!! b\n\n        a\n\n\n")]
    [InlineData("    a", "    a\n")]
    [InlineData("!!! b\n\n    a\n\n\n", "!!! b\n\n    a\n")]
    public void IndentedCodeKeepsTheBlankLinesThatEndAPageOfMkDocs(string source, string expected) =>
        AssertFormats(source, expected, MkDocs);

    [Fact]
    public void ACopiedRuleThatAnEditBringsToTheTopBringsNothingWithIt()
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
