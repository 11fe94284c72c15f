using System.Diagnostics;
using TextMateSharp.Grammars;
using TextMateSharp.Internal.Types;
using TextMateSharp.Registry;
using TextMateSharp.Themes;

namespace Markwright.Highlighting;

/// <summary>
/// One language's grammar, loaded on first use. TextMateSharp changes a grammar and those that it embeds while it reads,
/// so each language has copies of its own and reads one block at a time.
/// </summary>
/// <param name="scope">The grammar's scope name, such as <c>source.cs</c>.</param>
/// <param name="load">Makes a new copy of the grammar with a scope name, or returns null.</param>
internal sealed class Tokenizer(string scope, Func<string, IRawGrammar?> load) : IRegistryOptions
{
    /// <summary>Every token lists all its scopes, so a block of nothing but "(" would take quadratic time and memory.</summary>
    private const int MaxDepth = 128;

    /// <summary>Grammars can take cubic time in a line. One up to this length is over long before any sensible limit.</summary>
    private const int LongestQuickLine = 128;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(int.MaxValue);

    private readonly Lock _lock = new();
    private IGrammar? _grammar;

    /// <summary>Takes the start, the length and the scopes of a token.</summary>
    public delegate void TokenSink(int start, int length, List<string> scopes);

    /// <summary>
    /// Passes on each token, and tells whether it got to the end within the limits. If not, the tokens of one more line
    /// may still come, on another thread.
    /// </summary>
    public bool TryTokenize(string code, HighlightOptions limits, TokenSink add)
    {
        int longestLine = LongestLineOf(code);
        if (longestLine > limits.MaxLineLength)
        {
            return false;
        }

        TimeSpan timeLimit = limits.TimeLimit < LongestWait ? limits.TimeLimit : LongestWait;
        if (longestLine <= LongestQuickLine)
        {
            return TryTokenizeInTurn(code, timeLimit, add);
        }

        // TextMateSharp looks at the clock neither during a search nor inside a capture, and cannot be interrupted.
        // So the caller only waits, and a line that overruns is finished without it.
        Task<bool> work = Task.Factory.StartNew(
            () => TryTokenizeInTurn(code, timeLimit, add),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        Task.WaitAny([work], timeLimit);
        return work.IsCompleted && work.GetAwaiter().GetResult();
    }

    IRawGrammar? IRegistryOptions.GetGrammar(string scopeName)
    {
        IRawGrammar? grammar = load(scopeName);
        if (grammar is not null)
        {
            Repositories.Flatten(grammar);
        }

        return grammar;
    }

    ICollection<string>? IRegistryOptions.GetInjections(string scopeName) => null;

    // The registry insists on a theme. Colours come from a Palette instead, so that one pass serves both light and dark.
    IRawTheme IRegistryOptions.GetDefaultTheme() => HighlightTheme.ReadRaw("{}");

    IRawTheme? IRegistryOptions.GetTheme(string scopeName) => null;

    private static int LongestLineOf(ReadOnlySpan<char> code)
    {
        int longest = 0;
        foreach (Range line in code.Split('\n'))
        {
            longest = Math.Max(longest, code[line].Length);
        }

        return longest;
    }

    /// <summary>Waiting for another block counts against the limit, since that one may be overrunning.</summary>
    private bool TryTokenizeInTurn(string code, TimeSpan timeLimit, TokenSink add)
    {
        long arrived = Stopwatch.GetTimestamp();
        bool hasTurn = _lock.TryEnter(timeLimit);
        if (!hasTurn)
        {
            return false;
        }

        try
        {
            TimeSpan allowed = timeLimit - Stopwatch.GetElapsedTime(arrived);
            _grammar ??= new Registry(this).LoadGrammar(scope);
            long started = Stopwatch.GetTimestamp();
            return _grammar is not null && TryTokenizeLines(_grammar, code, () => allowed - Stopwatch.GetElapsedTime(started), add);
        }
        finally
        {
            _lock.Exit();
        }
    }

    private static bool TryTokenizeLines(IGrammar grammar, string code, Func<TimeSpan> timeLeft, TokenSink add)
    {
        IStateStack? state = null;
        foreach (Range range in code.AsSpan().Split('\n'))
        {
            ReadOnlyMemory<char> line = code.AsMemory(range);
            ITokenizeLineResult? result = grammar.TokenizeLine(line, state, timeLeft());
            if (result is null || timeLeft() <= TimeSpan.Zero || result.RuleStack.Depth > MaxDepth)
            {
                return false;
            }

            state = result.RuleStack;
            foreach (IToken token in result.Tokens)
            {
                // The grammar sees a line ending, and the last token may include it.
                int end = Math.Min(token.EndIndex, line.Length);
                if (end > token.StartIndex)
                {
                    add(range.Start.Value + token.StartIndex, end - token.StartIndex, token.Scopes);
                }
            }
        }

        return true;
    }
}
