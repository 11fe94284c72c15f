using System.Buffers;
using System.Runtime.CompilerServices;

namespace Markwright.Grammar;

/// <summary>What starts a block. Each method takes one line, without its indentation or line ending.</summary>
internal static class BlockStarts
{
    private const int MostListDigits = 9;
    private const int MostHeadingLevels = 6;
    private const int ShortestFence = 3;
    private const int ShortestThematicBreak = 3;

    private const BlockStart Anywhere = BlockStart.Quote | BlockStart.AtxHeading | BlockStart.Fence
        | BlockStart.ThematicBreak | BlockStart.Html | BlockStart.ListItem;

    private static readonly SearchValues<char> Starters = SearchValues.Create(">#`~<[=-*_+|:0123456789");

    /// <summary>The blocks that can start on a line, given the syntax in force and whether the line would continue a paragraph.</summary>
    public static BlockStart Possible(MarkdownFlavor flavor, bool inParagraph)
    {
        BlockStart possible = Anywhere;
        possible |= inParagraph ? BlockStart.SetextUnderline : BlockStart.WeakListItem | BlockStart.LoneTag;
        possible |= inParagraph && flavor.Tables ? BlockStart.DelimiterRow : BlockStart.None;
        possible |= flavor.Footnotes ? BlockStart.FootnoteDefinition : BlockStart.None;
        possible |= flavor.DefinitionLists ? BlockStart.Description : BlockStart.None;
        return flavor.LiteralTags ? possible & ~(BlockStart.Html | BlockStart.LoneTag) : possible;
    }

    /// <summary>The block that the line starts: of those that are possible, the one with the highest precedence.</summary>
    public static BlockStart Find(ReadOnlySpan<char> line, BlockStart possible) => Characters.At(line, 0) switch
    {
        '>' => possible & BlockStart.Quote,
        '#' when AtxLevel(line) > 0 => possible & BlockStart.AtxHeading,
        '`' or '~' when FenceLength(line) > 0 => possible & BlockStart.Fence,
        '<' when Has(possible, BlockStart.Html) => possible & HtmlStart(line),

        // Where tags are text, an empty comment must still be able to part two lists.
        '<' when LiteralTagSyntax.IsEmptyComment(line) => BlockStart.Html,
        '[' when Has(possible, BlockStart.FootnoteDefinition) && IsFootnoteDefinition(line) => BlockStart.FootnoteDefinition,
        '=' or '-' when Has(possible, BlockStart.SetextUnderline) && SetextLevel(line) > 0 => BlockStart.SetextUnderline,
        '*' or '-' or '_' when Has(possible, BlockStart.ThematicBreak) && IsThematicBreak(line) => BlockStart.ThematicBreak,
        '*' or '+' or (>= '0' and <= '9') => possible & ItemStart(line),
        '-' when Has(possible, ItemStart(line)) => ItemStart(line),
        '|' or ':' or '-' when Has(possible, BlockStart.DelimiterRow) && TableSyntax.IsDelimiterRow(line) => BlockStart.DelimiterRow,
        ':' when IsDefinitionMarker(line) => possible & BlockStart.Description,
        _ => BlockStart.None,
    };

    /// <summary>False if no line that starts with this character starts a built-in block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanStartWith(char first) => Starters.Contains(first);

    public static bool IsThematicBreak(ReadOnlySpan<char> line) =>
        Characters.At(line, 0) is '*' or '-' or '_' && SkipRuleCharacters(line) == line.Length
        && line.Count(line[0]) >= ShortestThematicBreak;

    /// <summary>The length of the start of the line that holds only its first character, spaces and tabs.</summary>
    public static int SkipRuleCharacters(ReadOnlySpan<char> line)
    {
        int index = 0;
        while (index < line.Length && (line[index] == line[0] || Characters.IsSpaceOrTab(line[index])))
        {
            index++;
        }

        return index;
    }

    /// <summary>The level of the ATX heading on this line, or 0.</summary>
    public static int AtxLevel(ReadOnlySpan<char> line)
    {
        int level = Characters.SkipRun(line, 0, '#');
        return level <= MostHeadingLevels && EndsMarker(line, level) ? level : 0;
    }

    /// <summary>The length of an ATX heading's trimmed text once a closing sequence, as in <c>a ##</c>, is taken off.</summary>
    public static int AtxContentLength(ReadOnlySpan<char> text)
    {
        int end = text.TrimEnd('#').Length;
        bool isClosingSequence = end == 0 || Characters.IsSpaceOrTab(text[end - 1]);
        return isClosingSequence ? Characters.SkipSpacesBack(text, 0, end) : text.Length;
    }

    /// <summary>The level of the heading that this line would underline, or 0.</summary>
    public static int SetextLevel(ReadOnlySpan<char> line)
    {
        char marker = Characters.At(line, 0);
        if (marker is not ('=' or '-') || !Characters.IsBlank(line[Characters.SkipRun(line, 0, marker)..]))
        {
            return 0;
        }

        return marker == '=' ? 1 : 2;
    }

    /// <summary>The length of the opening code fence on this line, or 0.</summary>
    public static int FenceLength(ReadOnlySpan<char> line)
    {
        char marker = Characters.At(line, 0);
        int length = marker is '`' or '~' ? Characters.SkipRun(line, 0, marker) : 0;
        if (length < ShortestFence)
        {
            return 0;
        }

        // "``` a ```" is a code span.
        return marker == '`' && line[length..].Contains('`') ? 0 : length;
    }

    public static bool IsClosingFence(ReadOnlySpan<char> line, char marker, int openingLength)
    {
        int length = Characters.SkipRun(line, 0, marker);
        return length >= openingLength && Characters.IsBlank(line[length..]);
    }

    /// <summary>The length of the bullet, or of the number and its delimiter, that starts a list item on this line, or 0.</summary>
    /// <param name="line">The line.</param>
    /// <param name="interruptsParagraph">Whether a paragraph is open, which a weak item does not interrupt.</param>
    public static int ListMarkerLength(ReadOnlySpan<char> line, bool interruptsParagraph)
    {
        int digits = 0;
        while (digits < MostListDigits && char.IsAsciiDigit(Characters.At(line, digits)))
        {
            digits++;
        }

        char marker = Characters.At(line, digits);
        int length = digits + 1;
        bool isMarker = digits == 0 ? marker is '-' or '+' or '*' : marker is '.' or ')';
        if (!isMarker || !EndsMarker(line, length))
        {
            return 0;
        }

        return interruptsParagraph && IsWeakItem(line, length) ? 0 : length;
    }

    /// <summary>The value of the digits of an ordered list marker.</summary>
    public static int ListNumber(ReadOnlySpan<char> digits)
    {
        int number = 0;
        foreach (char digit in digits)
        {
            number = (number * 10) + (digit - '0');
        }

        return number;
    }

    /// <summary>Whether the first line of a list item starts with <c>[ ]</c>, <c>[x]</c> or <c>[X]</c> and then a space or tab.</summary>
    public static bool IsTaskMarker(ReadOnlySpan<char> line) => line is ['[', ' ' or 'x' or 'X', ']', ' ' or '\t', ..];

    public static bool IsFootnoteDefinition(ReadOnlySpan<char> line)
    {
        int length = Labels.ScanFootnote(line);
        return length > 0 && Characters.At(line, length) == ':';
    }

    /// <summary>Whether the line starts with the <c>:</c> of a definition in a definition list.</summary>
    public static bool IsDefinitionMarker(ReadOnlySpan<char> line) => line.StartsWith(':') && EndsMarker(line, 1);

    private static bool Has(BlockStart possible, BlockStart start) => (possible & start) != 0;

    private static BlockStart HtmlStart(ReadOnlySpan<char> line) => HtmlBlockSyntax.KindOf(line) switch
    {
        HtmlBlockKind.None => BlockStart.None,
        HtmlBlockKind.LoneTag => BlockStart.LoneTag,
        _ => BlockStart.Html,
    };

    private static BlockStart ItemStart(ReadOnlySpan<char> line)
    {
        int length = ListMarkerLength(line, interruptsParagraph: false);
        if (length == 0)
        {
            return BlockStart.None;
        }

        return IsWeakItem(line, length) ? BlockStart.WeakListItem : BlockStart.ListItem;
    }

    private static bool IsWeakItem(ReadOnlySpan<char> line, int markerLength) =>
        Characters.IsBlank(line[markerLength..]) || (markerLength > 1 && ListNumber(line[..(markerLength - 1)]) != 1);

    private static bool EndsMarker(ReadOnlySpan<char> line, int index) => index == line.Length || Characters.IsSpaceOrTab(line[index]);
}
