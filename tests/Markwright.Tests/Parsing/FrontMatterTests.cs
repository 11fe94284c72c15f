using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class FrontMatterTests
{
    [Theory]
    [InlineData("---\n---\n", "")]
    [InlineData("+++\r\n+++", "")]
    [InlineData("---\n\n\n---\n", "\n")]
    [InlineData("---\n\ntitle: a\n---\n", "\ntitle: a")]
    [InlineData("---\n \n# b\n\"a b\":\n---\n", " \n# b\n\"a b\":")]
    [InlineData("+++\n\na.b = 1\n+++\n", "\na.b = 1")]
    [InlineData("+++\n\n[a]\n+++\n", "\n[a]")]
    public void It_may_be_empty_or_have_blank_lines_before_its_first_key(string markdown, string value) =>
        Assert.Equal(value, Assert.IsType<FrontMatter>(Assert.Single(Markdown.Parse(markdown).Blocks)).Value);

    [Theory]
    [InlineData("---\n\nSome text: a\n\n---\n")]
    [InlineData("---\n\n# Heading\n\n---\n")]
    [InlineData("---\n\nhttp://a.b\n\n---\n")]
    [InlineData("---\n\ntitle: a\n")]
    public void Text_between_two_rules_stays_Markdown(string markdown) => Assert.IsType<ThematicBreak>(Markdown.Parse(markdown).Blocks[0]);
}
