using System.Collections.Concurrent;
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
    private static readonly ConcurrentDictionary<string, Lazy<Release>> Built = [];

    private readonly string _commit;
    private readonly string _binaries;

    private Release(string commit)
    {
        _commit = commit;
        Root = Path.Combine(Repository.Root, "artifacts", "compatibility", commit);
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
            .. Directory.EnumerateFiles(_binaries, "Markwright*.dll").Select(library => MetadataReference.CreateFromFile(library)),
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

    public static Release Get(string commit)
    {
        bool hasHistory = Built.ContainsKey(commit) || Try("git", ["cat-file", "-e", commit], Repository.Root).Status == 0;
        Needs.Tool(hasHistory, $"This test needs git, and commit {commit} in the history.");
        return Built.GetOrAdd(commit, _ => new(() => new(commit))).Value;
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
        Run("git", ["archive", "--output", archive, _commit], Repository.Root);
        TarFile.ExtractToDirectory(archive, Root, overwriteFiles: true);
        foreach (string project in (string[])["src/Markwright.Markdig", "src/Markwright.Cli"])
        {
            Run("dotnet", ["build", project, "--output", _binaries, "-p:RunAnalyzers=false", "--disable-build-servers"], Root);
        }
    }

    private sealed class ReleasedLibraries(string folder) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            // Today's library does not bring Wcwidth along.
            bool isReleased = assemblyName.Name!.StartsWith("Markwright", StringComparison.Ordinal) || assemblyName.Name == "Wcwidth";
            return isReleased ? LoadFromAssemblyPath(Path.Combine(folder, $"{assemblyName.Name}.dll")) : null;
        }
    }
}
