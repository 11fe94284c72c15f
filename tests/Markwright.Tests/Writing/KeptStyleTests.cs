using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class KeptStyleTests
{
    [Theory]
    [InlineData(KeptStyles.Numbering, "1) _a_\n1) b\n7) c\n", "1) *a*\n1) b\n7) c\n")]
    [InlineData(KeptStyles.Bullets, "*   _a_\n    + b\n", "* *a*\n  + b\n")]
    [InlineData(KeptStyles.Headings, "_A_\n===\n#  B\n", "*A*\n===\n\n# B\n")]
    [InlineData(KeptStyles.TablePadding, "> _a_|b  |\n> -|:-:\n> |c||x\n", "> *a*|b  |\n> -|:-:\n> |c||x\n")]
    [InlineData(KeptStyles.IndentedCode, "_a_\n\n    b\n", "*a*\n\n    b\n")]
    public void AKeptStyleStaysWhileTheRestChanges(KeptStyles keep, string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Writer = new() { Keep = keep } }));

    [Theory]
    [InlineData("- a\n  - b\n    - c\n", "- a\n    - b\n        - c\n")]
    [InlineData("1. a\n\n   ```\n   b\n   ```\n", "1. a\n\n    ```\n    b\n    ```\n")]
    [InlineData("- a\n\n  <p>\n", "-   a\n\n    <p>\n")]
    public void NestingByFourLeavesOneSpaceAfterTheMarkerWhereItCan(string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Writer = new() { NestedIndent = 4 } }));

    [Theory]
    [InlineData("---\n---\n")]
    [InlineData("---\n\n---\n")]
    [InlineData("---\n\ntitle: _a_\n---\n")]
    [InlineData("```math\na\n```\n")]
    public void EmptyFrontMatterAndAMathFenceStay(string source) => Assert.Equal(source, Markdown.Format(source));

    [Fact]
    public void AnUnknownStyleIsRefused() => Assert.Throws<ArgumentOutOfRangeException>(() => new WriterOptions { Keep = (KeptStyles)128 });
}
