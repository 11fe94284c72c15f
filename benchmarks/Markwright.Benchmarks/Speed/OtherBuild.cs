using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// Another build of the library. It is made on first use, and loaded beside today's with a second copy of this
/// assembly, so that the same jobs run on both.
/// </summary>
internal sealed class OtherBuild(string label, Func<string> build) : AssemblyLoadContext(label)
{
    public const string ReleasedLabel = "released";

    private static readonly string Commit = Environment.GetEnvironmentVariable("MARKWRIGHT_RELEASED") ?? "65731c2";

    /// <summary>That of the last release, or of the commit in <c>MARKWRIGHT_RELEASED</c>.</summary>
    public static OtherBuild Released { get; } = new(ReleasedLabel, BuildReleased);

    public static OtherBuild NetStandard { get; } = new(".NET Standard", BuildNetStandard);

    private MethodInfo PrepareMethod => field ??= LoadFromAssemblyPath(typeof(DefaultJobs).Assembly.Location)
        .GetType(typeof(DefaultJobs).FullName!, throwOnError: true)!
        .GetMethod(nameof(DefaultJobs.Prepare))!;

    private string Folder => field ??= build();

    /// <inheritdoc cref="DefaultJobs.Prepare"/>
    public Action Prepare(string job, string[] files) => (Action)PrepareMethod.Invoke(null, [job, files])!;

    /// <summary>The same workload on this build.</summary>
    public Workload Running(Workload ours) =>
        ours with { Library = Name!, Prepare = () => Prepare(ours.Job, ours.Book.Files) };

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name is "Markwright" or "Wcwidth" or "Microsoft.Bcl.HashCode"
            ? LoadFromAssemblyPath(Path.Combine(Folder, $"{assemblyName.Name}.dll"))
            : null;

    private static string BuildNetStandard() => Compile(Checkout.Root, "netstandard2.0");

    private static string BuildReleased()
    {
        string folder = Path.Combine(Checkout.Root, "artifacts", "released", Commit);
        if (!Directory.Exists(Path.Combine(folder, "src")))
        {
            string archive = Path.Combine(Directory.CreateDirectory(folder).FullName, "source.zip");
            if (!Checkout.TryRun("git", "archive", "--output", archive, Commit))
            {
                throw new InvalidOperationException($"Git cannot export the commit {Commit}. A shallow clone lacks it.");
            }

            ZipFile.ExtractToDirectory(archive, folder, overwriteFiles: true);
        }

        return Compile(folder, "net10.0");
    }

    /// <summary>Builds the library of a checkout, and returns the folder that holds it.</summary>
    private static string Compile(string root, string framework)
    {
        string project = Path.Combine(root, "src", "Markwright");
        string[] properties = ["-p:RunAnalyzers=false", "-p:CopyLocalLockFileAssemblies=true"];
        return Checkout.TryRun("dotnet", ["build", project, "--configuration", "Release", "--framework", framework, .. properties])
            ? Path.Combine(project, "bin", "Release", framework)
            : throw new InvalidOperationException($"{project} does not build for {framework}.");
    }
}
