using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Import.Styles;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads a table of data as a table, and one that only lays out a page as its content.</summary>
internal sealed class TableReader(Conversion conversion)
{
    /// <summary>The widest span that HTML allows.</summary>
    private const int MaxColumnSpan = 1000;

    private bool _hasHtmlTables;

    public void Read(Element table, Flow flow, TextFormat format)
    {
        flow.EndParagraph();
        if (TryReadNote(table, flow, format))
        {
            return;
        }

        TableGrid grid = new(conversion.Limits);

        // A browser shows the head first and the foot last, wherever they stand.
        foreach (Element part in table.Elements().OrderBy(RankOf))
        {
            if (part.Name == "caption")
            {
                conversion.Read(part, flow, format);
            }
            else if (part.Name is "thead" or "tbody" or "tfoot")
            {
                ReadRows(part, grid, format);
                grid.EndSection();
            }
        }

        Add(grid, table.Is(Role.Layout) || grid.IsLayout, flow);
    }

    public void Add(TableGrid grid, bool isLayout, Flow flow)
    {
        if (isLayout)
        {
            flow.AddRange(grid.Blocks);
        }
        else if (StaysHtml(grid) && !grid.IsRegular)
        {
            _hasHtmlTables = true;
            flow.Add(HtmlTable.Of(grid));
        }
        else if (conversion.Flavor.GridTables && !conversion.Options.Plain && grid.HoldsBlocks && !grid.IsRegular)
        {
            flow.Add(grid.ToGridTable());
        }
        else
        {
            flow.Add(grid.ToTable());
        }
    }

    /// <summary>Call when nothing more will look into the cells.</summary>
    public Document Finish(Document document) =>
        _hasHtmlTables ? HtmlTable.DissolveAll(document, conversion.Options.Markdown) : document;

    /// <summary>The kind that a cell names by its text or its icon. "Error" is more likely to be data.</summary>
    private static string? KindNamedBy(Element cell)
    {
        string? name = cell.ShortText();
        if (name is ""
            && cell.Descendants().FirstOrDefault(inner => inner.Has("alt") || inner.Has("title")) is { } icon)
        {
            name = icon["alt"] ?? icon["title"];
        }

        string? kind = BoxReader.KindOf(name?.Trim('[', ']', ':', '!') ?? "");
        return kind is not null && BoxReader.IsNamedAfter(kind, name!.TrimEnd('!')) ? kind : null;
    }

    /// <summary>A note laid out as a table has its icon and its name, and then one cell of text.</summary>
    private bool TryReadNote(Element table, Flow flow, TextFormat format)
    {
        List<Element> cells = [.. table.Rows().SelectMany(row => row.Elements()).Take(4)];
        bool hasNameBesideText = cells.Count == 3 && cells[1].Parent == cells[2].Parent;
        bool isNote = cells.Count is 2 or 3 && cells[0].Name == "td" && cells[^1].Name == "td" && !hasNameBesideText;
        if (!isNote || KindNamedBy(cells[0]) is not { } kind)
        {
            return false;
        }

        NodeList<Block> caption = conversion.Boxes.CaptionOf(cells.Count == 3 ? cells[1] : null, kind, format);
        flow.Add(new Admonition(kind, caption.Add(ContentOf(cells[^1], format))));
        return true;
    }

    private bool StaysHtml(TableGrid grid)
    {
        MarkdownFlavor flavor = conversion.Flavor;
        return conversion.MayWriteHtml && (grid.HoldsBlocks ? !flavor.GridTables : !flavor.Tables);
    }

    private static int RankOf(Element part) => part.Name switch
    {
        "caption" => 0,
        "thead" => 1,
        "tfoot" => 3,
        _ => 2,
    };

    private static ColumnAlignment AlignmentOf(Element cell) =>
        (cell.Style[Property.TextAlign] ?? cell["align"]?.ToLowerInvariant()) switch
        {
            "left" => ColumnAlignment.Left,
            "center" => ColumnAlignment.Center,
            "right" => ColumnAlignment.Right,
            _ => ParagraphAlignmentOf(cell),
        };

    /// <summary>Word processors align the paragraph in a cell, and not the cell.</summary>
    private static ColumnAlignment ParagraphAlignmentOf(Element cell) =>
        cell.FirstElement() is { Name: "p" } paragraph ? AlignmentOf(paragraph) : ColumnAlignment.None;

    /// <summary>Reads a row, or the rows of a section.</summary>
    private void ReadRows(Element element, TableGrid grid, TextFormat format)
    {
        bool isHead = element.Name == "thead" || element.Parent?.Name == "thead";
        if (conversion.Callback.TryConvert(element, format, out Node[]? nodes))
        {
            foreach (Node node in nodes)
            {
                TableRow row = node as TableRow ?? throw Callback.Misplaced(node, element);
                grid.AddRow(
                    [.. row.Cells.Select(cell => new PageCell(TableGrid.BlocksOf(cell)) { IsHeader = isHead })]);
            }

            return;
        }

        conversion.LocalLinks.Reach(element);
        if (!element.IsShown)
        {
            return;
        }

        format = FormatReader.Apply(element, format);
        if (element.Name == "tr")
        {
            grid.AddRow([.. element.Elements().Where(IsShownCell).Select(cell => ReadCell(cell, isHead, format))]);
            return;
        }

        foreach (Element row in element.Elements().Where(child => child.Name == "tr"))
        {
            ReadRows(row, grid, format);
        }
    }

    private static bool IsShownCell(Element element) => element.Name is "td" or "th" && element.IsShown;

    public PageCell ReadCell(Element cell, bool isInHead, TextFormat format) => new(ContentOf(cell, format))
    {
        IsHeader = isInHead || cell.Name == "th",
        Alignment = AlignmentOf(cell),
        Columns = Math.Clamp(cell.Integer("colspan") ?? 1, 1, MaxColumnSpan),
        Rows = cell.Integer("rowspan") switch
        {
            0 => int.MaxValue,
            > 1 and int rows => rows,
            _ => 1,
        },
    };

    /// <summary>For a cell, the callback may give a cell or its content.</summary>
    private static IEnumerable<Node> WithoutCell(Node node) =>
        node is TableCell cell ? TableGrid.BlocksOf(cell) : new[] { node };

    private NodeList<Block> ContentOf(Element cell, TextFormat format)
    {
        Flow content = conversion.NewFlow();
        conversion.LocalLinks.Reach(cell);
        if (conversion.Callback.TryConvert(cell, format, out Node[]? nodes))
        {
            foreach (Node node in nodes.SelectMany(WithoutCell))
            {
                Callback.Place(node, cell, content, format);
            }
        }
        else
        {
            conversion.ReadChildren(cell, content, FormatReader.Apply(cell, format));
        }

        return content.ToBlocks();
    }
}
