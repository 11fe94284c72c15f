using System.Buffers;
using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Reads the loaded leaf into tokens, skipping from one special character to the next.</summary>
internal sealed class InlineParser
{
    private const int Nowhere = int.MaxValue;

    private readonly ParseContext _context;
    private readonly LeafText _leaf;
    private readonly TokenList _tokens = new();
    private readonly DelimiterRuns _delimiters;
    private readonly LinkParser _links;
    private readonly CodeSpans _codeSpans = new();
    private readonly AngleBrackets _angleBrackets;
    private readonly EmailAutolinks _emails;
    private readonly InlineEmitter _emitter;
    private MarkdownFlavor _flavor = MarkdownFlavor.CommonMark;
    private SpecialCharacters _special = SpecialCharacters.Default;
    private RuleInlineParser? _rules;
    private UnfinishedInlines? _unfinished;
    private bool _sawAt;

    public InlineParser(ParseContext context, EventBatch batch)
    {
        _context = context;
        _leaf = context.Leaf;
        _delimiters = new(_leaf, _tokens);
        _links = new(context, _tokens, _delimiters);
        _angleBrackets = new(context, _tokens);
        _emails = new(_leaf, _tokens);
        _emitter = new(_leaf, _tokens, batch);
    }

    public void Begin()
    {
        _flavor = _context.Flavor;
        _delimiters.Begin(_flavor);
        _links.Begin();
        if (_context.Rules is { } rules)
        {
            _special = rules.Stops;
            _rules = new(_context, _tokens, _delimiters, _links, _codeSpans, _angleBrackets);
            _emitter.Words = rules.WordRules.Length > 0 ? _rules : null;
        }
    }

    /// <summary>Reads the leaf that the context has loaded. <see cref="Emit"/> then gives its events.</summary>
    /// <param name="joinsLines">Whether each line feed is a soft break that may stay in the text.</param>
    public void Parse(bool joinsLines = false)
    {
        ReadOnlySpan<char> text = _leaf.Span;
        Scan(text, joinsLines);
        _links.DropOpenBrackets();
        _delimiters.Resolve(0);
        FindEmails(text);
        _emitter.Start();
    }

    /// <summary>Like <see cref="Parse"/>, for a leaf that may go on. Tells whether any of it can be shown yet.</summary>
    public bool ParseUnfinished()
    {
        ReadOnlySpan<char> text = _leaf.Span;
        _unfinished = new(_context, _tokens, _delimiters, _links);
        Scan(text, joinsLines: false);
        bool showsAnything = _unfinished.CloseAll(text);
        FindEmails(text);
        _unfinished.UnlinkLastAddress(text);
        _unfinished = null;
        _emitter.Start();
        return showsAnything;
    }

    /// <summary>What <see cref="ParseUnfinished"/> will tell, with nothing left to emit.</summary>
    public bool ShowsAnything()
    {
        bool showsAnything = ParseUnfinished();
        _emitter.Stop();
        return showsAnything;
    }

    /// <summary>Adds the events of the leaf to the batch, and tells whether that was all of them.</summary>
    public bool Emit() => _emitter.Emit();

    public void Clear(bool release)
    {
        _tokens.Clear(release);
        _delimiters.Clear(release);
        _links.Clear(release);
        _codeSpans.Clear(release);
        _emails.Clear(release);
        _emitter.Stop();
        _special = SpecialCharacters.Default;
        _rules = null;
        _emitter.Words = null;
        _unfinished = null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Scan(ReadOnlySpan<char> whole, bool joinsLines)
    {
        _tokens.Restart();
        _codeSpans.Restart();
        _angleBrackets.MissingTerminators = 0;
        _rules?.Restart(whole.Length, isUnfinished: _unfinished is not null);
        _sawAt = false;

        // Inside a custom inline the text ends where its content does.
        ReadOnlySpan<char> text = whole;
        bool isPlain = _rules is null && _unfinished is null;
        bool mayHoldWww = _flavor.ExtendedAutolinks && _context.Landmarks.MayHoldWww(_leaf.ToSource(0), _leaf.ToSource(whole.Length));
        int www = mayHoldWww ? FindWww(whole, 0) : Nowhere;
        int position = 0;
        while (true)
        {
            if (www < position)
            {
                www = FindWww(whole, position);
            }

            // A line feed in brackets may turn out to lie in an image, whose description has a space for it.
            SearchValues<char> stops = joinsLines && !_links.InBracket ? _special.AllButLineFeed : _special.All;
            int skipped = text[position..Math.Min(www, text.Length)].IndexOfAny(stops);
            if (skipped >= 0 && isPlain)
            {
                position = ReadBuiltIn(text, position + skipped);
            }
            else if (skipped >= 0)
            {
                position = ReadAny(text, position + skipped);
                text = whole[..(_rules?.TextEnd ?? whole.Length)];
            }
            else if (www < text.Length)
            {
                position = _links.InBracket ? www + 1 : BareAutolinks.ReadWww(_leaf, _tokens, text, www);
            }
            else if (_rules is { InScope: true })
            {
                position = _rules.LeaveScope();
                text = whole[.._rules.TextEnd];
            }
            else
            {
                return;
            }
        }
    }

    private static int FindWww(ReadOnlySpan<char> text, int position)
    {
        int skipped = text[position..].IndexOf("www.");
        return skipped < 0 ? Nowhere : position + skipped;
    }

    /// <summary>Reads what starts at a special character where there are rules, or the leaf may go on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ReadAny(ReadOnlySpan<char> text, int position)
    {
        UnfinishedInlines? unfinished = _rules is { InScope: true } ? null : _unfinished;
        if (unfinished is not null && unfinished.IsUndecided(text, position))
        {
            return unfinished.HoldBack(text, position);
        }

        int next = position;
        RuleOutcome outcome = _rules is null ? RuleOutcome.Declined : _rules.Read(text, ref next);
        if (outcome != RuleOutcome.Declined)
        {
            return outcome == RuleOutcome.HeldBack ? unfinished!.HoldBack(text, position) : next;
        }

        int tokenCount = _tokens.Count;
        next = ReadBuiltIn(text, position);
        return unfinished is not null && _tokens.Count == tokenCount ? unfinished.ReadUnclosed(text, position, next) : next;
    }

    /// <summary>Reads what starts at a special character, and returns the position after it.</summary>
    private int ReadBuiltIn(ReadOnlySpan<char> text, int position)
    {
        switch (text[position])
        {
            case '\n' or '\r':
                return ReadLineEnding(text, position);
            case '`':
                return _codeSpans.Read(_tokens, text, position);
            case '*' or '_':
            case '~' when _flavor.Strikethrough:
                return _delimiters.Read(text, position);
            case '[':
                return _links.ReadOpeningBracket(text, position);
            case ']':
                return _links.ReadClosingBracket(text, position);
            case '\\':
                return ReadBackslash(text, position);
            case '&':
                return ReadEntity(text, position);
            case '<':
                return _angleBrackets.Read(text, position);
            case '$' when _flavor.Math:
                return MathSpans.Read(_context, _tokens, _links, _angleBrackets, position, text);
            case ':' when Characters.At(text, position + 1) == '/' && _flavor.ExtendedAutolinks && !_links.InBracket:
                return BareAutolinks.ReadUrl(_leaf, _tokens, text, position);
            case '@':
                _sawAt = true;
                break;
        }

        return position + 1;
    }

    private int ReadLineEnding(ReadOnlySpan<char> text, int position)
    {
        int start = Characters.SkipSpacesBack(text, _tokens.TextStart, position);
        bool isHard = position - start >= 2 && text[position - 1] == ' ' && text[position - 2] == ' ';
        return _tokens.Add(isHard ? TokenKind.HardBreak : TokenKind.SoftBreak, start, Characters.SkipLineEnding(text, position));
    }

    private int ReadBackslash(ReadOnlySpan<char> text, int position)
    {
        if (Escapes.IsEscape(text, position))
        {
            _sawAt |= text[position + 1] == '@';
            return _tokens.Add(TokenKind.Escape, position, position + 2);
        }

        bool endsLine = position + 1 < text.Length && Characters.IsLineEnding(text[position + 1]);
        return endsLine ? _tokens.Add(TokenKind.HardBreak, position, Characters.SkipLineEnding(text, position + 1)) : position + 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ReadEntity(ReadOnlySpan<char> text, int position)
    {
        int end = position + Entities.Scan(text[position..], out string value);
        if (end == position)
        {
            return position + 1;
        }

        _sawAt |= value == "@";
        MarkdownEvent entity = _leaf.Event(NodeKind.Text, EventType.Leaf, position, end) with { Decoded = value };
        return _tokens.Add(TokenKind.Entity, position, end, _tokens.Prepare(entity));
    }

    private void FindEmails(ReadOnlySpan<char> text)
    {
        if (_sawAt && _flavor.ExtendedAutolinks)
        {
            _emails.Find(text);
        }
    }
}
