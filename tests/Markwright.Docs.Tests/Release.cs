using System.Diagnostics;
using System.Formats.Tar;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;

namespace Markwright.Docs.Tests;

/// <summary>A released commit, taken from the repository's history and built once under <c>artifacts</c>.</summary>
internal sealed class Release
{
    private const string Commit = "c499afc";

    private static readonly Lazy<Release> Built = new(() => new());
    private static readonly string[] Libraries = ["Markwright", "Markwright.Highlighting", "Markwright.Markdig"];

    private readonly string _binaries;

    private Release()
    {
        Root = Path.Combine(Repository.Root, "artifacts", "compatibility", Commit);
        _binaries = Path.Combine(Root, "built");
        string stamp = Path.Combine(_binaries, "complete");
        if (!File.Exists(stamp))
        {
            Build();
            File.WriteAllText(stamp, "");
        }

        References =
        [
            .. Programs.Today.Where(reference => !Path.GetFileName(reference.FilePath)!.StartsWith("Markwright", StringComparison.Ordinal)),
            .. Libraries.Select(name => MetadataReference.CreateFromFile(Path.Combine(_binaries, $"{name}.dll"))),
        ];
        Context = new ReleasedLibraries(_binaries);
    }

    /// <summary>Its checkout.</summary>
    public string Root { get; }

    /// <summary>The framework, and the libraries as they were released.</summary>
    public IReadOnlyList<MetadataReference> References { get; }

    /// <summary>Where a program runs on the released libraries.</summary>
    public AssemblyLoadContext Context { get; }

    public string Tool => Path.Combine(_binaries, "Markwright.Cli.dll");

    public static Release Get()
    {
        bool hasHistory = Built.IsValueCreated || Try("git", ["cat-file", "-e", Commit], Repository.Root).Status == 0;
        Needs.Tool(hasHistory, $"This test needs git, and commit {Commit} in the history.");
        return Built.Value;
    }

    /// <summary>What a program prints. It must succeed.</summary>
    public static string Run(string program, string[] arguments, string folder, string input = "")
    {
        (int status, string output, string errors) = Try(program, arguments, folder, input);
        Assert.True(status == 0, $"{program} {string.Join(' ', arguments)} ended with {status}:\n{output}{errors}");
        return output;
    }

    private static (int Status, string Output, string Errors) Try(string program, string[] arguments, string folder, string input = "")
    {
        UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
        };
        try
        {
            using Process process = Process.Start(start)!;
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            process.WaitForExit();
            return (process.ExitCode, output.Result, errors.Result);
        }
        catch (System.ComponentModel.Win32Exception missing)
        {
            return (-1, "", missing.Message);
        }
    }

    private void Build()
    {
        Directory.CreateDirectory(Root);
        string archive = Path.Combine(Root, "source.tar");
        Run("git", ["archive", "--output", archive, Commit], Repository.Root);
        TarFile.ExtractToDirectory(archive, Root, overwriteFiles: true);
        foreach (string project in (string[])["src/Markwright.Markdig", "src/Markwright.Cli"])
        {
            Run("dotnet", ["build", project, "--output", _binaries, "-p:RunAnalyzers=false", "--disable-build-servers"], Root);
        }
    }

    private sealed class ReleasedLibraries(string folder) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Libraries.Contains(assemblyName.Name) ? LoadFromAssemblyPath(Path.Combine(folder, $"{assemblyName.Name}.dll")) : null;
    }
}
