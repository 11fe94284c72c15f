using System.Buffers;

namespace Markwright.Grammar;

/// <summary>
/// One tag of a template language: an expression <c>{{ a }}</c>, a statement <c>{% a %}</c>, or a shortcode
/// <c>{{&lt; a &gt;}}</c> or <c>{{% a %}}</c>. Each method is given a text that starts with the tag, and reads a
/// bounded part of it. <see cref="TemplateIndex"/> pairs the tags.
/// </summary>
internal static class TemplateSyntax
{
    /// <summary>How far the name of a tag may lie from its start, and how long an end tag may be.</summary>
    public const int LongestHead = 200;

    private static readonly SearchValues<char> Padding = SearchValues.Create(" \t\r\n-+");
    private static readonly SearchValues<char> NameStops = SearchValues.Create(" \t\r\n%>}(\"'`");

    public static bool StartsTag(ReadOnlySpan<char> text) => text is ['{', '{' or '%', ..];

    public static (string Opener, string Terminator) DelimitersOf(ReadOnlySpan<char> text) => text switch
    {
        ['{', '%', ..] => ("{%", "%}"),
        ['{', '{', '<', ..] => ("{{<", ">}}"),
        ['{', '{', '%', ..] => ("{{%", "%}}"),
        _ => ("{{", "}}"),
    };

    /// <summary>
    /// The first word of a statement or a shortcode, with its <c>end</c> or <c>/</c>, or else nothing.
    /// </summary>
    public static ReadOnlySpan<char> NameOf(ReadOnlySpan<char> text) => text switch
    {
        ['{', '%', .. var rest] => FirstWord(rest),
        ['{', '{', '<' or '%', .. var rest] => FirstWord(rest),
        _ => default,
    };

    /// <summary>Whether the body of this tag, should an end tag follow, is no Markdown.</summary>
    public static bool MayOpenVerbatim(ReadOnlySpan<char> text) => text switch
    {
        ['{', '%', ..] => NameOf(text) is "raw" or "highlight",
        ['{', '{', '<', ..] => NameOf(text) is [not '/', ..],
        _ => false,
    };

    /// <summary>Whether a whole tag ends as <c>{{&lt; a /&gt;}}</c> does.</summary>
    public static bool ClosesItself(ReadOnlySpan<char> tag) => tag is [.., '/', '>' or '%', '}', '}'];

    /// <summary>What a start tag has in common with its end tag and no other, or null if it is no start tag.</summary>
    public static string? KeyOpenedBy(ReadOnlySpan<char> text) => NameOf(text) switch
    {
        [] or ['/', ..] => null,
        ['e', 'n', 'd', ..] when IsStatement(text) => null,
        var name => KeyOf(text, name),
    };

    /// <summary>The key of the start tags that this end tag can close, or null if it is no whole end tag.</summary>
    public static string? KeyClosedBy(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> name = NameOf(text) switch
        {
            ['e', 'n', 'd', .. var rest] when IsStatement(text) => rest,
            ['/', ..] when !IsStatement(text) => FirstWord(text[(text.IndexOf('/') + 1)..]),
            _ => default,
        };
        return name.IsEmpty || EndTagAt(text).IsEmpty ? null : KeyOf(text, name);
    }

    /// <summary>Whether an end tag can end a verbatim body, whose parser sees one line at a time.</summary>
    public static bool EndsOnItsLine(ReadOnlySpan<char> text) => !EndTagAt(text).ContainsAny('\r', '\n');

    /// <summary>The whole tag, if it is short and ends before another starts, as an end tag must.</summary>
    public static ReadOnlySpan<char> EndTagAt(ReadOnlySpan<char> text)
    {
        (string opener, string terminator) = DelimitersOf(text);
        ReadOnlySpan<char> rest = HeadOf(text)[opener.Length..];
        int length = rest.IndexOf(terminator);
        bool isWhole = length >= 0 && !rest[..length].Contains('{');
        return isWhole ? text[..(opener.Length + length + terminator.Length)] : default;
    }

    private static bool IsStatement(ReadOnlySpan<char> text) => text[1] == '%';

    // No name holds "%", so a shortcode named "raw" is not closed by "{% endraw %}".
    private static string KeyOf(ReadOnlySpan<char> text, ReadOnlySpan<char> name) =>
        IsStatement(text) ? $"%{name}" : name.ToString();

    private static ReadOnlySpan<char> HeadOf(ReadOnlySpan<char> text) => text[..Math.Min(text.Length, LongestHead)];

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> head = HeadOf(text);
        ReadOnlySpan<char> word = head[Math.Max(0, head.IndexOfAnyExcept(Padding))..];
        int end = word.IndexOfAny(NameStops);
        return end < 0 ? default : word[..end].TrimEnd('-');
    }
}
