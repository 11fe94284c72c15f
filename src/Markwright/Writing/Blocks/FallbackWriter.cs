using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>The renderer's tags around Markdown, which stand in for what the flavor cannot say.</summary>
internal static class FallbackWriter
{
    /// <summary>Writes a block as its tags, with its children between them.</summary>
    public static void WriteBlock(BlockWriter writer, Flow flow, Block block, TagPair tags, NodeList<Block> children)
    {
        writer.Context.RequireTags(block);
        writer.Separator.Begin(flow, block, HtmlBlockWriter.OpeningOf(tags.Start));
        WriteAround(writer, block, tags, children);
        flow.Ending = new(Open.Html);
    }

    /// <summary>Writes an element of a table or a definition list. Plain text stays on the line of its tags.</summary>
    public static void WriteElement(BlockWriter writer, Node node, TagPair tags, NodeList<Block> blocks)
    {
        WriteContext context = writer.Context;
        if (blocks is [Paragraph { Inlines: [] or [Text] } plain] && !context.HasProcessors && context.Style.EscapeText)
        {
            string text = MakeInert(FallbackMarkup.Escape(plain.ToPlainText()), context);
            writer.Lines.WriteLine(tags.Start + text + tags.End);
            return;
        }

        WriteAround(writer, node, tags, blocks);
    }

    /// <summary>Writes start tags that will have Markdown inside them.</summary>
    public static void WriteStart(BlockWriter writer, TagPair tags)
    {
        string start = MakeInert(tags.Start, writer.Context);
        if (writer.Context.Dialect.IsCommonMark)
        {
            writer.Lines.WriteLines(start);
            return;
        }

        // Parsers older than CommonMark read Markdown only in elements that ask for it.
        foreach (string line in start.Split('\n'))
        {
            HtmlTag tag = new(line);
            bool staysOpen = tag.IsWhole && !line.Contains($"</{tag.Name}>", StringComparison.Ordinal);
            writer.Lines.WriteLine(staysOpen ? line.Insert(tag.Length - 1, " markdown=\"block\"") : line);
        }
    }

    private static string MakeInert(string html, WriteContext context) =>
        TemplateShield.InHtml(MentionEscaper.EscapeHtml(html, context.Style), context.Dialect);

    /// <summary>The blank lines end the HTML, so that what lies between is read as Markdown.</summary>
    private static void WriteAround(BlockWriter writer, Node container, TagPair tags, NodeList<Block> blocks)
    {
        WriteStart(writer, tags);
        writer.Lines.WriteBlankLine();
        Flow content = new(NodeKind.CustomBlock);
        writer.Context.Enter(container);
        writer.Write(content, blocks.Span);
        writer.Context.Leave();
        if (content.Previous is not null)
        {
            writer.Separator.Begin(content, new HtmlBlock(tags.End), Opening.Interrupting);
        }

        writer.Lines.WriteLines(tags.End);
    }
}
