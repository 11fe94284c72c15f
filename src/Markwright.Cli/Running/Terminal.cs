using System.Text;

namespace Markwright.Cli.Running;

/// <summary>Standard output and standard error. .NET's streams for them ignore a closed pipe.</summary>
internal static class Terminal
{
    public static Stream Output => field ??= OpenOutput();

    public static bool AllowsColor => Environment.GetEnvironmentVariable("NO_COLOR") is null or "" && !IsDumb;

    public static bool ShowsProgress => !Console.IsErrorRedirected && !IsDumb;

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static void WriteError(string message) => Console.Error.WriteLine(message);

    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            // The code page belongs to the console, which the next program inherits.
            Encoding original = Console.OutputEncoding;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = original;
            Console.CancelKeyPress += (_, _) => Console.OutputEncoding = original;
            Console.OutputEncoding = Encoding.UTF8;
        }

        return Console.OpenStandardOutput();
    }
}
