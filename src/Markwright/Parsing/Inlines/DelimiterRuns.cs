using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Parsing.Inlines;

/// <summary>Emphasis, strong emphasis and strikethrough. Each character of a run is a token, which turns into a marker when it is paired.</summary>
internal sealed class DelimiterRuns(TokenList tokens)
{
    private const int LongestTildeRun = 2;

    // Closers that accept the same openers: three characters, three lengths modulo 3, and whether they can also open.
    private const int CloserClasses = 3 * 3 * 2;

    private PooledList<Run> _runs = new();

    /// <summary>The number of runs not yet resolved. Set it lower to drop the last ones.</summary>
    public int Count { get => _runs.Count; set => _runs.Count = value; }

    /// <param name="text">The leaf's text.</param>
    /// <param name="start">The first character of the run.</param>
    /// <param name="skipTildes">Whether to look past tildes for the characters on both sides, as GitHub does in <c>a*~b~*</c>.</param>
    public int Read(ReadOnlySpan<char> text, int start, bool skipTildes)
    {
        char delimiter = text[start];
        int end = Characters.SkipRun(text, start, delimiter);
        (int left, int right) = (start, end);
        if (skipTildes && delimiter != '~')
        {
            right = Characters.SkipRun(text, end, '~');
            while (Characters.At(text, left - 1) == '~')
            {
                left--;
            }
        }

        CharClass before = Characters.Classify(Characters.CodePointBefore(text, left));
        CharClass after = Characters.Classify(Characters.CodePointAt(text, right));
        bool canOpen = Flanking.CanOpen(delimiter, before, after);
        bool canClose = Flanking.CanClose(delimiter, before, after);
        if ((canOpen || canClose) && (delimiter != '~' || end - start <= LongestTildeRun))
        {
            _runs.Add(new(delimiter, canOpen, canClose, end - start, tokens.Count, end - start));
            for (int position = start; position < end; position++)
            {
                tokens.Add(TokenKind.Literal, position, position + 1);
            }
        }

        return end;
    }

    /// <summary>Pairs the runs from <paramref name="bottom"/> on, and forgets them.</summary>
    public void Resolve(int bottom)
    {
        if (_runs.Count - bottom > 1)
        {
            Pair(_runs.Span[bottom..]);
        }

        _runs.Count = bottom;
    }

    public void Clear(bool release) => _runs.Clear(release);

    private static bool CanPair(in Run opener, in Run closer) =>
        opener.Delimiter == closer.Delimiter && (closer.Delimiter == '~'
            ? opener.Length == closer.Length
            : !((opener.CanClose || closer.CanOpen) && Flanking.BreaksRuleOfThree(opener.Length, closer.Length)));

    /// <summary>Takes the runs in order. Those that can still open are kept as a stack at the start of the same span.</summary>
    private void Pair(Span<Run> runs)
    {
        // For each class of closer, the token before which no opener suits it. Without it each "_" of "*a_ *a_ *a_ …" would pass every "*".
        Span<int> floors = stackalloc int[CloserClasses];
        int openers = 0;
        foreach (Run next in runs)
        {
            Run run = next;
            while (run.CanClose && run.Unused > 0)
            {
                ref int floor = ref floors[run.CloserClass];
                int index = openers - 1;
                while (index >= 0 && runs[index].Token >= floor && !CanPair(runs[index], run))
                {
                    index--;
                }

                if (index < 0 || runs[index].Token < floor)
                {
                    floor = run.Token;
                    break;
                }

                Mark(ref runs[index], ref run);
                openers = runs[index].Unused > 0 ? index + 1 : index;
            }

            if (run.CanOpen && run.Unused > 0)
            {
                runs[openers++] = run;
            }
        }
    }

    /// <summary>Makes markers of the last unused characters of the opener and the first of the closer.</summary>
    private void Mark(ref Run opener, ref Run closer)
    {
        int width = Math.Min(2, Math.Min(opener.Unused, closer.Unused));
        ref Token open = ref tokens[opener.Token + opener.Unused - width];
        ref Token close = ref tokens[closer.Token];
        close = new(TokenKind.Close, close.Start, close.Start + width);
        TokenKind kind = closer.Delimiter == '~' ? TokenKind.Strikethrough : width == 2 ? TokenKind.Strong : TokenKind.Emphasis;
        open = new(kind, open.Start, open.Start + width, close.End);
        opener.Unused -= width;
        closer.Unused -= width;
        closer.Token += width;
    }

    /// <summary>A delimiter run, whose <c>Unused</c> characters are the tokens from <c>Token</c> on.</summary>
    private record struct Run(char Delimiter, bool CanOpen, bool CanClose, int Length, int Token, int Unused)
    {
        public readonly int CloserClass => (Delimiter switch { '*' => 0, '_' => 6, _ => 12 }) + (CanOpen ? 3 : 0) + (Length % 3);
    }
}
