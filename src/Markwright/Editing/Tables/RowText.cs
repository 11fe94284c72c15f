using System.Text;
using Markwright.Grammar;

namespace Markwright.Editing.Tables;

/// <summary>The text between two pipes: the content of a cell, and the padding on each side of it.</summary>
internal readonly record struct CellText(string Before, string Content, string After);

/// <summary>
/// One line of a table, cut at its pipes. It has the cells that are written, which may be more or fewer than the
/// columns.
/// </summary>
internal sealed class RowText
{
    public List<CellText> Cells { get; } = [];

    public bool HasLeadingPipe { get; set; }

    public bool HasTrailingPipe { get; set; }

    /// <param name="line">A row or a delimiter row, without the spaces around it.</param>
    /// <param name="flavor">The syntax that it was read with.</param>
    public static RowText Split(ReadOnlySpan<char> line, MarkdownFlavor flavor)
    {
        CellCutter cutter = new(flavor);
        RowText row = new() { HasLeadingPipe = line.StartsWith('|') };
        int start = row.HasLeadingPipe ? 1 : 0;
        while (start < line.Length)
        {
            int pipe = cutter.CellEnd(line, start);
            int contentStart = Characters.SkipSpaces(line, start);
            int contentEnd = Characters.SkipSpacesBack(line, contentStart, pipe);
            row.Cells.Add(new(
                Before: line[start..contentStart].ToString(),
                Content: line[contentStart..contentEnd].ToString(),
                After: line[contentEnd..pipe].ToString()));
            row.HasTrailingPipe = pipe < line.Length;
            start = pipe + 1;
        }

        return row;
    }

    public bool HasPipeBefore(int cell) => cell > 0 || HasLeadingPipe;

    public bool HasPipeAfter(int cell) => cell < Cells.Count - 1 || HasTrailingPipe;

    public int CountPipesAround(int cell) => Convert.ToInt32(HasPipeBefore(cell)) + Convert.ToInt32(HasPipeAfter(cell));

    /// <summary>A row without cells that has the outer pipes of this one.</summary>
    public RowText EmptyCopy() => new() { HasLeadingPipe = HasLeadingPipe, HasTrailingPipe = HasTrailingPipe };

    /// <summary>The line. A cell has no padding on a side where it has no pipe.</summary>
    public override string ToString()
    {
        StringBuilder line = new(HasLeadingPipe ? "|" : "");
        for (int index = 0; index < Cells.Count; index++)
        {
            CellText cell = Cells[index];
            line.Append(HasPipeBefore(index) ? cell.Before : "").Append(cell.Content);
            if (HasPipeAfter(index))
            {
                // Even "\\|" is an escaped pipe.
                bool wouldEscapePipe = cell.After is "" && cell.Content.EndsWith('\\');
                line.Append(wouldEscapePipe ? " " : cell.After).Append('|');
            }
        }

        return line.ToString();
    }
}
