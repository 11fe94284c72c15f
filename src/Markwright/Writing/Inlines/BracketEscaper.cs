using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Writing.Inlines;

/// <summary>Escapes brackets in text that could become a link or end one. <c>items[0]</c> stays, unless <c>0</c> may be a label.</summary>
internal sealed class BracketEscaper(Draft draft, WriteContext context)
{
    private readonly List<int> _brackets = [];
    private readonly List<int> _open = [];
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
            referencesHold &= Shield(start, end) || (isFootnote && !StartsLabel(end));
        }

        _open.Clear();
        int openLinks = 0;
        foreach (int at in _brackets)
        {
            switch (draft.RoleAt(at))
            {
                case Role.LinkOpen:
                    _open.Add(at);
                    openLinks++;
                    break;
                case Role.LinkClose:
                    // An opening bracket left over in a link's text would take the link's closing one.
                    for (int open; draft.RoleAt(open = Pop()) != Role.LinkOpen;)
                    {
                        draft.Escape(open);
                    }

                    openLinks--;
                    break;
                case <= Role.Authored when draft[at] == '[':
                    _open.Add(at);
                    break;
                case <= Role.Authored when _open.Count > 0 && draft.RoleAt(_open[^1]) != Role.LinkOpen:
                    EscapePair(Pop(), at);
                    break;
                case <= Role.Authored when openLinks > 0:
                    draft.Escape(at);
                    break;
            }
        }

        return referencesHold && draft.ShortReferences.TrueForAll(StillSpellsItsLabel);
    }

    private int Pop()
    {
        int last = _open[^1];
        _open.RemoveAt(_open.Count - 1);
        return last;
    }

    /// <summary>After <c>[a]</c>, a parenthesis would make it an inline link, a bracket a full reference, and a colon a definition.</summary>
    private bool Shield(int start, int end)
    {
        bool joins = draft[end] switch
        {
            '(' => end < _lastParenthesis,
            '[' => draft.RoleAt(end) != Role.Markup,
            ':' => draft.IsLineEnd(start - 1),
            _ => false,
        };
        draft.Escape(joins ? end : -1);
        return !joins || draft.IsText(end);
    }

    /// <summary><c>[^a][b]</c> is a full reference if <c>b</c> is defined.</summary>
    private bool StartsLabel(int at) => draft[at] == '[' && draft[at + 1] != '^' && Labels.Scan(draft.Chars[at..]) is > 0 and int length
        && (context.Definitions is null || context.Definitions.HasEscapedLabel || context.Definitions.FindLink(draft.Chars.Slice(at + 1, length - 2)) is not null);

    /// <summary>An escape in the text, or another delimiter than the label has, and the two no longer match.</summary>
    private bool StillSpellsItsLabel((int Start, int End, bool IsFootnote) reference) =>
        !draft.HasEscapesIn(reference.Start, reference.End)
        && (!draft.Roles[reference.Start..reference.End].Contains(Role.Delimiter) || context.Definitions?.FindLink(draft.Chars[(reference.Start + 1)..(reference.End - 1)]) is not null);

    private void EscapePair(int open, int close)
    {
        if (CouldBecomeSyntax(open, close))
        {
            draft.Escape(open);
            draft.Escape(close);
        }
    }

    private bool CouldBecomeSyntax(int open, int close)
    {
        char next = draft.RoleAt(close + 1) == Role.Escaped ? '\\' : draft[close + 1];
        if ((next == '(' && close < _lastParenthesis) || (draft.RoleAt(close + 1) == Role.LinkOpen))
        {
            return true;
        }

        ReadOnlySpan<char> label = draft.Chars[(open + 1)..close];
        if (label.Length > Labels.MaxLength || Characters.SkipSeparators(label, 0) == label.Length)
        {
            return false;
        }

        // The author left it bare, so it was no label there.
        bool anyMayBeDefined = context.Definitions is null && draft.RoleAt(open) != Role.Authored;
        if (label[0] == '^' && (context.Flavor.Footnotes || context.Flavor.Tables))
        {
            // GitHub reads footnotes wherever it reads tables, and garbles the markup in an undefined one.
            if (anyMayBeDefined || (next == ':' && draft.IsLineEnd(open - 1)) || context.Definitions?.FindFootnote(label[1..]) is not null
                || label.ContainsAny('\\', '\n') || draft.Roles[open..close].ContainsAnyExcept(Role.Text, Role.Authored))
            {
                return true;
            }
        }

        bool hasEscapes = draft.HasEscapesIn(open, close) || label.Contains('\\') || (draft.Place == Place.Cell && label.Contains('|'));
        return (anyMayBeDefined && (hasEscapes || !label.ContainsAny('[', ']')))
            || (hasEscapes && context.Definitions is { HasEscapedLabel: true })
            || context.Definitions?.FindLink(label) is not null
            || (context.Options.Callbacks != ParserCallbacks.Default && context.Options.Callbacks.ResolveReference(label) is not null);
    }
}
