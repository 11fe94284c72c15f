using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Paragraphs. One without content writes nothing.</summary>
internal static class ParagraphWriter
{
    public static void Write(BlockWriter writer, Flow flow, Paragraph paragraph)
    {
        writer.Inlines.Prepare(paragraph, paragraph.Inlines.Span, Place.Paragraph, LeadOf(writer, flow, paragraph));
        if (writer.Inlines.IsEmpty)
        {
            return;
        }

        writer.Separator.Begin(flow, paragraph, Opening.Text);
        writer.Inlines.Print(writer.Lines);
        writer.Lines.EndLine();
        flow.Ending = new(Open.Paragraph);
    }

    /// <summary>What will stand before the text of a paragraph, a setext heading or a term.</summary>
    public static Lead LeadOf(BlockWriter writer, Flow flow, Block block)
    {
        if (flow.Ending.Open == Open.Definition && IsTextOnlyAsContinuation(block, writer.Context))
        {
            flow.IsGlued = true;
        }

        Lead lead = writer.Separator.LeadOf(flow, block);
        bool isForParagraphsOnly = lead is Lead.CheckedTask or Lead.UncheckedTask or Lead.Continuation;
        return isForParagraphsOnly && block is not Paragraph ? Lead.None : lead;
    }

    /// <summary>Whether these inlines may come to nothing once their whitespace is tidied.</summary>
    public static bool MayVanish(Node parent, WriterOptions style) =>
        !parent.IsPristine && !parent.Descendants().Any(node => IsAlwaysWritten(node, style));

    /// <summary>In <c>[a]: b⏎&lt;i&gt;</c> the tag is text, unless a blank line precedes it. So is an indented <c>[^a]:</c>.</summary>
    private static bool IsTextOnlyAsContinuation(Block block, WriteContext context)
    {
        if (!context.Trusts(block))
        {
            return false;
        }

        ReadOnlySpan<char> text = block.Raw;
        ReadOnlySpan<char> line = text[..Characters.LineEnd(text, 0)];
        if (line is not ['<' or '[', ..])
        {
            // A rule's line, such as "\[", may start with what can take no escape.
            return LineStarts.IsRuleLine(line, continues: false, context);
        }

        // A hard break after a lone tag will be a backslash, and the tag no longer alone.
        if (line is [.., ' ', ' '] && line.Length < text.Length)
        {
            line = $"{line.TrimEnd(' ')}\\";
        }
        else if (block is Paragraph { Inlines: [HtmlInline tag, SoftBreak, var next, ..] } && Joins(tag, next, context))
        {
            line = $"{tag.Raw} {next.Raw[..Characters.LineEnd(next.Raw, 0)]}";
        }

        return LineStarts.StartsBlock(line, continues: false, context);
    }

    /// <summary>Whether wrapping will take away the line ending between two parsed inlines.</summary>
    private static bool Joins(Inline above, Inline below, WriteContext context) =>
        context.Style.Wrap != Wrapping.Keep
        && !context.Kept.Overlaps(above.SourceEnd, below.SourceStart)
        && SafeBreaks.MayJoin($"{above.Raw}\n{below.Raw}", above.Raw.Length, context.Dialect);

    private static bool IsAlwaysWritten(Node inline, WriterOptions style) => inline switch
    {
        Text text => style.ExactWhitespace ? text.Value is not "" : text.Value.AsSpan().ContainsAnyExcept(" \t\r\n"),
        InlineCode code => style.ExactWhitespace || code.Code is not "",
        HtmlInline html => !string.IsNullOrWhiteSpace(html.Html),
        InlineMath math => math.IsDisplay
            || (style.ExactWhitespace ? math.Value is not "" : math.Value.AsSpan().ContainsAnyExcept(" \t\n")),
        Emphasis or Strong or Strikethrough or SoftBreak or HardBreak => style.ExactWhitespace,
        _ => true,
    };
}
