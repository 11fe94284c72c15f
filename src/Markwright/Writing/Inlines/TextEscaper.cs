using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Writing.Inlines;

/// <summary>Finds the text in a draft that would be read as inline syntax, and escapes just that.</summary>
internal sealed class TextEscaper(Draft draft, WriteContext context)
{
    private readonly DelimiterEscaper _delimiters = new(draft, context.Flavor);
    private readonly BracketEscaper _brackets = new(draft, context);
    private readonly AutolinkEscaper _autolinks = new(draft);
    private readonly List<int> _backslashes = [];
    private readonly List<int> _dollars = [];

    /// <summary>Escapes all but backslashes. Returns false if a bare autolink or short reference cannot stand where it does.</summary>
    public bool Escape()
    {
        _delimiters.Reset();
        _brackets.Reset();
        _backslashes.Clear();
        _dollars.Clear();
        EscapeCustomSyntax();
        foreach (int end in draft.MathEnds)
        {
            // "$a$1" is no math.
            if (char.IsAsciiDigit(draft[end]) && draft[end - 2] != '$')
            {
                draft.Escape(end);
            }
        }

        int lastGreaterThan = -2;
        bool mayHoldAddress = false;
        for (int at = 0; (at = Suspects.NextInline(draft, at)) < draft.Length; at++)
        {
            char c = draft[at];
            if (c is ':' or 'w' or 'W' or '@')
            {
                mayHoldAddress = true;
            }
            else if (c is '[' or ']')
            {
                _brackets.Add(at);
            }
            else if (draft.IsBareText(at))
            {
                switch (c)
                {
                    case '*' or '_' or '~':
                        at = _delimiters.AddRun(at) - 1;
                        break;
                    case '`':
                        at = EscapeBackticks(at) - 1;
                        break;
                    case '&' when LinkSpelling.LooksLikeEntity(draft.Chars[at..]):
                    case '<' when MayStartTag(at, ref lastGreaterThan):
                        draft.Escape(at);
                        break;
                    case '$':
                        _dollars.Add(at);
                        break;
                    case '\\':
                        _backslashes.Add(at);
                        break;
                }
            }
        }

        _delimiters.Escape();
        EscapeDollars();
        if (mayHoldAddress && context.Flavor.ExtendedAutolinks)
        {
            _autolinks.Escape();
        }

        bool referencesHold = _brackets.Escape();
        EscapeBackslashes();
        return referencesHold && _autolinks.BareLinksHold();
    }

    /// <summary>A backslash escapes punctuation, which every other escape starts with, and breaks a line. Call again after adding escapes.</summary>
    public void EscapeBackslashes()
    {
        foreach (int at in _backslashes)
        {
            if (at + 1 < draft.Length && (Characters.IsAsciiPunctuation(draft[at + 1]) || draft[at + 1] == '\n' || draft.RoleAt(at + 1) >= Role.Escaped))
            {
                draft.Escape(at);
            }
        }
    }

    /// <summary>A run pairs with any other, even an escaped one or one inside code, so only a lone run is safe.</summary>
    private int EscapeBackticks(int start)
    {
        int end = start;
        while (draft[end] == '`' && draft.IsBareText(end))
        {
            end++;
        }

        if (draft.Chars[end..].Contains('`') || draft.Chars[..start].LastIndexOf('`') >= 0)
        {
            draft.Escape(start, end);
        }

        return end;
    }

    /// <summary>A tag, comment or autolink needs a later <c>&gt;</c>, which the tags of an emphasis and the comment in an address have too.</summary>
    private bool MayStartTag(int at, ref int lastGreaterThan)
    {
        if (lastGreaterThan == -2)
        {
            bool hasComment = context.Flavor.ExtendedAutolinks && draft.Chars.Contains('@');
            lastGreaterThan = hasComment || draft.Spans.Exists(span => span.AsTags) ? draft.Length : draft.Chars.LastIndexOf('>');
        }

        return at < lastGreaterThan && (char.IsAsciiLetter(draft[at + 1]) || draft[at + 1] is '/' or '!' or '?' || MayBeEmail(at));
    }

    private bool MayBeEmail(int lessThan)
    {
        ReadOnlySpan<char> rest = draft.Chars[(lessThan + 1)..];
        return rest.IndexOfAny("<> \n") is > 0 and int end && rest[end] == '>' && rest[..end].Contains('@');
    }

    /// <summary><c>$5 or $6</c> stays as it is: no dollar there can close.</summary>
    private void EscapeDollars()
    {
        if (_dollars.Count == 0 || !context.Flavor.Math)
        {
            return;
        }

        int opener = _dollars.FindIndex(at => !IsSpace(at + 1));
        bool pairs = draft.MathEnds.Count > 0;
        for (int at = opener < 0 ? draft.Length : _dollars[opener] + 1, skipped; !pairs && (skipped = draft.Chars[at..].IndexOf('$')) >= 0; at++)
        {
            at += skipped;
            bool closes = !IsSpace(at - 1) && !(char.IsAsciiDigit(draft[at + 1]) && draft.RoleAt(at + 1) < Role.Escaped);
            bool adjacent = at == _dollars[opener] + 1;
            pairs = !adjacent && (closes || draft[at + 1] == '$' || draft[at - 1] is '$' or '`');
        }

        for (int index = 0; pairs && index < _dollars.Count; index++)
        {
            draft.Escape(_dollars[index]);
        }
    }

    private bool IsSpace(int at) => Characters.IsSeparator(draft[at]) && draft.RoleAt(at) != Role.Encoded;

    /// <summary>Inside or beside a custom inline any trigger is escaped, since it might end that node early.</summary>
    private void EscapeCustomSyntax()
    {
        IReadOnlyList<InlineSyntax> syntaxes = context.Options.InlineSyntaxes;
        for (int index = 0; index < syntaxes.Count; index++)
        {
            InlineSyntax syntax = syntaxes[index];
            foreach ((int start, int end) in draft.CustomNodes)
            {
                for (int at = start - 1; at <= end; at++)
                {
                    draft.Escape(draft[at] == syntax.Trigger ? at : -1);
                }
            }

            for (int at = 0, skipped; (skipped = draft.Chars[at..].IndexOf(syntax.Trigger)) >= 0; at++)
            {
                at += skipped;
                if (draft.IsBareText(at) && syntax.Read(draft.Chars[at..]) is not null)
                {
                    draft.Escape(at);
                }
            }
        }
    }
}
