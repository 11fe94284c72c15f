using Markwright.Grammar;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Display math between lines of <c>$$</c>. Unless a rule makes them a fence, those lines are a paragraph to a parser.</summary>
internal static class MathWriter
{
    public static void Write(BlockWriter writer, Flow flow, MathBlock math)
    {
        WriteContext context = writer.Context;
        math = context.Dialect.Templates?.Shield(math, context) ?? math;
        bool wasCodeFence = context.Flavor.Math && math.Raw is ['`' or '~', ..];
        var fence = context.Options.RuleTable?.SpellingOf(math) as BlockSyntax;
        if (!wasCodeFence && fence is not null && RuleBlockWriter.TryWrite(writer, flow, math, fence))
        {
            return;
        }

        if (!context.Flavor.Math)
        {
            context.FallBackToHtml(math, "Math");
            HtmlBlockWriter.Write(writer, flow, math, FallbackMarkup.MathBlock(math.Value));
            return;
        }

        if (wasCodeFence || fence is not null || !TryWriteParagraph(writer, flow, math))
        {
            // GitHub also renders this fence as math, and it can hold anything.
            char marker = wasCodeFence && !context.Style.Restyle ? math.Raw[0] : context.Style.Fence;
            string code = math.Value is "" ? "" : math.Value + "\n";
            CodeWriter.WriteFenced(writer, flow, math, code, wasCodeFence ? CodeWriter.AuthoredInfo(math) : "math", marker);
        }
    }

    private static bool TryWriteParagraph(BlockWriter writer, Flow flow, MathBlock math)
    {
        string[] lines = [.. LinesOf(math).Where(line => !Characters.IsBlank(line))];
        string whole = string.Join('\n', ["$$", .. lines, "$$"]);
        if (MathSyntax.Scan(whole, out _) != whole.Length)
        {
            return false;
        }

        writer.Separator.Begin(flow, math, Opening.Text);
        writer.Lines.WriteLine("$$");
        foreach (string line in lines)
        {
            // "- b" would start a list, but not from four columns in.
            ReadOnlySpan<char> text = line.AsSpan().TrimStart(" \t");
            bool startsBlock = LineStarts.StartsBlock(text, continues: true, writer.Context)
                || (writer.Context.Flavor.Tables && TableSyntax.IsDelimiterRow(text));
            writer.Lines.WriteLine(startsBlock && !line.StartsWith("    ", StringComparison.Ordinal) ? $"    {text}" : line);
        }

        writer.Lines.WriteLine("$$");
        flow.Ending = new(Open.Paragraph);
        return true;
    }

    /// <summary>A parser drops indentation, which authors of TeX care about, so it is taken from the source.</summary>
    private static IEnumerable<string> LinesOf(MathBlock math)
    {
        string[] lines = math.Value.Split('\n');
        if (!math.IsPristine || math.IsFenced || math.Value is "")
        {
            return lines;
        }

        string[] source = Lines.Normalize(math.Raw.ToString()).Split('\n');
        int margin = source[^1].Length - "$$".Length;
        return lines.Select((line, index) => WithIndentation(line, source[index + 1], margin));
    }

    private static string WithIndentation(string line, string authored, int margin)
    {
        bool isIndented = authored.Length - line.Length > margin && Characters.IsBlank(authored.AsSpan(margin..^line.Length));
        return isIndented ? authored[margin..] : line;
    }
}
