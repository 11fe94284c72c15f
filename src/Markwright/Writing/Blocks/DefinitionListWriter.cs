using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Definition lists. The syntax needs a term first, and a description after each term.</summary>
internal static class DefinitionListWriter
{
    public static void Write(BlockWriter writer, Flow flow, DefinitionList list)
    {
        ReadOnlySpan<DefinitionListItem> items = list.Items.Span;
        if (items.IsEmpty)
        {
            return;
        }

        writer.Context.Enter(list);
        if (writer.Context.Flavor.DefinitionLists && IsWellFormed(items, writer.Context.Style))
        {
            WriteItems(writer, flow, list);
        }
        else
        {
            WriteAsHtml(writer, flow, list);
        }

        writer.Context.Leave();
    }

    public static Ending WriteDescription(BlockWriter writer, DefinitionDescription description, int indent, bool tight)
    {
        bool startsBlank = ListWriter.StartsBlank(description.Blocks, writer.Context.Style);
        int width = startsBlank ? ": ".Length : Math.Max(indent, writer.Context.Dialect.NestedIndent);
        writer.Lines.Push(":".PadRight(width), LineWriter.Spaces(width));
        Flow content = new(NodeKind.DefinitionDescription) { IsTight = tight };
        return writer.WriteContent(description, content, description.Blocks).OutsideIndent(width, ':');
    }

    private static bool IsWellFormed(ReadOnlySpan<DefinitionListItem> items, WriterOptions style)
    {
        for (int index = 0; index < items.Length; index++)
        {
            bool isDescribed = items[(index + 1)..] is [DefinitionDescription, ..];
            if (items[index] is DefinitionTerm term && (!isDescribed || ParagraphWriter.MayVanish(term, style)))
            {
                return false;
            }
        }

        return items[0] is DefinitionTerm;
    }

    private static void WriteItems(BlockWriter writer, Flow flow, DefinitionList list)
    {
        bool tight = list.IsTight;
        WriterOptions style = writer.Context.Style;

        // A wider margin keeps indented HTML out of the last description, unless that starts blank and so has none.
        bool canWiden = !ListWriter.StartsBlank(((DefinitionDescription)list.Items[^1]).Blocks, style);
        int indent = Math.Max(style.ListIndent, canWiden ? HtmlBlockWriter.IndentOf(flow.Next) + 1 : 0);
        for (int index = 0; index < list.Items.Count; index++)
        {
            DefinitionListItem item = list.Items[index];
            if (index > 0 && (!tight || item is DefinitionTerm) && flow.Ending.Open != Open.NestedUnended)
            {
                writer.Lines.WriteBlankLine();
            }

            if (item is DefinitionTerm term)
            {
                WriteTerm(writer, flow, list, term, isFirst: index == 0);
            }
            else
            {
                flow.Ending = WriteDescription(writer, (DefinitionDescription)item, indent, tight);
            }
        }
    }

    private static void WriteTerm(BlockWriter writer, Flow flow, DefinitionList list, DefinitionTerm term, bool isFirst)
    {
        Lead lead = isFirst ? ParagraphWriter.LeadOf(writer, flow, list) : Lead.None;
        writer.Inlines.Prepare(term, term.Inlines.Span, Place.Paragraph, lead);
        if (isFirst)
        {
            writer.Separator.Begin(flow, list, Opening.Text, ':');
        }

        writer.Inlines.Print(writer.Lines);
        writer.Lines.EndLine();
        flow.Ending = default;
    }

    private static void WriteAsHtml(BlockWriter writer, Flow flow, DefinitionList list)
    {
        writer.Context.FallBackToHtml(list, "This definition list");
        writer.Separator.Begin(flow, list, Opening.Interrupting);
        FallbackWriter.WriteStart(writer, FallbackMarkup.DefinitionList);
        foreach (DefinitionListItem item in list.Items.Span)
        {
            if (item is DefinitionTerm term)
            {
                FallbackWriter.WriteElement(writer, term, FallbackMarkup.DefinitionTerm, [new Paragraph(term.Inlines)]);
            }
            else
            {
                FallbackWriter.WriteElement(writer, item, FallbackMarkup.DefinitionDescription, ((DefinitionDescription)item).Blocks);
            }
        }

        writer.Lines.WriteLine(FallbackMarkup.DefinitionList.End);
        flow.Ending = new(Open.Html);
    }
}
