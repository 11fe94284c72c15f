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
    public void A_kept_style_stays_while_the_rest_changes(KeptStyles keep, string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Writer = new() { Keep = keep } }));

    [Theory]
    [InlineData("- a\n  - b\n    - c\n", "- a\n    - b\n        - c\n")]
    [InlineData("1. a\n\n   ```\n   b\n   ```\n", "1. a\n\n    ```\n    b\n    ```\n")]
    [InlineData("- a\n\n  <p>\n", "-   a\n\n    <p>\n")]
    public void Nesting_by_four_leaves_one_space_after_the_marker_where_it_can(string source, string expected) =>
        Assert.Equal(expected, Markdown.Format(source, new() { Writer = new() { NestedIndent = 4 } }));

    [Theory]
    [InlineData("---\n---\n")]
    [InlineData("---\n\n---\n")]
    [InlineData("---\n\ntitle: _a_\n---\n")]
    [InlineData("```math\na\n```\n")]
    public void Empty_front_matter_and_a_math_fence_stay(string source) => Assert.Equal(source, Markdown.Format(source));

    [Fact]
    public void An_unknown_style_is_refused() => Assert.Throws<ArgumentOutOfRangeException>(() => new WriterOptions { Keep = (KeptStyles)128 });
}
