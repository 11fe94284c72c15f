using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>Tells the emphasis that every engine reads alike with stars and with underscores from the rest.</summary>
internal static class EmphasisShapes
{
    /// <summary>
    /// Whether each emphasis stands alone between words, and nothing else in the block could pair with a delimiter.
    /// </summary>
    public static bool AreSimple(Node leaf) =>
        !leaf.Raw.ContainsAny('*', '_') || leaf.Descendants().All(node => IsSimple(node, leaf));

    /// <summary>Whether an emphasis ends with a bare address, or starts directly after one.</summary>
    public static bool TouchAddress(Node leaf) =>
        leaf.Raw.ContainsAny('*', '_') && leaf.Descendants().Any(node => TouchesAddress(node, leaf));

    private static bool IsSimple(Node node, Node leaf) => node switch
    {
        Emphasis or Strong => IsBetweenWords(node, leaf) && node.Descendants().All(IsPlainContent),
        Text => !HasStrayDelimiter(node),
        HtmlInline => node.Raw.StartsWith("<!--") || node.Raw.StartsWith("<br"),
        _ => true,
    };

    private static bool TouchesAddress(Node node, Node leaf) =>
        node is Emphasis or Strong
        && (HoldsAddress(WordAround(leaf, node.SourceStart)) || HoldsAddress(WordAround(leaf, node.SourceEnd - 1)));

    private static bool IsPlainContent(Node node) => node switch
    {
        Emphasis or Strong or HtmlInline => false,
        Text => !node.Raw.ContainsAny('*', '_'),
        _ => true,
    };

    /// <summary>
    /// An engine may choose the direction of a quote by the character beside it, so no quote may touch a delimiter.
    /// </summary>
    private static bool IsBetweenWords(Node emphasis, Node leaf)
    {
        string text = emphasis.Source!.Text;
        char before = Characters.At(text, emphasis.SourceStart - 1);
        char after = Characters.At(text, emphasis.SourceEnd);
        ReadOnlySpan<char> content = emphasis.Raw.Trim("*_");
        return (Characters.IsSeparator(before) || before is '(' or '[' or '|' || FollowsMargin(emphasis, leaf))
            && (Characters.IsSeparator(after) || ".,:;!?)]|".Contains(after))
            && content is [not ('"' or '\''), ..] and [.., not ('"' or '\'' or '\\')];
    }

    /// <summary>A container's marker is no part of the text, and formatting may put a space after it.</summary>
    private static bool FollowsMargin(Node inline, Node leaf) =>
        leaf.Source!.Text.AsSpan(leaf.SourceStart..inline.SourceStart).TrimEnd("> \t") is [] or [.., '\n' or '\r'];

    /// <summary>An underscore within a word is text to all.</summary>
    private static bool HasStrayDelimiter(Node text)
    {
        ReadOnlySpan<char> raw = text.Raw;
        for (int at = 0; raw[at..].IndexOfAny('*', '_') is >= 0 and int skipped; at++)
        {
            at += skipped;
            bool isInWord =
                Unicode.IsLetter(Characters.At(raw, at - 1)) && Unicode.IsLetterOrDigit(Characters.At(raw, at + 1));
            if (raw[at] == '*' || !isInWord)
            {
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<char> WordAround(Node leaf, int offset)
    {
        const int LongestSide = 500;
        ReadOnlySpan<char> text = leaf.Source!.Text;
        ReadOnlySpan<char> before = text[Math.Max(leaf.SourceStart, offset - LongestSide)..offset];
        ReadOnlySpan<char> after = text[offset..Math.Min(text.Length, offset + LongestSide)];
        int start = offset - before.Length + before.LastIndexOfAny(" \t\r\n") + 1;
        int length = after.IndexOfAny(" \t\r\n");
        return text[start..(offset + (length < 0 ? after.Length : length))];
    }

    /// <summary>An address in a link, a tag or code is not bare.</summary>
    private static bool HoldsAddress(ReadOnlySpan<char> word) =>
        !word.Contains("](", StringComparison.Ordinal) && !word.ContainsAny('<', '`')
        && (word.Contains('@') || word.Contains("://", StringComparison.Ordinal)
            || word.Contains("www.", StringComparison.Ordinal));
}
