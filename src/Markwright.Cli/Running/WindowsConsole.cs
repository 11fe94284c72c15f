using System.Runtime.InteropServices;
using System.Text;

namespace Markwright.Cli.Running;

/// <summary>
/// Sets the console of Windows up for what is written to it. The next program inherits the console, so each change is
/// taken back at the end.
/// </summary>
internal static class WindowsConsole
{
    public const int Output = -11;
    public const int Error = -12;

    /// <summary>ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING.</summary>
    private const uint EscapeSequences = 0x1 | 0x4;

    private static readonly Lock Gate = new();

    public static void UseUtf8()
    {
        lock (Gate)
        {
            Encoding original = Console.OutputEncoding;
            if (original.CodePage != Encoding.UTF8.CodePage)
            {
                Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
                AtEnd(() => Console.OutputEncoding = original);
            }
        }
    }

    /// <summary>False if the console would show the sequences as text, as an old one does.</summary>
    public static bool TryUseEscapeSequences(int stream)
    {
        lock (Gate)
        {
            nint console = GetStdHandle(stream);
            if (!GetConsoleMode(console, out uint original))
            {
                return false;
            }

            if ((original & EscapeSequences) == EscapeSequences)
            {
                return true;
            }

            AtEnd(() => SetConsoleMode(console, original));
            return SetConsoleMode(console, original | EscapeSequences);
        }
    }

    private static void AtEnd(Action restore)
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => restore();
        Console.CancelKeyPress += (_, _) => restore();
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
