using System.Text;

namespace Markwright.Cli.Running;

/// <summary>Standard output and standard error. .NET's streams for them ignore a closed pipe.</summary>
internal static class Terminal
{
    public static Stream Output => field ??= OpenOutput();

    public static bool AllowsColor => Environment.GetEnvironmentVariable("NO_COLOR") is null or "" && !IsDumb;

    public static bool ColorsOutput =>
        !Console.IsOutputRedirected && AllowsColor && TakesEscapes(WindowsConsole.Output);

    public static bool ShowsProgress => !Console.IsErrorRedirected && !IsDumb && TakesEscapes(WindowsConsole.Error);

    public static TextWriter Error => field ??= OpenError();

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static void WriteError(string message) => Error.WriteLine(message);

    private static bool TakesEscapes(int stream) =>
        !OperatingSystem.IsWindows() || WindowsConsole.TryUseEscapeSequences(stream);

    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            WindowsConsole.UseUtf8();
        }

        return Console.OpenStandardOutput();
    }

    /// <summary>
    /// On Windows, .NET would write in the console's code page, and a question mark for all that it lacks.
    /// </summary>
    private static TextWriter OpenError()
    {
        if (!OperatingSystem.IsWindows())
        {
            return Console.Error;
        }

        if (Console.IsErrorRedirected)
        {
            UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
            return new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        }

        WindowsConsole.UseUtf8();
        return Console.Error;
    }
}
