using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Hands each block to the writer of its kind, and holds what those share.</summary>
internal class BlockWriter
{
    public BlockWriter(WriteContext context, LineWriter lines, Separator? separator = null)
    {
        Context = context;
        Lines = lines;
        Inlines = new(context);
        Separator = separator ?? new(context, lines);
    }

    public WriteContext Context { get; }

    public LineWriter Lines { get; }

    public InlineWriter Inlines { get; }

    public Separator Separator { get; }

    public void Write(Flow flow, ReadOnlySpan<Block> blocks)
    {
        Block? after = flow.Next;
        for (int index = 0; index < blocks.Length; index++)
        {
            flow.Next = index + 1 < blocks.Length ? blocks[index + 1] : after;
            Block block = blocks[index];
            bool isProcessed = Context.HasProcessors && CustomBlockOutput.TryProcess(this, flow, block);
            if (!isProcessed)
            {
                WriteBlock(flow, block);
            }
        }
    }

    /// <summary>Writes the content of a container whose marker has been pushed, and closes the container.</summary>
    /// <param name="container">The container.</param>
    /// <param name="content">Its flow.</param>
    /// <param name="blocks">Its children.</param>
    /// <param name="shift">How many columns the blocks after the first stand further to the right.</param>
    public Ending WriteContent(Node container, Flow content, NodeList<Block> blocks, int shift = 0)
    {
        Context.Enter(container);
        if (shift > 0 && blocks.Count > 1)
        {
            Write(content, blocks.Span[..1]);
            Lines.Push(LineWriter.Spaces(shift));
            content.Shift = shift;
            Write(content, blocks.Span[1..]);
            Lines.Pop();
        }
        else
        {
            Write(content, blocks.Span);
        }

        Context.Leave();
        if (content.FirstLead is Lead.CheckedTask or Lead.UncheckedTask)
        {
            // A box is one only with a space after it.
            Lines.StartLine();
            Lines.EndLine();
        }

        Lines.Pop();
        return content.Ending;
    }

    public void WriteDefault(Flow flow, Block block)
    {
        switch (block.NodeKind)
        {
            case NodeKind.Paragraph:
                ParagraphWriter.Write(this, flow, (Paragraph)block);
                break;
            case NodeKind.Heading:
                HeadingWriter.Write(this, flow, (Heading)block);
                break;
            case NodeKind.CodeBlock:
                CodeWriter.Write(this, flow, (CodeBlock)block);
                break;
            case NodeKind.HtmlBlock:
                HtmlBlockWriter.Write(this, flow, block, ((HtmlBlock)block).Html);
                break;
            case NodeKind.BulletList or NodeKind.OrderedList:
                ListWriter.Write(this, flow, (ListBlock)block);
                break;
            case NodeKind.BlockQuote:
                QuoteWriter.Write(this, flow, (BlockQuote)block);
                break;
            case NodeKind.Admonition:
                QuoteWriter.Write(this, flow, (Admonition)block);
                break;
            case NodeKind.ThematicBreak:
                ThematicBreakWriter.Write(this, flow, block);
                break;
            case NodeKind.Table:
                TableWriter.Write(this, flow, (Table)block);
                break;
            case NodeKind.LinkDefinition:
                DefinitionWriter.Write(this, flow, (LinkDefinition)block);
                break;
            case NodeKind.FootnoteDefinition:
                DefinitionWriter.Write(this, flow, (FootnoteDefinition)block);
                break;
            case NodeKind.DefinitionList:
                DefinitionListWriter.Write(this, flow, (DefinitionList)block);
                break;
            case NodeKind.MathBlock:
                MathWriter.Write(this, flow, (MathBlock)block);
                break;
            case NodeKind.FrontMatter:
                FrontMatterWriter.Write(this, flow, (FrontMatter)block);
                break;
            case NodeKind.CustomBlock when block is RuleBlock ruled:
                RuleBlockWriter.Write(this, flow, ruled);
                break;
            case NodeKind.CustomBlock:
                CustomBlockOutput.Write(this, flow, (CustomBlock)block);
                break;
            default:
                Context.ReportUnknown(block);
                break;
        }
    }

    /// <summary>
    /// The Markdown for an edited part of a divided block. The editor makes the change in the author's text instead.
    /// </summary>
    /// <param name="edited">The part as it is written afresh.</param>
    /// <param name="parsed">Writes it as it was parsed.</param>
    /// <param name="authored">The author's text of it.</param>
    public virtual string RespellPart(string edited, Func<string> parsed, string authored) => edited;

    /// <summary>Writes a block that no processor took. The editor copies it from its source instead, where it can.</summary>
    protected virtual void WriteBlock(Flow flow, Block block) => WriteDefault(flow, block);
}
