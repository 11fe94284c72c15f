using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Everything in square brackets: links, images, references and footnote references.</summary>
internal sealed class Links(ParseContext context, TokenList tokens, DelimiterRuns delimiters)
{
    private readonly LeafText _leaf = context.Leaf;
    private PooledList<Bracket> _brackets = new();

    // Brackets below this one cannot start a link, since one lies inside them. A mark on each would make "[[[…[a](b)[a](b)…" quadratic.
    private int _firstActive;

    // Brackets below this one lie outside the custom inline that is being read.
    private int _scopeStart;
    private bool _mayResolve;

    public bool InBracket => _brackets.Count > 0;

    public void Begin()
    {
        DropOpenBrackets();
        _mayResolve = context.Outer is not null || !ReferenceEquals(context.Options.Callbacks, ParserCallbacks.Default);
    }

    public int ReadOpeningBracket(ReadOnlySpan<char> text, int position)
    {
        bool isImage = position > tokens.TextStart && text[position - 1] == '!';
        _brackets.Add(new(position, isImage, tokens.Count, delimiters.Count));
        return tokens.Add(TokenKind.Literal, isImage ? position - 1 : position, position + 1);
    }

    public int ReadClosingBracket(ReadOnlySpan<char> text, int position)
    {
        int after = position + 1;
        if (_brackets.Count == _scopeStart)
        {
            return after;
        }

        Bracket opener = _brackets.Pop();
        bool isActive = opener.IsImage || _brackets.Count >= _firstActive;
        _firstActive = Math.Min(_firstActive, _brackets.Count);
        if (!isActive)
        {
            return after;
        }

        if (LinkSyntax.ScanTail(text[after..], out LinkTail tail) is > 0 and int length)
        {
            MarkdownEvent link = StartEvent(opener.IsImage ? NodeKind.Image : NodeKind.Link, opener, position, after + length);
            return Close(opener, position, after + length, LinkEvents.WithTarget(link, _leaf, after, tail));
        }

        bool isFootnote = IsFootnoteReference(text[opener.Position..after]);
        if ((_mayResolve || context.Definitions.HasLinks) && ReadReference(text, opener, position, mayAsk: !isFootnote) is > 0 and int end)
        {
            return end;
        }

        if (!isFootnote)
        {
            return after;
        }

        (tokens.Count, delimiters.Count) = (opener.Token, opener.Delimiters);
        return tokens.AddLeaf(opener.Position, after, _leaf.LeafEvent(NodeKind.FootnoteReference, opener.Position, after, before: 2, after: 1));
    }

    public void DropOpenBrackets() => _brackets.Count = _firstActive = _scopeStart = 0;

    public int EnterScope()
    {
        int outer = _scopeStart;
        _scopeStart = _brackets.Count;
        return outer;
    }

    public void LeaveScope(int outer)
    {
        _brackets.Count = _scopeStart;
        _firstActive = Math.Min(_firstActive, _scopeStart);
        _scopeStart = outer;
    }

    public void Clear(bool release) => _brackets.Clear(release);

    private bool IsFootnoteReference(ReadOnlySpan<char> brackets) =>
        context.Flavor.Footnotes && Labels.ScanFootnote(brackets) == brackets.Length
        && (context.Definitions.HasFootnote(brackets[2..^1]) || context.Outer?.FindFootnote(brackets[2..^1]) is not null);

    /// <summary>The end of the reference whose text ends at <paramref name="bracket"/>, or 0.</summary>
    private int ReadReference(ReadOnlySpan<char> text, in Bracket opener, int bracket, bool mayAsk)
    {
        int after = bracket + 1;
        int labelLength = Labels.Scan(text[after..]);
        (EventFlags form, int end) = labelLength > 0 ? (EventFlags.None, after + labelLength)
            : text[after..].StartsWith("[]") ? (EventFlags.Collapsed, after + 2)
            : (EventFlags.Shortcut, after);
        (int labelStart, int labelEnd) = labelLength > 0 ? (after + 1, end - 1) : (opener.Position + 1, bracket);

        // The scan stops at the first inner bracket, so the texts of "[[[…]]]" are not each read whole.
        if (labelLength == 0 && Labels.Scan(text[opener.Position..]) != after - opener.Position)
        {
            return 0;
        }

        ReadOnlySpan<char> label = text[labelStart..labelEnd];
        MarkdownEvent reference = StartEvent(opener.IsImage ? NodeKind.ReferenceImage : NodeKind.ReferenceLink, opener, bracket, end) with { Flags = form };
        string? copy = _leaf.CopyUnlessVerbatim(labelStart, labelEnd);
        if (context.Definitions.FindLink(label) is >= 0 and int index)
        {
            reference = Resolve(reference, context.Definitions.Link(index), copy);
        }
        else if (context.Outer?.FindLink(label) is { } outer)
        {
            reference = reference with { Detail = new LinkParts(outer.Url, outer.Title, copy) };
        }
        else if (mayAsk && !IsFootnoteReference(text[(labelStart - 1)..(labelEnd + 1)]) && context.Options.Callbacks.ResolveReference(copy is null ? label : copy) is { } target)
        {
            reference = reference with { Flags = form | EventFlags.Supplied, Detail = new LinkParts(target.Url, target.Title, copy) };
        }
        else
        {
            return 0;
        }

        context.Expand((long)reference.Content.Length + reference.Title.Length, reference.SourceStart);
        return Close(opener, bracket, end, reference);
    }

    private static MarkdownEvent Resolve(in MarkdownEvent reference, in MarkdownEvent definition, string? label)
    {
        var parts = (LinkParts?)definition.Detail;
        if (label != parts?.Label)
        {
            parts = parts is null ? new(definition.Content.ToString(), definition.Title.ToString(), label) : parts with { Label = label };
        }

        return reference with { First = definition.First, Second = definition.Second, Detail = parts };
    }

    private MarkdownEvent StartEvent(NodeKind kind, in Bracket opener, int bracket, int end) =>
        _leaf.Event(kind, EventType.Start, tokens[opener.Token].Start, end) with { Value = _leaf.ToSource(bracket) };

    private int Close(in Bracket opener, int bracket, int end, in MarkdownEvent start)
    {
        tokens[opener.Token] = tokens[opener.Token] with { Kind = TokenKind.Open, Data = tokens.Prepare(start) };
        delimiters.Resolve(opener.Delimiters);
        if (!opener.IsImage)
        {
            _firstActive = _brackets.Count;
        }

        return tokens.Add(TokenKind.Close, bracket, end);
    }

    /// <summary>An open <c>[</c>: where it is, its token, and how many delimiter runs came before it.</summary>
    private readonly record struct Bracket(int Position, bool IsImage, int Token, int Delimiters);
}
