using Changelog;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;

namespace Markwright.Samples.Tests;

public class ChangelogTests
{
    [Fact]
    public void An_entry_is_a_one_line_diff() => Assert.Equal(
        """
         Changelog
         =========
         ## [Unreleased] ##
         *   Fixed _this_ &amp;
         that.
        +*   Read \*.md and \*.MD\*
         ## 1.0
         *   First.
         [Unreleased]:  <../compare/1.0...main>
        """,
        Diff(
            """
            Changelog
            =========
            ## [Unreleased] ##
            *   Fixed _this_ &amp;
            that.
            ## 1.0
            *   First.
            [Unreleased]:  <../compare/1.0...main>
            """,
            "Read *.md and *.MD*"));

    [Fact]
    public void The_first_entry_starts_a_list_in_the_style_of_the_others() =>
        Assert.Equal("## Unreleased\r\n\r\n* new\r\n\r\n## 1.0\r\n\r\n* old\r\n", ChangelogEditor.AddEntry("## Unreleased\r\n\r\n## 1.0\r\n\r\n* old\r\n", "new"));

    [Fact]
    public void Without_the_heading_there_is_no_result() => Assert.Null(ChangelogEditor.AddEntry("# Changelog\n", "new"));

    private static string Diff(string before, string entry) => string.Join(
        '\n',
        InlineDiffBuilder.Diff(before, ChangelogEditor.AddEntry(before, entry), ignoreWhiteSpace: false).Lines
            .Select(line => line.Type switch { ChangeType.Inserted => "+", ChangeType.Deleted => "-", _ => " " } + line.Text));
}
