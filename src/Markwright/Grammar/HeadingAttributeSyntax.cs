using System.Buffers;

namespace Markwright.Grammar;

/// <summary>The <c>{#id .class key=value}</c> at the end of a heading.</summary>
internal static class HeadingAttributeSyntax
{
    /// <summary>The characters between attributes.</summary>
    public const string Separators = " \t\f";

    /// <summary>The characters that cannot stand between the braces.</summary>
    public static readonly SearchValues<char> Forbidden = SearchValues.Create("{}<>\\\n\r");

    /// <summary>The index of the <c>{</c> of the block that ends the text, or -1. A backslash before it does not escape it.</summary>
    public static int Find(ReadOnlySpan<char> headingText)
    {
        int end = Characters.SkipSpacesBack(headingText, 0, headingText.Length);
        int start = Characters.At(headingText, end - 1) == '}' ? headingText[..(end - 1)].LastIndexOfAny(Forbidden) : -1;
        if (Characters.At(headingText, start) != '{')
        {
            return -1;
        }

        bool isTemplateTag = headingText[start..end] is ['{', '%', .., '%', '}'];
        return isTemplateTag ? -1 : start;
    }
}
