using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>The last leaf of a text that is still arriving: closes what is open in it, and holds back what is undecided.</summary>
internal sealed class UnfinishedInlines
{
    private readonly ParseContext _context;
    private readonly LeafText _leaf;
    private readonly TokenList _tokens;
    private readonly DelimiterRuns _delimiters;
    private readonly LinkParser _links;

    /// <summary>Whether nothing at all follows the leaf, so that even its last word may go on.</summary>
    private readonly bool _endsText;

    /// <summary>Where the delimiters at the very end start. More of them may come, so what they open or close is unknown.</summary>
    private readonly int _lastDelimiters;

    private readonly int _unfinishedTag;

    /// <summary>Where the part that is shown ends.</summary>
    private int _shownEnd;

    public UnfinishedInlines(ParseContext context, TokenList tokens, DelimiterRuns delimiters, LinkParser links)
    {
        _context = context;
        _leaf = context.Leaf;
        _tokens = tokens;
        _delimiters = delimiters;
        _links = links;

        ReadOnlySpan<char> text = _leaf.Span;
        _endsText = _leaf.ToSource(text.Length) == context.Text.Length;
        _shownEnd = text.Length;
        _lastDelimiters = text.Length;
        while (_endsText && _lastDelimiters > 0 && IsDelimiter(text[_lastDelimiters - 1]))
        {
            _lastDelimiters--;
        }

        _unfinishedTag = UnfinishedTags.LengthOfProseWithout(_endsText ? text : $"{text} ", context.Flavor);
    }

    /// <summary>Whether all from this special character on could still become syntax that shows no text of its own yet.</summary>
    public bool IsUndecided(ReadOnlySpan<char> text, int position) => position >= _lastDelimiters || text[position] switch
    {
        '\\' => position + 1 == text.Length,
        '&' => _endsText && Entities.IsUnfinished(text[position..]),
        '<' => position == _unfinishedTag || IsUnfinishedComment(text[position..]),
        ']' => _links.HasOpenBracket && MayEndLink(text, position),
        _ => false,
    };

    /// <summary>Hides all from the position on, and returns the end of the text.</summary>
    public int HoldBack(ReadOnlySpan<char> text, int position)
    {
        _shownEnd = position;
        return text.Length;
    }

    /// <summary>Reads the rest as code or math if that is what opened at the position, and returns where reading goes on.</summary>
    /// <param name="text">The leaf's text.</param>
    /// <param name="position">A special character at which nothing whole was found.</param>
    /// <param name="next">Where reading goes on if it is text.</param>
    public int ReadUnclosed(ReadOnlySpan<char> text, int position, int next) => text[position] switch
    {
        '`' => AddCode(text, position, contentStart: next),
        '$' when _context.Flavor.Math && OpensMath(text, position) => AddMath(text, position),
        _ => next,
    };

    /// <summary>Closes all that is open once the leaf has been scanned, and tells whether anything is shown.</summary>
    public bool CloseAll(ReadOnlySpan<char> text)
    {
        HideOpenBrackets(text);
        TrimEnd(text);
        _delimiters.CloseAll(text, _shownEnd);
        _tokens.Add(TokenKind.Hidden, _shownEnd, text.Length);
        return _shownEnd > 0;
    }

    /// <summary>Shows an address as text until its word has ended, so that no link points to half of one.</summary>
    public void UnlinkLastAddress(ReadOnlySpan<char> text)
    {
        int lastWord = text.LastIndexOfAny(" \t\r\n<") + 1;
        for (int index = _tokens.Count - 1; _endsText && index >= 0; index--)
        {
            Token token = _tokens[index];
            if (token.Kind == TokenKind.Leaf && token.Start >= lastWord && _tokens.Prepared(token).Has(EventFlags.Bare))
            {
                MarkdownEvent address = _tokens.Prepared(token) with { Kind = NodeKind.Text, Flags = EventFlags.None };
                _tokens[index] = token with { Data = _tokens.Prepare(address) };
            }
        }
    }

    /// <summary>It may hold other tags, so it need not start at the last <c>&lt;</c>. Finding its end takes the search past it.</summary>
    private bool IsUnfinishedComment(ReadOnlySpan<char> text) =>
        !_context.Flavor.LiteralTags && text.StartsWith("<!--") && text[2..].IndexOf("-->") < 0;

    private static bool OpensMath(ReadOnlySpan<char> text, int dollar) =>
        MathSyntax.CanOpen(text, dollar)
        && MathSyntax.IsUnfinished(text[dollar..])
        && LikelyReading.OpensMath(text[dollar..]);

    /// <param name="text">The leaf's text, up to the end of what would be the link's.</param>
    /// <param name="opener">The bracket.</param>
    private static bool MayOpenLink(ReadOnlySpan<char> text, in LinkParser.Bracket opener) =>
        text.Length - opener.Position <= LikelyReading.LongestLinkText
        && !LikelyReading.IsTextBracket(text, opener.Position, opener.IsImage);

    private bool IsDelimiter(char c) =>
        c is '*' or '_' || (c == '~' && _context.Flavor.Strikethrough) || _context.Rules?.DelimitersAt(c).IsEmpty == false;

    /// <summary>
    /// Whether what follows this closing bracket is, or may yet be, a destination or a label that is not whole.
    /// </summary>
    private bool MayEndLink(ReadOnlySpan<char> text, int closer)
    {
        ReadOnlySpan<char> rest = text[(closer + 1)..];
        LinkParser.Bracket opener = _links.OpenBrackets[^1];
        return rest switch
        {
            ['(', ..] => LinkSyntax.IsUnfinishedTail(rest),
            [] => _endsText && MayOpenLink(text[..(closer + 1)], opener) && !_links.IsDefined(text[opener.Position..]),
            ['[', .. var label] => label.Length <= LikelyReading.MostHeldBack
                && MayOpenLink(text[..(closer + 1)], opener)
                && IsUnfinishedLabel(rest),
            _ => false,
        };
    }

    private bool IsUnfinishedLabel(ReadOnlySpan<char> textAtBracket)
    {
        bool isWhole = Labels.Scan(textAtBracket) == textAtBracket.Length;
        return isWhole ? _endsText && !_links.IsDefined(textAtBracket) : !textAtBracket[1..].ContainsAny('[', ']');
    }

    private int AddCode(ReadOnlySpan<char> text, int start, int contentStart)
    {
        // Backticks at the very end may be half of the closing string.
        ReadOnlySpan<char> code = _endsText ? text[contentStart..].TrimEnd('`') : text[contentStart..];
        return AddToEnd(text, start, NodeKind.InlineCode, Lines.Join(code.Trim(" \r\n").ToString()), EventFlags.None);
    }

    private int AddMath(ReadOnlySpan<char> text, int start)
    {
        bool isDisplay = text[start..].StartsWith("$$");
        ReadOnlySpan<char> math = text[start..].Trim("$` \t\r\n");
        EventFlags flags = isDisplay ? EventFlags.Display : EventFlags.None;
        return AddToEnd(text, start, NodeKind.InlineMath, Lines.Normalize(math.ToString()), flags);
    }

    private int AddToEnd(ReadOnlySpan<char> text, int start, NodeKind kind, string content, EventFlags flags)
    {
        if (content.Length == 0)
        {
            return HoldBack(text, start);
        }

        MarkdownEvent leaf = _leaf.Event(kind, EventType.Leaf, start, text.Length) with { Decoded = content, Flags = flags };
        return _tokens.AddLeaf(start, text.Length, leaf);
    }

    /// <summary>
    /// A link shows its text once its destination has begun. Until then <c>[a]</c> may keep its brackets, so the text
    /// waits too, if it is short. An unfinished image shows nothing.
    /// </summary>
    private void HideOpenBrackets(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<LinkParser.Bracket> brackets = _links.OpenBrackets;
        bool hasDestination = text[_shownEnd..].StartsWith("](");
        ReadOnlySpan<char> shown = text[.._shownEnd];
        foreach (LinkParser.Bracket bracket in brackets)
        {
            bool isLink = hasDestination && bracket == brackets[^1];
            if (!isLink && !MayOpenLink(shown, bracket))
            {
                continue;
            }

            bool waits = !isLink && shown.Length - bracket.Position <= LikelyReading.MostHeldBack;
            if (waits || bracket.IsImage)
            {
                _shownEnd = _tokens[bracket.Token].Start;
                _tokens.Count = bracket.Token;
                _delimiters.Count = bracket.Delimiters;
                break;
            }

            _tokens[bracket.Token].Kind = TokenKind.Hidden;
        }

        _links.DropOpenBrackets();

        // After a space, or a link's bracket, an exclamation mark is more likely to start an image than to end a sentence.
        bool endsWithBang = _endsText && _shownEnd == text.Length && _shownEnd > _tokens.TextStart && text[^1] == '!';
        if (endsWithBang && Characters.At(text, text.Length - 2) is ' ' or '\t' or '\n' or '\r' or '[' or '(')
        {
            _shownEnd--;
        }
    }

    /// <summary>Drops the whitespace, breaks and openers that nothing shown follows.</summary>
    private void TrimEnd(ReadOnlySpan<char> text)
    {
        while (true)
        {
            _shownEnd = Characters.SkipSpacesBack(text, _tokens.TextStart, _shownEnd);
            if (_tokens.Count == 0 || _tokens.TextStart != _shownEnd)
            {
                return;
            }

            // A run before a space is no opener, and in "*.tmp* [" its partner needs it.
            bool endsWithRun = !Characters.IsSeparator(Characters.At(text, _shownEnd)) && _delimiters.TryDropLastRun();
            if (!endsWithRun)
            {
                if (_tokens[_tokens.Count - 1].Kind is not (TokenKind.SoftBreak or TokenKind.HardBreak or TokenKind.Hidden))
                {
                    return;
                }

                _tokens.Count--;
            }

            // The slot of the first token that was dropped still holds it.
            _shownEnd = _tokens[_tokens.Count].Start;
        }
    }
}
