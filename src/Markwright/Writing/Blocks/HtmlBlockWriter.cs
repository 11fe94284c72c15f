using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Raw HTML.</summary>
internal static class HtmlBlockWriter
{
    /// <summary>Four columns would make it code.</summary>
    private const int DeepestIndent = 3;

    public static void Write(BlockWriter writer, Flow flow, Block block, ReadOnlySpan<char> html)
    {
        int start = Characters.SkipSeparators(html, 0);
        if (start == html.Length)
        {
            return;
        }

        if (!LiteralTagSyntax.IsEmptyComment(html))
        {
            writer.Context.RequireTags(block);
        }

        int lineStart = html[..start].LastIndexOf('\n') + 1;
        int indent = Columns.Of(html[lineStart..start], writer.Lines.PrefixWidth);
        bool keepsIndent = indent <= DeepestIndent;
        html = html[(keepsIndent ? lineStart : start)..];
        Ending ending = EndingOf(html);
        writer.Separator.Begin(flow, block, OpeningOf(html.TrimStart(" \t")), indent: keepsIndent ? indent : 0);
        writer.Lines.WriteLines(ending.Open == Open.Unended ? html : html.TrimEnd('\n'));
        flow.Ending = ending;
    }

    /// <summary>The indentation of a block that keeps its own, or 0.</summary>
    public static int IndentOf(Block? block) => block is HtmlBlock { Html: [' ' or '\t', ..] html }
        ? Math.Min(DeepestIndent, Columns.Of(html.AsSpan(0, Characters.SkipSpaces(html, 0)), 0))
        : 0;

    public static Opening OpeningOf(ReadOnlySpan<char> html) => KindOf(html) switch
    {
        HtmlBlockKind.None => Opening.Text,
        HtmlBlockKind.LoneTag => Opening.WeakHtml,
        _ => Opening.Interrupting,
    };

    /// <summary>Built HTML may be several blocks to a parser, or none, so this follows it as a parser would.</summary>
    public static Ending EndingOf(ReadOnlySpan<char> html)
    {
        html = html[Characters.SkipSeparators(html, 0)..];
        while (!html.IsEmpty)
        {
            HtmlBlockKind kind = KindOf(html);
            bool endsAtBlankLine = kind == HtmlBlockKind.None || HtmlBlockSyntax.EndsAtBlankLine(kind);
            if (!TryFindEnd(endsAtBlankLine ? html.TrimEnd(" \t\r\n") : html, kind, endsAtBlankLine, out int end))
            {
                return kind switch
                {
                    HtmlBlockKind.None => new(Open.Paragraph),
                    _ when endsAtBlankLine => new(Open.Html),
                    _ => new(Open.Unended, Closer: HtmlBlockSyntax.Terminator(kind, html)),
                };
            }

            html = html[Characters.SkipSeparators(html, end)..];
        }

        return default;
    }

    private static HtmlBlockKind KindOf(ReadOnlySpan<char> html) => HtmlBlockSyntax.KindOf(html[..Characters.LineEnd(html, 0)]);

    private static bool TryFindEnd(ReadOnlySpan<char> html, HtmlBlockKind kind, bool endsAtBlankLine, out int end)
    {
        for (int start = 0; start < html.Length; start = end + 1)
        {
            end = Characters.LineEnd(html, start);
            ReadOnlySpan<char> line = html[start..end];
            if (endsAtBlankLine ? Characters.IsBlank(line) : HtmlBlockSyntax.Ends(kind, line))
            {
                return true;
            }
        }

        end = html.Length;
        return false;
    }
}
