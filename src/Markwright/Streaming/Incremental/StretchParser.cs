using System.Text;
using Markwright.Parsing;
using Markwright.Streaming.LongBlocks;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>Parses parts of the text so that they get the definitions, limits and positions of the whole.</summary>
internal sealed class StretchParser(ArrivingText text, LiveDefinitions definitions)
{
    private readonly StringBuilder _joined = new();

    /// <summary>Where a node from this parser starts in the whole text.</summary>
    public static int OffsetOf(Node node) => node.Source!.LeftOutBefore(node.SourceStart).Characters + node.SourceStart;

    public Document Parse(LineStart start, int end, MarkdownOptions options) => Parse(start, end, [], options);

    /// <summary>
    /// Parses the lines from <paramref name="start"/> to <paramref name="end"/>, less those of the gaps.
    /// </summary>
    public Document Parse(LineStart start, int end, Gap[] gaps, MarkdownOptions options)
    {
        // The line ending before the start comes too. At the top of a text, U+FEFF would be dropped.
        int lead = start.Offset > 0 ? 1 : 0;
        int from = start.Offset - lead;
        (int Start, int Characters, int Lines)[] pieces = PiecesOf(from, start.LinesBefore - lead, gaps);
        definitions.TextLength = text.Length;
        try
        {
            string piece = TextBetween(from, end, gaps);
            Document document = DocumentParser.Parse(piece, options, definitions, isAtTop: start.Offset == 0);
            document.Source!.Pieces = pieces;
            return document;
        }
        catch (MarkdownLimitException limit) when (limit.Line is not null)
        {
            throw new MarkdownLimitException(limit.Code, limit.Reason, limit.Limit)
            {
                Line = limit.Line + pieces[^1].Lines,
                Column = limit.Column,
            };
        }
    }

    /// <summary>The <see cref="SourceText.Pieces"/> of the text from an offset on, less the gaps.</summary>
    private static (int Start, int Characters, int Lines)[] PiecesOf(int from, int linesBefore, Gap[] gaps)
    {
        var pieces = new (int Start, int Characters, int Lines)[gaps.Length + 1];
        pieces[0] = (0, from, linesBefore);
        for (int index = 0; index < gaps.Length; index++)
        {
            Gap gap = gaps[index];
            int start = gap.Start.Offset - pieces[index].Characters;
            int lines = pieces[index].Lines + gap.End.LinesBefore - gap.Start.LinesBefore;
            pieces[index + 1] = (start, gap.End.Offset - start, lines);
        }

        return pieces;
    }

    private string TextBetween(int from, int end, Gap[] gaps)
    {
        if (gaps.Length == 0)
        {
            return text.Span[from..end].ToString();
        }

        _joined.Clear();
        foreach (Gap gap in gaps)
        {
            _joined.Append(text.Span[from..gap.Start.Offset]);
            from = gap.End.Offset;
        }

        return _joined.Append(text.Span[from..end]).ToString();
    }
}
