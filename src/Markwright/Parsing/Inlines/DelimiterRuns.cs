using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>
/// Emphasis, strong emphasis, strikethrough and the spans of <see cref="DelimiterSyntax"/>. Each character of a run is a
/// token, which turns into a marker when it is paired.
/// </summary>
internal sealed class DelimiterRuns(LeafText leaf, TokenList tokens)
{
    private const int LongestTildeRun = 2;

    // Closers that accept the same openers: three characters, three lengths modulo 3, and whether they can also open.
    private const int BuiltInCloserClasses = 3 * 3 * 2;

    private const int BuiltIn = -1;

    // Closing every opener of "**a **a **a …" would nest a text past the depth limit that reads well once it is whole.
    private const int MostClosedAtEnd = 8;

    /// <summary>The rules met in this document. A run names its rule by the index here, so that it holds no reference.</summary>
    private readonly List<DelimiterSyntax> _rules = [];

    private readonly int[] _floors = new int[BuiltInCloserClasses + DelimiterSyntax.MostRules];

    private readonly WordCounter _words = new(tokens);

    private PooledList<Run> _runs = new();
    private Reading _reading = Reading.Usual;
    private bool _looksPastTildes;
    private bool _needsTwoTildes;
    private bool _isCjkFriendly;

    /// <summary>The number of runs not yet resolved. Set it lower to drop the last ones.</summary>
    public int Count { get => _runs.Count; set => _runs.Count = value; }

    public void Begin(MarkdownFlavor flavor)
    {
        _reading = Reading.Of(flavor);
        _looksPastTildes = flavor.Strikethrough;
        _needsTwoTildes = flavor.TwoTildes;
        _isCjkFriendly = flavor.CjkEmphasis;
    }

    /// <summary>Reads the run of <c>*</c>, <c>_</c> or <c>~</c> that starts here, and returns its end.</summary>
    public int Read(ReadOnlySpan<char> text, int start)
    {
        char delimiter = text[start];
        int end = Characters.SkipRun(text, start, delimiter);
        if (delimiter == '~' && !CanStrike(end - start))
        {
            return end;
        }

        // GitHub looks past tildes for the characters on both sides, as in "a*~b~*".
        int left = start;
        int right = end;
        if (_looksPastTildes && delimiter != '~')
        {
            left = text[..start].TrimEnd('~').Length;
            right = Characters.SkipRun(text, end, '~');
        }

        CharClass before = ClassBefore(text, left);
        CharClass after = ClassAt(text, right);
        return Add(start, new(delimiter, end - start, BuiltIn)
        {
            CanOpen = Flanking.CanOpen(delimiter, before, after),
            CanClose = Flanking.CanClose(delimiter, before, after),
        });
    }

    /// <summary>Reads the rule's run that starts here, and returns its end.</summary>
    public int Read(ReadOnlySpan<char> text, int start, DelimiterSyntax rule)
    {
        if (!_rules.Contains(rule))
        {
            _rules.Add(rule);
        }

        int length = rule.Delimiter.Length;
        CharClass before = ClassBefore(text, start);
        CharClass after = ClassAt(text, start + length);
        char delimiter = text[start];
        return Add(start, new(delimiter, length, _rules.IndexOf(rule))
        {
            CanOpen = rule.CanOpen(before, after) && _reading.LetsOpen(delimiter, before, after),
            CanClose = rule.CanClose(before, after) && _reading.LetsOpen(delimiter, after, before),
            Word = _reading.WithoutSpaces.Contains(delimiter) ? _words.At(text, start) : 0,
        });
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

    /// <summary>Pairs all runs, and closes those that stay open at <paramref name="end"/>, for text that is still arriving.</summary>
    public void CloseAll(ReadOnlySpan<char> text, int end)
    {
        Span<Run> openers = Pair(_runs.Span);
        int room = MostClosedAtEnd;
        for (int index = openers.Length - 1; index >= 0; index--)
        {
            ref Run opener = ref openers[index];
            int start = tokens[opener.Token].Start;
            bool isLikelyText = opener.Rule == BuiltIn && !LikelyReading.OpensEmphasis(text, start, opener.Length);
            bool staysText = isLikelyText || opener.Word != 0;
            while (opener.Unused > 0 && !staysText && room > 0)
            {
                room--;
                tokens.Add(TokenKind.Close, end, end);
                MarkOpener(ref opener, WidthOfMarker(opener, opener.Unused), end..end);
            }
        }

        _runs.Count = 0;
    }

    /// <summary>Takes back the last run and its tokens if no other token follows it, and tells whether it did.</summary>
    public bool TryDropLastRun()
    {
        if (_runs.Count == 0 || _runs.Last.Token + _runs.Last.Length != tokens.Count)
        {
            return false;
        }

        tokens.Count = _runs.Pop().Token;
        return true;
    }

    public void Clear(bool release)
    {
        _runs.Clear(release);
        _rules.Clear();
    }

    private static bool CanPair(in Run opener, in Run closer)
    {
        if (opener.Delimiter != closer.Delimiter)
        {
            return false;
        }

        if (!closer.IsEmphasis)
        {
            return opener.Length == closer.Length && opener.Word == closer.Word;
        }

        bool isAmbiguous = opener.CanClose || closer.CanOpen;
        return !(isAmbiguous && Flanking.BreaksRuleOfThree(opener.Length, closer.Length));
    }

    /// <summary>Emphasis takes one or two characters of a longer run at a time. Any other span takes all of its run.</summary>
    private static int WidthOfMarker(in Run run, int available) => run.IsEmphasis ? Math.Min(2, available) : run.Length;

    private bool CanStrike(int tildes) => tildes == LongestTildeRun || (tildes == 1 && !_needsTwoTildes);

    private CharClass ClassBefore(ReadOnlySpan<char> text, int index) =>
        _isCjkFriendly ? CjkCharacters.ClassifyBefore(text, index) : Characters.Classify(Characters.CodePointBefore(text, index));

    private CharClass ClassAt(ReadOnlySpan<char> text, int index)
    {
        int codePoint = Characters.CodePointAt(text, index);
        return _isCjkFriendly ? CjkCharacters.Classify(codePoint) : Characters.Classify(codePoint);
    }

    private int Add(int start, Run run)
    {
        int end = start + run.Length;
        if (run.CanOpen || run.CanClose)
        {
            _runs.Add(run with { Token = tokens.Count });
            for (int position = start; position < end; position++)
            {
                tokens.Add(TokenKind.Literal, position, position + 1);
            }
        }

        return end;
    }

    /// <summary>Takes the runs in order, and returns those that stay open. They are kept as a stack at the start of the same span.</summary>
    private Span<Run> Pair(Span<Run> runs)
    {
        // For each class of closer, the token before which no opener suits it.
        // Without it, each "_" of "*a_ *a_ *a_ …" would pass every "*".
        Span<int> floors = _floors.AsSpan(0, BuiltInCloserClasses + _rules.Count);
        floors.Clear();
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
                runs[openers] = run;
                openers++;
            }
        }

        return runs[..openers];
    }

    /// <summary>Makes markers of the last unused characters of the opener and the first of the closer.</summary>
    private void Mark(ref Run opener, ref Run closer)
    {
        int width = WidthOfMarker(closer, Math.Min(opener.Unused, closer.Unused));
        ref Token close = ref tokens[closer.Token];
        close = new(TokenKind.Close, close.Start, close.Start + width);
        MarkOpener(ref opener, width, close.Start..close.End);
        closer.Unused -= width;
        closer.Token += width;
    }

    private void MarkOpener(ref Run opener, int width, Range closer)
    {
        opener.Unused -= width;
        ref Token open = ref tokens[opener.Token + opener.Unused];
        int contentStart = open.Start + width;
        open = opener switch
        {
            { Rule: not BuiltIn } => new(TokenKind.Open, open.Start, contentStart, Prepare(opener, open.Start, closer)),
            { Delimiter: '~' } => new(TokenKind.Strikethrough, open.Start, contentStart, closer.End.Value),
            _ => new(width == 2 ? TokenKind.Strong : TokenKind.Emphasis, open.Start, contentStart, closer.End.Value),
        };
    }

    private int Prepare(in Run opener, int start, Range closer) =>
        tokens.Prepare(leaf.Event(NodeKind.CustomInline, EventType.Start, start, closer.End.Value) with
        {
            Node = _rules[opener.Rule].Node,
            Markers = new(leaf.ToSource(start + opener.Length), leaf.ToSource(closer.Start.Value)),
        });

    /// <summary>A delimiter run, whose <see cref="Unused"/> characters are the tokens from <see cref="Token"/> on.</summary>
    private record struct Run(char Delimiter, int Length, int Rule)
    {
        public bool CanOpen { get; init; }

        public bool CanClose { get; init; }

        /// <summary>The word that it stands in, if its partner must stand in the same one. Otherwise 0.</summary>
        public int Word { get; init; }

        public int Token { get; set; }

        public int Unused { get; set; } = Length;

        public readonly bool IsEmphasis => Delimiter is '*' or '_';

        public readonly int CloserClass
        {
            get
            {
                if (Rule != BuiltIn)
                {
                    return BuiltInCloserClasses + Rule;
                }

                int character = Delimiter switch
                {
                    '*' => 0,
                    '_' => 1,
                    _ => 2,
                };
                return (character * 6) + (CanOpen ? 3 : 0) + (Length % 3);
            }
        }
    }
}
