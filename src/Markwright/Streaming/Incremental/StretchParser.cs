using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>Parses parts of the text so that they get the definitions, limits and positions of the whole.</summary>
internal sealed class StretchParser(ArrivingText text, LiveDefinitions definitions)
{
    /// <summary>Where a node from this parser starts in the whole text.</summary>
    public static int OffsetOf(Node node) => node.Source!.Origin.Offset + node.SourceStart;

    /// <summary>Where a node from this parser ends in the whole text.</summary>
    public static int EndOf(Node node) => node.Source!.Origin.Offset + node.SourceEnd;

    public Document Parse(LineStart start, int end, MarkdownOptions options) => Parse(start, end, default, options);

    /// <summary>Parses the lines from <paramref name="start"/> to <paramref name="end"/>, less those of a gap.</summary>
    /// <remarks>Positions are right from the end of the gap on.</remarks>
    public Document Parse(LineStart start, int end, Gap gap, MarkdownOptions options)
    {
        // The line ending before the start comes too. At the top of a text, "---" would open front matter and U+FEFF
        // would be dropped.
        int lead = start.Offset > 0 ? 1 : 0;
        int from = start.Offset - lead;
        string source = gap.Length == 0
            ? text.Span[from..end].ToString()
            : string.Concat(text.Span[from..gap.Start.Offset], text.Span[gap.End.Offset..end]);
        int linesBefore = start.LinesBefore - lead + gap.Lines;
        definitions.TextLength = text.Length;
        try
        {
            Document document = DocumentParser.Parse(source, options, definitions);
            document.Source!.Origin = (from + gap.Length, linesBefore);
            return document;
        }
        catch (MarkdownLimitException limit) when (limit.Line is not null)
        {
            throw new MarkdownLimitException(limit.Code, limit.Reason, limit.Limit)
            {
                Line = limit.Line + linesBefore,
                Column = limit.Column,
            };
        }
    }
}

/// <summary>Whole lines that are left out.</summary>
internal readonly record struct Gap(LineStart Start, LineStart End)
{
    public int Length => End.Offset - Start.Offset;

    public int Lines => End.LinesBefore - Start.LinesBefore;
}
