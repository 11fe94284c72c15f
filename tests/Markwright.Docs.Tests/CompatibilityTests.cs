using System.Reflection;
using Markwright.Syntax;

namespace Markwright.Docs.Tests;

public sealed class FirstReleaseTests() : CompatibilityTests("c499afc");

public sealed class SecondReleaseTests() : CompatibilityTests("65731c2");

/// <summary>What was written against a release, or stored with it, works as it did.</summary>
public abstract class CompatibilityTests(string commit) : IDisposable
{
    private static readonly string Tool = Path.Combine(AppContext.BaseDirectory, "Markwright.Cli.dll");

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("markwright-release-");

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    [Fact]
    public void The_examples_of_its_manual_print_the_same_as_source_and_as_binaries()
    {
        Release release = Release.Get(commit);
        Example[] examples = [.. PagesOf(release).SelectMany(page => Manual.ExamplesIn(Markdown.Parse(page)))];
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            Assert.Equal(example.Output, Programs.Run(Programs.Compile(example.Code)));
            Assert.Equal(example.Output, Programs.Run(Programs.Load(Programs.Emit([example.Code], release.References))));
        });
    }

    [Theory]
    [InlineData("Changelog")]
    [InlineData("Extensions")]
    [InlineData("Renderers", "bootstrap")]
    [InlineData("Renderers", "numbered")]
    [InlineData("Renderers", "copy")]
    [InlineData("Report")]
    public void Its_samples_print_the_same_as_source_and_as_binaries(string sample, params string[] arguments)
    {
        Release release = Release.Get(commit);
        string[] files = [.. Directory.EnumerateFiles(Path.Combine(release.Root, "samples", sample), "*.cs").Select(File.ReadAllText)];
        string input = string.Concat(PagesOf(release));
        if (sample == "Changelog")
        {
            arguments = [Write("CHANGELOG.md", "# Changes\n\n## Unreleased\n\n*   Old\n\n## 1.0\n"), "New *entry*"];
        }

        byte[] binary = Programs.Emit(files, release.References);
        string expected = OutputOf(Programs.Load(binary, release.Context));
        Assert.NotEmpty(expected);
        Assert.Equal(expected, OutputOf(Programs.Load(binary)));
        Assert.Equal(expected, OutputOf(Programs.Load(Programs.Emit(files, Programs.Today))));

        string OutputOf(Assembly program) => WithoutStyles(Programs.Run(program, arguments, input));
    }

    [Theory]
    [InlineData("fmt")]
    [InlineData("html")]
    public void Its_configuration_opens_whole(string command)
    {
        Release release = Release.Get(commit);
        string page = string.Concat(PagesOf(release));
        string defaults = Markdown.Parse(page).Descendants<CodeBlock>().Where(code => code.Language == "toml").MaxBy(code => code.Code.Length)!.Code;

        // Compiling the manual's grammars can outlast the highlighter's time limit on a busy machine. JSON's is tiny.
        page = Markdown.Parse(page).Rewrite<CodeBlock>(code => new CodeBlock(code.Code)).ToMarkdown() + "\n```json\ntrue\n```\n";

        // With each switch turned over, a key that was accepted and then ignored would show.
        string turned = defaults.Replace("= true", "= FALSE", StringComparison.Ordinal)
            .Replace("= false", "= true", StringComparison.Ordinal)
            .Replace("FALSE", "false", StringComparison.Ordinal)
            .Replace("bullet = \"-\"", "bullet = \"+\"", StringComparison.Ordinal);
        Assert.All([defaults, turned], configuration =>
        {
            Write("markwright.toml", configuration);
            Assert.Equal(WithoutStyles(Run(release.Tool, page, command)), WithoutStyles(Run(Tool, page, command)));
        });
    }

    [Fact]
    public void Its_mdast_opens_whole()
    {
        Release release = Release.Get(commit);
        string tour = File.ReadAllText(Path.Combine(release.Root, "tests", "Markwright.Browser.Tests", "tour.md"));
        string page = $"---\na: 1\n---\n\n{tour}\n\n# Title {{#id}}\n\nTerm\n: Description\n\n{string.Concat(PagesOf(release))}";
        Write("markwright.toml", "[syntax]\nheading-attributes = true\ndefinition-lists = true\n");

        string stored = Run(release.Tool, page, "to-json");
        Assert.Equal(Run(release.Tool, stored, "from-json"), Run(Tool, stored, "from-json"));
    }

    private static IEnumerable<string> PagesOf(Release release) =>
        Manual.PagesIn(release.Root).Select(page => File.ReadAllText(Path.Combine(release.Root, page)) + "\n");

    /// <summary>A page's stylesheet grows with the markup that it covers.</summary>
    private static string WithoutStyles(string output) =>
        output.StartsWith("<!", StringComparison.Ordinal) ? output[output.IndexOf("<body", StringComparison.Ordinal)..] : output;

    private string Run(string tool, string input, string command) => Release.Run("dotnet", [tool, command], _folder.FullName, input);

    private string Write(string name, string text)
    {
        string file = Path.Combine(_folder.FullName, name);
        File.WriteAllText(file, text);
        return file;
    }
}
