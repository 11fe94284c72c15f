using System.ComponentModel;
using System.Diagnostics;

namespace Markwright.Benchmarks;

/// <summary>The repository that the benchmarks were built in.</summary>
internal static class Checkout
{
    public static string Root => field ??= FindRoot();

    /// <summary>
    /// Runs a program in the root, and tells whether it was there and succeeded. Its output is shown only if it fails.
    /// </summary>
    public static bool TryRun(string program, params string[] arguments)
    {
        try
        {
            ProcessStartInfo start = new(program, arguments) { WorkingDirectory = Root, RedirectStandardOutput = true };
            using Process process = Process.Start(start)!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
            {
                Console.Error.Write(output);
            }

            return process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static string FindRoot()
    {
        DirectoryInfo root = new(AppContext.BaseDirectory);
        while (root.Parent is not null && !File.Exists(Path.Combine(root.FullName, "Markwright.slnx")))
        {
            root = root.Parent;
        }

        return root.FullName;
    }
}
