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

    private readonly Lock _lock = new();
    private IGrammar? _grammar;

    /// <summary>Passes on the start, the length and the scopes of each token, and tells whether it got to the end within the limits.</summary>
    public bool TryTokenize(string code, HighlightOptions limits, Action<int, int, List<string>> add)
    {
        lock (_lock)
        {
            _grammar ??= new Registry(this).LoadGrammar(scope);
            long started = Stopwatch.GetTimestamp();
            IStateStack? state = null;
            TimeSpan left = limits.TimeLimit;
            foreach (Range range in code.AsSpan().Split('\n'))
            {
                ReadOnlyMemory<char> line = code.AsMemory(range);
                if (line.Length > limits.MaxLineLength)
                {
                    return false;
                }

                ITokenizeLineResult? result = _grammar?.TokenizeLine(line, state, left);
                left = limits.TimeLimit - Stopwatch.GetElapsedTime(started);
                if (result is null || left <= TimeSpan.Zero || result.RuleStack.Depth > MaxDepth)
                {
                    return false;
                }

                state = result.RuleStack;
                foreach (IToken token in result.Tokens)
                {
                    // The grammar sees a line ending, and the last token may include it.
                    if (Math.Min(token.EndIndex, line.Length) - token.StartIndex is > 0 and int length)
                    {
                        add(range.Start.Value + token.StartIndex, length, token.Scopes);
                    }
                }
            }

            return true;
        }
    }

    IRawGrammar? IRegistryOptions.GetGrammar(string scopeName) => load(scopeName);

    ICollection<string>? IRegistryOptions.GetInjections(string scopeName) => null;

    // The registry insists on a theme. Colours come from a Palette instead, so that one pass serves both light and dark.
    IRawTheme IRegistryOptions.GetDefaultTheme() => HighlightTheme.ReadRaw("{}");

    IRawTheme? IRegistryOptions.GetTheme(string scopeName) => null;
}
