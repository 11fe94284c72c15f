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
        int width = ListWriter.StartsBlank(description.Blocks, writer.Context.Style) ? 2 : indent;
        writer.Lines.Push(":".PadRight(width), LineWriter.Spaces(width));
        return writer.WriteContent(description, new(NodeKind.DefinitionDescription) { IsTight = tight }, description.Blocks).OutsideIndent(width, ':');
    }

    private static bool IsWellFormed(ReadOnlySpan<DefinitionListItem> items, WriterOptions style)
    {
        for (int index = 0; index < items.Length; index++)
        {
            if (items[index] is DefinitionTerm term ? items[(index + 1)..] is not [DefinitionDescription, ..] || ParagraphWriter.MayVanish(term, style) : index == 0)
            {
                return false;
            }
        }

        return true;
    }

    private static void WriteItems(BlockWriter writer, Flow flow, DefinitionList list)
    {
        (bool tight, int indent) = (list.IsTight, Math.Max(writer.Context.Style.ListIndent, HtmlBlockWriter.IndentOf(flow.Next) + 1));
        for (int index = 0; index < list.Items.Count; index++)
        {
            DefinitionListItem item = list.Items[index];
            if (index > 0 && (!tight || item is DefinitionTerm) && flow.Ending.Open != Open.NestedUnended)
            {
                writer.Lines.WriteBlankLine();
            }

            if (item is DefinitionTerm term)
            {
                writer.Inlines.Prepare(term, term.Inlines.Span, Place.Paragraph, index == 0 ? ParagraphWriter.LeadOf(writer, flow, list) : Lead.None);
                if (index == 0)
                {
                    writer.Separator.Begin(flow, list, Opening.Text, ':');
                }

                writer.Inlines.Print(writer.Lines);
                writer.Lines.EndLine();
                flow.Ending = default;
            }
            else
            {
                flow.Ending = WriteDescription(writer, (DefinitionDescription)item, indent, tight);
            }
        }
    }

    private static void WriteAsHtml(BlockWriter writer, Flow flow, DefinitionList list)
    {
        writer.Context.FallBackToHtml(list, "This definition list");
        writer.Separator.Begin(flow, list, Opening.Interrupting);
        writer.Lines.WriteLine("<dl>");
        foreach (DefinitionListItem item in list.Items.Span)
        {
            (string tag, NodeList<Block> blocks) = item is DefinitionTerm term ? ("dt", [new Paragraph(term.Inlines)]) : ("dd", ((DefinitionDescription)item).Blocks);
            HtmlBlockWriter.WriteElement(writer, item, tag, "", blocks);
        }

        writer.Lines.WriteLine("</dl>");
        flow.Ending = new(Open.Html);
    }
}
