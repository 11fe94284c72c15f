using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>A place at which a row of foreign syntax matches.</summary>
/// <param name="Extent">How far the row reaches.</param>
/// <param name="Start">Where its opener starts.</param>
/// <param name="End">The end of its closer, or of its opener if it has none.</param>
/// <param name="StartsLine">Whether only the prefixes of containers stand before it.</param>
internal readonly record struct ForeignMatch(Extent Extent, int Start, int End, bool StartsLine);

/// <summary>Finds foreign syntax in the text of a paragraph, a heading, a table or HTML. It changes nothing.</summary>
internal readonly struct LeafScanner(Page page, Node leaf)
{
    /// <summary>How much text a test sees, and how long a span can be. It keeps <c>\(\(\( … \)</c> linear.</summary>
    private const int LongestSpan = 1000;

    private readonly string _text = page.Text;

    /// <summary>The matches in order. Several may start at one offset, but none inside a tag or a span.</summary>
    public IReadOnlyList<ForeignMatch> Scan()
    {
        ForeignRules rules = page.Dialect.Foreign;
        List<ForeignMatch>? matches = null;

        // Outside a site, the attributes that we read after a heading are ours to restyle.
        int end = leaf is Heading { Inlines: [.., var last] } && !page.Dialect.IsSite ? last.SourceEnd : leaf.SourceEnd;
        int at = Characters.SkipSpaces(_text, leaf.SourceStart);
        int lineStart = at;
        while (at < end)
        {
            if (Characters.IsLineEnding(_text[at]))
            {
                at = page.SkipPrefix(at + 1);
                lineStart = at;
                continue;
            }

            int next = at + 1;
            foreach (ForeignOpener opener in rules.At(_text[at], startsLine: at == lineStart))
            {
                if (Match(opener, at, startsLine: at == lineStart) is not { } match)
                {
                    continue;
                }

                matches ??= [];
                matches.Add(match);
                if (HidesItsText(match))
                {
                    next = match.End;
                    break;
                }
            }

            int skipped = next < end ? _text.AsSpan(next..end).IndexOfAny(rules.Stops) : -1;
            at = skipped < 0 ? end : next + skipped;
        }

        return matches ?? (IReadOnlyList<ForeignMatch>)[];
    }

    /// <summary>A line that is copied may still open something that reaches further, so it hides nothing.</summary>
    private bool HidesItsText(ForeignMatch match) => match.Extent switch
    {
        Extent.Comment => _text[match.Start] == '{',
        Extent.Opener or Extent.Span or Extent.Display or Extent.Verbatim or Extent.Braces => true,
        Extent.Tag or Extent.PairedTag or Extent.FencedMarkdown => true,
        _ => false,
    };

    private ForeignMatch? Match(ForeignOpener opener, int at, bool startsLine)
    {
        ForeignRule rule = opener.Rule;
        if (!_text.AsSpan(at).StartsWith(opener.Text) || (rule.Anchor != Anchor.Anywhere && !MayStartLine(rule, at)))
        {
            return null;
        }

        ForeignMatch opened = new(rule.Extent, at, at + opener.Text.Length, startsLine);
        int? end = rule.Closer is "" ? EndWithoutCloser(rule, opened) : EndOfCloser(rule, opened);
        return end is null || IsInCode(at) ? null : opened with { End = end.Value };
    }

    private int? EndWithoutCloser(ForeignRule rule, ForeignMatch opened)
    {
        ReadOnlySpan<char> seen = Head(opened.Start);
        bool seesOneLine = rule.Test is not null && rule.Extent != Extent.Element;
        if (!rule.Accepts(seesOneLine ? seen[..Characters.LineEnd(seen, 0)] : seen))
        {
            return null;
        }

        bool isInRun = Characters.At(_text, opened.Start - 1) == seen[0] || Characters.At(_text, opened.End) == seen[0];
        return rule.Extent switch
        {
            Extent.Opener when isInRun => null,
            Extent.Braces => page.Pairs.TryCloseBrace(opened.Start, out int closed) ? closed : null,
            _ => opened.End,
        };
    }

    private int? EndOfCloser(ForeignRule rule, ForeignMatch opened)
    {
        if (!page.TryFindEnd(rule.Closer, opened.End, out int end))
        {
            return null;
        }

        bool isShort = end - opened.Start <= LongestSpan;
        bool isInLeaf = end <= leaf.SourceEnd;
        bool isInReach = rule.Extent switch
        {
            Extent.Verbatim => true,
            Extent.Display => isInLeaf || opened.StartsLine || page.EndsLine(opened.End),
            Extent.PairedTag => isInLeaf || isShort,
            Extent.Comment => isInLeaf && isShort,
            _ => isInLeaf,
        };
        return isInReach && rule.Accepts(isShort ? _text.AsSpan(opened.Start..end) : Head(opened.Start)) ? end : null;
    }

    private ReadOnlySpan<char> Head(int at) => _text.AsSpan(at, Math.Min(LongestSpan, _text.Length - at));

    /// <summary>A table's rows and a heading's lines are ours, unless they start as only another tool's can.</summary>
    private bool MayStartLine(ForeignRule rule, int at) => leaf switch
    {
        Paragraph => rule.Anchor == Anchor.LineStart || at == leaf.SourceStart,
        HtmlBlock => rule.Extent is Extent.IndentedBody or Extent.FencedBody or Extent.FencedMarkdown,
        _ => rule.Anchor == Anchor.LineStart && _text[at] != '|',
    };

    private bool IsInCode(int offset)
    {
        Node node = leaf;
        while (node.Children.BinarySearch(new Offset(offset)) is >= 0 and int index)
        {
            node = node.Children[index];
            if (node is InlineCode or Autolink || (node is InlineMath && offset > node.SourceStart))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Equal to the node that holds it.</summary>
    private readonly struct Offset(int offset) : IComparable<Node>
    {
        public int CompareTo(Node? other) =>
            offset < other!.SourceStart ? -1 : Convert.ToInt32(offset >= other.SourceEnd);
    }
}
