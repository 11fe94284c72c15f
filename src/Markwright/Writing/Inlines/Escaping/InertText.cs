using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>Tells, without a draft, text in which no built-in inline can start. It may doubt text that is harmless.</summary>
internal static class InertText
{
    /// <summary>Most colons are harmless. That of an address is found with its slash.</summary>
    private static readonly string Escapable = SpecialCharacters.BuiltIn.Replace(":", "");

    private static readonly SearchValues<char> InLines = SearchValues.Create(Escapable);
    private static readonly SearchValues<char> InOneLine = SearchValues.Create(Escapable + "\n\r\0|");

    /// <summary>Whether nothing within the lines of an author's text can need an escape.</summary>
    public static bool NeedsNoEscape(ReadOnlySpan<char> text) => !text.ContainsAny(InLines) && !MayHoldAddress(text);

    /// <summary>Whether text is one line that can be written as it is, as a whole paragraph or cell.</summary>
    public static bool CanStandAlone(ReadOnlySpan<char> text) =>
        text is [char first, .., not '\uFEFF' and char last]
        && Unicode.IsLetter(first)
        && !char.IsWhiteSpace(last)
        && !text.ContainsAny(InOneLine)
        && !MayHoldAddress(text);

    /// <summary>A search for "www." in any case would be many times slower where globalization is invariant.</summary>
    private static bool MayHoldAddress(ReadOnlySpan<char> text) =>
        text.IndexOf(":/") >= 0 || text.IndexOf("w.") >= 0 || text.IndexOf("W.") >= 0;
}
