using Markwright.Syntax;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Decides the numbers of an edited list. A number that the author typed belongs to its place, and not to its item.
/// </summary>
internal static class ItemNumbers
{
    /// <summary>The number of each item.</summary>
    /// <param name="list">The list.</param>
    /// <param name="step">What an item without a number adds to the one above it.</param>
    public static int[] Of(OrderedList list, int step)
    {
        int?[] own = OwnNumbers(list);
        int[] numbers = new int[own.Length];
        numbers[0] = list.Start;
        for (int index = 1; index < numbers.Length; index++)
        {
            numbers[index] = own[index] ?? Math.Min(numbers[index - 1] + step, ListWriter.HighestNumber);
        }

        return numbers;
    }

    /// <summary>
    /// The block as the writer should see it: a list of parsed items has their numbers in the places where they stood.
    /// </summary>
    public static Block InTheirPlaces(Block block)
    {
        if (block is not OrderedList list || !list.Items.Any(HasAuthoredNumber))
        {
            return block;
        }

        int?[] own = OwnNumbers(list);
        return own.SequenceEqual(list.Items.Select(item => item.Number))
            ? list
            : list with { Items = [.. list.Items.Select((item, index) => item with { Number = own[index] })] };
    }

    private static bool HasAuthoredNumber(ListItem item) =>
        item.Original is ListItem { Number: int number } && item.Number == number;

    /// <summary>The number of each item that does not just count on from the one above it.</summary>
    private static int?[] OwnNumbers(OrderedList list)
    {
        NodeList<ListItem> items = list.Items;
        int?[] numbers = [.. items.Select(item => item.Number)];
        int[] authored = [.. Enumerable.Range(0, items.Count).Where(index => HasAuthoredNumber(items[index]))];
        if (authored is [] || list.CountsUp())
        {
            return numbers;
        }

        // An item from another list leaves its number there.
        Node? home = list.Original ?? SourceTree.ParentOf(items[authored[0]].Original!);
        int[] atHome = Array.FindAll(authored, index => home is not null && SourceTree.IsChildOf(home, items[index].Original!));
        foreach (int index in authored)
        {
            numbers[index] = null;
        }

        IEnumerable<ListItem> inSourceOrder = atHome.Select(index => items[index]).OrderBy(item => item.SourceStart);
        foreach ((int index, ListItem formerlyThere) in atHome.Zip(inSourceOrder))
        {
            numbers[index] = formerlyThere.Number;
        }

        return numbers;
    }
}
