using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Markwright.Tests.Support;

/// <summary>One example of a specification, with the flavor in which to read it.</summary>
internal sealed record SpecExample(string Name, string Markdown, string Html, MarkdownFlavor Flavor)
{
    public override string ToString() => Name;
}

/// <summary>
/// The examples of the specifications, which are not copied into the repository. Each method
/// <see cref="Needs"/> its file.
/// </summary>
internal static partial class SpecExamples
{
    private const string CommonMarkPackage = "commonmark-spec@0.31.2";

    private static readonly Lazy<(string? Text, string Failure)> FromNpm = new(FetchFromNpm);

    /// <summary>The names that <see cref="Pulldown"/> takes.</summary>
    public static IReadOnlyList<string> PulldownNames { get; } =
        ["blockquotes-tags", "definition-lists", "footnotes", "heading-attrs", "math", "metadata-blocks"];

    /// <summary>The names that <see cref="Extension"/> takes.</summary>
    public static IReadOnlyList<string> ExtensionNames { get; } =
    [
        "markdig-abbreviations", "markdig-attributes", "markdig-cjk-emphasis", "markdig-containers", "markdig-emphasis",
        "markdig-grid-tables", "markdig-lettered-lists",
        "pulldown-containers", "pulldown-mark", "pulldown-super-sub", "pulldown-wiki-links",
    ];

    private static string FailureOfNpm => FromNpm.IsValueCreated ? FromNpm.Value.Failure : "";

    /// <summary>All of CommonMark 0.31.2, from <c>../shared/spec</c> or else from npm.</summary>
    public static IReadOnlyList<SpecExample> CommonMark()
    {
        string file = Repository.Shared("spec/commonmark-0.31.2.txt");
        string? text = File.Exists(file) ? File.ReadAllText(file) : FromNpm.Value.Text;
        Needs.Tool(text is not null, $"There is no {file}, and npm could not fetch {CommonMarkPackage}: {FailureOfNpm}");
        return Read("commonmark", text, MarkdownFlavor.CommonMark, extensionsOnly: false);
    }

    /// <summary>The examples of the five GFM extensions.</summary>
    public static IReadOnlyList<SpecExample> Gfm() => Read("gfm", ReadShared("gfm-0.29.txt"), MarkdownFlavor.Gfm, extensionsOnly: true);

    /// <summary>The examples of one pulldown-cmark extension. Their HTML is that library's, so only its structure applies here.</summary>
    public static IReadOnlyList<SpecExample> Pulldown(string name)
    {
        MarkdownFlavor flavor = MarkdownFlavor.GitHub with
        {
            ExtendedAutolinks = false,
            HeadingAttributes = name == "heading-attrs",
            DefinitionLists = name == "definition-lists",
        };
        return Read(name, ReadShared($"pulldown-{name}.txt"), flavor, extensionsOnly: false);
    }

    /// <summary>The examples with which Markdig or pulldown-cmark describe syntax that GitHub lacks.</summary>
    public static IReadOnlyList<SpecExample> Extension(string name)
    {
        MarkdownFlavor plain = MarkdownFlavor.CommonMark with { Strikethrough = true };
        MarkdownFlavor flavor = name[(name.IndexOf('-') + 1)..] switch
        {
            "attributes" => plain with { Attributes = true, HeadingAttributes = true, BlockAttributes = true },
            "cjk-emphasis" => plain with { CjkEmphasis = true },
            "containers" => plain with { Containers = true },
            "abbreviations" => plain with { Abbreviations = true },
            "grid-tables" => plain with { GridTables = true },
            "lettered-lists" => plain with { LetteredLists = true },
            "wiki-links" => plain with { WikiLinks = true },
            _ => plain with { Mark = true, Insert = true, Superscript = true, Subscript = true },
        };
        return Read(name, ReadShared($"extensions/{name}.txt"), flavor, extensionsOnly: false);
    }

    /// <summary>Every example there is. It needs all of the files, so that no test passes on a part of them.</summary>
    public static IReadOnlyList<SpecExample> All() =>
        [.. CommonMark(), .. Gfm(), .. PulldownNames.SelectMany(Pulldown), .. ExtensionNames.SelectMany(Extension)];

    private static string ReadShared(string name) =>
        File.ReadAllText(Needs.Shared($"spec/{name}")).Replace("\r\n", "\n", StringComparison.Ordinal);

    private static List<SpecExample> Read(string name, string text, MarkdownFlavor flavor, bool extensionsOnly) =>
    [
        .. Example().Matches(text.Replace('→', '\t'))
            .Select((match, index) => (match.Groups, Number: index + 1))
            .Where(example => !extensionsOnly || example.Groups["extension"].Length > 0)
            .Select(example => new SpecExample($"{name} {example.Number}", example.Groups["markdown"].Value, example.Groups["html"].Value, flavor)),
    ];

    private static (string? Text, string Failure) FetchFromNpm()
    {
        string cached = Path.Combine(AppContext.BaseDirectory, "commonmark-0.31.2.txt");
        if (File.Exists(cached))
        {
            return (File.ReadAllText(cached), "");
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory("markwright-spec-");
        try
        {
            string[] pack = ["pack", CommonMarkPackage, "--loglevel=error"];
            ProcessStartInfo start = OperatingSystem.IsWindows() ? new("cmd", ["/c", "npm", .. pack]) : new("npm", pack);
            (start.WorkingDirectory, start.RedirectStandardOutput, start.RedirectStandardError) = (folder.FullName, true, true);
            using Process npm = Process.Start(start)!;
            Task<string> errors = npm.StandardError.ReadToEndAsync();
            if (!npm.WaitForExit(TimeSpan.FromMinutes(1)))
            {
                npm.Kill(entireProcessTree: true);
                return (null, "it did not answer within a minute.");
            }

            if (npm.ExitCode != 0)
            {
                return (null, errors.GetAwaiter().GetResult());
            }

            using var archive = new GZipStream(folder.GetFiles("*.tgz").Single().OpenRead(), CompressionMode.Decompress);
            TarFile.ExtractToDirectory(archive, folder.FullName, overwriteFiles: true);
            File.Copy(Path.Combine(folder.FullName, "package", "spec.txt"), cached, overwrite: true);
            return (File.ReadAllText(cached), "");
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return (null, "npm is not installed.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [GeneratedRegex(@"^`{32} example(?<extension>[^\n]*)\n(?<markdown>.*?)^\.\n(?<html>.*?)^`{32}$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Example();
}
