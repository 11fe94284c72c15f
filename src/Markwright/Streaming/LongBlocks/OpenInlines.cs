using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Streaming.LongBlocks;

/// <summary>
/// Tells whether the finished lines of a paragraph hold text that a later line could make an opener of.
/// </summary>
internal static class OpenInlines
{
    /// <param name="inlines">Neighbours from one parse.</param>
    /// <param name="options">What they were parsed with.</param>
    public static bool MayBeIn(Node[] inlines, MarkdownOptions options)
    {
        // The bracket of an unfinished link is in no node.
        ReadOnlySpan<char> source = inlines[0].Source!.Text.AsSpan(inlines[0].SourceStart..inlines[^1].SourceEnd);
        return HasOpenBracket(source) || inlines.SelectMany(TextsIn).Any(text => HasOpener(text.Raw, options));
    }

    private static IEnumerable<Text> TextsIn(Node inline) => inline is Text text ? [text] : inline.Descendants<Text>();

    private static bool HasOpenBracket(ReadOnlySpan<char> source)
    {
        int depth = 0;
        foreach (char character in source)
        {
            depth = Math.Max(0, depth + Characters.BracketStep(character));
        }

        return depth > 0;
    }

    private static bool HasOpener(ReadOnlySpan<char> text, MarkdownOptions options)
    {
        for (int index = 0; index < text.Length; index += Escapes.IsEscape(text, index) ? 2 : 1)
        {
            if (MayOpen(text, index, options))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MayOpen(ReadOnlySpan<char> text, int index, MarkdownOptions options)
    {
        char next = Characters.At(text, index + 1);
        return text[index] switch
        {
            '`' or '{' => true,
            '_' when char.IsAsciiLetterOrDigit(Characters.At(text, index - 1)) => false,
            '*' or '_' or '~' or '$' or '<' => next != ' ',
            ']' => next == '(',
            '[' or '!' => false,
            '"' or '\'' when options.Html.SmartPunctuation => true,
            char other => options.RuleTable is { } rules
                && !(rules.InlinesAt(other).IsEmpty && rules.DelimitersAt(other).IsEmpty),
        };
    }
}
