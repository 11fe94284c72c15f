using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Everything in square brackets: links, images, references and footnote references.</summary>
internal sealed class LinkParser(ParseContext context, TokenList tokens, DelimiterRuns delimiters)
{
    private readonly LeafText _leaf = context.Leaf;
    private readonly ReferenceResolver _references = new(context);
    private PooledList<Bracket> _brackets = new();

    // Brackets below this one cannot start a link, since one lies inside them.
    // A mark on each of them would make "[[[…[a](b)[a](b)…" quadratic.
    private int _firstActive;

    private Scope _scope;

    /// <summary>Whether the text being read may be that of a link or an image.</summary>
    public bool InBracket => _brackets.Count > 0 || _scope.IsLink;

    /// <summary>Whether a <c>]</c> here would find a <c>[</c>.</summary>
    public bool HasOpenBracket => _brackets.Count > _scope.FirstBracket;

    public ReadOnlySpan<Bracket> OpenBrackets => _brackets.Span;

    /// <summary>The link or image that was closed last in this leaf: the token that opens it, and its end.</summary>
    public (int Token, int End) LastLink { get; private set; }

    /// <summary>Tells whether a label, with its brackets, is that of a link or a footnote in the document.</summary>
    public SpanTest IsDefined => field ??= _references.IsDefined;

    public void Begin()
    {
        DropOpenBrackets();
        _references.Begin();
    }

    public int ReadOpeningBracket(ReadOnlySpan<char> text, int position)
    {
        bool isImage = position > tokens.TextStart && text[position - 1] == '!';
        _brackets.Add(new(position, isImage, tokens.Count, delimiters.Count));
        return tokens.Add(TokenKind.Literal, isImage ? position - 1 : position, position + 1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public int ReadClosingBracket(ReadOnlySpan<char> text, int position)
    {
        int after = position + 1;
        if (!HasOpenBracket)
        {
            return after;
        }

        Bracket opener = _brackets.Pop();
        bool isActive = opener.IsImage || (_brackets.Count >= _firstActive && !_scope.IsLink);
        _firstActive = Math.Min(_firstActive, _brackets.Count);
        if (!isActive)
        {
            return after;
        }

        int tailLength = LinkSyntax.ScanTail(text[after..], out LinkTail tail);
        if (tailLength > 0)
        {
            MarkdownEvent link = StartEvent(opener.IsImage ? NodeKind.Image : NodeKind.Link, opener, position, after + tailLength);
            return Close(opener, position, after + tailLength, LinkEvents.WithTarget(link, _leaf, after, tail));
        }

        bool isFootnote = _references.IsFootnote(text[opener.Position..after]);
        int referenceEnd = _references.MayResolve ? ReadReference(text, opener, position, mayAsk: !isFootnote) : 0;
        if (referenceEnd > 0)
        {
            return referenceEnd;
        }

        return isFootnote ? AddFootnoteReference(opener, after) : after;
    }

    /// <summary>Call after a link, since none of the brackets that are open around it can become another.</summary>
    public void DeactivateOpenBrackets() => _firstActive = _brackets.Count;

    public void DropOpenBrackets()
    {
        _brackets.Count = 0;
        _firstActive = 0;
        _scope = default;
        LastLink = default;
    }

    /// <summary>Sets the open brackets aside while the content of a custom inline is read, and returns what to go back to.</summary>
    public Scope EnterScope(bool isLink)
    {
        Scope outer = _scope;
        _scope = new(_brackets.Count, isLink || outer.IsLink);
        return outer;
    }

    public void LeaveScope(Scope outer)
    {
        _brackets.Count = _scope.FirstBracket;
        _firstActive = Math.Min(_firstActive, _scope.FirstBracket);
        _scope = outer;
        LastLink = default;
    }

    public void Clear(bool release) => _brackets.Clear(release);

    private int AddFootnoteReference(in Bracket opener, int end)
    {
        tokens.Count = opener.Token;
        delimiters.Count = opener.Delimiters;
        MarkdownEvent reference = _leaf.LeafEvent(NodeKind.FootnoteReference, opener.Position, end, before: "[^".Length, after: 1);
        return tokens.AddLeaf(opener.Position, end, reference);
    }

    /// <summary>The end of the reference whose text ends at <paramref name="bracket"/>, or 0.</summary>
    private int ReadReference(ReadOnlySpan<char> text, in Bracket opener, int bracket, bool mayAsk)
    {
        int after = bracket + 1;
        Slice label = new(after, Labels.Scan(text[after..]));
        int end = label.End;
        EventFlags form = EventFlags.None;
        if (label.Length == 0)
        {
            // The text is the label. Its scan stops at the first inner bracket, so the texts of "[[[…]]]" are not each read whole.
            label = new(opener.Position, Labels.Scan(text[opener.Position..]));
            if (label.End != after)
            {
                return 0;
            }

            bool isCollapsed = text[after..].StartsWith("[]");
            form = isCollapsed ? EventFlags.Collapsed : EventFlags.Shortcut;
            end = isCollapsed ? after + "[]".Length : after;
        }

        NodeKind kind = opener.IsImage ? NodeKind.ReferenceImage : NodeKind.ReferenceLink;
        MarkdownEvent reference = StartEvent(kind, opener, bracket, end) with { Flags = form };
        bool isResolved = _references.TryResolve(ref reference, label, mayAsk);
        return isResolved ? Close(opener, bracket, end, reference) : 0;
    }

    private MarkdownEvent StartEvent(NodeKind kind, in Bracket opener, int bracket, int end) =>
        _leaf.Event(kind, EventType.Start, tokens[opener.Token].Start, end) with { Bracket = _leaf.ToSource(bracket) };

    private int Close(in Bracket opener, int bracket, int end, in MarkdownEvent start)
    {
        tokens[opener.Token] = tokens[opener.Token] with { Kind = TokenKind.Open, Data = tokens.Prepare(start) };
        delimiters.Resolve(opener.Delimiters);
        if (!opener.IsImage)
        {
            DeactivateOpenBrackets();
        }

        LastLink = (opener.Token, end);
        return tokens.Add(TokenKind.Close, bracket, end);
    }

    /// <summary>An open <c>[</c>: where it is, its token, and how many delimiter runs came before it.</summary>
    public readonly record struct Bracket(int Position, bool IsImage, int Token, int Delimiters);

    /// <summary>The custom inline being read: the first of the open brackets that lies in it, and whether it is in a rule's link.</summary>
    public readonly record struct Scope(int FirstBracket, bool IsLink);
}
