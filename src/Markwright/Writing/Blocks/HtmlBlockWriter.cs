using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Raw HTML.</summary>
internal static class HtmlBlockWriter
{
    private const int FirstEndedByBlankLine = 6;
    private const int AnyTag = 7;

    public static void Write(BlockWriter writer, Flow flow, Block block, ReadOnlySpan<char> html)
    {
        int start = Characters.SkipSeparators(html, 0);
        if (start == html.Length)
        {
            return;
        }

        // Four columns would make it code.
        ReadOnlySpan<char> indentation = html[(html[..start].LastIndexOf('\n') + 1)..start];
        int indent = Columns.Of(indentation, writer.Lines.PrefixWidth);
        html = html[(indent < 4 ? start - indentation.Length : start)..];
        Ending ending = EndingOf(html);
        writer.Separator.Begin(flow, block, OpeningOf(html.TrimStart(" \t")), indent: indent < 4 ? indent : 0);
        writer.Lines.WriteLines(ending.Open == Open.Unended ? html : html.TrimEnd('\n'));
        flow.Ending = ending;
    }

    /// <summary>The indentation of a block that keeps its own, or 0.</summary>
    public static int IndentOf(Block? block) => block is HtmlBlock { Html: [' ' or '\t', ..] html } ? Math.Min(3, Columns.Of(html.AsSpan(0, Characters.SkipSpaces(html, 0)), 0)) : 0;

    public static Opening OpeningOf(ReadOnlySpan<char> html) =>
        HtmlSyntax.BlockStart(html[..Characters.LineEnd(html, 0)]) switch { 0 => Opening.Text, AnyTag => Opening.WeakHtml, _ => Opening.Interrupting };

    /// <summary>Built HTML may be several blocks to a parser, or none, so this follows it as a parser would.</summary>
    public static Ending EndingOf(ReadOnlySpan<char> html)
    {
        for (int start = 0; (start = Characters.SkipSeparators(html, start)) < html.Length;)
        {
            html = html[start..];
            int condition = HtmlSyntax.BlockStart(html[..Characters.LineEnd(html, 0)]);
            bool endsAtBlankLine = condition is 0 or >= FirstEndedByBlankLine;
            start = EndOfBlock(html, condition, endsAtBlankLine);
            if (start < 0)
            {
                return endsAtBlankLine ? new(condition == 0 ? Open.Paragraph : Open.Html) : new(Open.Unended, Closer: TerminatorOf(html, condition));
            }
        }

        return default;
    }

    private static int EndOfBlock(ReadOnlySpan<char> html, int condition, bool endsAtBlankLine)
    {
        for (int start = 0, end; start < html.Length; start = end + 1)
        {
            end = Characters.LineEnd(html, start);
            if (endsAtBlankLine ? Characters.IsBlank(html[start..end]) && Characters.SkipSeparators(html, end) < html.Length : HtmlSyntax.EndsBlock(condition, html[start..end]))
            {
                return end;
            }

            end = endsAtBlankLine && Characters.IsBlank(html[start..end]) ? html.Length : end;
        }

        return -1;
    }

    private static string TerminatorOf(ReadOnlySpan<char> html, int condition) => condition switch
    {
        1 => $"</{html[1..(html.IndexOfAny(" \t\n>") is > 0 and int end ? end : html.Length)]}>",
        2 => "-->",
        3 => "?>",
        4 => ">",
        _ => "]]>",
    };
}
