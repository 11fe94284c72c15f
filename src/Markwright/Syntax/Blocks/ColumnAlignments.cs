namespace Markwright.Syntax;

/// <summary>The alignments of any kind of table, and the names that HTML and mdast have for them.</summary>
internal static class ColumnAlignments
{
    /// <summary>A private copy, up to the last column that has an alignment.</summary>
    public static ValueList<ColumnAlignment> Trim(IReadOnlyList<ColumnAlignment> alignments)
    {
        int count = alignments.Count;
        while (count > 0 && alignments[count - 1] == ColumnAlignment.None)
        {
            count--;
        }

        return new([.. alignments.Take(count)]);
    }

    public static string? NameOf(ColumnAlignment alignment) => alignment switch
    {
        ColumnAlignment.Left => "left",
        ColumnAlignment.Center => "center",
        ColumnAlignment.Right => "right",
        _ => null,
    };

    /// <summary>What <see cref="NameOf"/> gives this name for, or null if it is no such name.</summary>
    public static ColumnAlignment? Read(object? name) => name switch
    {
        null => ColumnAlignment.None,
        "left" => ColumnAlignment.Left,
        "center" => ColumnAlignment.Center,
        "right" => ColumnAlignment.Right,
        _ => null,
    };
}
