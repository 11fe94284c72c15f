using System.Runtime.InteropServices;

namespace Markwright.Writing.Inlines;

/// <summary>Escapes the runs of <c>*</c>, <c>_</c> and <c>~</c> in text that could pair up. <c>user_id</c>, <c>2 * 4</c> and a lone <c>*.cs</c> cannot.</summary>
internal sealed class DelimiterEscaper(Draft draft, MarkdownFlavor flavor)
{
    private readonly List<(int Start, int End, bool MayOpen, bool MayClose)> _runs = [];

    public void Reset() => _runs.Clear();

    /// <summary>Notes the run of text that starts here, and returns its end.</summary>
    public int AddRun(int start)
    {
        char delimiter = draft[start];
        int end = start + 1;
        while (draft[end] == delimiter && draft.IsBareText(end))
        {
            end++;
        }

        if (delimiter == '~' && !flavor.Strikethrough)
        {
            return end;
        }

        // Beside an equal character it would lengthen a real delimiter, or be what is left of a partly escaped run.
        if (draft[start - 1] == delimiter || draft[end] == delimiter)
        {
            draft.Escape(start, end);
            return end;
        }

        // A tilde beside it may yet be escaped, which changes what parsers see.
        bool nearTilde = flavor.Strikethrough && (draft[start - 1] == '~' || draft[end] == '~');
        RunContext run = nearTilde ? default : new(draft, start, end, flavor.Strikethrough);
        if (nearTilde || run.MayOpen || run.MayClose)
        {
            _runs.Add((start, end, nearTilde || run.MayOpen, nearTilde || run.MayClose));
        }

        return end;
    }

    public void Escape()
    {
        if (_runs.Count > 0)
        {
            Escape('*');
            Escape('_');
            Escape('~');
        }
    }

    private void Escape(char delimiter)
    {
        ReadOnlySpan<EmphasisSpan> spans = CollectionsMarshal.AsSpan(draft.Spans);
        (int firstOpener, int lastCloser) = (int.MaxValue, -1);
        foreach ((int start, _, bool mayOpen, bool mayClose) in _runs)
        {
            if (draft[start] == delimiter)
            {
                firstOpener = mayOpen ? Math.Min(firstOpener, start) : firstOpener;
                lastCloser = mayClose ? start : lastCloser;
            }
        }

        if (firstOpener == int.MaxValue && lastCloser < 0)
        {
            return;
        }

        // A real opener that can also close would take a stray opener before it.
        foreach (ref readonly EmphasisSpan span in spans)
        {
            if (span.Open > Math.Max(firstOpener, lastCloser) && !span.AsTags && draft[span.Open] == delimiter
                && new RunContext(draft, span.Open, span.Open + (span.OpensWithChild ? 3 : span.Length), flavor.Strikethrough).MayClose && !span.OpensWithParent)
            {
                lastCloser = span.Open;
            }
        }

        (int next, int reach) = (0, -1);
        foreach ((int start, int end, bool mayOpen, bool mayClose) in _runs)
        {
            for (; next < spans.Length && spans[next].Open < start; next++)
            {
                reach = !spans[next].AsTags && draft[spans[next].Open] == delimiter ? Math.Max(reach, spans[next].Close) : reach;
            }

            if (draft[start] == delimiter && (start < reach || (mayOpen && start < lastCloser) || (mayClose && start > firstOpener)))
            {
                draft.Escape(start, end);
            }
        }
    }
}
