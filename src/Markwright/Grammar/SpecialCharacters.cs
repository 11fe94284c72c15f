using System.Buffers;

namespace Markwright.Grammar;

/// <summary>The characters at which an inline may start. The parser stops at them, and the writer looks for what to escape there.</summary>
/// <param name="triggers">Those of the rules in force.</param>
internal sealed class SpecialCharacters(string triggers)
{
    /// <summary>What may start a built-in inline within a line. An image is found at its bracket and a URL at its colon.</summary>
    public const string BuiltIn = "\\`*_~[]<&$:@";

    /// <summary>For options without rules.</summary>
    public static SpecialCharacters Default { get; } = new("");

    /// <summary>The special characters and both line endings.</summary>
    public SearchValues<char> All { get; } = SearchValues.Create("\n\r" + BuiltIn + triggers);

    /// <summary>The same without the line feed, for text in which a soft break needs no event.</summary>
    public SearchValues<char> AllButLineFeed { get; } = SearchValues.Create("\r" + BuiltIn + triggers);
}
