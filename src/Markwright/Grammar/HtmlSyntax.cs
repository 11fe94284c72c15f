using System.Buffers;
using System.Text;

namespace Markwright.Grammar;

/// <summary>Raw HTML: the seven kinds of HTML block, and inline tags.</summary>
internal static class HtmlSyntax
{
    private const string LettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private const int LongestKnownTag = 10;

    private static readonly SearchValues<char> TagNameCharacters = SearchValues.Create(LettersAndDigits + "-");
    private static readonly SearchValues<char> AttributeNameCharacters = SearchValues.Create(LettersAndDigits + "_.:-");
    private static readonly SearchValues<char> UnquotedValueStops = SearchValues.Create(" \t\n\r\"'=<>`");

    /// <summary>The start condition, 1 to 7, that a line without its indentation meets, or 0. Condition 7 does not interrupt a paragraph.</summary>
    public static int BlockStart(ReadOnlySpan<char> line)
    {
        if (!line.StartsWith('<'))
        {
            return 0;
        }

        if (Characters.At(line, 1) is '!' or '?')
        {
            return MarkupCondition(line);
        }

        int nameStart = Characters.At(line, 1) == '/' ? 2 : 1;
        int nameEnd = SkipTagName(line, nameStart);
        Span<char> buffer = stackalloc char[LongestKnownTag];
        ReadOnlySpan<char> name = Ascii.ToLower(line[nameStart..nameEnd], buffer, out int length) == OperationStatus.Done ? buffer[..length] : [];
        bool nameEnds = Characters.At(line, nameEnd) is ' ' or '\t' or '\n' or '>';
        if (nameStart == 1 && nameEnds && name is "pre" or "script" or "style" or "textarea")
        {
            return 1;
        }

        if ((nameEnds || line[nameEnd..].StartsWith("/>")) && IsBlockTag(name))
        {
            return 6;
        }

        return ScanTag(line) is > 0 and int end && Characters.IsBlank(line[end..]) ? 7 : 0;
    }

    /// <summary>Whether the text holds the end of a block with start condition 1 to 5. The others end at a blank line.</summary>
    public static bool EndsBlock(int condition, ReadOnlySpan<char> text) => condition switch
    {
        1 => HasVerbatimEndTag(text),
        >= 2 and <= 5 => text.IndexOf(Terminator(condition)) >= 0,
        _ => false,
    };

    public static bool IsTagName(ReadOnlySpan<char> name) => !name.IsEmpty && SkipTagName(name, 0) == name.Length;

    public static bool IsAttributeName(ReadOnlySpan<char> name) => !name.IsEmpty && SkipAttributeName(name, 0) == name.Length;

    /// <summary>The length of the tag, comment, processing instruction, declaration or CDATA section that starts the text, or 0.</summary>
    /// <param name="textAtLessThan">The rest of the text.</param>
    /// <param name="missingTerminators">
    /// Starts as 0 and remembers which terminators the text lacks, so that <c>&lt;!-- &lt;!-- &lt;!--…</c> is searched once.
    /// </param>
    public static int ScanInline(ReadOnlySpan<char> textAtLessThan, ref int missingTerminators)
    {
        int condition = MarkupCondition(textAtLessThan);
        if (condition == 0)
        {
            return ScanTag(textAtLessThan);
        }

        // Searching from the third character lets "<!-->" be a whole comment.
        string terminator = Terminator(condition);
        int found = (missingTerminators & (1 << condition)) == 0 ? textAtLessThan[2..].IndexOf(terminator) : -1;
        if (found < 0)
        {
            missingTerminators |= 1 << condition;
            return 0;
        }

        return 2 + found + terminator.Length;
    }

    private static int MarkupCondition(ReadOnlySpan<char> text) => text switch
    {
        ['<', '!', '-', '-', ..] => 2,
        ['<', '?', ..] => 3,
        ['<', '!', char letter, ..] when char.IsAsciiLetter(letter) => 4,
        _ => text.StartsWith("<![CDATA[") ? 5 : 0,
    };

    private static string Terminator(int condition) => condition switch
    {
        2 => "-->",
        3 => "?>",
        4 => ">",
        _ => "]]>",
    };

    private static bool HasVerbatimEndTag(ReadOnlySpan<char> text)
    {
        while (text.IndexOf("</") is >= 0 and int found)
        {
            text = text[(found + 2)..];
            ReadOnlySpan<char> name = text[..SkipTagName(text, 0)];
            if (Characters.At(text, name.Length) == '>'
                && (Ascii.EqualsIgnoreCase(name, "pre") || Ascii.EqualsIgnoreCase(name, "script")
                    || Ascii.EqualsIgnoreCase(name, "style") || Ascii.EqualsIgnoreCase(name, "textarea")))
            {
                return true;
            }
        }

        return false;
    }

    private static int ScanTag(ReadOnlySpan<char> text)
    {
        bool isClosing = Characters.At(text, 1) == '/';
        int nameStart = isClosing ? 2 : 1;
        int index = SkipTagName(text, nameStart);
        if (index == nameStart)
        {
            return 0;
        }

        while (!isClosing && ScanAttribute(text, index) is > 0 and int end)
        {
            index = end;
        }

        index = Characters.SkipSeparators(text, index);
        if (!isClosing && Characters.At(text, index) == '/')
        {
            index++;
        }

        return Characters.At(text, index) == '>' ? index + 1 : 0;
    }

    /// <summary>The index after the whitespace and the attribute at <paramref name="index"/>, or 0.</summary>
    private static int ScanAttribute(ReadOnlySpan<char> text, int index)
    {
        int nameStart = Characters.SkipSeparators(text, index);
        int nameEnd = SkipAttributeName(text, nameStart);
        if (nameStart == index || nameEnd == nameStart)
        {
            return 0;
        }

        int equals = Characters.SkipSeparators(text, nameEnd);
        if (Characters.At(text, equals) != '=')
        {
            return nameEnd;
        }

        int value = Characters.SkipSeparators(text, equals + 1);
        if (Characters.At(text, value) is '"' or '\'')
        {
            return text[(value + 1)..].IndexOf(text[value]) is >= 0 and int quoted ? value + quoted + 2 : 0;
        }

        return text[value..].IndexOfAny(UnquotedValueStops) is > 0 and int length ? value + length : 0;
    }

    private static int SkipTagName(ReadOnlySpan<char> text, int index) =>
        char.IsAsciiLetter(Characters.At(text, index)) ? SkipAll(text, index, TagNameCharacters) : index;

    private static int SkipAttributeName(ReadOnlySpan<char> text, int index) =>
        Characters.At(text, index) is var first && (char.IsAsciiLetter(first) || first is '_' or ':') ? SkipAll(text, index, AttributeNameCharacters) : index;

    private static int SkipAll(ReadOnlySpan<char> text, int index, SearchValues<char> allowed) =>
        text[index..].IndexOfAnyExcept(allowed) is >= 0 and int length ? index + length : text.Length;

    private static bool IsBlockTag(ReadOnlySpan<char> name) => name is
        "address" or "article" or "aside" or "base" or "basefont" or "blockquote" or "body" or "caption" or "center" or "col"
        or "colgroup" or "dd" or "details" or "dialog" or "dir" or "div" or "dl" or "dt" or "fieldset" or "figcaption" or "figure"
        or "footer" or "form" or "frame" or "frameset" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "head" or "header" or "hr"
        or "html" or "iframe" or "legend" or "li" or "link" or "main" or "menu" or "menuitem" or "nav" or "noframes" or "ol"
        or "optgroup" or "option" or "p" or "param" or "search" or "section" or "summary" or "table" or "tbody" or "td" or "tfoot"
        or "th" or "thead" or "title" or "tr" or "track" or "ul";
}
