namespace Markwright.Syntax;

/// <summary>Changes lists.</summary>
public static class ListEdits
{
    /// <summary>
    /// A copy whose items count up from <see cref="OrderedList.Start"/>, or the same instance if they did.
    /// Lists inside its items stay as they are.
    /// </summary>
    public static OrderedList Renumber(this OrderedList list)
    {
        ArgumentNullException.ThrowIfNull(list);
        return list.CountsUp()
            ? list
            : list with { Items = [.. list.Items.Select((item, index) => Numbered(item, list.Start + index))] };
    }

    internal static bool CountsUp(this OrderedList list) =>
        list.Items.Index().All(each => each.Item.Number == list.Start + each.Index);

    private static ListItem Numbered(ListItem item, int number) =>
        item.Number == number ? item : item with { Number = number };
}
