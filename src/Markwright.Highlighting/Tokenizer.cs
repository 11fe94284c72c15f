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

    /// <summary>Waits for work on another thread, but no longer than the time.</summary>
    public Action<Task, TimeSpan> Wait { get; init; } = (work, time) => Task.WaitAny([work], time);

    /// <summary>
    /// Passes on each token of the lines, and returns the place after them, or null if the block is past a limit. Then
    /// the tokens of one more line may still come, on another thread.
    /// </summary>
    /// <param name="code">The lines.</param>
    /// <param name="from">The place before them, which is the default at the top of a block.</param>
    /// <param name="limits">The limits for the whole block.</param>
    /// <param name="add">Takes the tokens.</param>
    public Place? Tokenize(string code, Place from, HighlightOptions limits, TokenSink add)
    {
        int longestLine = LongestLineOf(code);
        TimeSpan timeLeft = (limits.TimeLimit < LongestWait ? limits.TimeLimit : LongestWait) - from.Spent;
        bool isTooLong = code.Length > limits.MaxLength - from.Length || longestLine > limits.MaxLineLength;
        if (isTooLong || timeLeft <= TimeSpan.Zero)
        {
            return null;
        }

        if (longestLine <= LongestQuickLine)
        {
            return TokenizeInTurn(code, from, timeLeft, add);
        }

        // TextMateSharp looks at the clock neither during a search nor inside a capture, and cannot be interrupted.
        // So the caller only waits, and a line that overruns is finished without it.
        Task<Place?> work = Task.Factory.StartNew(
            () => TokenizeInTurn(code, from, timeLeft, add),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        Wait(work, timeLeft);
        return work.IsCompleted ? work.GetAwaiter().GetResult() : null;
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
    private Place? TokenizeInTurn(string code, Place from, TimeSpan timeLeft, TokenSink add)
    {
        long arrived = Stopwatch.GetTimestamp();
        bool hasTurn = _lock.TryEnter(timeLeft);
        if (!hasTurn)
        {
            return null;
        }

        try
        {
            TimeSpan waited = Stopwatch.GetElapsedTime(arrived);
            _grammar ??= new Registry(this).LoadGrammar(scope);
            long started = Stopwatch.GetTimestamp();
            IStateStack? state = _grammar is null
                ? null
                : TokenizeLines(_grammar, code, from.State, () => timeLeft - Spent(), add);
            return state is null ? null : new(state, from.Length + code.Length, from.Spent + Spent());

            TimeSpan Spent() => waited + Stopwatch.GetElapsedTime(started);
        }
        finally
        {
            _lock.Exit();
        }
    }

    private static IStateStack? TokenizeLines(
        IGrammar grammar,
        string code,
        IStateStack? state,
        Func<TimeSpan> timeLeft,
        TokenSink add)
    {
        // The last line ending starts no line.
        foreach (Range range in code.AsSpan(0, code.Length - (code.EndsWith('\n') ? 1 : 0)).Split('\n'))
        {
            ReadOnlyMemory<char> line = code.AsMemory(range);
            ITokenizeLineResult? result = grammar.TokenizeLine(line, state, timeLeft());
            if (result is null || timeLeft() <= TimeSpan.Zero || result.RuleStack.Depth > MaxDepth)
            {
                return null;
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

        return state;
    }

    /// <summary>
    /// The start of a line: the grammar's state there, and the characters and time that the block has used.
    /// </summary>
    public readonly record struct Place(IStateStack? State, int Length, TimeSpan Spent);
}
