using System.Buffers;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Reads the loaded leaf into tokens, skipping from one special character to the next.</summary>
internal sealed class InlineParser
{
    /// <summary>What may start an inline in any flavor. An image is found at its bracket and a URL at its colon.</summary>
    public const string SpecialCharacters = "\n\r\\`*_~[]<&$:@";

    private const int Nowhere = int.MaxValue;

    private static readonly SearchValues<char> Special = SearchValues.Create(SpecialCharacters);
    private static readonly SearchValues<char> SpecialButLineFeed = SearchValues.Create(SpecialCharacters.AsSpan(1));

    private readonly ParseContext _context;
    private readonly LeafText _leaf;
    private readonly TokenList _tokens = new();
    private readonly DelimiterRuns _delimiters;
    private readonly Links _links;
    private readonly CodeSpans _codeSpans = new();
    private readonly EmailAutolinks _emails;
    private readonly CustomSyntaxes _custom = new();
    private readonly InlineEmitter _emitter;
    private PooledList<Scope> _scopes = new();
    private MarkdownFlavor _flavor = MarkdownFlavor.CommonMark;
    private int _missingHtmlTerminators;
    private bool _sawAt;

    public InlineParser(ParseContext context, EventBatch batch)
    {
        _context = context;
        _leaf = context.Leaf;
        _delimiters = new(_tokens);
        _links = new(context, _tokens, _delimiters);
        _emails = new(_leaf, _tokens);
        _emitter = new(_leaf, _tokens, batch);
    }

    public void Begin()
    {
        _flavor = _context.Flavor;
        _custom.Use(_context.Options.InlineSyntaxes);
        _links.Begin();
    }

    /// <summary>Reads the leaf that the context has loaded. <see cref="Emit"/> then gives its events.</summary>
    /// <param name="joinsLines">Whether each line feed is a soft break that may stay in the text.</param>
    public void Parse(bool joinsLines = false)
    {
        ReadOnlySpan<char> text = _leaf.Span;
        _tokens.Clear(release: false);
        _codeSpans.Restart();
        _missingHtmlTerminators = 0;
        _sawAt = false;
        Scan(text, joinsLines);
        _links.DropOpenBrackets();
        _delimiters.Resolve(0);
        if (_sawAt && _flavor.ExtendedAutolinks)
        {
            _emails.Find(text);
        }

        _emitter.Start();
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
        _scopes.Clear(release);
        _custom.Clear();
        _emitter.Stop();
    }

    private void Scan(ReadOnlySpan<char> whole, bool joinsLines)
    {
        // Inside a custom inline the text ends where its content does.
        ReadOnlySpan<char> text = whole;
        SearchValues<char>? withTriggers = _custom.Stops;
        int www = _flavor.ExtendedAutolinks && _context.Landmarks.MayHoldWww(_leaf.ToSource(0), _leaf.ToSource(whole.Length)) ? -1 : Nowhere;
        for (int position = 0; ;)
        {
            if (www < position)
            {
                www = whole[position..].IndexOf("www.") is >= 0 and int found ? position + found : Nowhere;
            }

            ReadOnlySpan<char> ahead = text[position..Math.Min(www, text.Length)];
            int skipped = withTriggers is not null ? ahead.IndexOfAny(withTriggers)
                : joinsLines && !_links.InBracket ? ahead.IndexOfAny(SpecialButLineFeed)
                : ahead.IndexOfAny(Special);
            if (skipped >= 0)
            {
                position += skipped;
                if (withTriggers is not null && _custom.Read(text[position..]) is { } match)
                {
                    (position, int end) = AddCustom(match, position, text.Length);
                    text = whole[..end];
                }
                else
                {
                    position = ReadSpecial(text, position);
                }
            }
            else if (www < text.Length)
            {
                position = _links.InBracket ? www + 1 : BareAutolinks.ReadWww(_leaf, _tokens, text, www);
            }
            else if (_scopes.Count > 0)
            {
                (position, int end) = LeaveScope(text.Length);
                text = whole[..end];
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Reads what starts at a special character, and returns the position after it.</summary>
    private int ReadSpecial(ReadOnlySpan<char> text, int position)
    {
        switch (text[position])
        {
            case '\n' or '\r':
                return ReadLineEnding(text, position);
            case '`':
                return _codeSpans.Read(_tokens, text, position);
            case '*' or '_':
            case '~' when _flavor.Strikethrough:
                return _delimiters.Read(text, position, skipTildes: _flavor.Strikethrough);
            case '[':
                return _links.ReadOpeningBracket(text, position);
            case ']':
                return _links.ReadClosingBracket(text, position);
            case '\\':
                return ReadBackslash(text, position);
            case '&':
                return ReadEntity(text, position);
            case '<':
                return AngleBrackets.Read(_leaf, _tokens, text, position, ref _missingHtmlTerminators);
            case '$' when _flavor.Math:
                return MathSpans.Read(_leaf, _tokens, text, position);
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

        return position + 1 < text.Length && Characters.IsLineEnding(text[position + 1])
            ? _tokens.Add(TokenKind.HardBreak, position, Characters.SkipLineEnding(text, position + 1))
            : position + 1;
    }

    private int ReadEntity(ReadOnlySpan<char> text, int position)
    {
        int end = position + Entities.Scan(text[position..], out string value);
        if (end == position)
        {
            return position + 1;
        }

        _sawAt |= value == "@";
        return _tokens.Add(TokenKind.Entity, position, end, _tokens.Prepare(_leaf.Event(NodeKind.Text, EventType.Leaf, position, end) with { Detail = value }));
    }

    /// <summary>Adds a custom inline, and returns the stretch of text to read next: its content, or else what follows it.</summary>
    private (int Start, int End) AddCustom(in InlineMatch match, int position, int textEnd)
    {
        int end = position + match.Length;
        int start = _tokens.Prepare(_leaf.Event(NodeKind.CustomInline, EventType.Start, position, end) with { Detail = match.Node });
        if (match.Content is not { } content)
        {
            _tokens.Add(TokenKind.Open, position, end, start);
            return (_tokens.Add(TokenKind.Close, end, end), textEnd);
        }

        if (_scopes.Count >= _context.Limits.MaxDepth)
        {
            throw _context.TooDeep(_leaf.ToSource(position));
        }

        (int offset, int length) = content.GetOffsetAndLength(match.Length);
        _scopes.Add(new(end, textEnd, _delimiters.Count, _links.EnterScope(), _codeSpans.EnterScope(), _missingHtmlTerminators));
        return (_tokens.Add(TokenKind.Open, position, position + offset, start), position + offset + length);
    }

    private (int Start, int End) LeaveScope(int contentEnd)
    {
        Scope scope = _scopes.Pop();
        _delimiters.Resolve(scope.Delimiters);
        _links.LeaveScope(scope.Brackets);
        _codeSpans.LeaveScope(scope.Backticks);
        _missingHtmlTerminators = scope.MissingHtmlTerminators;
        return (_tokens.Add(TokenKind.Close, contentEnd, scope.End), scope.OuterTextEnd);
    }

    /// <summary>What to go back to after the content of a custom inline, across whose edges nothing pairs.</summary>
    private readonly record struct Scope(int End, int OuterTextEnd, int Delimiters, int Brackets, (int Start, int End) Backticks, int MissingHtmlTerminators);
}
