using System.Collections;

namespace Markwright.Syntax.Building;

/// <summary>
/// Turns what callers pass as content into items, rows and cells: one for each argument, or for each element of one.
/// </summary>
internal static class Parts
{
    public static NodeList<T> WithoutNulls<T>(T? first, T?[]? more)
        where T : Node => new([.. (more ?? []).Prepend(first).OfType<T>()]);

    public static NodeList<ListItem> ToItems(object? first, object?[]? more)
    {
        List<ListItem> items = [];
        foreach (object value in Spread(Content.Arguments(first, more)).OfType<object>())
        {
            switch (value)
            {
                case ListItem item:
                    items.Add(item);
                    break;
                case IEnumerable<ListItem?> several:
                    items.AddRange(several.OfType<ListItem>());
                    break;
                case ListBlock nested when items is [.., ListItem above]:
                    items[^1] = above with { Blocks = above.Blocks.Add(nested) };
                    break;
                default:
                    items.Add(new(value));
                    break;
            }
        }

        return new([.. items]);
    }

    public static NodeList<TableRow> ToRows(object? first, object?[]? more)
    {
        List<TableRow> rows = [];
        foreach (object argument in Content.Arguments(first, more).Select(Tuples.AsRows).OfType<object>())
        {
            // A sequence of rows or of sequences holds rows. Any other holds the cells of one.
            object?[] elements = Values.IsSequence(argument) ? Values.ElementsOf(argument) : [argument];
            bool holdsRows =
                Array.TrueForAll(elements, element => element is null or TableRow || Values.IsSequence(element));
            if (holdsRows)
            {
                rows.AddRange(elements.OfType<object>().Select(row => row as TableRow ?? new(ToCells(row, []))));
            }
            else
            {
                rows.Add(new(ToCells(elements, [])));
            }
        }

        return new([.. rows]);
    }

    /// <summary>A tuple that is all there is gives a cell for each field.</summary>
    public static NodeList<TableCell> ToCells(object? first, object?[]? more)
    {
        object?[]? fields = more is [] ? Tuples.FieldsOf(first) : null;
        return new([.. (fields ?? Spread(Content.Arguments(first, more))).Select(ToCell)]);
    }

    public static TableCell ToCell(object? value) => value switch
    {
        null => TableCell.Of(default),
        string text => text,
        TableCell cell => cell,
        Inline inline => inline,
        Block block => new(new NodeList<Block>([block])),
        _ => CellOf(Values.InLine(value, ValueFormat.Invariant)),
    };

    public static NodeList<DefinitionListItem> ToDefinitions(object? first, object?[]? more)
    {
        List<DefinitionListItem> items = [];
        foreach (object? element in Spread(Content.Arguments(first, more)))
        {
            object?[] parts = Values.IsSequence(element) ? Values.ElementsOf(element!) : [element];
            items.AddRange(parts.OfType<object>().Select(part => part as DefinitionListItem ?? throw NoDefinition(part)));
        }

        return new([.. items]);
    }

    private static TableCell CellOf(object content) =>
        content is string text ? text : TableCell.Of(Content.ToFlow(content));

    private static MarkdownException NoDefinition(object value) =>
        new(ErrorCodes.InvalidStructure, $"A DefinitionList holds terms and descriptions, not a {value.GetType().Name}.")
        {
            Path = nameof(DefinitionList),
        };

    /// <summary>
    /// Each sequence gives its elements. One of inlines is the content of a single part if it stands beside other
    /// arguments, or is a <see cref="NodeList{T}"/>, as a node's own inlines are.
    /// </summary>
    private static IEnumerable<object?> Spread(object?[] arguments)
    {
        foreach (object? argument in arguments)
        {
            bool isOneLine = argument is NodeList<Inline> || (arguments.Length > 1 && argument is IEnumerable<Inline>);
            bool isOnePart = isOneLine || !Values.IsSequence(argument);
            foreach (object? part in isOnePart ? new[] { argument } : (IEnumerable)argument!)
            {
                yield return part;
            }
        }
    }
}
