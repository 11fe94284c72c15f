using System.Globalization;
using System.Text;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>
/// A table that stays HTML and has what a <see cref="Table"/> lacks: spans, headers at the side, or no header. Its
/// blocks are its tags with the content of the cells between them. It is dissolved into those when the import ends.
/// </summary>
internal sealed record HtmlTable : CustomBlock
{
    private const string AsksForMarkdown = " markdown=\"block\"";

    public static HtmlTable Of(TableGrid grid)
    {
        List<List<PageCell>> rows = [.. grid.Rows];
        List<Block> blocks = [new HtmlBlock("<table>")];
        for (int index = 0; index < rows.Count; index++)
        {
            blocks.Add(new HtmlBlock("<tr>"));
            foreach (PageCell cell in rows[index])
            {
                string tag = cell.IsHeader ? "th" : "td";
                blocks.Add(new HtmlBlock($"<{tag}{AttributesOf(cell, rowsLeft: rows.Count - index)}>"));
                blocks.AddRange(cell.Blocks);
                blocks.Add(new HtmlBlock($"</{tag}>"));
            }

            blocks.Add(new HtmlBlock("</tr>"));
        }

        return new() { Blocks = [.. blocks, new HtmlBlock("</table>")] };
    }

    public static Document DissolveAll(Document document, MarkdownOptions options)
    {
        string attribute = NeedsAskingForMarkdown(options) ? AsksForMarkdown : "";
        return document.RewriteMany<HtmlTable>(table => table.Dissolve(attribute, options));
    }

    /// <summary>A callback may write what it has had converted.</summary>
    public override void WriteMarkdown(MarkdownOutput output) => output.WriteBlocks([.. Dissolve("", output.Options)]);

    private static string AttributesOf(PageCell cell, int rowsLeft)
    {
        int rows = Math.Min(cell.Rows, rowsLeft);
        string alignment = cell.Alignment switch
        {
            ColumnAlignment.Center => " align=\"center\"",
            ColumnAlignment.Right => " align=\"right\"",
            _ => "",
        };
        return Span("colspan", cell.Columns) + Span("rowspan", rows) + alignment;

        static string Span(string name, int count) =>
            count > 1 ? $" {name}=\"{count.ToString(CultureInfo.InvariantCulture)}\"" : "";
    }

    /// <summary>Some engines read Markdown only in elements that ask for it. The writer knows which.</summary>
    private static bool NeedsAskingForMarkdown(MarkdownOptions options) =>
        new Details("a", new Paragraph("b"))
            .ToMarkdown(new() { Flavor = options.Flavor })
            .Contains(" markdown=", StringComparison.Ordinal);

    /// <summary>Whether text needs no care from the writer, which guards against templates and mentions.</summary>
    private static bool IsInert(string text, MarkdownOptions options) =>
        !options.Writer.InertMentions && text.AsSpan().IndexOfAny('{', '\n', '\r') < 0;

    /// <summary>
    /// Joins the tags that follow each other into one block. Plain text stays on the line of its tags.
    /// </summary>
    private IEnumerable<Block> Dissolve(string attribute, MarkdownOptions options)
    {
        StringBuilder html = new();
        for (int index = 0; index < Blocks.Count; index++)
        {
            if (Blocks[index] is not HtmlBlock { Html: string tag })
            {
                if (html.Length > 0)
                {
                    yield return new HtmlBlock(html.ToString());
                    html.Clear();
                }

                yield return Blocks[index];
            }
            else if (LineOfCell(index, options) is (string line, int length))
            {
                html.Append(line).Append('\n');
                index += length - 1;
            }
            else
            {
                bool isOwnStartTag = tag is ['<', 't', .., '>'];
                html.Append(isOwnStartTag ? tag.Insert(tag.Length - 1, attribute) : tag.TrimEnd('\n')).Append('\n');
            }
        }

        yield return new HtmlBlock(html.ToString());
    }

    /// <summary>The cell that starts at a block, if it fits on a line, and how many blocks that takes.</summary>
    private (string Line, int Length)? LineOfCell(int index, MarkdownOptions options) =>
        Blocks.Slice(index, Math.Min(3, Blocks.Count - index)) switch
        {
            [HtmlBlock { Html: ['<', 't', 'd' or 'h', .., '>'] } start, .. var rest] => rest switch
            {
                [HtmlBlock { Html: "</td>" or "</th>" } end, ..] => (start.Html + end.Html, 2),
                [Paragraph { Inlines: [Text text] }, HtmlBlock { Html: "</td>" or "</th>" } end]
                    when IsInert(text.Value, options) => (start.Html + HtmlEscape.Text(text.Value) + end.Html, 3),
                _ => null,
            },
            _ => null,
        };
}
