using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Custom;

/// <summary>
/// Spells the holes in a custom node's raw Markdown for the inline construct that they stand in. A backslash escapes
/// nothing in a code span or a tag, and a destination has escapes of its own.
/// </summary>
internal sealed class InlineHoles
{
    private readonly Skeleton _skeleton;
    private readonly string _text;
    private readonly Node _node;
    private readonly WriteContext _context;
    private readonly List<Inline> _inlines = [];

    /// <summary>The first and the last position of each character of emphasis in the raw Markdown.</summary>
    private readonly (char Delimiter, int First, int Last)[] _rawDelimiters;
    private readonly bool _mayBeRow;

    /// <summary>How much of the skeleton has been turned into inlines.</summary>
    private int _done;
    private int _openBrackets;
    private int _missingTerminators;

    private InlineHoles(Skeleton skeleton, Node node, WriteContext context)
    {
        _skeleton = skeleton;
        _text = skeleton.Text;
        _node = node;
        _context = context;
        _rawDelimiters = [.. "*_~".Select(one => (one, _text.IndexOf(one), _text.LastIndexOf(one)))];
        _mayBeRow = context.Flavor.Tables && node is not Inline && _text.Contains('|');
    }

    /// <summary>The inlines to draft in place of what a node wrote.</summary>
    /// <param name="pieces">What it wrote: <see cref="RawMarkdown"/>, and the holes in between.</param>
    /// <param name="node">The node.</param>
    /// <param name="context">The options, and where problems go.</param>
    public static List<Inline> Fill(List<Inline> pieces, Node node, WriteContext context)
    {
        int rawCount = pieces.Count(piece => piece is RawMarkdown);
        bool isMixed = rawCount > 0 && rawCount < pieces.Count;
        return isMixed && context.Style.EscapeText ? new InlineHoles(new(pieces), node, context).Fill() : pieces;
    }

    private List<Inline> Fill()
    {
        int position = 0;
        while (position < _text.Length)
        {
            position = _text[position] switch
            {
                '\\' when _context.Flavor.LatexMath => PassLatex(position),
                '\\' => PassEscape(position),
                '`' => PassCode(position),
                '$' when _context.Flavor.Math => PassMath(position),
                '<' => PassAngleBrackets(position),
                ']' => PassLinkTail(position + 1),
                _ => position + 1,
            };
        }

        AddUpTo(_text.Length);
        return _inlines;
    }

    private int PassEscape(int start) => Escapes.IsEscape(_text, start) ? start + 2 : start + 1;

    private int PassLatex(int start)
    {
        const int DelimiterLength = 2;
        char opener = Characters.At(_text, start + 1);
        string closer = opener == '(' ? @"\)" : @"\]";
        int close = opener is '(' or '[' ? _text.IndexOf(closer, start, StringComparison.Ordinal) : -1;
        if (close < 0)
        {
            return PassEscape(start);
        }

        string tex = _skeleton.Fill((start + DelimiterLength)..close);
        return Replace(start, close + DelimiterLength, new InlineMath(tex) { IsDisplay = opener == '[' });
    }

    private int PassCode(int start)
    {
        int contentStart = Characters.SkipRun(_text, start, '`');
        int fenceLength = contentStart - start;
        int contentEnd = _text.IndexOf('`', contentStart);
        while (contentEnd >= 0)
        {
            int end = Characters.SkipRun(_text, contentEnd, '`');
            if (end - contentEnd == fenceLength)
            {
                bool isPadded = _text.AsSpan(contentStart..contentEnd) is [' ', _, .., ' '];
                Range content = isPadded ? (contentStart + 1)..(contentEnd - 1) : contentStart..contentEnd;
                return Replace(start, end, new InlineCode(Lines.Join(_skeleton.Fill(content))));
            }

            contentEnd = _text.IndexOf('`', end);
        }

        return contentStart;
    }

    private int PassMath(int start)
    {
        int length = MathSyntax.Scan(_text.AsSpan(start), out bool isDisplay);
        if (length == 0 || !MathSyntax.CanOpen(_text, start))
        {
            return start + 1;
        }

        int end = start + length;
        int delimiter = MathSyntax.DelimiterLength(_text.AsSpan(start, length));
        string tex = _skeleton.Fill((start + delimiter)..(end - delimiter));
        return Replace(start, end, new InlineMath(tex) { IsDisplay = isDisplay });
    }

    private int PassAngleBrackets(int start)
    {
        int length = HtmlSyntax.ScanInline(_text.AsSpan(start), ref _missingTerminators);
        int autolinkLength = Autolinks.Scan(_text.AsSpan(start), out _);
        int end = start + Math.Max(length, autolinkLength);
        bool isTag = length > 0 && autolinkLength == 0;
        if (isTag && !_skeleton.HasHoleIn(start..end) && LiteralTagSyntax.Scan(_text.AsSpan(start)) == 0)
        {
            _context.RequireTags(_node);
        }

        if (!_skeleton.HasHoleIn(start..end))
        {
            return Math.Max(end, start + 1);
        }

        // "<" + url + ">" has the skeleton of a tag, so only the text can tell.
        string address = Lines.Join(_skeleton.Fill((start + 1)..(end - 1)));
        bool isLoneHole = end - start == "<x>".Length;
        if (autolinkLength > 0 || (isLoneHole && address.AsSpan().ContainsAny(':', '@')))
        {
            return Replace(start, end, new Autolink(address));
        }

        _context.RequireTags(_node);
        return Replace(start, end, new RawMarkdown(new RawHtmlFiller(_node, _context).Fill(_skeleton, start..end)));
    }

    private int PassLinkTail(int start)
    {
        int length = LinkSyntax.ScanTail(_text.AsSpan(start), out LinkTail tail);
        int end = start + length;
        if (length == 0)
        {
            return start;
        }

        int titleStart = tail.HasTitle ? start + tail.TitleStart : end;
        char quote = _text[titleStart - 1];
        string destination = _skeleton.Fill(start..titleStart, LinkSpelling.PartOfDestination);
        string title = _skeleton.Fill(titleStart..end, text => LinkSpelling.PartOfTitle(text, quote));
        return Replace(start, end, new RawMarkdown(destination + title));
    }

    /// <summary>Has a construct written as the given inline, if it holds a hole. Returns its end.</summary>
    private int Replace(int start, int end, Inline inline)
    {
        if (_skeleton.HasHoleIn(start..end))
        {
            AddUpTo(start);

            // A processor that writes code as "`" + text + "`" must not be asked about that code again.
            _inlines.Add(inline is RawMarkdown ? inline : new UnprocessedInline(inline));
            _done = end;
        }

        return end;
    }

    /// <summary>Adds what lies in no such construct, where holes are drafted as any inline is.</summary>
    private void AddUpTo(int end)
    {
        for (int position = _done; position < end; position++)
        {
            if (_skeleton.HoleAt(position) is { } hole)
            {
                AddRaw(position);
                string delimiters = DelimitersAround(position);
                _inlines.Add(delimiters is "" ? hole : new EnclosedInlines(delimiters) { Inlines = [hole] });
                _done = position + 1;
            }
            else
            {
                _openBrackets = Math.Max(0, _openBrackets + Characters.BracketStep(_text[position]));
            }
        }

        AddRaw(end);
    }

    private void AddRaw(int end)
    {
        if (_done < end)
        {
            _inlines.Add(new RawMarkdown(_text[_done..end]));
            _done = end;
        }
    }

    /// <summary>
    /// The characters that would end what raw Markdown has put around a hole, as in <c>[</c> + text + <c>](url)</c>.
    /// </summary>
    private string DelimitersAround(int hole)
    {
        string delimiters = _openBrackets > 0 ? "[]" : "";
        foreach ((char delimiter, int first, int last) in _rawDelimiters)
        {
            if (first < hole && hole < last)
            {
                delimiters += delimiter;
            }
        }

        return _mayBeRow ? delimiters + '|' : delimiters;
    }
}
