using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;

namespace Markwright.Parsing.Inlines;

/// <summary>The tokens of one leaf, and the events that some of them have ready.</summary>
internal sealed class TokenList
{
    private PooledList<Token> _tokens = new();
    private PooledList<MarkdownEvent> _prepared = new();
    private int _mostPrepared;

    /// <summary>The number of tokens. Set it lower to drop the last ones.</summary>
    public int Count { get => _tokens.Count; set => _tokens.Count = value; }

    public Span<Token> Span => _tokens.Span;

    /// <summary>Where the plain text after the last token starts.</summary>
    public int TextStart => _tokens.Count == 0 ? 0 : _tokens.Last.End;

    public ref Token this[int index] => ref _tokens[index];

    /// <summary>Adds a token and returns its end, which is where reading goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(TokenKind kind, int start, int end, int data = 0)
    {
        _tokens.Next() = new(kind, start, end, data);
        return end;
    }

    public int AddLeaf(int start, int end, in MarkdownEvent leaf) => Add(TokenKind.Leaf, start, end, Prepare(leaf));

    public int Prepare(in MarkdownEvent e)
    {
        e.CopyTo(ref _prepared.Next(), e.Type);
        return _prepared.Count - 1;
    }

    public ref readonly MarkdownEvent Prepared(in Token token) => ref _prepared[token.PreparedIndex];

    /// <summary>The second event of a <see cref="TokenKind.OpenWrapped"/>.</summary>
    public ref readonly MarkdownEvent Wrapped(in Token token) => ref _prepared[token.PreparedIndex + 1];

    /// <summary>Empties the list for the next leaf.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restart()
    {
        _mostPrepared = Math.Max(_mostPrepared, _prepared.Count);
        _prepared.Count = 0;
        _tokens.Count = 0;
    }

    /// <summary>Also wipes every event that was prepared, so that none keeps the source alive.</summary>
    public void Clear(bool release)
    {
        Restart();
        _prepared.Count = _mostPrepared;
        _prepared.Span.Clear();
        _mostPrepared = 0;
        _tokens.Clear(release);
        _prepared.Clear(release);
    }
}
