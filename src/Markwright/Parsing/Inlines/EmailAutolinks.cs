using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>
/// GFM's e-mail autolinks. GitHub finds them last, in the text that is left outside links, so <c>a\@b.c</c> is one
/// and the underscores of <c>_a@b.c_</c> are no part of one.
/// </summary>
internal sealed class EmailAutolinks(LeafText leaf, TokenList tokens)
{
    private PooledList<Token> _found = new();

    // One stretch of decoded text, and where in the leaf each of its characters starts.
    private PooledList<char> _decoded = new();
    private PooledList<int> _positions = new();

    public void Find(ReadOnlySpan<char> text)
    {
        _found.Count = 0;
        int position = 0;
        int depthInLink = 0;
        foreach (Token token in tokens.Span)
        {
            if (token.Kind == TokenKind.Literal)
            {
                continue;
            }

            if (depthInLink == 0)
            {
                Decode(text, position, token);
            }

            position = token.End;
            depthInLink += DepthStep(token, isInLink: depthInLink > 0);
        }

        Decode(text, position, new(TokenKind.Close, text.Length, text.Length));
        if (_found.Count > 0)
        {
            MergeIntoTokens();
        }
    }

    public void Clear(bool release)
    {
        _found.Clear(release);
        _decoded.Clear(release);
        _positions.Clear(release);
    }

    /// <summary>What a token adds to the number of containers that are open from the outermost link inwards.</summary>
    private int DepthStep(in Token token, bool isInLink) => token.Kind switch
    {
        TokenKind.OpenWrapped => 2,
        TokenKind.Open when tokens.Prepared(token) is { Kind: not NodeKind.CustomInline } or { Rule: InlineSyntax { IsLink: true } } => 1,
        TokenKind.Open or TokenKind.Emphasis or TokenKind.Strong or TokenKind.Strikethrough when isInLink => 1,
        TokenKind.Close when isInLink => -1,
        _ => 0,
    };

    /// <summary>Decodes the text up to a token. Any token but an escape or an entity ends the stretch.</summary>
    private void Decode(ReadOnlySpan<char> text, int position, in Token token)
    {
        text[position..token.Start].CopyTo(_decoded.Extend(token.Start - position));
        foreach (ref int slot in _positions.Extend(token.Start - position))
        {
            slot = position;
            position++;
        }

        if (token.Kind is TokenKind.Escape or TokenKind.Entity)
        {
            bool isEscape = token.Kind == TokenKind.Escape;
            ReadOnlySpan<char> value = isEscape ? text.Slice(token.Start + 1, 1) : tokens.Prepared(token).Content;
            value.CopyTo(_decoded.Extend(value.Length));
            _positions.Extend(value.Length).Fill(token.Start);
            return;
        }

        _positions.Add(token.Start);
        Search(_decoded.Span);
        _decoded.Count = _positions.Count = 0;
    }

    private void Search(ReadOnlySpan<char> stretch)
    {
        // An address does not reach back into the one before it.
        int floor = 0;
        int from = 0;
        for (int skipped = stretch.IndexOf('@'); skipped >= 0; skipped = stretch[from..].IndexOf('@'))
        {
            int at = from + skipped;
            int end = ExtendedAutolinks.ScanEmail(stretch[floor..], at - floor, out int start);
            if (end > 0)
            {
                Add(stretch[floor..][start..end], _positions[floor + start], _positions[floor + end]);
                floor += end;
            }

            from = Math.Max(floor, at + 1);
        }
    }

    private void Add(ReadOnlySpan<char> address, int start, int end)
    {
        MarkdownEvent link = leaf.Event(NodeKind.Autolink, EventType.Leaf, start, end) with
        {
            Flags = EventFlags.Bare,
            ContentSlice = leaf.SliceOf(start, end),
            Decoded = address.Length == end - start ? null : address.ToString(),
        };
        _found.Add(new(TokenKind.Leaf, start, end, tokens.Prepare(link)));
    }

    /// <summary>Merges from the back, in place. A token inside an address, such as its escaped <c>\_</c>, becomes literal.</summary>
    private void MergeIntoTokens()
    {
        int from = tokens.Count - 1;
        foreach (Token _ in _found.Span)
        {
            tokens.Add(TokenKind.Literal, 0, 0);
        }

        int to = tokens.Count - 1;
        while (_found.Count > 0)
        {
            Token address = _found.Pop();
            while (from >= 0 && tokens[from].Start >= address.Start && tokens[from].End > address.Start)
            {
                bool isInAddress = tokens[from].Start < address.End;
                tokens[to] = isInAddress ? default : tokens[from];
                to--;
                from--;
            }

            tokens[to] = address;
            to--;
        }
    }
}
