using ReadmeUpdater;

namespace Markwright.Samples.Tests;

public class ReadmeUpdaterTests
{
    private static readonly Package[] Packages = [new("Web", "2.0", "a | b"), new("Core", "1.0", "*Fast*")];

    [Fact]
    public void Only_what_lies_between_the_markers_changes()
    {
        string updated = Readme.Update("Title\n=====\n\n<!-- packages -->\n\nold\n\n<!-- /packages -->\n\n*  __odd__ style\n", Packages);
        Assert.Equal(
            """
            Title
            =====

            <!-- packages -->

            | Package          | Version | Description |
            | ---------------- | ------- | ----------- |
            | [Core](src/Core) | 1.0     | \*Fast\*    |
            | [Web](src/Web)   | 2.0     | a \| b      |

            <!-- /packages -->

            *  __odd__ style

            """,
            updated);
        Assert.Equal(updated, Readme.Update(updated, Packages));
    }

    [Fact]
    public void A_readme_without_markers_is_refused() =>
        Assert.Equal(ErrorCodes.InvalidMarkers, Assert.Throws<MarkdownException>(() => Readme.Update("# Title", Packages)).Code);
}
