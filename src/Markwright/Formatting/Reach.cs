using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>Says which stretches of the page a match of foreign syntax puts in doubt. It changes nothing.</summary>
/// <param name="page">The text.</param>
/// <param name="leaf">The block that holds the matches.</param>
/// <param name="previous">The block before it in its container.</param>
/// <param name="isCopied">Whether a range is copied already, so that nothing in it need be measured again.</param>
internal sealed class Reach(Page page, Node leaf, Node? previous, Func<int, int, bool> isCopied)
{
    private readonly string _text = page.Text;

    public Stretch[] Of(ForeignMatch match)
    {
        (Extent extent, int start, int end, _) = match;
        return extent switch
        {
            // The writer copies "<!-- a -->" as any HTML, but "{/* a */}" is text to it.
            Extent.Comment => _text[start] == '{' ? OfTag(match) : [],
            Extent.Component => [new(Degree.ComponentTag, start, end)],
            Extent.Element => OfElement(match),
            Extent.Opener or Extent.Span => OfSpan(match, Degree.Text),
            Extent.Braces => isCopied(start, end) ? [] : OfTag(match),
            Extent.Display => TakesWholeLines(match) ? [Stretch.Lines(start, end)] : OfSpan(match, Degree.Text),
            Extent.Verbatim => [Stretch.Lines(start, end)],
            Extent.Tag => OfTag(match),
            Extent.PairedTag => OfPairedTag(match),
            Extent.FencedBody or Extent.FencedMarkdown => OfFence(match),

            // Many commands on one long line would each search for its end.
            Extent.Line when !match.StartsLine && isCopied(start, end) => [],
            Extent.OwnLine or Extent.Line or Extent.Abbreviation or Extent.Paragraph or Extent.IndentedBody
                or Extent.Description => OfLines(extent, start),
        };
    }

    /// <summary>Each place on the page where the abbreviation stands that a match defines, if it has a space.</summary>
    public Stretch[] UsesOf(ForeignMatch definition)
    {
        int labelEnd = _text.IndexOf("]:", definition.Start, StringComparison.Ordinal);
        ReadOnlySpan<char> label = _text.AsSpan(definition.End..labelEnd);
        if (!label.Trim().Contains(' '))
        {
            return [];
        }

        List<Stretch> uses = [];
        int end = 0;
        while (_text.AsSpan(end).IndexOf(label) is >= 0 and int skipped)
        {
            end += skipped + label.Length;
            uses.Add(Stretch.Text(end - label.Length, end));
        }

        return [.. uses];
    }

    /// <summary>Tags whose body is Markdown that the template engine only shows, hides or repeats.</summary>
    private static bool HasMarkdownBody(ReadOnlySpan<char> tag) =>
        tag.StartsWith("{{%")
        || (tag[1] == '%' && TemplateSyntax.NameOf(tag) is "if" or "unless" or "for" or "case" or "block" or "with");

    private static bool IsPhrasing(ReadOnlySpan<char> name) => name is
        "a" or "abbr" or "b" or "big" or "cite" or "code" or "del" or "dfn" or "em" or "i" or "ins" or "kbd" or "label"
        or "mark" or "q" or "samp" or "small" or "span" or "strong" or "sub" or "sup" or "tt" or "u" or "var";

    private bool TakesWholeLines(ForeignMatch match) =>
        !page.IsOneLine(match.Start, match.End) || (match.StartsLine && page.EndsLine(match.End));

    private Stretch[] OfFence(ForeignMatch match)
    {
        if (!page.Pairs.TryCloseFence(match.Start, out int closed))
        {
            return OfLines(Extent.IndentedBody, match.Start);
        }

        int copiedEnd = match.Extent == Extent.FencedBody ? closed : match.Start;
        return [new(Degree.Component, match.Start, closed), Stretch.Lines(match.Start, copiedEnd)];
    }

    private Stretch[] OfLines(Extent extent, int at)
    {
        // Lines within copied lines reach no further than those do, and "!!! a⏎ !!! a⏎  !!! a" stays linear.
        if (isCopied(at, page.NextLineStart(at) + 1))
        {
            return [];
        }

        bool startsLeaf = at == leaf.SourceStart;
        switch (extent)
        {
            case Extent.OwnLine when leaf is Paragraph && startsLeaf && page.LineEnd(at) < leaf.SourceEnd:
                return [Stretch.Text(at, page.NextLineStart(at))];
            case Extent.OwnLine or Extent.Line or Extent.Abbreviation:
                return [Stretch.Lines(at, at)];
            case Extent.Paragraph:
                int column = page.ColumnOf(leaf.SourceStart);
                return [Stretch.Lines(leaf.SourceStart, page.EndOfIndented(leaf.SourceEnd, column))];
            case Extent.Description:
                Node terms = startsLeaf && previous is Paragraph ? previous : leaf;
                int end = Math.Max(leaf.SourceEnd, page.EndOfIndented(leaf.SourceEnd, page.ColumnOf(at)));
                return [Stretch.Lines(terms.SourceStart, end)];
            default:
                return [Stretch.Lines(at, page.EndOfIndented(at, page.ColumnOf(at)))];
        }
    }

    private Stretch[] OfSpan(ForeignMatch match, Degree degree)
    {
        (_, int start, int end, bool startsLine) = match;

        // Padding would put spaces around the pipe of "{{ a | b }}", and a row without pipes at its ends would gain
        // them.
        bool isCutByCells = leaf is Table
            && (startsLine || page.EndsLine(end) || _text.AsSpan(start..end).Contains('|'));
        return isCutByCells ? [new(degree, start, end), Stretch.Lines(start, end)] : [new(degree, start, end)];
    }

    private Stretch[] OfTag(ForeignMatch match)
    {
        Stretch[] own = TakesWholeLines(match)
            ? [Stretch.Lines(match.Start, match.End)]
            : OfSpan(match, leaf is Paragraph ? Degree.SpacedText : Degree.Text);
        return [.. JoinedLines(match), .. own];
    }

    /// <summary>
    /// <c>{%-</c> and <c>-%}</c> remove the whitespace beside them, and so join lines and even blocks.
    /// </summary>
    private IEnumerable<Stretch> JoinedLines(ForeignMatch tag)
    {
        if (tag.StartsLine && _text.AsSpan(tag.Start) is ['{', '%' or '{', '-', ..])
        {
            int above = _text.AsSpan(0, tag.Start).TrimEnd().Length;
            yield return Stretch.Lines(page.SkipPrefix(page.LineStart(above)), tag.End);
        }

        if (_text.AsSpan(0, tag.End) is [.., '-', '%' or '}', '}'] && page.EndsLine(tag.End))
        {
            int below = Characters.SkipSeparators(_text, tag.End);
            yield return Stretch.Lines(tag.Start, below < _text.Length ? below : tag.End);
        }
    }

    private Stretch[] OfPairedTag(ForeignMatch tag)
    {
        bool isClosed = page.Pairs.TryCloseTemplate(tag.Start, out int closed);
        Stretch[] body = isClosed ? [new(Degree.Component, tag.Start, closed)] : [];
        bool copiesBody = isClosed && !HasMarkdownBody(_text.AsSpan(tag.Start..tag.End));
        ForeignMatch copied = copiesBody ? tag with { End = Math.Max(tag.End, closed) } : tag;
        if (isCopied(copied.Start, copied.End))
        {
            return body;
        }

        // What the tag stands for may be a block, whose place depends on the indentation of the tag.
        Stretch[] place = tag.StartsLine ? [new(Degree.LayoutFromAbove, copied.Start, copied.End)] : [];
        return [.. body, .. OfTag(copied), .. place];
    }

    private Stretch[] OfElement(ForeignMatch match)
    {
        int at = match.Start;
        ReadOnlySpan<char> tag = _text.AsSpan(at);
        ReadOnlySpan<char> name = HtmlTag.PlainNameOf(tag);
        bool startsBlock = (leaf is HtmlBlock || match.StartsLine) && !name.IsEmpty && tag[1] != '/'
            && !IsPhrasing(name);
        if (!startsBlock || HtmlTag.IsVoid(name) || page.Pairs.ClosesItself(at))
        {
            return [];
        }

        if (page.Pairs.TryCloseElement(at, out int closed))
        {
            return [Stretch.Lines(at, closed)];
        }

        // An element that is never closed takes the rest of the page.
        return isCopied(at, at + 1) ? [] : [Stretch.Lines(at, _text.AsSpan().TrimEnd().Length)];
    }
}
