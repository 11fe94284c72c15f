using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Stands for all the inlines of a parsed paragraph that needs no draft: its lines are copied from the source, and at
/// most the delimiters of some emphases change.
/// </summary>
internal sealed record AuthoredInlines : Inline
{
    /// <summary>The emphases that take another delimiter, in order. None lies in another.</summary>
    public required RestyledSpan[] Spans { get; init; }

    /// <summary>Whether nothing but a line feed lies between its lines.</summary>
    public required bool IsContiguous { get; init; }

    /// <summary>Whether something in it starts as another tool's syntax does. That is then never in code.</summary>
    public required bool MayHoldForeignSyntax { get; init; }

    /// <param name="output">Where it goes.</param>
    /// <param name="lineBreak">A line ending and the next line's prefix.</param>
    /// <param name="kept">The ranges of the source in which delimiters stay as they are.</param>
    public void Print(CharBuffer output, string lineBreak, KeptRanges kept)
    {
        int position = SourceStart;
        foreach (RestyledSpan span in Spans)
        {
            int contentStart = span.Start + span.Length;
            int contentEnd = span.End - span.Length;
            if (kept.Overlaps(span.Start, contentStart) || kept.Overlaps(contentEnd, span.End))
            {
                continue;
            }

            Copy(position, span.Start, output, lineBreak);
            output.Append(span.Delimiter, span.Length);
            Copy(contentStart, contentEnd, output, lineBreak);
            output.Append(span.Delimiter, span.Length);
            position = span.End;
        }

        Copy(position, SourceEnd, output, lineBreak);
    }

    private void Copy(int start, int end, CharBuffer output, string lineBreak)
    {
        SourceText source = Source!;
        ReadOnlySpan<char> text = source.Text.AsSpan(0, end);
        int lineEnd = IsContiguous && lineBreak is "\n" ? end : Characters.LineEnd(text, start);
        while (lineEnd < end)
        {
            output.Append(text[start..lineEnd]);
            output.Append(lineBreak);
            start = source.ContentStartOfLine(Characters.SkipLineEnding(text, lineEnd));
            lineEnd = Characters.LineEnd(text, start);
        }

        output.Append(text[start..]);
    }
}

/// <summary>An emphasis in the source, with the length of its two runs and the character that they are to have.</summary>
internal readonly record struct RestyledSpan(int Start, int End, int Length, char Delimiter);
