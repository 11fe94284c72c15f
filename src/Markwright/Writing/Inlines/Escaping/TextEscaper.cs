using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Finds the text in a draft that would be read as built-in inline syntax or a delimiter, and escapes just that.
/// </summary>
internal sealed class TextEscaper(Draft draft, DelimiterRules rules, WriteContext context)
{
    private readonly Suspects _suspects = new(rules.Characters);
    private readonly DelimiterEscaper _delimiters = new(draft, rules);
    private readonly BracketEscaper _brackets = new(draft, context);
    private readonly AutolinkEscaper _autolinks = new(draft);
    private readonly DollarEscaper _dollars = new(draft, context.Flavor);
    private readonly List<int> _backslashes = [];

    /// <summary>The position of the last <c>&gt;</c> that will be written, once it has been looked for.</summary>
    private int? _lastGreaterThan;
    private bool _mayHoldAddress;

    /// <summary>Returns false if a bare autolink or a short reference cannot stand where it does.</summary>
    public bool Escape()
    {
        Reset();
        int at = _suspects.NextInline(draft, 0);
        while (at < draft.Length)
        {
            at = _suspects.NextInline(draft, Examine(at));
        }

        _delimiters.Escape();
        _dollars.Escape();
        if (_mayHoldAddress && context.Flavor.ExtendedAutolinks)
        {
            _autolinks.Escape();
        }

        if (context.Style.InertMentions && !draft.IsTrusted)
        {
            MentionEscaper.Escape(draft);
        }

        bool referencesHold = _brackets.Escape();
        EscapeBackslashes();
        return referencesHold && _autolinks.BareLinksHold();
    }

    /// <summary>
    /// A backslash escapes punctuation, which every other escape starts with, and breaks a line. Call again after
    /// adding escapes.
    /// </summary>
    public void EscapeBackslashes()
    {
        foreach (int at in _backslashes)
        {
            int next = at + 1;
            bool isActive = Characters.IsAsciiPunctuation(draft[next])
                || draft[next] == '\n'
                || draft.HasEscapeAt(next);
            if (isActive && next < draft.Length)
            {
                draft.Escape(at);
            }
        }
    }

    /// <summary>Forgets the last draft.</summary>
    public void Reset()
    {
        _delimiters.Reset();
        _brackets.Reset();
        _dollars.Reset();
        _backslashes.Clear();
        _lastGreaterThan = null;
        _mayHoldAddress = false;
    }

    /// <summary>
    /// Escapes a suspect, or notes it for when all its possible partners are known. Returns where to look next.
    /// </summary>
    private int Examine(int at)
    {
        char suspect = draft[at];
        _mayHoldAddress |= suspect is ':' or 'w' or 'W' or '@';
        if (suspect is '[' or ']')
        {
            _brackets.Add(at);
        }
        else if (draft.IsBareText(at))
        {
            return ExamineText(at, suspect);
        }

        return at + 1;
    }

    private int ExamineText(int at, char suspect)
    {
        switch (suspect)
        {
            case '`':
                return EscapeBackticks(at);
            case '&' when LinkSpelling.LooksLikeEntity(draft.Chars[at..]):
            case '<' when MayStartTag(at):
                draft.Escape(at);
                break;
            case '\\':
                _backslashes.Add(at);
                break;
            case '$' when context.Flavor.Math:
                _dollars.Add(at);
                break;
        }

        return rules.Characters.Contains(suspect) ? _delimiters.AddRun(at) : at + 1;
    }

    /// <summary>
    /// A run pairs with any other, even an escaped one or one inside code, so only a lone run is safe.
    /// </summary>
    private int EscapeBackticks(int start)
    {
        int end = draft.BareRunEnd(start);
        bool seesOtherCells = draft.Place == Place.Cell && context.Flavor.PipesInCode;
        if (seesOtherCells || draft.Chars[end..].Contains('`') || draft.Chars[..start].LastIndexOf('`') >= 0)
        {
            draft.Escape(start, end);
        }

        return end;
    }

    /// <summary>A tag, a comment or an autolink needs a later <c>&gt;</c>.</summary>
    private bool MayStartTag(int at)
    {
        _lastGreaterThan ??= MayWriteTags() ? draft.Length : draft.Chars.LastIndexOf('>');
        return at < _lastGreaterThan && (MayBeTagOrUri(at) || MayBeEmail(at));
    }

    private bool MayBeTagOrUri(int lessThan)
    {
        char next = draft[lessThan + 1];
        if (!context.Flavor.LiteralTags)
        {
            return char.IsAsciiLetter(next) || next is '/' or '!' or '?';
        }

        // Only the scheme is looked at, since the space in "<ab:c d>" may yet become a character reference.
        ReadOnlySpan<char> rest = draft.Chars[lessThan..];
        return Autolinks.StartsWithScheme(rest[1..]) || LiteralTagSyntax.Scan(rest) > 0;
    }

    /// <summary>
    /// Whether tags or comments may be written, whose <c>&gt;</c> the draft's characters do not show.
    /// </summary>
    private bool MayWriteTags()
    {
        bool mayWriteComments = context.Style.InertMentions
            || (context.Flavor.ExtendedAutolinks && draft.Chars.Contains('@'));
        bool mayEndHeadingWithComment = context.Flavor.HeadingAttributes && draft.SpelledNodes.Count > 0;
        return mayWriteComments || mayEndHeadingWithComment || draft.Spans.Exists(span => span.AsTags);
    }

    private bool MayBeEmail(int lessThan)
    {
        ReadOnlySpan<char> rest = draft.Chars[(lessThan + 1)..];
        int end = rest.IndexOfAny("<> \n");
        return end > 0 && rest[end] == '>' && rest[..end].Contains('@');
    }
}
