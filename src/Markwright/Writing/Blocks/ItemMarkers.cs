using System.Globalization;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>The markers of an ordered list: digits, or what a rule spells and reads back.</summary>
internal static class ItemMarkers
{
    /// <summary>
    /// Whether Markdown can start this list. A list of letters cannot start at <c>i.</c>, which is a Roman one.
    /// </summary>
    public static bool CanStart(OrderedList list, WriteContext context) =>
        list.Numerals == ListNumerals.Digits || ByRule(list, list.Start, '.', isFirst: true, context) is not null;

    /// <summary>
    /// The marker of an item of a list that <see cref="CanStart"/>. Readers count for themselves, so a number that has
    /// no marker, as that after <c>z.</c>, gets the first item's.
    /// </summary>
    public static string Of(OrderedList list, int number, char delimiter, WriteContext context) =>
        list.Numerals == ListNumerals.Digits
            ? string.Create(CultureInfo.InvariantCulture, $"{number}{delimiter}")
            : ByRule(list, number, delimiter, isFirst: false, context)
                ?? ByRule(list, list.Start, delimiter, isFirst: true, context)
                ?? ByRule(list, list.Start, '.', isFirst: true, context)!;

    /// <summary>
    /// Whether the second block's first item could not be read as one more of the first, whatever its delimiter.
    /// </summary>
    public static bool CountApart(Block? above, Block below) =>
        above is OrderedList first && below is OrderedList second && AlphabetOf(first) != AlphabetOf(second);

    /// <summary>Roman numerals are letters too.</summary>
    private static ListNumerals AlphabetOf(OrderedList list) => list.Numerals switch
    {
        ListNumerals.LowerRoman => ListNumerals.LowerLetters,
        ListNumerals.UpperRoman => ListNumerals.UpperLetters,
        _ => list.Numerals,
    };

    private static string? ByRule(OrderedList list, int number, char delimiter, bool isFirst, WriteContext context)
    {
        if (context.Options.RuleTable is not { } rules)
        {
            return null;
        }

        OrderedList head = new() { Numerals = list.Numerals, Start = list.Start, Delimiter = delimiter };
        OrderedList item = head with { Start = number };
        OrderedList? open = isFirst ? null : head;
        return context.RunExtension(list, FirstThatIsRead, ifFailed: null);

        string? FirstThatIsRead() => rules.SpellingsOf(list)
            .Select(rule => rule.Spell(item)?.Opening)
            .FirstOrDefault(marker => marker is [_, ..] && ReadsAs(item, marker, open, rules));
    }

    private static bool ReadsAs(OrderedList item, string marker, OrderedList? open, RuleTable rules)
    {
        BlockCursor cursor = new(marker, 0, marker.Length, inParagraph: false, new()) { List = open };
        rules.Scan(ref cursor);
        return cursor.MarkerLength == marker.Length
            && cursor.Node is OrderedList read && read == item && read.Delimiter == item.Delimiter;
    }
}
