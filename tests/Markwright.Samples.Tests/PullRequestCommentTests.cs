using Markwright.Syntax;
using PullRequestComment;

namespace Markwright.Samples.Tests;

public class PullRequestCommentTests
{
    [Fact]
    public void Hostile_data_stays_data() => Assert.Equal(
        """"
        ## Tests on ``a`b``

        **1 failed** in 3.2 s. See [the build](</builds/4 2>).

        | Suite  | Passed | Failed |
        | ------ | -----: | -----: |
        | a \| b |    120 |      1 |

        <details>
        <summary><code>Split&lt;T&gt;</code> failed</summary>

        \# \*one\* row\</details>

        ````text
        ```
        ````

        </details>

        """",
        Comment.For(new("a`b", "/builds/4 2", [new("a | b", 120, 3.21, [new("Split<T>", "# *one* row</details>", "```")])])));

    [Fact]
    public void A_message_notifies_nobody()
    {
        Document comment = Markdown.Parse(Comment.For(new("main", "/b", [new("Core", 0, 1, [new("Test", "Ask @octocat")])])));
        Assert.Contains("octocat", comment.ToPlainText(), StringComparison.Ordinal);
        Assert.DoesNotContain(comment.Descendants<Text>(), text => text.Value.Contains("@octocat", StringComparison.Ordinal));
    }
}
