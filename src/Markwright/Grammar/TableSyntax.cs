namespace Markwright.Grammar;

/// <summary>The rows of a GFM table. Each rule takes one line, without its indentation or line ending.</summary>
internal static class TableSyntax
{
    /// <summary>Whether the line is a row such as <c>| :-- | --: |</c>. As on GitHub it needs no pipe, so <c>:-:</c> is one.</summary>
    public static bool IsDelimiterRow(ReadOnlySpan<char> line)
    {
        int index = FirstCellStart(line);
        do
        {
            int dashes = Characters.At(line, index) == ':' ? index + 1 : index;
            index = Characters.SkipRun(line, dashes, '-');
            if (index == dashes)
            {
                return false;
            }

            index = Characters.SkipSpaces(line, Characters.At(line, index) == ':' ? index + 1 : index);
            if (index < line.Length && line[index] != '|')
            {
                return false;
            }

            index = NextCellStart(line, index);
        }
        while (index < line.Length);

        return true;
    }

    /// <summary>The number of cells as GitHub counts them. A delimiter row has as many in every flavor.</summary>
    public static int CountCells(ReadOnlySpan<char> line) => CountCells(line, default(CellCutter));

    public static int CountCells(ReadOnlySpan<char> line, MarkdownFlavor flavor) =>
        CountCells(line, new CellCutter(flavor));

    private static int CountCells(ReadOnlySpan<char> line, CellCutter cutter)
    {
        int count = 0;
        int index = FirstCellStart(line);
        while (index < line.Length)
        {
            index = NextCellStart(line, cutter.CellEnd(line, index));
            count++;
        }

        return count;
    }

    /// <summary>Where the text of the first cell starts. It is the length of the line if the row has no cells.</summary>
    public static int FirstCellStart(ReadOnlySpan<char> line) => line.StartsWith('|') ? Characters.SkipSpaces(line, 1) : 0;

    /// <summary>The pipe that ends the cell, or the length of the line. None after a backslash does, even in <c>\\|</c>.</summary>
    public static int CellEnd(ReadOnlySpan<char> line, int index)
    {
        for (int skipped = line[index..].IndexOf('|'); skipped >= 0; skipped = line[index..].IndexOf('|'))
        {
            index += skipped;
            if (Characters.At(line, index - 1) != '\\')
            {
                return index;
            }

            index++;
        }

        return line.Length;
    }

    /// <summary>Where the text of the next cell starts. It is the length of the line after the last cell.</summary>
    public static int NextCellStart(ReadOnlySpan<char> line, int cellEnd) =>
        cellEnd < line.Length ? Characters.SkipSpaces(line, cellEnd + 1) : cellEnd;
}
