using System.Diagnostics.CodeAnalysis;

namespace Markwright.Tests.Support;

/// <summary>What a test needs beyond the SDK. Without it the test is skipped with the reason, or fails if <c>CI</c> is set.</summary>
internal static class Needs
{
    private static bool IsCi => IsSet("CI");

    /// <summary>For a program, a browser or the repository's history, which CI is to provide.</summary>
    public static void Tool([DoesNotReturnIf(false)] bool isThere, string reason)
    {
        Assert.SkipWhen(!isThere && !IsCi, reason);
        Assert.True(isThere, reason);
    }

    /// <summary>
    /// The full path of a file or folder of outside test data. A CI run that has none says so with
    /// <c>MARKWRIGHT_WITHOUT_SHARED</c>, and the test is then skipped there too.
    /// </summary>
    public static string Shared(string path)
    {
        string full = Repository.Shared(path);
        string reason = $"There is no test data at {full}.";
        Assert.SkipWhen(!Path.Exists(full) && IsSet("MARKWRIGHT_WITHOUT_SHARED"), reason);
        Tool(Path.Exists(full), reason);
        return full;
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));
}
