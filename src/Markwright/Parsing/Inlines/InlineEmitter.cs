using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Turns the tokens of a leaf, and the text between them, into events. It pauses whenever the batch is full.</summary>
internal sealed class InlineEmitter(LeafText leaf, TokenList tokens, EventBatch batch)
{
    private const int Done = -1;

    private int _next = Done;

    // Where the pending text starts, and where its content does, which is after the backslash of an escape.
    private int _textStart;
    private int _contentStart;

    /// <summary>What finds the nodes of rules in plain text, or null if no rule looks there.</summary>
    public RuleInlineParser? Words { get; set; }

    public void Start()
    {
        _next = 0;
        _textStart = 0;
        _contentStart = 0;
    }

    public void Stop() => _next = Done;

    /// <summary>Adds events to the batch, and tells whether the leaf is finished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Emit() => _next == Done || EmitTokens();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool EmitTokens()
    {
        ReadOnlySpan<Token> all = tokens.Span;
        for (int index = _next; index < all.Length; index++)
        {
            ref readonly Token token = ref all[index];
            if (token.Kind == TokenKind.Literal)
            {
                continue;
            }

            if (batch.IsFull)
            {
                _next = index;
                return false;
            }

            AddText(token.Start);
            _textStart = token.End;
            _contentStart = token.End;
            if (token.IsCode)
            {
                CodeSpans.Emit(leaf, batch, token);
            }
            else
            {
                Add(token);
            }
        }

        AddText(leaf.Length);
        _next = Done;
        return true;
    }

    // Inlined, its copies of events would make the loop above clear a large stack frame for each leaf.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Add(in Token token)
    {
        switch (token.Kind)
        {
            case TokenKind.Escape:
                _textStart = token.Start;
                _contentStart = token.Start + 1;
                break;
            case TokenKind.SoftBreak:
                AddBreak(NodeKind.SoftBreak, token);
                break;
            case TokenKind.HardBreak:
                AddBreak(NodeKind.HardBreak, token);
                break;
            case TokenKind.Entity or TokenKind.Leaf:
                batch.Add(tokens.Prepared(token));
                break;
            case TokenKind.Emphasis:
                OpenSpan(NodeKind.Emphasis, token);
                break;
            case TokenKind.Strong:
                OpenSpan(NodeKind.Strong, token);
                break;
            case TokenKind.Strikethrough:
                OpenSpan(NodeKind.Strikethrough, token);
                break;
            case TokenKind.Open:
                batch.Open(tokens.Prepared(token));
                break;
            case TokenKind.OpenWrapped:
                batch.Open(tokens.Prepared(token));
                batch.Open(tokens.Wrapped(token));
                break;
            case TokenKind.Close:
                batch.Close();
                break;
        }
    }

    private void AddBreak(NodeKind kind, in Token token) => batch.AddLeaf(kind, leaf.ToSource(token.Start), leaf.ToSource(token.End));

    private void OpenSpan(NodeKind kind, in Token token) => batch.Open(kind, leaf.ToSource(token.Start), leaf.ToSource(token.NodeEnd));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddText(int end)
    {
        if (Words is not null)
        {
            AddWords(Words, end);
        }

        AddPlainText(end);
    }

    /// <summary>Adds the pending text up to the end of the last node that a rule finds in it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddWords(RuleInlineParser rules, int end)
    {
        foreach (FoundWord word in rules.FindWords(_contentStart, end))
        {
            // The backslash of an escape belongs to the node that starts with the escaped character.
            bool startsText = word.Start == _contentStart;
            if (!startsText)
            {
                AddPlainText(word.Start);
            }

            batch.Add(rules.EventFor(startsText ? word with { Start = _textStart } : word));
            _textStart = word.End;
            _contentStart = word.End;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPlainText(int end)
    {
        if (end <= _textStart)
        {
            return;
        }

        Slice content = leaf.SliceOf(_contentStart, end);
        if (content.Length == end - _contentStart)
        {
            batch.AddLeaf(NodeKind.Text, content.Start - (_contentStart - _textStart), content.End, content);
        }
        else
        {
            AddCopy(end);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddCopy(int end) => batch.AddText(leaf.Span[_contentStart..end].ToString(), leaf.ToSource(_textStart), leaf.ToSource(end));
}
