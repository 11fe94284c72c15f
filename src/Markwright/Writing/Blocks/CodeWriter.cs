using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Fenced and indented code. A fence works anywhere, so indentation gives way to it.</summary>
internal static class CodeWriter
{
    public static void Write(BlockWriter writer, Flow flow, CodeBlock block)
    {
        WriterOptions style = writer.Context.Style;
        if (block.IsIndented && !(style.Restyle && block.Original is not null) && CanIndent(writer, flow, block))
        {
            writer.Separator.Begin(flow, block, Opening.Text);
            writer.Lines.Push("    ");
            writer.Lines.WriteLines(block.Code.AsSpan()[..^1]);
            writer.Lines.Pop();
            flow.Ending = new(Open.Nothing, ' ');
            return;
        }

        ReadOnlySpan<char> info = block.Info is null ? "" : LinkSpelling.Info(block.Info, style);
        char marker = style.Fence;
        if (block.Original is CodeBlock { IsIndented: false } original)
        {
            ReadOnlySpan<char> line = original.Raw[..Characters.LineEnd(original.Raw, 0)];
            info = original.Info == block.Info ? line.TrimStart(line[0]).Trim(" \t") : info;
            marker = style.Restyle ? marker : line[0];
        }

        WriteFenced(writer, flow, block, block.Code, info, marker);
    }

    /// <param name="writer">The writer.</param>
    /// <param name="flow">The container.</param>
    /// <param name="block">The block that the code stands for.</param>
    /// <param name="code">Lines that each end in <c>\n</c>.</param>
    /// <param name="info">The info string as it is written.</param>
    /// <param name="marker">The character that the style asks for.</param>
    public static void WriteFenced(BlockWriter writer, Flow flow, Block block, ReadOnlySpan<char> code, ReadOnlySpan<char> info, char marker)
    {
        LineWriter lines = writer.Lines;
        marker = info.Contains('`') ? '~' : marker;
        int length = Math.Max(writer.Context.Style.FenceLength, LongestFence(code, marker) + 1);
        writer.Separator.Begin(flow, block, Opening.Interrupting);
        lines.StartLine();
        lines.Output.Append(marker, length);
        lines.Output.Append(info.StartsWith(marker) ? " " : "");
        lines.Output.Append(info);
        lines.EndLine();
        if (!code.IsEmpty)
        {
            lines.WriteLines(code[..^1]);
        }

        lines.StartLine();
        lines.Output.Append(marker, length);
        lines.EndLine();
    }

    /// <summary>The longest run of three or more that starts a line, after any indentation.</summary>
    public static int LongestFence(ReadOnlySpan<char> code, char marker)
    {
        int longest = 0;
        for (int end = 0, skipped; (skipped = code[end..].IndexOf(marker == '`' ? "```" : "~~~")) >= 0;)
        {
            int start = end + skipped;
            end = Characters.SkipRun(code, start, marker);
            longest = Characters.At(code, Characters.SkipSpacesBack(code, 0, start) - 1) == '\n' ? Math.Max(longest, end - start) : longest;
        }

        return longest;
    }

    private static bool CanIndent(BlockWriter writer, Flow flow, CodeBlock block)
    {
        ReadOnlySpan<char> code = block.Code;
        return block.Info is null && !code.IsEmpty && !flow.FollowsMarker && !writer.Separator.Touches(flow, block) && flow.Ending is { Width: 0, Marker: not ' ' }
            && !Characters.IsBlank(code[..code.IndexOf('\n')]) && !Characters.IsBlank(code[(code[..^1].LastIndexOf('\n') + 1)..^1]);
    }
}
