using System.Globalization;
using Markdig.Extensions.TaskLists;
using Markwright.Syntax;
using TheirDefinitions = Markdig.Extensions.DefinitionLists;
using TheirInlines = Markdig.Syntax.Inlines;
using Theirs = Markdig.Syntax;

namespace Markwright.Markdig;

/// <summary>Converts lists and definition lists.</summary>
internal sealed class ListConverter(Conversion conversion)
{
    /// <summary>The box that makes this block's item a task, or null. With trivia, the space after the bullet comes first.</summary>
    public static TaskList? BoxOf(Theirs.Block? block)
    {
        if (block is not Theirs.ParagraphBlock { Parent: Theirs.ListItemBlock item } paragraph || item[0] != block)
        {
            return null;
        }

        return paragraph.Inline?.FirstOrDefault(inline => !IsBlank(inline)) as TaskList;
    }

    /// <summary>Null for a list that counts with letters or Roman numerals, unless the flavor has those.</summary>
    public ListBlock? Convert(Theirs.ListBlock list)
    {
        ListNumerals numerals = list.BulletType switch
        {
            'a' => ListNumerals.LowerLetters,
            'A' => ListNumerals.UpperLetters,
            'i' => ListNumerals.LowerRoman,
            'I' => ListNumerals.UpperRoman,
            _ => ListNumerals.Digits,
        };
        bool hasCounterpart = numerals != ListNumerals.Digits && conversion.Options.Flavor.LetteredLists;
        if (list.IsOrdered && char.IsLetter(list.BulletType) && !hasCounterpart)
        {
            return null;
        }

        NodeList<ListItem> items = [.. list.Select(Item)];
        if (!list.IsOrdered)
        {
            return new BulletList(items) { IsTight = !list.IsLoose };
        }

        bool hasStart = int.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out int start);
        return new OrderedList(items) { IsTight = !list.IsLoose, Start = hasStart ? start : 1, Numerals = numerals };
    }

    /// <summary>Null if an item has attributes, since nothing stands for an item.</summary>
    public DefinitionList? Convert(TheirDefinitions.DefinitionList list)
    {
        if (list.Any(Attributes.AreTyped))
        {
            return null;
        }

        NodeList<DefinitionListItem> items = [.. list.SelectMany(TermsAndDescription)];
        return new(items);
    }

    private static bool IsBlank(TheirInlines.Inline inline) =>
        inline is TheirInlines.LiteralInline literal && literal.Content.AsSpan().Trim(" \t").IsEmpty;

    private static NodeList<Inline> InlinesOf(Node given, TheirDefinitions.DefinitionTerm term) => given switch
    {
        DefinitionTerm converted => converted.Inlines,
        Paragraph paragraph => paragraph.Inlines,
        Inline inline => [inline],
        _ => throw Conversion.Misplaced(given, term, "term, a paragraph or an inline"),
    };

    private ListItem Item(Theirs.Block item)
    {
        Theirs.Block? first = (item as Theirs.ListItemBlock)?.FirstOrDefault();
        return new(conversion.Blocks.ConvertAll([item])) { IsChecked = BoxOf(first)?.Checked };
    }

    private IEnumerable<DefinitionListItem> TermsAndDescription(Theirs.Block item)
    {
        Theirs.Block[] parts = item is TheirDefinitions.DefinitionItem definition ? [.. definition] : [item];
        return
        [
            .. parts.OfType<TheirDefinitions.DefinitionTerm>().SelectMany(Term),
            new DefinitionDescription(conversion.Blocks.ConvertAll(parts.Where(part => part is not TheirDefinitions.DefinitionTerm))),
        ];
    }

    /// <summary>Nothing if the callback drops it.</summary>
    private IEnumerable<DefinitionTerm> Term(TheirDefinitions.DefinitionTerm term)
    {
        Node[] nodes =
        [
            .. conversion.Convert<Theirs.LeafBlock, Node>(term, plain => [new DefinitionTerm(conversion.Inlines.ContentOf(plain))]),
        ];
        NodeList<Inline> inlines = [.. nodes.SelectMany(node => InlinesOf(node, term))];
        return nodes.Length == 0 ? [] : [new DefinitionTerm(inlines)];
    }
}
