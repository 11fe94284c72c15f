using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Escapes brackets in text that could become a link or end one. <c>items[0]</c> stays, unless <c>0</c> may be a label.
/// </summary>
internal sealed class BracketEscaper(Draft draft, WriteContext context)
{
    private readonly List<int> _brackets = [];
    private readonly Stack<int> _open = [];
    private int _lastParenthesis;

    public void Reset() => _brackets.Clear();

    public void Add(int position) => _brackets.Add(position);

    /// <summary>Returns false if a short reference cannot stand where it does.</summary>
    public bool Escape()
    {
        if (_brackets.Count == 0)
        {
            return true;
        }

        _lastParenthesis = draft.Chars.LastIndexOf(')');
        bool referencesHold = true;
        foreach ((int start, int end, bool isFootnote) in draft.ShortReferences)
        {
            if (JoinsWithNext(start, end))
            {
                draft.Escape(end);
                referencesHold &= draft.IsText(end) || (isFootnote && !StartsLabel(end));
            }
        }

        EscapePairs();
        foreach ((int start, int end, _) in draft.ShortReferences)
        {
            referencesHold &= StillSpellsItsLabel(start, end);
        }

        return referencesHold;
    }

    private void EscapePairs()
    {
        _open.Clear();
        int openLinks = 0;
        foreach (int at in _brackets)
        {
            if (draft.RoleAt(at) == Role.LinkOpen)
            {
                _open.Push(at);
                openLinks++;
            }
            else if (draft.RoleAt(at) == Role.LinkClose)
            {
                CloseLink();
                openLinks--;
            }
            else if (draft.IsBareText(at) && draft[at] == '[')
            {
                _open.Push(at);
            }
            else if (draft.IsBareText(at))
            {
                CloseText(at, inLink: openLinks > 0);
            }
        }
    }

    /// <summary>An opening bracket left over in a link's text would take the link's closing one.</summary>
    private void CloseLink()
    {
        while (draft.RoleAt(_open.Peek()) != Role.LinkOpen)
        {
            draft.Escape(_open.Pop());
        }

        _open.Pop();
    }

    private void CloseText(int close, bool inLink)
    {
        bool closesText = _open.Count > 0 && draft.RoleAt(_open.Peek()) != Role.LinkOpen;
        if (closesText)
        {
            int open = _open.Pop();
            if (CouldBecomeSyntax(open, close))
            {
                draft.Escape(open);
                draft.Escape(close);
            }
        }
        else if (inLink)
        {
            draft.Escape(close);
        }
    }

    /// <summary>
    /// After <c>[a]</c>, a parenthesis would make an inline link, a bracket a full reference, and a colon a definition.
    /// </summary>
    private bool JoinsWithNext(int start, int end) => draft[end] switch
    {
        '(' => end < _lastParenthesis,
        '[' => draft.RoleAt(end) != Role.Markup,
        ':' => draft.IsLineEnd(start - 1),
        _ => false,
    };

    /// <summary><c>[^a][b]</c> is a full reference if <c>b</c> is defined.</summary>
    private bool StartsLabel(int at)
    {
        int length = draft[at] == '[' && draft[at + 1] != '^' ? Labels.Scan(draft.Chars[at..]) : 0;
        if (length == 0)
        {
            return false;
        }

        return context.Definitions is null or { HasEscapedLabel: true }
            || IsDefined(draft.Chars.Slice(at + 1, length - 2));
    }

    /// <summary>With an escape in the text, or another delimiter than the label has, the two no longer match.</summary>
    private bool StillSpellsItsLabel(int start, int end)
    {
        bool hasDelimiters = draft.Roles[start..end].Contains(Role.Delimiter);
        return !draft.HasEscapesIn(start, end) && (!hasDelimiters || IsDefined(draft.Chars[(start + 1)..(end - 1)]));
    }

    private bool IsDefined(ReadOnlySpan<char> label) => context.Definitions?.FindLink(label) is not null;

    private bool CouldBecomeSyntax(int open, int close)
    {
        bool meetsTail = IsUnescaped(close + 1, '(') && close < _lastParenthesis;
        if (meetsTail || draft.RoleAt(close + 1) == Role.LinkOpen)
        {
            return true;
        }

        ReadOnlySpan<char> label = draft.Chars[(open + 1)..close];
        bool canBeLabel = label.Length <= Labels.MaxLength && Characters.SkipSeparators(label, 0) < label.Length;
        return canBeLabel && (CouldBeFootnote(open, close, label) || CouldBeReference(open, close, label));
    }

    private bool CouldBeFootnote(int open, int close, ReadOnlySpan<char> label)
    {
        // GitHub reads footnotes wherever it reads tables.
        if (label[0] != '^' || !(context.Flavor.Footnotes || context.Flavor.Tables))
        {
            return false;
        }

        bool startsDefinition = IsUnescaped(close + 1, ':') && draft.IsLineEnd(open - 1);
        bool mayBeDefined = AnyLabelMayBeDefined(open) || context.Definitions?.FindFootnote(label[1..]) is not null;

        // GitHub garbles the markup in an undefined footnote.
        bool holdsMarkup = label.ContainsAny('\\', '\n')
            || draft.Roles[open..close].ContainsAnyExcept(Role.Text, Role.Authored);
        return startsDefinition || mayBeDefined || holdsMarkup;
    }

    private bool CouldBeReference(int open, int close, ReadOnlySpan<char> label)
    {
        // A label is matched with its escapes, which the draft's characters do not show.
        bool hasEscapes = draft.HasEscapesIn(open, close)
            || label.Contains('\\')
            || (draft.Place == Place.Cell && label.Contains('|'));
        if (AnyLabelMayBeDefined(open) && (hasEscapes || !label.ContainsAny('[', ']')))
        {
            return true;
        }

        if (hasEscapes && context.Definitions is { HasEscapedLabel: true })
        {
            return true;
        }

        ParserCallbacks callbacks = context.Options.Callbacks;
        return IsDefined(label)
            || (callbacks != ParserCallbacks.Default && callbacks.ResolveReference(label) is not null);
    }

    /// <summary>
    /// In a stream the definitions are unknown, but a bracket that its author left bare was no label.
    /// </summary>
    private bool AnyLabelMayBeDefined(int open) => context.Definitions is null && draft.RoleAt(open) != Role.Authored;

    private bool IsUnescaped(int at, char character) =>
        draft[at] == character && draft.RoleAt(at) is not (Role.Escaped or Role.Encoded);
}
