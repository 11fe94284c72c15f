using Markwright.Syntax;

namespace Report;

/// <summary>Turns test results into a document. No string is escaped here: that is the writer's job.</summary>
public static class BuildReport
{
    /// <summary>Names and messages that break a page when strings are glued together.</summary>
    public static IReadOnlyList<TestResult> AwkwardResults { get; } =
    [
        new("parses_user_id", 0.02),
        new("Split(\"a|b\")", 0.5, "1. Expected *exactly* one List<int>", "```\nexit code 1"),
        new("日本語の表示幅", 12.25),
        new("__init__", 1, "# of items[0] is 2 * 4, see https://ci.example/42"),
    ];

    public static Document Create(IReadOnlyList<TestResult> results)
    {
        TestResult[] failed = [.. results.Where(result => result.Failure is not null)];
        return new(
        [
            new Heading(1, "Nightly build"),
            new Paragraph(new Strong("Failed: "), $"{failed.Length} of {results.Count} tests"),
            TableBuilder.From(results)
                .AddColumn("Test", result => result.Name)
                .AddColumn("Result", result => result.Failure is null ? "passed" : new Strong("failed"))
                .AddColumn("Seconds", result => result.Seconds, ColumnAlignment.Right)
                .Build(),
            .. failed.SelectMany(Details),
        ]);
    }

    private static IEnumerable<Block> Details(TestResult result)
    {
        yield return new Heading(2, new InlineCode(result.Name));
        yield return new BlockQuote(result.Failure ?? "");
        if (result.Output is not null)
        {
            yield return new CodeBlock(result.Output, "text");
        }
    }
}
