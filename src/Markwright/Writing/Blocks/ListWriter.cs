using System.Globalization;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Bullet and ordered lists, their items, and task boxes.</summary>
internal static class ListWriter
{
    public const int HighestNumber = 999_999_999;

    public static void Write(BlockWriter writer, Flow flow, ListBlock list)
    {
        ReadOnlySpan<ListItem> items = list.Items.Span;
        if (items.IsEmpty)
        {
            return;
        }

        WriteContext context = writer.Context;
        int? start = list is OrderedList ordered ? CheckNumber(ordered.Start, list, context) : null;
        bool startsBlank = StartsBlank(items[0], context.Style);
        char marker = ChooseMarker(list, flow, startsBlank, context.Style);
        (bool tight, int nextIndent) = (list.IsTight, HtmlBlockWriter.IndentOf(flow.Next));
        writer.Separator.Begin(flow, list, startsBlank || start is not (null or 1) ? Opening.WeakItem : Opening.Interrupting, marker);
        context.Enter(list);
        for (int index = 0, number = start ?? 0; index < items.Length; index++)
        {
            ListItem item = items[index];
            if (index > 0 && !tight && flow.Ending.Open != Open.NestedUnended)
            {
                writer.Lines.WriteBlankLine();
            }

            number = index == 0 || start is null ? number : NumberOf(item, number, context);

            // The last item makes room for indented HTML after the list, which it would otherwise take in.
            int indent = Math.Max(context.Style.ListIndent, index == items.Length - 1 ? nextIndent + 1 : 0);
            flow.Ending = WriteItem(writer, item, start is null ? BulletText(marker) : string.Create(CultureInfo.InvariantCulture, $"{number}{marker}"), indent, tight);
        }

        context.Leave();
    }

    /// <param name="writer">The writer.</param>
    /// <param name="item">The item.</param>
    /// <param name="marker">Its bullet, or its number and delimiter, after any indentation.</param>
    /// <param name="indent">The least indentation of its content.</param>
    /// <param name="tight">Whether its list is tight.</param>
    public static Ending WriteItem(BlockWriter writer, ListItem item, string marker, int indent, bool tight)
    {
        (NodeList<Block> blocks, bool? isChecked) = (item.Blocks, item.IsChecked);
        if (isChecked is not null && !writer.Context.Flavor.TaskLists)
        {
            writer.Context.FallBackToHtml(item, "A task");
            RawMarkdown box = new(isChecked.Value ? "<input type=\"checkbox\" checked disabled>" : "<input type=\"checkbox\" disabled>");
            blocks = blocks is [Paragraph first, ..] ? blocks.ReplaceAt(0, new Paragraph([box, " ", .. first.Inlines])) : blocks.Insert(0, new Paragraph(box));
            isChecked = null;
        }

        // After a marker that ends its line, content stands one column past it.
        int width = indent > marker.Length + 1 && !StartsBlank(item, writer.Context.Style) ? indent : marker.Length + 1;
        writer.Lines.Push(string.Concat(marker, LineWriter.Spaces(width - marker.Length), isChecked switch { null => "", true => "[x] ", false => "[ ] " }), LineWriter.Spaces(width));
        return writer.WriteContent(item, FlowOf(isChecked, marker[^1], tight), blocks).OutsideIndent(width, marker[^1]);
    }

    /// <summary>Whether nothing may follow the marker on its line.</summary>
    public static bool StartsBlank(NodeList<Block> blocks, WriterOptions style)
    {
        foreach (Block block in blocks.Span)
        {
            bool vanishes = block switch
            {
                Paragraph { Inlines: [Text { Span: [> ' ', ..] }, ..] } => false,
                Paragraph => ParagraphWriter.MayVanish(block, style),
                HtmlBlock html => string.IsNullOrWhiteSpace(html.Html),
                ListBlock or DefinitionList => block.Children.IsEmpty,
                _ => false,
            };
            if (!vanishes)
            {
                return HtmlBlockWriter.IndentOf(block) > 0;
            }
        }

        return true;
    }

    public static char OtherMarker(char marker) => marker switch { '.' => ')', ')' => '.', '-' => '*', _ => '-' };

    public static Flow FlowOf(bool? isChecked, char marker, bool tight) =>
        new(NodeKind.ListItem, isChecked switch { null => Lead.Item, true => Lead.CheckedTask, false => Lead.UncheckedTask }) { IsTight = tight, Bullet = marker };

    private static bool StartsBlank(ListItem item, WriterOptions style) => item.IsChecked is null && StartsBlank(item.Blocks, style);

    private static string BulletText(char bullet) => bullet switch { '-' => "-", '*' => "*", _ => "+" };

    /// <summary>Another marker keeps a list apart from the one above it, and <c>- - -</c> from being a rule.</summary>
    private static char ChooseMarker(ListBlock list, Flow flow, bool startsBlank, WriterOptions style)
    {
        bool restyled = style.Restyle && list.Original is not null;
        char marker = list is OrderedList ordered
            ? (restyled ? null : ordered.Delimiter) ?? style.OrderedDelimiter
            : (restyled ? null : ((BulletList)list).Bullet) ?? style.Bullet;
        char taken = flow.Previous is not null ? flow.Ending.Marker : startsBlank && list is BulletList ? flow.Bullet : '\0';
        return marker != taken ? marker : OtherMarker(marker);
    }

    private static int NumberOf(ListItem item, int previous, WriteContext context) =>
        item.Number is int own && !(context.Style.Restyle && item.Original is not null) ? CheckNumber(own, item, context)
        : context.Style.Numbering == ListNumbering.Constant ? previous
        : Math.Min(previous + 1, HighestNumber);

    private static int CheckNumber(int number, Node node, WriteContext context)
    {
        if (number is < 0 or > HighestNumber)
        {
            context.Report(ErrorCodes.InvalidListNumber, string.Create(CultureInfo.InvariantCulture, $"A list number must be from 0 to 999,999,999, not {number}."), node);
        }

        return Math.Clamp(number, 0, HighestNumber);
    }
}
