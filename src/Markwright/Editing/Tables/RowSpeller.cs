using Markwright.Editing.Inlines;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Tables;

/// <summary>
/// Spells the rows of an edited table. A parsed cell keeps its text and padding in whichever column it now is, a row
/// keeps the cells that it has beyond the last column, and a new cell is padded as the table is.
/// </summary>
internal sealed class RowSpeller
{
    /// <summary>
    /// A new column with a wider cell is not padded: nobody can read across it, and every row would pay for it.
    /// </summary>
    private const int WidestPadded = 160;
    private const int NarrowestPadded = 3;

    private readonly EditingWriter _writer;
    private readonly Table _table;
    private readonly Table _original;
    private readonly TableStyle _style;

    /// <summary>For each column its index in the original, or null if it is new.</summary>
    private readonly int?[] _sources;

    /// <summary>For each column the width that its cells are padded to, which is 0 if they are not.</summary>
    private readonly int[] _widths;

    public RowSpeller(EditingWriter writer, Table table, Table original, TableStyle style)
    {
        _writer = writer;
        _table = table;
        _original = original;
        _style = style;
        _sources = ColumnMap.Of(table, original);
        _widths = [.. Enumerable.Range(0, _sources.Length).Select(WidthOf)];
    }

    /// <param name="row">The row.</param>
    /// <param name="origin">The parsed row that it is an edit of or takes the place of, if there is one.</param>
    public string Spell(TableRow row, TableRow? origin)
    {
        if (origin is null)
        {
            RowText fresh = _style.Header.EmptyCopy();
            fresh.Cells.AddRange(row.Cells.Select((cell, column) => Pad(Write(cell), column)));
            return Join(fresh, _style.Header);
        }

        RowText source = TableStyle.Split(origin);
        RowText line = source.EmptyCopy();
        int?[] places = PlacesOf(row, origin, _writer.Doubts.IsRewritten(row) ? 0 : source.Cells.Count);
        for (int column = 0; column < places.Length; column++)
        {
            TableCell cell = row.Cells[column];
            line.Cells.Add(places[column] is int place
                ? Patch(cell, column, origin, source, place)
                : Pad(Write(cell), column));
        }

        // Cells past the header's count are no part of the tree, but they are the author's text.
        line.Cells.AddRange(source.Cells.Skip(origin.Cells.Count));

        // A short row stays short.
        bool wasShort = source.Cells.Count < origin.Cells.Count;
        while (wasShort && line.Cells is [_, .., { Content: "" }] && places[line.Cells.Count - 1] is null)
        {
            line.Cells.RemoveAt(line.Cells.Count - 1);
        }

        return Join(line, source);
    }

    public string SpellDelimiters()
    {
        RowText source = _style.Delimiters;
        RowText line = source.EmptyCopy();

        // With its outer pipes known, each cell can be as wide as its column.
        line.Cells.AddRange(_sources.Select(_ => new CellText("", "-", "")));
        AddPipesForOneColumn(line, source);
        for (int column = 0; column < _sources.Length; column++)
        {
            line.Cells[column] = Delimiter(line, column);
        }

        return Join(line, source);
    }

    /// <summary>The node that holds the inlines of a cell, which may be its only paragraph.</summary>
    private static Node LeafOf(TableCell cell) => cell.Blocks is [Paragraph only] ? only : cell;

    private static InlinePatches InlinesIn(Splice splice) => new(splice, Margin.None, Place.Cell);

    private static string Dashes(ColumnAlignment alignment, int length)
    {
        string left = alignment is ColumnAlignment.Left or ColumnAlignment.Center ? ":" : "";
        string right = alignment is ColumnAlignment.Right or ColumnAlignment.Center ? ":" : "";
        return left + new string('-', Math.Max(1, length - left.Length - right.Length)) + right;
    }

    /// <summary>Without any pipe, "a" over "---" is a heading.</summary>
    private static void AddPipesForOneColumn(RowText line, RowText source)
    {
        if (line is { Cells.Count: 1, HasLeadingPipe: false, HasTrailingPipe: false } && source.Cells.Count > 1)
        {
            line.HasLeadingPipe = true;
            line.HasTrailingPipe = true;
        }
    }

    private int WidthOf(int column)
    {
        if (!_style.IsPadded)
        {
            return 0;
        }

        if (_sources[column] is int source)
        {
            return _style.WidthOf(source);
        }

        int widest = _table.Rows.Max(row => DisplayWidth.Of(Write(row.Cells[column])));
        return widest > WidestPadded ? 0 : Math.Max(widest, NarrowestPadded);
    }

    /// <summary>
    /// For each cell, which of the first <paramref name="usable"/> cells of the origin it is or replaces.
    /// </summary>
    private int?[] PlacesOf(TableRow row, TableRow origin, int usable)
    {
        int?[] own = [.. row.Cells.Select(cell => ColumnMap.PlaceOf(cell, origin))];
        HashSet<int?> taken = [.. own];
        int?[] places = new int?[own.Length];
        for (int column = 0; column < places.Length; column++)
        {
            int? place = own[column] ?? (taken.Contains(_sources[column]) ? null : _sources[column]);

            // The cells that fill up a short row have no place in the source.
            places[column] = place < Math.Min(usable, origin.Cells.Count) ? place : null;
        }

        return places;
    }

    private CellText Patch(TableCell cell, int column, TableRow origin, RowText source, int place)
    {
        TableCell original = origin.Cells[place];
        CellText text = source.Cells[place];
        string content = _writer.Doubts.IsUntouched(cell, original) ? text.Content : PatchContent(cell, original);

        // An edit inside a cell changes its own characters and no padding.
        bool isAnotherCell = _style.IsPadded && !ReferenceEquals(cell.Original, original);
        bool isReplaced = content != text.Content && (text.Content is "" || isAnotherCell);
        bool leftItsColumn = _style.IsPadded && place != _sources[column] && SourceTree.IsChildOf(_original, origin);
        if (isReplaced || leftItsColumn)
        {
            return Pad(content, column);
        }

        // A cell at an edge without a pipe may now have a neighbour there.
        string before = source.HasPipeBefore(place) ? text.Before : _style.Space;
        string after = source.HasPipeAfter(place) ? text.After : _style.Space + Filling(before + content, column);
        return new(before, content, after);
    }

    private string PatchContent(TableCell cell, TableCell original) => _writer.Doubts.IsRewritten(cell)
        ? Write(cell)
        : _writer.Copy(original, splice => InlinesIn(splice).PatchLeaf(LeafOf(cell), original));

    private string Write(TableCell cell) => InlinePatches.SpellLeaf(_writer, LeafOf(cell), Place.Cell);

    /// <summary>The spaces that fill a column after the padding before a cell and its content.</summary>
    private string Filling(string start, int column) =>
        new(' ', Math.Max(0, _widths[column] + _style.Space.Length - DisplayWidth.Of(start)));

    private CellText Pad(string content, int column)
    {
        int room = Math.Max(0, _widths[column] - DisplayWidth.Of(content));
        int before = _table.AlignmentOf(column) switch
        {
            ColumnAlignment.Right => room,
            ColumnAlignment.Center => room / 2,
            _ => 0,
        };
        return new(_style.Space + new string(' ', before), content, new string(' ', room - before) + _style.Space);
    }

    private CellText Delimiter(RowText line, int column)
    {
        RowText source = _style.Delimiters;
        ColumnAlignment alignment = _table.AlignmentOf(column);
        int model = _sources[column] ?? Math.Min(column, source.Cells.Count - 1);
        CellText text = source.Cells[model];
        bool hasSamePipes = line.HasPipeBefore(column) == source.HasPipeBefore(model)
            && line.HasPipeAfter(column) == source.HasPipeAfter(model);
        if (_sources[column] is not null && hasSamePipes)
        {
            bool keepsAlignment = alignment == _original.AlignmentOf(model);
            return keepsAlignment ? text : text with { Content = Dashes(alignment, text.Content.Length) };
        }

        // In "|---|" the dashes also take the room of the spaces in the other rows.
        string space = _style.DelimiterSpace;
        int pipes = line.CountPipesAround(column);
        int paddedLength = _widths[column] + (pipes * (_style.Space.Length - space.Length));
        int plainLength = _sources[column] is null ? Math.Min(text.Content.Length, NarrowestPadded) : text.Content.Length;
        return new(space, Dashes(alignment, _widths[column] > 0 ? paddedLength : plainLength), space);
    }

    /// <summary>The line, with any outer pipe that its source did without and that it now needs.</summary>
    private string Join(RowText line, RowText source)
    {
        AddPipesForOneColumn(line, source);
        line.HasTrailingPipe |= line.Cells[^1].Content is "";
        if (!line.HasLeadingPipe && line.Cells[0] != source.Cells[0])
        {
            // "- | a" would start a list. A start such as ": a" that the source has too is none in this place.
            bool startsBlock = StartsBlock(line.ToString()) && !StartsBlock(source.ToString());
            line.HasLeadingPipe = line.Cells[0].Content is "" || startsBlock;
        }

        return line.ToString();
    }

    private bool StartsBlock(string line)
    {
        MarkdownOptions options = _writer.Context.Options;
        return BlockStarts.Find(line, BlockStarts.Possible(options.Flavor, inParagraph: false)) != BlockStart.None
            || options.RuleTable?.StartsBlock(line, inParagraph: false) == true;
    }
}
