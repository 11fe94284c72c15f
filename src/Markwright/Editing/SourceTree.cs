using Markwright.Syntax;

namespace Markwright.Editing;

/// <summary>
/// Finds parsed nodes in the tree that the parser made, by their offsets. Nodes do not know their parents.
/// </summary>
internal static class SourceTree
{
    /// <summary>The nodes around a parsed node, from the document inwards.</summary>
    public static IEnumerable<Node> AncestorsOf(Node parsed)
    {
        Node? node = parsed.Source!.Root;
        while (node is not null && !ReferenceEquals(node, parsed))
        {
            yield return node;
            int started = CountStartedBy(node.Children, parsed.SourceStart);
            node = started > 0 ? node.Children[started - 1] : null;
        }
    }

    public static Node? ParentOf(Node parsed) => AncestorsOf(parsed).LastOrDefault();

    /// <summary>Finds this very node among parsed siblings. The cells that fill up a short row have no place.</summary>
    public static bool TryFind(ReadOnlySpan<Node> siblings, Node parsed, out int index)
    {
        index = CountStartedBy(siblings, parsed.SourceStart) - 1;
        return index >= 0 && ReferenceEquals(siblings[index], parsed);
    }

    public static bool IsChildOf(Node parent, Node parsed) => TryFind(parent.Children, parsed, out _);

    /// <summary>
    /// The parsed node that a node is an edit of. <c>new TableRow([.. row.Cells, "x"])</c> is as much an edit of the row
    /// as <c>row with { … }</c>, and so is a new table around an old header.
    /// </summary>
    public static Node? OriginOf(Node node) => node switch
    {
        { Original: { } original } => original,
        TableRow row => RowOfFirstParsedCell(row),
        Table { Rows: [TableRow header, ..] } when OriginOf(header) is { } parsed => ParentOf(parsed),
        _ => null,
    };

    /// <summary>
    /// How many blank lines the author had between two nodes, if the second came right after the first.
    /// </summary>
    public static bool TryCountBlankLines(Node previous, Node next, out int count)
    {
        count = 0;
        if (previous.Original is not { } above || next.Original is not { } below || !AreNeighbours(above, below))
        {
            return false;
        }

        count = Math.Max(0, CountLineEndings(above.Source!.Text.AsSpan(above.SourceEnd..below.SourceStart)) - 1);
        return true;
    }

    public static int CountLineEndings(ReadOnlySpan<char> text) =>
        text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    private static bool AreNeighbours(Node above, Node below)
    {
        if (!ReferenceEquals(above.Source, below.Source) || ParentOf(above) is not { } parent)
        {
            return false;
        }

        ReadOnlySpan<Node> siblings = parent.Children;
        return TryFind(siblings, below, out int index) && index > 0 && ReferenceEquals(siblings[index - 1], above);
    }

    private static TableRow? RowOfFirstParsedCell(TableRow row)
    {
        foreach (TableCell cell in row.Cells.Span)
        {
            if (cell.Original is { } parsed)
            {
                return AncestorsOf(parsed).OfType<TableRow>().FirstOrDefault();
            }
        }

        return null;
    }

    /// <summary>How many of the siblings start at or before an offset.</summary>
    private static int CountStartedBy(ReadOnlySpan<Node> siblings, int offset)
    {
        int low = 0;
        int high = siblings.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (siblings[middle].SourceStart <= offset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
