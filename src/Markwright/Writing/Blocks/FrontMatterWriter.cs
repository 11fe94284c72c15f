using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>
/// YAML and TOML front matter. Empty front matter is written too, since it may tell an engine to process the page.
/// </summary>
internal static class FrontMatterWriter
{
    public static void Write(BlockWriter writer, Flow flow, FrontMatter matter)
    {
        WriteContext context = writer.Context;
        bool isToml = matter.Format == FrontMatterFormat.Toml;
        string lines = LinesOf(matter, isToml);
        if (!context.Flavor.FrontMatter)
        {
            context.FallBackToHtml(matter, "Front matter");
            string comment = lines.Replace("-->", "--&gt;", StringComparison.Ordinal).Replace("--!>", "--!&gt;", StringComparison.Ordinal);
            HtmlBlockWriter.Write(writer, flow, matter, $"<!--\n{comment}-->");
        }
        else if (FindProblem(flow, lines, isToml) is { } problem)
        {
            context.Report(ErrorCodes.InvalidStructure, problem, matter);
            CodeWriter.WriteFenced(writer, flow, matter, lines, isToml ? "toml" : "yaml", context.Style.Fence);
        }
        else
        {
            string fence = isToml ? FrontMatterSyntax.TomlFence : FrontMatterSyntax.YamlFence;
            writer.Separator.Begin(flow, matter, Opening.Interrupting);
            writer.Lines.WriteLines($"{fence}\n{lines}{fence}");
        }
    }

    /// <summary>The lines between the fences, each ending in <c>\n</c>.</summary>
    private static string LinesOf(FrontMatter matter, bool isToml)
    {
        string value = matter.Value;
        if (value is "")
        {
            // No line and one blank line have the same value.
            bool hadBlankLine = matter.IsPristine && Separator.HasBlankLine(matter.Raw);
            return hadBlankLine ? "\n" : "";
        }

        // Unless a key follows them, blank lines at the start would make the fences two rules.
        int firstText = value.LastIndexOf('\n', Math.Min(Characters.SkipSeparators(value, 0), value.Length - 1)) + 1;
        return (FrontMatterSyntax.CanHold(value, isToml) ? value : value[firstText..]) + "\n";
    }

    private static string? FindProblem(Flow flow, ReadOnlySpan<char> lines, bool isToml)
    {
        if (flow.FirstLead != Lead.DocumentStart)
        {
            return "Front matter must be the first block of the document.";
        }

        foreach (Range line in lines.Split('\n'))
        {
            if (FrontMatterSyntax.Closes(lines[line], isToml))
            {
                return "Front matter cannot hold a line that would close it.";
            }
        }

        return null;
    }
}
