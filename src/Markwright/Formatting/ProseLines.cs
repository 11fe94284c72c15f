using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Formatting;

/// <summary>A line that is not blank.</summary>
/// <param name="Start">Where its text begins, after any indentation and quote markers.</param>
/// <param name="End">Where it ends, before its line ending.</param>
/// <param name="IsIndented">Whether it is four columns in, and so may be code.</param>
internal readonly record struct ProseLine(int Start, int End, bool IsIndented);

/// <summary>
/// The lines of a page that lie outside fenced code, found without parsing it. An opening fence is one of them.
/// </summary>
internal sealed class ProseLines
{
    private const int CodeIndent = 4;

    private readonly string _text;
    private readonly List<ProseLine> _lines;

    /// <param name="text">The page.</param>
    /// <param name="lineEnds">Its <see cref="Landmarks.LineEnds"/>.</param>
    /// <param name="from">The start of the first line to look at.</param>
    public ProseLines(string text, ReadOnlySpan<int> lineEnds, int from)
    {
        _text = text;
        _lines = new(lineEnds.Length);

        // After a fence that never closes no other is followed, which keeps "````⏎~~~~⏎…" linear.
        bool followsFences = true;
        int next = from;
        foreach (int end in lineEnds)
        {
            int lineStart = next;
            next = Math.Max(next, end + 1);
            ProseLine line = lineStart < end ? Read(text, lineStart, end) : default;
            if (line.Start == line.End)
            {
                continue;
            }

            _lines.Add(line);
            if (followsFences && text[line.Start] is '`' or '~')
            {
                int? closed = EndOfFence(text, line);
                followsFences = closed is not null;
                next = (closed ?? end) + 1;
            }
        }
    }

    public ReadOnlySpan<ProseLine> All => CollectionsMarshal.AsSpan(_lines);

    /// <summary>For a page that no parser is reading.</summary>
    public static ProseLines Find(string text, int from)
    {
        Landmarks landmarks = new();
        landmarks.Find(text);
        ProseLines lines = new(text, landmarks.LineEnds, from);
        landmarks.Clear(release: true);
        return lines;
    }

    /// <summary>The lines from the start of one on, as they are if no fence above it counts.</summary>
    public ReadOnlySpan<ProseLine> From(int lineStart)
    {
        ReadOnlySpan<ProseLine> lines = All;
        for (; lines is [var first, ..] && first.Start < lineStart; lines = lines[1..])
        {
            if (_text[first.Start] is '`' or '~')
            {
                return Find(_text, lineStart).All;
            }
        }

        return lines;
    }

    /// <summary>A run such as <c>&gt;&gt;&gt;</c> counts as text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ProseLine Read(string text, int lineStart, int end)
    {
        int margin = lineStart;
        int start = Characters.SkipSpaces(text, lineStart);
        while (Characters.At(text, start) == '>' && Characters.At(text, start + 1) != '>')
        {
            margin = start + 1;
            start = Characters.SkipSpaces(text, margin);
        }

        bool isIndented = start - margin >= CodeIndent || Characters.At(text, margin) == '\t';
        return new(start, end, isIndented);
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
