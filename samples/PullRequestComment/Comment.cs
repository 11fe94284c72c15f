using Markwright;
using Markwright.Syntax;

namespace PullRequestComment;

/// <summary>
/// Writes the comment that a bot leaves on a pull request. Nothing is escaped here, and nobody is notified by it.
/// </summary>
public static class Comment
{
    private static readonly MarkdownOptions Quiet = new() { Writer = new() { InertMentions = true } };

    public static string For(TestRun run)
    {
        TestFailure[] failures = [.. run.Suites.SelectMany(suite => suite.Failures)];
        Table suites = TableBuilder.From(run.Suites)
            .AddColumn("Suite", suite => suite.Name)
            .AddColumn("Passed", suite => suite.Passed, ColumnAlignment.Right)
            .AddColumn("Failed", suite => suite.Failures.Count, ColumnAlignment.Right)
            .Build();

        Document comment = Markdown.Template($"""
            ## Tests on `{run.Branch}`

            **{failures.Length} failed** in {run.Suites.Sum(suite => suite.Seconds):F1} s. See [the build]({run.Url}).

            {suites}

            {failures.Select(Explain)}
            """);
        return comment.ToMarkdown(Quiet);
    }

    private static Details Explain(TestFailure failure) => new(
        $"{new InlineCode(failure.Test)} failed",
        failure.Message,
        failure.Log is null ? null : new CodeBlock(failure.Log, "text"));
}
