using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>YAML and TOML front matter. It cannot start with a blank line, so empty front matter writes nothing.</summary>
internal static class FrontMatterWriter
{
    public static void Write(BlockWriter writer, Flow flow, FrontMatter matter)
    {
        WriteContext context = writer.Context;
        ReadOnlySpan<char> value = matter.Value;
        int first = Characters.SkipSeparators(value, 0);
        if (first == value.Length)
        {
            return;
        }

        value = value[(value[..first].LastIndexOf('\n') + 1)..];
        bool isToml = matter.Format == FrontMatterFormat.Toml;
        string fence = isToml ? "+++" : "---";
        if (!context.Flavor.FrontMatter)
        {
            context.FallBackToHtml(matter, "Front matter");
            HtmlBlockWriter.Write(writer, flow, matter, $"<!--\n{value.ToString().Replace("-->", "--&gt;", StringComparison.Ordinal).Replace("--!>", "--!&gt;", StringComparison.Ordinal)}\n-->");
        }
        else if (flow.FirstLead != Lead.DocumentStart || HoldsFence(value, isToml))
        {
            context.Report(ErrorCodes.InvalidStructure, flow.FirstLead != Lead.DocumentStart ? "Front matter must be the first block of the document." : "Front matter cannot hold a line that would close it.", matter);
            CodeWriter.WriteFenced(writer, flow, matter, $"{value}\n", isToml ? "toml" : "yaml", context.Style.Fence);
        }
        else
        {
            writer.Separator.Begin(flow, matter, Opening.Interrupting);
            writer.Lines.WriteLines($"{fence}\n{value}\n{fence}");
        }
    }

    private static bool HoldsFence(ReadOnlySpan<char> value, bool isToml)
    {
        foreach (Range line in value.Split('\n'))
        {
            if (value[line].TrimEnd(" \t") is var text && (isToml ? text is "+++" : text is "---" or "..."))
            {
                return true;
            }
        }

        return false;
    }
}
