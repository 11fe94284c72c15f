using Markwright.Syntax;
using Report;

namespace Markwright.Samples.Tests;

public class ReportTests
{
    private static readonly Document Built = BuildReport.Create(BuildReport.AwkwardResults);

    [Fact]
    public void Awkward_data_comes_out_as_a_person_would_type_it() => Assert.Equal(
        """"
        # Nightly build

        **Failed:** 2 of 4 tests

        | Test           | Result     | Seconds |
        | -------------- | ---------- | ------: |
        | parses_user_id | passed     |    0.02 |
        | Split("a\|b")  | **failed** |     0.5 |
        | 日本語の表示幅 | passed     |   12.25 |
        | \_\_init\_\_   | **failed** |       1 |

        ## `Split("a|b")`

        > 1\. Expected \*exactly\* one List\<int>

        ````text
        ```
        exit code 1
        ````

        ## `__init__`

        > \# of items[0] is 2 * 4, see https\://ci.example/42

        """",
        Built.ToMarkdown());

    [Fact]
    public void Its_Markdown_renders_as_its_tree_does() =>
        Assert.Equal(Built.ToHtml().Replace("Failed: </strong>", "Failed:</strong> ", StringComparison.Ordinal), Markdown.ToHtml(Built.ToMarkdown()));
}
