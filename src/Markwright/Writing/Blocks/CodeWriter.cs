using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Fenced and indented code. A fence works anywhere, so indentation gives way to it.</summary>
internal static class CodeWriter
{
    public static void Write(BlockWriter writer, Flow flow, CodeBlock code)
    {
        Block shielded = writer.Context.Dialect.Templates?.Shield(code, writer.Context) ?? code;
        if (shielded is not CodeBlock block)
        {
            writer.WriteDefault(flow, shielded);
            return;
        }

        WriterOptions style = writer.Context.Style;
        if (block.IsIndented && style.KeepsStyleOf(block, KeptStyles.IndentedCode) && CanIndent(writer, flow, block))
        {
            WriteIndented(writer, flow, block);
            return;
        }

        ReadOnlySpan<char> info = block.Info is null ? "" : LinkSpelling.Info(block.Info, style);
        char marker = style.Fence;
        if (block.Original is CodeBlock { IsIndented: false } original)
        {
            info = original.Info == block.Info ? AuthoredInfo(original) : info;
            marker = style.Restyle ? marker : original.Raw[0];
        }

        WriteFenced(writer, flow, block, block.Code, info, marker);
    }

    /// <summary>The info string of a parsed fence, with its author's escapes.</summary>
    public static ReadOnlySpan<char> AuthoredInfo(Node fenced)
    {
        ReadOnlySpan<char> line = fenced.Raw[..Characters.LineEnd(fenced.Raw, 0)];
        return line.TrimStart(line[0]).Trim(" \t");
    }

    /// <param name="writer">The writer.</param>
    /// <param name="flow">The container.</param>
    /// <param name="block">The block that the code stands for.</param>
    /// <param name="code">Lines that each end in <c>\n</c>.</param>
    /// <param name="info">The info string as it is written.</param>
    /// <param name="marker">The character that the style asks for.</param>
    public static void WriteFenced(
        BlockWriter writer, Flow flow, Block block, ReadOnlySpan<char> code, ReadOnlySpan<char> info, char marker)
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
        int end = 0;
        while (code[end..].IndexOf(marker) is >= 0 and int skipped)
        {
            int start = end + skipped;
            end = Characters.SkipRun(code, start, marker);
            bool isFence = end - start >= "```".Length
                && Characters.At(code, Characters.SkipSpacesBack(code, 0, start) - 1) == '\n';
            if (isFence)
            {
                longest = Math.Max(longest, end - start);
            }
        }

        return longest;
    }

    private static void WriteIndented(BlockWriter writer, Flow flow, CodeBlock block)
    {
        writer.Separator.Begin(flow, block, Opening.Text);
        writer.Lines.Push("    ");
        writer.Lines.WriteLines(block.Code.AsSpan()[..^1]);
        writer.Lines.Pop();
        flow.Ending = new(Open.Nothing, Ending.IndentedCode);
    }

    private static bool CanIndent(BlockWriter writer, Flow flow, CodeBlock block)
    {
        bool joinsBlockAbove = flow.Ending.Width > 0 || flow.Ending.Marker == Ending.IndentedCode || writer.Separator.Touches(flow, block);
        return writer.Context.Dialect.HasIndentedCode
            && block.Info is null
            && !flow.FollowsMarker
            && !joinsBlockAbove
            && StartsAndEndsWithText(block.Code);
    }

    /// <summary>Indented code loses the blank lines at its edges.</summary>
    private static bool StartsAndEndsWithText(ReadOnlySpan<char> code)
    {
        if (code.IsEmpty)
        {
            return false;
        }

        ReadOnlySpan<char> firstLine = code[..code.IndexOf('\n')];
        ReadOnlySpan<char> lastLine = code[(code[..^1].LastIndexOf('\n') + 1)..^1];
        return !Characters.IsBlank(firstLine) && !Characters.IsBlank(lastLine);
    }
}
