using System.Runtime.InteropServices;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Escapes the delimiter runs in text that could pair up. <c>user_id</c>, <c>2 * 4</c> and a lone <c>*.cs</c> cannot.
/// </summary>
internal sealed class DelimiterEscaper(Draft draft, DelimiterRules rules)
{
    private readonly List<TextRun> _runs = [];

    private ReadOnlySpan<DelimitedSpan> Spans => CollectionsMarshal.AsSpan(draft.Spans);

    public void Reset() => _runs.Clear();

    /// <summary>Notes the run of text that starts here, and returns its end.</summary>
    public int AddRun(int start)
    {
        char delimiter = draft[start];
        int end = draft.BareRunEnd(start);

        // Beside an equal character it would lengthen a real delimiter, or be what is left of a partly escaped run.
        if (draft[start - 1] == delimiter || draft[end] == delimiter)
        {
            draft.Escape(start, end);
            return end;
        }

        if (!rules.IsDelimiter(delimiter, end - start))
        {
            return end;
        }

        // A tilde beside it may yet be escaped, which changes what parsers see.
        if (rules.HasStrikethrough && (draft[start - 1] == '~' || draft[end] == '~'))
        {
            _runs.Add(new(start, end, MayOpen: true, MayClose: true));
            return end;
        }

        RunContext sides = new(draft, start, end, rules);
        TextRun run = new(start, end, sides.MayOpen, sides.MayClose);
        if (run.MayOpen || run.MayClose)
        {
            _runs.Add(run);
        }

        return end;
    }

    public void Escape()
    {
        if (_runs.Count == 0)
        {
            return;
        }

        foreach (char delimiter in rules.Characters)
        {
            Escape(delimiter);
        }
    }

    private void Escape(char delimiter)
    {
        int firstOpener = int.MaxValue;
        int lastCloser = int.MinValue;
        foreach (TextRun run in _runs)
        {
            if (draft[run.Start] == delimiter && run.MayOpen)
            {
                firstOpener = Math.Min(firstOpener, run.Start);
            }

            if (draft[run.Start] == delimiter && run.MayClose)
            {
                lastCloser = run.Start;
            }
        }

        // A real opener that can also close would take a stray opener before it.
        foreach (ref readonly DelimitedSpan span in Spans)
        {
            if (span.Open > Math.Max(firstOpener, lastCloser) && Uses(span, delimiter) && OpenerMayClose(span))
            {
                lastCloser = span.Open;
            }
        }

        EscapeWithPartners(delimiter, firstOpener, lastCloser);
    }

    /// <summary>
    /// Escapes each run that has a possible partner: an opener before it, a closer after it, or a span around it.
    /// </summary>
    private void EscapeWithPartners(char delimiter, int firstOpener, int lastCloser)
    {
        ReadOnlySpan<DelimitedSpan> spans = Spans;
        int nextSpan = 0;
        int farthestClose = 0;
        foreach (TextRun run in _runs)
        {
            for (; nextSpan < spans.Length && spans[nextSpan].Open < run.Start; nextSpan++)
            {
                if (Uses(spans[nextSpan], delimiter))
                {
                    farthestClose = Math.Max(farthestClose, spans[nextSpan].Close);
                }
            }

            bool isInSpan = run.Start < farthestClose;
            bool hasPartner = isInSpan
                || (run.MayOpen && run.Start < lastCloser)
                || (run.MayClose && run.Start > firstOpener);
            if (hasPartner && draft[run.Start] == delimiter)
            {
                draft.Escape(run.Start, run.End);
            }
        }
    }

    private bool Uses(in DelimitedSpan span, char delimiter) => !span.AsTags && draft[span.Open] == delimiter;

    private bool OpenerMayClose(in DelimitedSpan span) =>
        !span.OpensWithParent && new RunContext(draft, span.Open, span.OpeningRunEnd, rules).MayClose;

    private readonly record struct TextRun(int Start, int End, bool MayOpen, bool MayClose);
}
