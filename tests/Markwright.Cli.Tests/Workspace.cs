using System.Diagnostics;
using System.Text;

namespace Markwright.Cli.Tests;

/// <summary>A temporary folder in which each test runs the real executable.</summary>
public abstract class Workspace : IDisposable
{
    /// <summary><c>MARKWRIGHT_BINARY</c> points the tests at another build, such as the native one.</summary>
    private static readonly string[] Executable = Environment.GetEnvironmentVariable("MARKWRIGHT_BINARY") is { Length: > 0 } binary
        ? [binary]
        : ["dotnet", Path.Combine(AppContext.BaseDirectory, "Markwright.Cli.dll")];

    private readonly string _root = Directory.CreateTempSubdirectory("markwright-").FullName;

    public void Dispose()
    {
        FileInfo[] files = new DirectoryInfo(_root).GetFiles("*", SearchOption.AllDirectories);
        foreach (FileInfo file in files.Where(file => file.LinkTarget is null))
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(_root, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(_root, name);

    protected void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    protected void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
    }

    protected string Read(string name) => Encoding.UTF8.GetString(Bytes(name));

    protected byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    protected string[] Files(string folder = "") =>
    [
        .. Directory.EnumerateFiles(PathOf(folder), "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(PathOf(folder), file).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    protected Result Run(params string[] arguments) => Pipe("", arguments);

    protected Result Pipe(string input, params string[] arguments) => Pipe(Encoding.UTF8.GetBytes(input), arguments);

    protected Result Pipe(byte[] input, params string[] arguments) => Start([.. Executable, .. arguments], input);

    /// <summary>Runs a bash script in which <c>$markwright</c> is the command, for a <c>[LinuxFact]</c>.</summary>
    protected Result Shell(string script) => Start(["bash", "-c", script], []);

    private Result Start(string[] command, byte[] input)
    {
        ProcessStartInfo start = new(command[0], command[1..])
        {
            WorkingDirectory = _root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };
        start.Environment["markwright"] = string.Join(' ', Executable);
        start.Environment["TERM"] = "xterm";
        start.Environment.Remove("NO_COLOR");
        using Process process = Process.Start(start)!;
        using MemoryStream output = new();
        Task copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.BaseStream.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        copying.Wait();
        return new(process.ExitCode, Encoding.UTF8.GetString(output.ToArray()), error.Result.ReplaceLineEndings("\n"));
    }
}

public sealed record Result(int Status, string Output = "", string Error = "")
{
    public static Result Quiet { get; } = new(0);

    public static Result Printed(string output) => new(0, output);

    public static Result Failed(string error) => new(2, "", error + "\n");
}
