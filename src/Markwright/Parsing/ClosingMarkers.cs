using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>
/// The markers that close a fenced container from anywhere in a line, as the parser and the writer ask for them.
/// </summary>
internal static class ClosingMarkers
{
    /// <summary>Where the rule finds its marker in a line that has no spaces around it, or null.</summary>
    public static Slice? Find(BlockSyntax rule, ReadOnlySpan<char> opening, ReadOnlySpan<char> line)
    {
        if (line.IsEmpty || rule.FindClosing(opening, line) is not { } range)
        {
            return null;
        }

        (int start, int length) = range.GetOffsetAndLength(line.Length);
        return length > 0
            ? new(start, length)
            : throw new InvalidOperationException("A closing marker cannot be empty.");
    }

    /// <summary>
    /// How many characters at the end of a line are the start of the marker with which the rule spells the node.
    /// </summary>
    public static int UnfinishedLength(
        BlockSyntax rule, Block node, ReadOnlySpan<char> opening, ReadOnlySpan<char> line)
    {
        string closing = rule.Spell(node)?.Closing ?? "";
        int length = Find(rule, opening, closing) is null ? 0 : closing.Length - 1;
        while (length > 0 && !line.EndsWith(closing.AsSpan(0, length)))
        {
            length--;
        }

        return length;
    }
}
