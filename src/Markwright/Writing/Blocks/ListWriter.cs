using System.Globalization;
using Markwright.Html;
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
        var ordered = list as OrderedList;
        if (ordered is not null && !ItemMarkers.CanStart(ordered, context))
        {
            WriteAsHtml(writer, flow, ordered);
            return;
        }

        int number = ordered is null ? 1 : CheckNumber(ordered.Start, list, context);
        bool startsBlank = StartsBlank(items[0], context.Style);
        char marker = ChooseMarker(list, flow, startsBlank, context);
        bool tight = list.IsTight;

        // The last item makes room for indented HTML after the list, which it would otherwise take in.
        int lastIndent = Math.Max(context.Style.ListIndent, HtmlBlockWriter.IndentOf(flow.Next) + 1);
        writer.Separator.Begin(flow, list, startsBlank || number != 1 ? Opening.WeakItem : Opening.Interrupting, marker);
        context.Enter(list);
        for (int index = 0; index < items.Length; index++)
        {
            if (index > 0 && !tight && flow.Ending.Open != Open.NestedUnended)
            {
                writer.Lines.WriteBlankLine();
            }

            if (index > 0 && ordered is not null)
            {
                number = NumberOf(items[index], number, context);
            }

            string text = ordered is null ? BulletText(marker) : ItemMarkers.Of(ordered, number, marker, context);
            int indent = index == items.Length - 1 ? lastIndent : context.Style.ListIndent;
            flow.Ending = WriteItem(writer, items[index], text, indent, tight);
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
        WriteContext context = writer.Context;
        NodeList<Block> blocks = item.Blocks;
        bool? isChecked = item.IsChecked;
        if (isChecked is not null && !context.Flavor.TaskLists)
        {
            context.FallBackToHtml(item, "A task");
            blocks = WithHtmlBox(blocks, isChecked.Value);
            isChecked = null;
        }

        int nestedIndent = Math.Max(context.Style.NestedIndent, context.Dialect.NestedIndent);
        if (nestedIndent > indent && !CanShiftLaterBlocks(blocks, context))
        {
            indent = nestedIndent;
        }

        // After a marker that ends its line, content stands one column past it.
        int width = indent > marker.Length + 1 && !StartsBlank(item, context.Style) ? indent : marker.Length + 1;
        int shift = nestedIndent > indent ? Math.Max(0, nestedIndent - width) : 0;
        string box = isChecked switch { null => "", true => "[x] ", false => "[ ] " };
        writer.Lines.Push(string.Concat(marker, LineWriter.Spaces(width - marker.Length), box), LineWriter.Spaces(width));
        return writer.WriteContent(item, FlowOf(isChecked, marker[^1], tight), blocks, shift).OutsideIndent(width, marker[^1]);
    }

    /// <summary>Whether nothing may follow the marker on its line.</summary>
    public static bool StartsBlank(NodeList<Block> blocks, WriterOptions style)
    {
        foreach (Block block in blocks.Span)
        {
            if (!MayVanish(block, style))
            {
                return HtmlBlockWriter.IndentOf(block) > 0;
            }
        }

        return true;
    }

    public static char OtherMarker(char marker) => marker switch { '.' => ')', ')' => '.', '-' => '*', _ => '-' };

    public static Flow FlowOf(bool? isChecked, char marker, bool tight)
    {
        Lead lead = isChecked switch { null => Lead.Item, true => Lead.CheckedTask, false => Lead.UncheckedTask };
        return new(NodeKind.ListItem, lead) { IsTight = tight, Bullet = marker };
    }

    /// <summary>The bullet or delimiter that the style asks for, before its neighbours have their say.</summary>
    public static char PreferredMarker(ListBlock list, WriteContext context)
    {
        WriterOptions style = context.Style;
        return list switch
        {
            BulletList { Bullet: char own } when style.KeepsStyleOf(list, KeptStyles.Bullets) => own,
            BulletList => style.Bullet,
            _ when !context.Dialect.IsCommonMark => '.',
            OrderedList { Delimiter: char own } when style.KeepsStyleOf(list, KeptStyles.Numbering) => own,
            _ => style.OrderedDelimiter,
        };
    }

    /// <summary>The number of an item after the first.</summary>
    public static int NumberOf(ListItem item, int previous, WriteContext context)
    {
        if (item.Number is int own && context.Style.KeepsStyleOf(item, KeptStyles.Numbering))
        {
            return CheckNumber(own, item, context);
        }

        return context.Style.Numbering == ListNumbering.Constant ? previous : Math.Min(previous + 1, HighestNumber);
    }

    private static void WriteAsHtml(BlockWriter writer, Flow flow, OrderedList list)
    {
        writer.Context.FallBackToHtml(list, "A list with these numerals");
        TagPair tags = FallbackMarkup.OrderedList(list);
        writer.Separator.Begin(flow, list, Opening.Interrupting);
        FallbackWriter.WriteStart(writer, tags);
        foreach (ListItem item in list.Items.Span)
        {
            NodeList<Block> blocks =
                item.IsChecked is { } isChecked ? WithHtmlBox(item.Blocks, isChecked) : item.Blocks;
            FallbackWriter.WriteElement(writer, item, new("<li>", "</li>"), blocks);
        }

        writer.Lines.WriteLines(tags.End);
        flow.Ending = new(Open.Html);
    }

    private static bool MayVanish(Block block, WriterOptions style) => block switch
    {
        Paragraph { Inlines: [Text { Span: [> ' ', ..] }, ..] } => false,
        Paragraph => ParagraphWriter.MayVanish(block, style),
        HtmlBlock html => string.IsNullOrWhiteSpace(html.Html),
        ListBlock or DefinitionList => block.Children.IsEmpty,
        _ => false,
    };

    /// <summary>
    /// Whether the blocks after the first may stand to the right of it. In HTML and indented code the extra spaces would be
    /// content, and a list or a fence as the first block would take the others in.
    /// </summary>
    private static bool CanShiftLaterBlocks(NodeList<Block> blocks, WriteContext context)
    {
        if (context.HasProcessors || blocks is not [Paragraph first, ..] || MayVanish(first, context.Style))
        {
            return false;
        }

        foreach (Block block in blocks.Span[1..])
        {
            bool ignoresIndentation = block switch
            {
                Paragraph or Heading or ListBlock or BlockQuote or ThematicBreak or LinkDefinition => true,
                CodeBlock code => !(code.IsIndented && context.Style.KeepsStyleOf(code, KeptStyles.IndentedCode)),
                Table table => TableWriter.FitsInPipes(table, context),
                _ => false,
            };
            if (!ignoresIndentation)
            {
                return false;
            }
        }

        return true;
    }

    private static NodeList<Block> WithHtmlBox(NodeList<Block> blocks, bool isChecked)
    {
        RawMarkdown box = new(FallbackMarkup.TaskBox(isChecked));
        return blocks is [Paragraph first, ..]
            ? blocks.ReplaceAt(0, new Paragraph([box, " ", .. first.Inlines]))
            : blocks.Insert(0, new Paragraph(box));
    }

    private static bool StartsBlank(ListItem item, WriterOptions style) => item.IsChecked is null && StartsBlank(item.Blocks, style);

    private static string BulletText(char bullet) => bullet switch { '-' => "-", '*' => "*", _ => "+" };

    /// <summary>Another marker keeps a list apart from the one above it, and <c>- - -</c> from being a rule.</summary>
    private static char ChooseMarker(ListBlock list, Flow flow, bool startsBlank, WriteContext context)
    {
        char marker = PreferredMarker(list, context);
        bool isTaken = flow.Previous is null
            ? startsBlank && list is BulletList && marker == flow.Bullet
            : marker == flow.Ending.Marker && context.Dialect.IsCommonMark
                && !ItemMarkers.CountApart(flow.Previous, list);
        if (flow.FirstLead == Lead.DocumentStart && context.Dialect.ActiveAtTop.Contains(marker))
        {
            return '*';
        }

        return isTaken ? OtherMarker(marker) : marker;
    }

    private static int CheckNumber(int number, Node node, WriteContext context)
    {
        if (number is < 0 or > HighestNumber)
        {
            string reason = string.Create(CultureInfo.InvariantCulture, $"A list number must be from 0 to 999,999,999, not {number}.");
            context.Report(ErrorCodes.InvalidListNumber, reason, node);
        }

        return Math.Clamp(number, 0, HighestNumber);
    }
}
