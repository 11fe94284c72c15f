using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing;

/// <summary>The tests that tell another tool's syntax from prose that starts the same way.</summary>
internal static class ForeignShapes
{
    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_");

    /// <summary><c>!!! note</c>, but not <c>!!!!</c>.</summary>
    public static bool HasWord(ReadOnlySpan<char> line) =>
        line[3..].TrimStart("+! ") is [char first, ..] && (first == '"' || Unicode.IsLetter(first));

    /// <summary><c>:::</c>, <c>::card</c> and <c>/// note</c>, but not the address <c>::1</c>.</summary>
    public static bool IsFence(ReadOnlySpan<char> line)
    {
        int length = Characters.SkipRun(line, 0, line[0]);
        char next = Characters.At(line, length);
        return length > 2 || char.IsAsciiLetter(next) || Characters.IsBlank(line[length..]);
    }

    /// <summary><c>&lt;Tab&gt;</c> and <c>&lt;/Tab&gt;</c>, but not <c>&lt;BR&gt;</c>.</summary>
    public static bool IsComponent(ReadOnlySpan<char> text) =>
        HtmlTag.PlainNameOf(text) is [>= 'A' and <= 'Z', .. var rest] && rest.ContainsAnyInRange('a', 'z');

    /// <summary>A component, a custom element, or an element with the attribute <c>markdown</c>.</summary>
    public static bool HoldsIndentedMarkdown(ReadOnlySpan<char> text) =>
        IsComponent(text) || HtmlTag.PlainNameOf(text).Contains('-') || AsksForMarkdown(text);

    /// <summary>
    /// Whether the tag that starts the text has an attribute that makes its content blocks of Markdown.
    /// </summary>
    public static bool AsksForMarkdown(ReadOnlySpan<char> text) =>
        TagAt(text).TryGetAttribute("markdown", out ReadOnlySpan<char> value) && value is "" or "1" or "block";

    /// <summary>
    /// The tag that starts the text. It is read up to the next, so that <c>&lt;a &lt;a …</c> is linear.
    /// </summary>
    public static HtmlTag TagAt(ReadOnlySpan<char> text) =>
        new(text[1..].IndexOf('<') is >= 0 and int next ? text[..(next + 1)] : text);

    /// <summary><c>import A from 'a'</c> and <c>export const a</c>, but not a sentence about imports.</summary>
    public static bool IsModuleStatement(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> rest = line["import ".Length..];
        if (rest is ['{' or '*' or '"' or '\'', ..])
        {
            return true;
        }

        ReadOnlySpan<char> word = rest[..Math.Max(0, rest.IndexOf(' '))];
        bool namesModule = rest.Contains(" from '", StringComparison.Ordinal)
            || rest.Contains(" from \"", StringComparison.Ordinal);
        return line.StartsWith("export")
            ? word is "const" or "default" or "function" or "let" or "var" or "class" or "async"
            : namesModule || rest.Contains('{');
    }

    /// <summary><c>{: .a}</c>, <c>{#a}</c>, <c>{ width=1 }</c>, and CriticMarkup's <c>{++a++}</c>.</summary>
    public static bool AreAttributes(ReadOnlySpan<char> braces)
    {
        ReadOnlySpan<char> inside = braces[1..].TrimStart(' ');
        return inside switch
        {
            [':', ..] or ['+', '+', ..] or ['-', '-', ..] or ['~', '~', ..] or ['=', '=', ..] or ['>', '>', ..] => true,
            ['.' or '#', char first, ..] => Unicode.IsLetterOrDigit(first) || first == '_',
            _ => inside.IndexOfAnyExcept(NameCharacters) is > 0 and int end && inside[end] == '=',
        };
    }

    /// <summary><c>--8&lt;--</c>, with any number of dashes.</summary>
    public static bool IsScissors(ReadOnlySpan<char> line) => line.TrimStart(";-").StartsWith("8<-");

    /// <summary><c>[!info]</c>, but not the badge <c>[![a](b)](c)</c>.</summary>
    public static bool IsCalloutMarker(ReadOnlySpan<char> line) =>
        Unicode.IsLetter(Characters.At(line, line.IndexOf('!') + 1));

    /// <summary><c>[label]:</c>, but not <c>[text](url):</c>.</summary>
    public static bool HasLabel(ReadOnlySpan<char> line) =>
        Labels.Scan(line) is > 0 and int length && Characters.At(line, length) == ':';

    /// <summary><c>| a | b</c> or <c>+---+</c>.</summary>
    public static bool IsRow(ReadOnlySpan<char> line) => line[0] == '|' || line[1..].TrimStart("-=:") is ['+', ..];

    /// <summary>
    /// Whether what stands between escaped brackets is a formula, and not a remark such as <c>\[sic\]</c>.
    /// </summary>
    public static bool IsTex(ReadOnlySpan<char> span)
    {
        ReadOnlySpan<char> inside = span.TrimStart('\\')[1..^2];
        bool opensLine = inside is ['\n' or '\r', ..];
        return opensLine || inside.ContainsAny('^', '=') || HasTexCommand(inside) || HasSubscript(inside);
    }

    /// <summary>Whether it is a formula, or would be spoiled by restyling if it were one.</summary>
    public static bool MayBeTex(ReadOnlySpan<char> span) => IsTex(span) || span.ContainsAny('_', '*');

    /// <summary><c>\alpha</c>, <c>_{</c> or <c>^{</c>, which no price has.</summary>
    public static bool HasTexCommand(ReadOnlySpan<char> text)
    {
        for (int at = text.IndexOfAny('\\', '_', '^'); at >= 0; at = text.IndexOfAny('\\', '_', '^'))
        {
            char next = Characters.At(text, at + 1);
            if (text[at] == '\\' ? char.IsAsciiLetter(next) : next == '{')
            {
                return true;
            }

            text = text[(at + 1)..];
        }

        return false;
    }

    /// <summary>
    /// <c>(a)_1</c> or <c>x_i</c>: an underscore that follows something and is followed by something.
    /// </summary>
    private static bool HasSubscript(ReadOnlySpan<char> text) =>
        text.IndexOf('_') is > 0 and int at && text[at - 1] != ' '
            && Unicode.IsLetterOrDigit(Characters.At(text, at + 1));
}
