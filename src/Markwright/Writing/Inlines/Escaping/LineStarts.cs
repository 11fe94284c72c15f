using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>Asks the grammar, the rules and the open containers whether a line would be more than text.</summary>
internal static class LineStarts
{
    /// <summary>False if no line that starts with this character is more than text.</summary>
    public static bool IsSuspect(char first, WriteContext context) =>
        BlockStarts.CanStartWith(first) || context.Options.RuleTable is { HasBlocks: true };

    /// <summary>
    /// Whether the line starts a block or closes a container, whatever the line above says. A delimiter row does not.
    /// </summary>
    /// <param name="line">The line, without its indentation.</param>
    /// <param name="continues">Whether a paragraph is open above it.</param>
    /// <param name="context">The syntax in force.</param>
    public static bool StartsBlock(ReadOnlySpan<char> line, bool continues, WriteContext context) =>
        IsRuleLine(line, continues, context)
        || BuiltIn(line, continues, context) is not (BlockStart.None or BlockStart.DelimiterRow);

    /// <summary>The built-in block that the line starts.</summary>
    public static BlockStart BuiltIn(ReadOnlySpan<char> line, bool continues, WriteContext context) =>
        BlockStarts.Find(line, BlockStarts.Possible(context.Flavor, continues));

    /// <summary>
    /// Whether the line starts a rule's block or closes one of the fenced containers that it stands in.
    /// </summary>
    public static bool IsRuleLine(ReadOnlySpan<char> line, bool continues, WriteContext context) =>
        !line.IsEmpty
        && context.Options.RuleTable is { HasBlocks: true } rules
        && (rules.StartsBlock(line, continues) || context.ClosesFence(line));

    /// <summary>
    /// The offset of the first punctuation in the first word, as of the period in <c>a. b</c>, or else 0.
    /// </summary>
    public static int FirstPunctuation(ReadOnlySpan<char> line)
    {
        for (int offset = 0; offset < line.Length && line[offset] != ' '; offset++)
        {
            if (Characters.IsAsciiPunctuation(line[offset]))
            {
                return offset;
            }
        }

        return 0;
    }
}
