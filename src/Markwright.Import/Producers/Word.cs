using System.Globalization;
using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Producers;

/// <summary>What Microsoft Word saves and copies.</summary>
internal sealed class Word : Producer
{
    /// <summary>How many points Word indents each level of a list by, unless it says otherwise.</summary>
    private const double Step = 36;

    protected override string Tells =>
        "MsoListParagraph MsoListParagraphCxSpFirst MsoListParagraphCxSpMiddle "
        + "MsoListParagraphCxSpLast MsoListContinue";

    protected override Role RolesOf(Element element) => element switch
    {
        _ when element.Style.Find("mso-hide") is "all" => Role.Hidden,
        { Name: "p" } when LevelOf(element) is not null || IsListParagraph(element) => Role.Own,
        { Name: "div" } when element.Style.Find("mso-element") is "footnote" or "endnote" => Role.Footnote,
        { Name: "a" } when IsNoteLink(element) =>
            element.LiesCloselyIn(Role.Footnote) ? Role.FootnoteLabel : Role.FootnoteReference,
        _ => Role.None,
    };

    /// <summary>
    /// Word writes an item as a paragraph with <c>mso-list:l0 level2 lfo1</c>, and its marker as text.
    /// </summary>
    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        if (element.Name != "p")
        {
            return false;
        }

        if (LevelOf(element) is not int level)
        {
            return IsListParagraph(element)
                && conversion.Lists.TryContinueItem(element, element.Style.Indent ?? Step, flow, format);
        }

        // The marker is removed already if the callback has had the item converted before.
        Element? marker = element.WantedDescendants().FirstOrDefault(IsMarker);
        string text = marker?.Text().Trim() ?? "";
        marker?.Roles |= Role.Removed;

        flow.EndParagraph();
        NodeList<Block> blocks = conversion.BlocksIn(element, format);
        if (blocks.Count > 0)
        {
            flow.AddIndented(ListOf(text, level, new(blocks), conversion.Lists), IndentOf(element, level));
        }

        return true;
    }

    private static bool IsMarker(Element element) => element.Style.Find("mso-list") is "ignore";

    private static bool IsListParagraph(Element paragraph) => Array.Exists(paragraph.Classes, IsListClass);

    private static bool IsListClass(string name) =>
        name.StartsWith("MsoListParagraph", StringComparison.Ordinal)
        || name.StartsWith("MsoListContinue", StringComparison.Ordinal);

    private static bool IsNoteLink(Element link) =>
        !link.Style.Find("mso-footnote-id").IsEmpty || !link.Style.Find("mso-endnote-id").IsEmpty;

    private static int? LevelOf(Element paragraph)
    {
        ReadOnlySpan<char> list = paragraph.Style.Find("mso-list");
        int start = list.IndexOf("level", StringComparison.Ordinal);
        return start >= 0 && list[(start + "level".Length)..] is [>= '1' and <= '9' and char digit, ..]
            ? digit - '0'
            : null;
    }

    /// <summary>The margin of its class is that of the first level, so only a margin of its own counts.</summary>
    private static double IndentOf(Element item, int level)
    {
        bool hasOwnMargin = !item.Style.Find("margin-left").IsEmpty;
        return hasOwnMargin && item.Style.Indent is > 0 and double indent ? indent : level * Step;
    }

    /// <summary>A bullet may be the letter "o".</summary>
    private static ListBlock ListOf(string marker, int level, ListItem item, ListReader lists)
    {
        NodeList<ListItem> items = [item];
        if (marker is not ([_, .., '.' or ')'] or [>= '0' and <= '9', ..]))
        {
            return new BulletList(items);
        }

        (int number, ListNumerals numerals) = NumberOf(marker.Trim('(', ')', '.').Split('.')[^1], level);
        return lists.Numbered(items, number, numerals);
    }

    /// <summary>Word's levels count in digits, letters and Roman numerals by turns, which tells what "i" is.</summary>
    private static (int Number, ListNumerals Numerals) NumberOf(string text, int level)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            return (number, ListNumerals.Digits);
        }

        string lower = text.ToLowerInvariant();
        bool isRoman = lower.Length > 0 && lower.All("ivx".Contains) && (lower.Length > 1 || level % 3 != 2);
        if (isRoman)
        {
            return (RomanValueOf(lower), text == lower ? ListNumerals.LowerRoman : ListNumerals.UpperRoman);
        }

        return lower is [>= 'a' and <= 'z' and char letter]
            ? (letter - 'a' + 1, text == lower ? ListNumerals.LowerLetters : ListNumerals.UpperLetters)
            : (0, ListNumerals.Digits);
    }

    private static int RomanValueOf(string numeral) =>
        numeral.Replace("iv", "iiii").Replace("ix", "viiii").Sum(digit => digit switch { 'x' => 10, 'v' => 5, _ => 1 });
}
