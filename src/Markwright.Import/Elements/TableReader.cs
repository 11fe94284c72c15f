using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads a table of data as a table, and one that only lays out a page as its content.</summary>
internal sealed class TableReader(Conversion conversion)
{
    /// <summary>The widest span that HTML allows.</summary>
    private const int MaxColumnSpan = 1000;

    public void Read(IElement table, Flow flow, TextFormat format)
    {
        flow.EndParagraph();
        TableGrid grid = new(conversion.Limits);

        // A browser shows the head first and the foot last, wherever they stand.
        foreach (IElement part in table.Elements().OrderBy(RankOf))
        {
            if (part.LocalName == "caption")
            {
                conversion.Read(part, flow, format);
            }
            else if (part.LocalName is "thead" or "tbody" or "tfoot")
            {
                ReadRows(part, grid, format);
                grid.EndSection();
            }
        }

        Add(grid, SaysItIsLayout(table) || grid.IsLayout, flow);
    }

    /// <summary>javadoc has a flat run of <c>div</c>s in place of a table, and marks the last of each row.</summary>
    public void ReadJavadocSummary(IElement summary, Flow flow, TextFormat format)
    {
        TableGrid grid = new(conversion.Limits);
        List<GridCell> row = [];
        IElement? last = summary.LastElementChild;
        foreach (IElement cell in summary.Elements())
        {
            row.Add(ReadCell(cell, cell.HasClass("table-header"), format));
            if (cell.HasClass("col-last") || cell == last)
            {
                grid.AddRow(row);
                row = [];
            }
        }

        Add(grid, grid.IsLayout, flow);
    }

    private static void Add(TableGrid grid, bool isLayout, Flow flow)
    {
        if (isLayout)
        {
            flow.AddRange(grid.Blocks.Where(block => !IsSpacer(block)));
        }
        else
        {
            flow.Add(grid.ToTable());
        }
    }

    private static bool IsSpacer(Block block) => block is Paragraph { Inlines: [Text text] } && string.IsNullOrWhiteSpace(text.Value);

    /// <summary>DocBook says so in the summary.</summary>
    private static bool SaysItIsLayout(IElement table) =>
        table.Has("role", "presentation") || table.Has("role", "none")
        || table.Has("summary", "Navigation header") || table.Has("summary", "Navigation footer");

    private static int RankOf(IElement part) => part.LocalName switch
    {
        "caption" => 0,
        "thead" => 1,
        "tfoot" => 3,
        _ => 2,
    };

    private static ColumnAlignment AlignmentOf(IElement cell)
    {
        ReadOnlySpan<char> styled = new InlineStyle(cell)["text-align"];
        return (styled.IsEmpty ? cell.GetAttribute("align")?.ToLowerInvariant() : styled) switch
        {
            "left" => ColumnAlignment.Left,
            "center" => ColumnAlignment.Center,
            "right" => ColumnAlignment.Right,
            _ => ParagraphAlignmentOf(cell),
        };
    }

    /// <summary>Word and Google Docs align the paragraph in a cell, and not the cell.</summary>
    private static ColumnAlignment ParagraphAlignmentOf(IElement cell) =>
        cell.Elements().FirstOrDefault() is { LocalName: "p" } paragraph ? AlignmentOf(paragraph) : ColumnAlignment.None;

    private static NodeList<Block> BlocksOf(TableCell cell) => cell.Inlines.Count > 0 ? [new Paragraph(cell.Inlines)] : cell.Blocks;

    /// <summary>Reads a row, or the rows of a section.</summary>
    private void ReadRows(IElement element, TableGrid grid, TextFormat format)
    {
        bool isHead = element.LocalName == "thead" || element.ParentElement?.LocalName == "thead";
        if (conversion.Callback.TryConvert(element, format, out Node[]? nodes))
        {
            foreach (Node node in nodes)
            {
                TableRow row = node as TableRow ?? throw Callback.Misplaced(node, element);
                grid.AddRow([.. row.Cells.Select(cell => new GridCell(BlocksOf(cell)) { IsHeader = isHead })]);
            }

            return;
        }

        InlineStyle style = new(element);
        if (Display.IsDropped(element, style))
        {
            return;
        }

        format = FormatReader.Apply(element, style, format);
        if (element.LocalName == "tr")
        {
            grid.AddRow([.. element.Elements().Where(IsShownCell).Select(cell => ReadCell(cell, isHead, format))]);
            return;
        }

        foreach (IElement row in element.Elements().Where(child => child.LocalName == "tr"))
        {
            ReadRows(row, grid, format);
        }
    }

    private static bool IsShownCell(IElement element) => element.LocalName is "td" or "th" && !Display.IsDropped(element, new(element));

    private GridCell ReadCell(IElement cell, bool isInHead, TextFormat format) => new(ContentOf(cell, format))
    {
        IsHeader = isInHead || cell.LocalName == "th",
        Alignment = AlignmentOf(cell),
        Columns = Math.Clamp(cell.Integer("colspan") ?? 1, 1, MaxColumnSpan),
        Rows = cell.Integer("rowspan") switch
        {
            0 => int.MaxValue,
            > 1 and int rows => rows,
            _ => 1,
        },
    };

    private NodeList<Block> ContentOf(IElement cell, TextFormat format)
    {
        Flow content = conversion.NewFlow();
        if (conversion.Callback.TryConvert(cell, format, out Node[]? nodes))
        {
            foreach (Node node in nodes.SelectMany(node => node is TableCell given ? [.. BlocksOf(given)] : new[] { node }))
            {
                Callback.Place(node, cell, content, format);
            }
        }
        else
        {
            conversion.ReadChildren(cell, content, FormatReader.Apply(cell, new(cell), format));
            content.EndParagraph(keepBlank: cell.IsPlain());
        }

        return content.ToBlocks();
    }
}
