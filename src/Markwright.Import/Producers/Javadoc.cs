using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>The documentation of Java packages.</summary>
internal sealed class Javadoc : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("source-line-no sourceLineNo", Role.Hidden | Role.LineNumbers),
        ("summary-table", Role.Own),
        ("summary-list details-list member-list blockList blockListLast", Role.Layout),
    ];

    /// <summary>
    /// A summary is a flat run of <c>div</c>s in place of a table, with a class on the last of each row.
    /// </summary>
    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        if (!element.HasClass("summary-table") || element.FirstElement()?.HasClass("table-header") != true)
        {
            return false;
        }

        flow.EndParagraph();
        TableGrid grid = new(conversion.Limits);
        List<PageCell> row = [];
        Element last = element.Elements().Last();
        foreach (Element cell in element.Elements())
        {
            row.Add(conversion.Tables.ReadCell(cell, cell.HasClass("table-header"), format));
            if (cell.HasClass("col-last") || cell == last)
            {
                grid.AddRow(row);
                row = [];
            }
        }

        conversion.Tables.Add(grid, grid.IsLayout, flow);
        return true;
    }
}
