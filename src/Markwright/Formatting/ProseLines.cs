using System.Runtime.CompilerServices;
using Markwright.Grammar;

namespace Markwright.Formatting;

/// <summary>A line that is not blank.</summary>
/// <param name="Start">Where its text begins, after any indentation and quote markers.</param>
/// <param name="End">Where it ends, before its line ending.</param>
/// <param name="IsIndented">Whether it is four columns in, and so may be code.</param>
internal readonly record struct ProseLine(int Start, int End, bool IsIndented);

/// <summary>
/// Finds the lines of a page that lie outside fenced code, without parsing it. An opening fence is one of them.
/// </summary>
/// <param name="text">The page.</param>
/// <param name="from">The start of the first line to look at.</param>
internal struct ProseLines(string text, int from)
{
    private const int CodeIndent = 4;

    private int _next = from;

    /// <summary>After a fence that never closes no other is followed, which keeps "````⏎~~~~⏎…" linear.</summary>
    private bool _followsFences = true;

    public ProseLine Current { get; private set; }

    public readonly ProseLines GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        do
        {
            // Line endings are skipped without a search, since every other line of prose is empty.
            int lineStart = _next;
            while (lineStart < text.Length && Characters.IsLineEnding(text[lineStart]))
            {
                lineStart++;
            }

            if (lineStart >= text.Length)
            {
                return false;
            }

            Current = Read(text, lineStart);
            _next = Current.End;
        }
        while (Current.Start == Current.End);

        if (_followsFences && text[Current.Start] is '`' or '~')
        {
            int? closed = EndOfFence(text, Current);
            _followsFences = closed is not null;
            _next = closed ?? _next;
        }

        return true;
    }

    /// <summary>A run such as <c>&gt;&gt;&gt;</c> counts as text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ProseLine Read(string text, int lineStart)
    {
        int margin = lineStart;
        int start = Characters.SkipSpaces(text, lineStart);
        while (Characters.At(text, start) == '>' && Characters.At(text, start + 1) != '>')
        {
            margin = start + 1;
            start = Characters.SkipSpaces(text, margin);
        }

        bool isIndented = start - margin >= CodeIndent || Characters.At(text, margin) == '\t';
        return new(start, Characters.LineEnd(text, start), isIndented);
    }

    /// <summary>The end of the line that closes a fence, that of the line if it opens none, or null.</summary>
    private static int? EndOfFence(string text, ProseLine opening)
    {
        int length = BlockStarts.FenceLength(text.AsSpan(opening.Start..opening.End));
        if (length == 0)
        {
            return opening.End;
        }

        ReadOnlySpan<char> fence = text.AsSpan(opening.Start, length);
        int at = opening.End;
        while (text.AsSpan(at).IndexOf(fence) is >= 0 and int skipped)
        {
            int start = at + skipped;
            at = Characters.LineEnd(text, start);
            bool startsLine = text.AsSpan(0, start).TrimEnd(Page.PrefixCharacters) is [.., '\n' or '\r'];
            if (startsLine && BlockStarts.IsClosingFence(text.AsSpan(start..at), fence[0], length))
            {
                return at;
            }
        }

        return null;
    }
}
