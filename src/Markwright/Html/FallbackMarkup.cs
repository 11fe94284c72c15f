using Markwright.Buffers;
using Markwright.Html.Elements;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// The markup before and after some content. Each may have several lines, none of them blank, and no final line ending.
/// </summary>
internal readonly record struct TagPair(string Start, string End);

/// <summary>
/// The renderer's markup as strings, for the Markdown writer to use where a flavor has no syntax for a node.
/// Line endings in text and attributes are entities, since a blank line would end an HTML block.
/// </summary>
internal static class FallbackMarkup
{
    private static readonly HtmlOptions Options = new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true };

    // A long table asks for the same few tags again and again.
    private static readonly Dictionary<(int Row, ColumnAlignment Alignment), TagPair> Cells = MakeCells();
    private static readonly TagPair[] Rows = [MakeRow(0), MakeRow(1), MakeRow(2)];

    public static TagPair DefinitionList => PlainTags.Of(NodeKind.DefinitionList);

    public static TagPair DefinitionTerm => PlainTags.Of(NodeKind.DefinitionTerm);

    public static TagPair DefinitionDescription => PlainTags.Of(NodeKind.DefinitionDescription);

    public static TagPair Strikethrough => PlainTags.Of(NodeKind.Strikethrough);

    /// <summary>The start includes the title.</summary>
    public static TagPair Admonition(Admonition admonition) =>
        Capture(tags => AdmonitionMarkup.Start(tags, admonition), tags => AdmonitionMarkup.End(tags, admonition));

    /// <summary>The whole block, on one line.</summary>
    public static string MathBlock(string tex) => Capture(tags => MathMarkup.WriteBlock(tags, tex));

    /// <summary>The tags alone. What goes between them is <see cref="MathText"/>.</summary>
    public static TagPair InlineMath(bool isDisplay) =>
        Capture(tags => MathMarkup.StartInline(tags, isDisplay), MathMarkup.EndInline);

    /// <summary>A formula with its delimiters, as plain text that is still to be escaped.</summary>
    public static string MathText(string tex, bool isDisplay)
    {
        (string open, string close) = MathMarkup.DelimitersOf(isDisplay);
        return open + tex + close;
    }

    /// <summary>Only the end depends on the number of rows.</summary>
    public static TagPair Table(int rowCount) => Capture(TableMarkup.Start, tags => TableMarkup.End(tags, rowCount));

    /// <summary>The tags of a row, counted from 0, with those of the head or body that it opens or closes.</summary>
    public static TagPair Row(int row) => Rows[Math.Min(row, Rows.Length - 1)];

    public static TagPair Cell(int row, ColumnAlignment alignment) =>
        Cells.TryGetValue((Math.Min(row, 1), alignment), out TagPair tags) ? tags : MakeCell(row, alignment);

    public static TagPair OrderedList(OrderedList list) =>
        new(Capture(tags => ListMarkup.StartOrdered(tags, list.Start, list.Numerals)), "</ol>");

    /// <summary>The box, without the space that follows it.</summary>
    public static string TaskBox(bool isChecked) => Capture(tags => ListMarkup.WriteTaskBox(tags, isChecked));

    /// <summary>The start shows the label, since a footnote that is written where it stands has no number.</summary>
    public static TagPair Footnote(string label) =>
        Capture(tags => FootnoteMarkup.StartInPlace(tags, label), FootnoteMarkup.EndInPlace);

    /// <summary>The tags around the label of a reference to a <see cref="Footnote"/>.</summary>
    public static TagPair FootnoteReference(string label) =>
        Capture(tags => FootnoteMarkup.StartReferenceInPlace(tags, label), FootnoteMarkup.EndReference);

    /// <summary>
    /// What a rule writes around its node's content, title included. For a node that it renders in one piece,
    /// the start is all of it. Exceptions from the rule come through as they are.
    /// </summary>
    public static TagPair Rule(Node node, MarkdownOptions options)
    {
        SyntaxRule rule = RuleNodes.RuleOf(node)!;
        HtmlRenderer renderer = new(options with { Html = Options }, escapesLineEndings: true);
        if (RuleNodes.IsWhole(node))
        {
            return new(renderer.Capture(node, rule.WriteHtml).Trim('\n'), "");
        }

        string start = renderer.Capture(node, rule.StartHtml);
        string end = renderer.Capture(node, rule.EndHtml);
        return new(start.Trim('\n'), end.Trim('\n'));
    }

    /// <summary>Text or an attribute's value, escaped and on one line.</summary>
    public static string Escape(string text) => Capture(tags => tags.WriteText(text));

    private static TagPair MakeRow(int row) =>
        Capture(tags => TableMarkup.StartRow(tags, row), tags => TableMarkup.EndRow(tags, row));

    private static TagPair MakeCell(int row, ColumnAlignment alignment) =>
        Capture(tags => TableMarkup.StartCell(tags, row, alignment), tags => TableMarkup.EndCell(tags, row));

    private static Dictionary<(int, ColumnAlignment), TagPair> MakeCells()
    {
        Dictionary<(int, ColumnAlignment), TagPair> cells = [];
        foreach (ColumnAlignment alignment in Enum.GetValues<ColumnAlignment>())
        {
            cells[(0, alignment)] = MakeCell(0, alignment);
            cells[(1, alignment)] = MakeCell(1, alignment);
        }

        return cells;
    }

    private static TagPair Capture(Action<TagWriter> start, Action<TagWriter> end) => new(Capture(start), Capture(end));

    private static string Capture(Action<TagWriter> write)
    {
        CharBuffer buffer = new();
        write(new TagWriter(buffer, Options, escapesLineEndings: true));
        return buffer.Take().TrimEnd('\n');
    }
}
