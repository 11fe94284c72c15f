using Markwright.Grammar;

namespace Markwright.Extensions;

/// <summary>The names of containers, which become classes: letters, digits, hyphens and underscores.</summary>
internal static class ClassNames
{
    public static bool IsName(string name) => name.Length > 0 && SkipName(name, 0) == name.Length;

    public static int SkipName(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && IsNameCharacter(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>A built name such as <c>a hidden</c> must not add the class <c>hidden</c>.</summary>
    public static string Clean(string name) => IsName(name) ? name : string.Concat(name.Select(c => IsNameCharacter(c) ? c : '-'));

    private static bool IsNameCharacter(char c) => Unicode.IsLetterOrDigit(c) || c is '-' or '_';
}
