using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>Tags and autolinks at the end of a text that is still arriving.</summary>
internal static class UnfinishedTags
{
    /// <summary>What a tag can lack, depending on where it stops: its end, its name or a value, or the end of a quoted value.</summary>
    private static readonly string[] Endings = [">", "a>", "\">", "'>"];

    /// <summary>The length of raw HTML without the unfinished tag that ends it, if one does.</summary>
    public static int LengthOfHtmlWithout(ReadOnlySpan<char> html)
    {
        int lessThan = html.LastIndexOf('<');
        bool isUnfinished = lessThan >= 0 && (StartsDeclaration(html[lessThan..]) || StartsTag(html[lessThan..]));
        return isUnfinished ? lessThan : html.Length;
    }

    /// <summary>The length of prose without what most likely is an unfinished tag or autolink at its end.</summary>
    public static int LengthOfProseWithout(ReadOnlySpan<char> prose, MarkdownFlavor flavor)
    {
        int lessThan = prose.LastIndexOf('<');
        return lessThan >= 0 && IsLikelyMarkup(prose[lessThan..], flavor) ? lessThan : prose.Length;
    }

    private static bool IsLikelyMarkup(ReadOnlySpan<char> text, MarkdownFlavor flavor)
    {
        bool isShort = text.Length <= LikelyReading.MostHeldBack;
        bool isOneWord = !text.ContainsAny("> \t\r\n");
        if (isOneWord && text is ['<', char first, ..] && char.IsAsciiLetter(first))
        {
            return isShort || text[..LikelyReading.MostHeldBack].Contains(':');
        }

        if (flavor.LiteralTags)
        {
            bool isBreak =
                text.StartsWith("<br", StringComparison.OrdinalIgnoreCase) && text[3..].Trim(' ') is "" or "/";
            bool isEmptyComment = LiteralTagSyntax.EmptyComment.AsSpan()[..^1].StartsWith(text);
            return isShort && (isBreak || isEmptyComment || (isOneWord && StartsTag(text)));
        }

        // "a<b then we" could end as a tag too, but hardly any tag has two attributes without a value.
        bool looksLikeTag = CountBareWords(text) < 2 && (isShort || text.Contains('='));
        return StartsDeclaration(text) || (looksLikeTag && StartsTag(text));
    }

    private static bool StartsDeclaration(ReadOnlySpan<char> text) =>
        text is ['<', '!' or '?', .. var rest] && rest is not [' ', ..] && !rest.Contains('>');

    private static bool StartsTag(ReadOnlySpan<char> text)
    {
        foreach (string ending in Endings)
        {
            string completed = string.Concat(text, ending);
            if (HtmlSyntax.ScanTag(completed) == completed.Length)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The attributes that have no <c>=</c> yet.</summary>
    private static int CountBareWords(ReadOnlySpan<char> tag)
    {
        int count = 0;
        for (HtmlAttributeReader attributes = new HtmlTag(tag).Attributes; attributes.Read();)
        {
            count += attributes.HasValue ? 0 : 1;
        }

        return count;
    }
}
