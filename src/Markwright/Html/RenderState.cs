using Markwright.Buffers;
using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Where a renderer is in the document. During the start and the end of an element, the element counts as open.
/// It is kept up to date whether or not an override calls the base.
/// </summary>
public sealed class RenderState
{
    private readonly List<OpenList> _lists = [];
    private readonly Stack<TablePlace> _outerTables = [];
    private readonly Stack<bool> _outerTightness = [];
    private TablePlace _table;
    private int _openLinks;

    internal RenderState() => Lists = _lists.AsReadOnly();

    /// <summary>The open bullet and ordered lists, outermost first.</summary>
    public IReadOnlyList<OpenList> Lists { get; }

    /// <summary>Whether a paragraph here lies directly in an item of a tight list, and so gets no <c>p</c>.</summary>
    public bool IsTight { get; private set; }

    /// <summary>The part of the table that the latest row is in.</summary>
    public TableSection TableSection =>
        _table.Rows switch { 0 => TableSection.None, 1 => TableSection.Head, _ => TableSection.Body };

    /// <summary>The column of the open cell, from 0, or -1 before a row's first cell and outside tables.</summary>
    public int TableColumn => _table.Cells - 1;

    /// <summary>The alignment of <see cref="TableColumn"/>.</summary>
    public ColumnAlignment Alignment =>
        _table.Cells > 0 && _table.Node is { } table ? table.AlignmentOf(TableColumn) : ColumnAlignment.None;

    /// <summary>The id of the open heading, with its prefix, or null if it has none.</summary>
    public string? HeadingId { get; internal set; }

    /// <summary>The description of the open image, as plain text. The events inside an image are not rendered.</summary>
    public ReadOnlySpan<char> AltText => IsInCode ? default : Content.Span;

    /// <summary>The number of the footnote that is referred to, or else of the one that is open, or 0.</summary>
    public int FootnoteNumber => (Cited ?? Note)?.Number ?? 0;

    /// <summary>Whether a code block is open.</summary>
    public bool IsInCode { get; private set; }

    /// <summary>Whether a link is open.</summary>
    public bool IsInLink => _openLinks > 0;

    /// <summary>Whether a footnote is open. Footnotes are rendered after all other blocks.</summary>
    public bool IsInFootnote => Note is not null;

    /// <summary>The number of open containers.</summary>
    internal int Depth { get; private set; }

    /// <summary>The latest row of the open table, from 0.</summary>
    internal int TableRow => _table.Rows - 1;

    /// <summary>The text of the open image, or of the open code block if there is a highlighter.</summary>
    internal CharBuffer Content { get; } = new();

    /// <summary>The footnote that is open.</summary>
    internal Note? Note { get; set; }

    /// <summary>The footnote that the current event refers to.</summary>
    internal Note? Cited { get; set; }

    /// <summary>
    /// What the next block's tag gets. It outlasts <see cref="Reset"/>, which parts the blocks of a growing document.
    /// </summary>
    internal WaitingAttributes? WaitingAttributes { get; set; }

    /// <summary>All that entering a paragraph, a cell or an emphasis takes.</summary>
    internal void EnterProse(NodeKind kind)
    {
        Depth++;
        if (kind == NodeKind.TableCell)
        {
            _table.Cells++;
        }
    }

    internal void LeaveProse() => Depth--;

    internal void Enter(in MarkdownEvent e)
    {
        EnterProse(e.Kind);
        switch (e.Kind)
        {
            case NodeKind.BulletList or NodeKind.OrderedList:
                bool isOrdered = e.Kind == NodeKind.OrderedList;
                _lists.Add(new(isOrdered, e.IsTight, (e.Number ?? 1) - 1) { Numerals = e.Numerals });
                PushTightness(e.IsTight);
                break;
            case NodeKind.DefinitionList or NodeKind.BlockQuote or NodeKind.Admonition or NodeKind.CustomBlock:
                PushTightness(e.IsTight);
                break;
            case NodeKind.ListItem when _lists.Count > 0:
                _lists[^1] = _lists[^1] with { Number = _lists[^1].Number + 1 };
                break;
            case NodeKind.Table:
                _outerTables.Push(_table);
                _table = new(e.Node as Table, 0, 0);
                PushTightness(false);
                break;
            case NodeKind.TableRow:
                _table = new(_table.Node, _table.Rows + 1, 0);
                break;
            case NodeKind.CodeBlock:
                IsInCode = true;
                break;
            case NodeKind.Link or NodeKind.ReferenceLink:
                _openLinks++;
                break;
        }
    }

    internal void Leave(in MarkdownEvent e)
    {
        LeaveProse();
        switch (e.Kind)
        {
            case NodeKind.BulletList or NodeKind.OrderedList:
                _lists.RemoveAt(_lists.Count - 1);
                IsTight = _outerTightness.Pop();
                break;
            case NodeKind.DefinitionList or NodeKind.BlockQuote or NodeKind.Admonition or NodeKind.CustomBlock:
                IsTight = _outerTightness.Pop();
                break;
            case NodeKind.Table:
                _table = _outerTables.Pop();
                IsTight = _outerTightness.Pop();
                break;
            case NodeKind.Heading:
                HeadingId = null;
                break;
            case NodeKind.CodeBlock or NodeKind.Image or NodeKind.ReferenceImage:
                IsInCode = false;
                Content.Length = 0;
                break;
            case NodeKind.Link or NodeKind.ReferenceLink:
                _openLinks--;
                break;
        }
    }

    internal void Reset()
    {
        _lists.Clear();
        _outerTables.Clear();
        _outerTightness.Clear();
        Content.Release();
        _table = default;
        _openLinks = 0;
        Depth = 0;
        IsTight = false;
        IsInCode = false;
        HeadingId = null;
        Note = null;
        Cited = null;
    }

    private void PushTightness(bool isTight)
    {
        _outerTightness.Push(IsTight);
        IsTight = isTight;
    }

    /// <summary>A table, and how many rows of it and cells of its latest row have started.</summary>
    private record struct TablePlace(Table? Node, int Rows, int Cells);
}

/// <summary>A list that is being rendered.</summary>
/// <param name="IsOrdered">Whether it has numbers.</param>
/// <param name="IsTight">Whether it is tight.</param>
/// <param name="Number">
/// The number of its latest item, counted from the list's start, or from 1 for bullets. Before the first item it is one less.
/// </param>
public readonly record struct OpenList(bool IsOrdered, bool IsTight, int Number)
{
    /// <summary>What its items are counted with.</summary>
    internal ListNumerals Numerals { get; init; }
}

/// <summary>A part of a table.</summary>
public enum TableSection
{
    /// <summary>Outside a table, or before its first row.</summary>
    None,

    /// <summary>The first row.</summary>
    Head,

    /// <summary>The other rows.</summary>
    Body,
}
