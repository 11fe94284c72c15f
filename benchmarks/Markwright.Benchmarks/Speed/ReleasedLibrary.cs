using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// The library of the released commit, or of the one in <c>MARKWRIGHT_RELEASED</c>. It is built from the repository's
/// history on first use, and loaded beside today's with a second copy of this assembly, so that the same jobs run on
/// both.
/// </summary>
internal sealed class ReleasedLibrary(string library) : AssemblyLoadContext(Label)
{
    public const string Label = "released";

    private static readonly string Commit = Environment.GetEnvironmentVariable("MARKWRIGHT_RELEASED") ?? "c499afc";

    private static MethodInfo PrepareMethod => field ??= new ReleasedLibrary(Build())
        .LoadFromAssemblyPath(typeof(DefaultJobs).Assembly.Location)
        .GetType(typeof(DefaultJobs).FullName!, throwOnError: true)!
        .GetMethod(nameof(DefaultJobs.Prepare))!;

    /// <inheritdoc cref="DefaultJobs.Prepare"/>
    public static Action Prepare(string job, string[] files) => (Action)PrepareMethod.Invoke(null, [job, files])!;

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name == "Markwright" ? LoadFromAssemblyPath(library) : null;

    private static string Build()
    {
        string folder = Path.Combine(Checkout.Root, "artifacts", "released", Commit);
        string project = Path.Combine(folder, "src", "Markwright");
        string library = Path.Combine(project, "bin", "Release", "net10.0", "Markwright.dll");
        if (File.Exists(library))
        {
            return library;
        }

        string archive = Path.Combine(Directory.CreateDirectory(folder).FullName, "source.zip");
        if (!Checkout.TryRun("git", "archive", "--output", archive, Commit))
        {
            throw new InvalidOperationException($"Git cannot export the commit {Commit}. A shallow clone lacks it.");
        }

        ZipFile.ExtractToDirectory(archive, folder, overwriteFiles: true);
        if (!Checkout.TryRun("dotnet", "build", project, "--configuration", "Release", "-p:RunAnalyzers=false"))
        {
            throw new InvalidOperationException($"The commit {Commit} does not build in {folder}.");
        }

        return library;
    }
}
