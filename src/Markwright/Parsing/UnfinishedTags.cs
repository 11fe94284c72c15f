using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>Tags and autolinks at the end of a text that is still arriving.</summary>
internal static class UnfinishedTags
{
    /// <summary>What a tag can lack, depending on where it stops: its end, its name or a value, or the end of a quoted value.</summary>
    private static readonly string[] Endings = [">", "a>", "\">", "'>"];

    /// <summary>The length of the text without the unfinished tag or autolink that ends it, if one does.</summary>
    public static int LengthWithout(ReadOnlySpan<char> text)
    {
        int lessThan = text.LastIndexOf('<');
        return lessThan >= 0 && IsUnfinished(text[lessThan..]) ? lessThan : text.Length;
    }

    private static bool IsUnfinished(ReadOnlySpan<char> textAtLessThan)
    {
        bool startsMarkup = textAtLessThan is ['<', '!' or '?', ..] && !textAtLessThan.Contains('>');
        bool startsAutolink = textAtLessThan is ['<', char first, .. var rest]
            && char.IsAsciiLetter(first)
            && !rest.ContainsAny("> \t\r\n");
        if (startsMarkup || startsAutolink)
        {
            return true;
        }

        foreach (string ending in Endings)
        {
            string completed = string.Concat(textAtLessThan, ending);
            if (HtmlSyntax.ScanTag(completed) == completed.Length)
            {
                return true;
            }
        }

        return false;
    }
}
