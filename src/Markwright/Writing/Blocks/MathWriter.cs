using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Display math between lines of <c>$$</c>. To a parser those lines are a paragraph.</summary>
internal static class MathWriter
{
    public static void Write(BlockWriter writer, Flow flow, MathBlock math)
    {
        WriteContext context = writer.Context;
        if (!context.Flavor.Math)
        {
            context.FallBackToHtml(math, "Math");
            HtmlBlockWriter.Write(writer, flow, math, FallbackMarkup.MathBlock(math.Value));
            return;
        }

        string[] lines = [.. LinesOf(math).Where(line => !Characters.IsBlank(line))];
        string whole = string.Join('\n', ["$$", .. lines, "$$"]);
        if (MathSyntax.Scan(whole, out _) != whole.Length)
        {
            // GitHub also renders this fence as math, and it can hold anything.
            CodeWriter.WriteFenced(writer, flow, math, Lines.Terminate(math.Value), "math", context.Style.Fence);
            return;
        }

        writer.Separator.Begin(flow, math, Opening.Text);
        writer.Lines.WriteLine("$$");
        foreach (string line in lines)
        {
            // "- b" would start a list, but not from four columns in.
            ReadOnlySpan<char> text = line.AsSpan().TrimStart(" \t");
            bool startsBlock = LineGuard.FindMarker(text, continues: true, context.Flavor) >= 0 || (context.Flavor.Tables && TableSyntax.IsDelimiterRow(text));
            writer.Lines.WriteLine(startsBlock && !line.StartsWith("    ", StringComparison.Ordinal) ? $"    {text}" : line);
        }

        writer.Lines.WriteLine("$$");
        flow.Ending = new(Open.Paragraph);
    }

    /// <summary>A parser drops indentation, which authors of TeX care about, so it is taken from the source.</summary>
    private static IEnumerable<string> LinesOf(MathBlock math)
    {
        string[] lines = math.Value.Split('\n');
        if (!math.IsPristine || math.Value is "")
        {
            return lines;
        }

        string[] source = Lines.Normalize(math.Raw.ToString()).Split('\n');
        int margin = source[^1].Length - "$$".Length;
        return lines.Select((line, index) =>
            source[index + 1] is var authored && authored.Length - line.Length > margin && Characters.IsBlank(authored.AsSpan(margin..^line.Length)) ? authored[margin..] : line);
    }
}
