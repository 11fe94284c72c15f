using Microsoft.CodeAnalysis;

namespace Markwright.Docs.Tests.Analyzers;

/// <summary>Programs that are right get no warning: today's, and those of each release.</summary>
public class SilenceTests
{
    private static readonly string[] WebUsings =
    [
        "System.Net.Http", "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Http",
        "Microsoft.AspNetCore.Routing", "Microsoft.Extensions.Hosting", "Microsoft.Extensions.Logging",
    ];

    public static TheoryData<string?> Commits => [(string?)null, "c499afc", "65731c2"];

    [Theory]
    [MemberData(nameof(Commits))]
    public async Task The_manual_gets_no_warning(string? commit)
    {
        string root = RootOf(commit);
        IEnumerable<string> pages = Manual.PagesIn(root).Select(page => File.ReadAllText(Path.Combine(root, page)));
        Example[] examples = [.. pages.SelectMany(page => Manual.ExamplesIn(Markdown.Parse(page)))];
        Assert.NotEmpty(examples);
        foreach (Example example in examples)
        {
            await AssertSilent(Warnings.Program([example.Code], moreUsings: "System.Net.Http"));
        }
    }

    [Theory]
    [MemberData(nameof(Commits))]
    public async Task The_samples_get_no_warning(string? commit)
    {
        // A sample without a program is a plug-in, whose host's libraries are not at hand.
        string[] samples =
        [
            .. Directory.EnumerateDirectories(Path.Combine(RootOf(commit), "samples"))
                .Where(folder => File.Exists(Path.Combine(folder, "Program.cs"))),
        ];
        Assert.NotEmpty(samples);
        foreach (string sample in samples)
        {
            IEnumerable<string> files = Directory.EnumerateFiles(sample, "*.cs").Select(File.ReadAllText);
            await AssertSilent(Warnings.Program(files, moreUsings: WebUsings));
        }
    }

    private static string RootOf(string? commit) => commit is null ? Repository.Root : Release.Get(commit).Root;

    private static async Task AssertSilent(Compilation program) =>
        Assert.Empty((await Warnings.In(program)).Select(found => found.ToString()));
}
