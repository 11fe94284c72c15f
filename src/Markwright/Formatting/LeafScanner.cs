using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>Finds the rows of <see cref="ForeignRules"/> in the text of paragraphs, headings, tables and HTML.</summary>
internal sealed class LeafScanner(Page page, Stretches stretches, Comments comments)
{
    /// <summary>How much text a test sees, and how long a span can be. It keeps <c>\(\(\( … \)</c> linear.</summary>
    private const int LongestSpan = 1000;

    /// <summary>How many abbreviations of several words are searched for. Each takes a pass over the page.</summary>
    private const int MostAbbreviations = 100;

    private readonly ForeignRules _rules = ForeignRules.For(page.Engine);
    private readonly string _text = page.Text;

    /// <summary>Start tags whose end is not looked up yet. That takes a pass over the page, which few pages need.</summary>
    private readonly List<int> _componentTags = [];
    private Node _leaf = null!;
    private Node? _previous;
    private Block _top = null!;
    private int _abbreviations;

    /// <summary>Where the text of the current line begins.</summary>
    private int _lineStart;

    /// <summary>The end of the components that are known to have opened so far.</summary>
    private int _componentEnd;

    /// <summary>Whether an offset after what was scanned lies in a component, where indentation means nothing to the engine.</summary>
    public bool IsInComponent(int offset)
    {
        foreach (int tag in _componentTags)
        {
            _componentEnd = page.Pairs.TryCloseElement(tag, out int closed) ? Math.Max(_componentEnd, closed) : _componentEnd;
        }

        _componentTags.Clear();
        return offset < _componentEnd;
    }

    /// <param name="leaf">The block.</param>
    /// <param name="previous">The block before it in its container.</param>
    /// <param name="top">The top-level block that it is, or lies in.</param>
    public void Scan(Node leaf, Node? previous, Block top)
    {
        _leaf = leaf;
        _previous = previous;
        _top = top;

        // Outside a site, the attributes that we read after a heading are ours to restyle.
        int end = leaf is Heading { Inlines: [.., var last] } && page.Engine == SiteEngine.None ? last.SourceEnd : leaf.SourceEnd;
        int at = Characters.SkipSpaces(_text, leaf.SourceStart);
        _lineStart = at;
        while (at < end)
        {
            if (Characters.IsLineEnding(_text[at]))
            {
                at = page.SkipPrefix(at + 1);
                _lineStart = at;
                continue;
            }

            ReadOnlySpan<ForeignRule> rules = _rules.At(_text[at], startsLine: at == _lineStart);
            at = rules.IsEmpty ? at + 1 : Match(rules, at);
            int skipped = at < end ? _text.AsSpan(at..end).IndexOfAny(_rules.Stops) : -1;
            at = skipped < 0 ? end : at + skipped;
        }
    }

    /// <summary>Tags whose body is Markdown that the template engine only shows, hides or repeats.</summary>
    private static bool HasMarkdownBody(ReadOnlySpan<char> tag) =>
        tag.StartsWith("{{%") || (tag[1] == '%' && Pairs.TemplateName(tag) is "if" or "unless" or "for" or "case" or "block" or "with");

    private static bool IsPhrasing(ReadOnlySpan<char> name) => name is
        "a" or "abbr" or "b" or "big" or "br" or "cite" or "code" or "del" or "dfn" or "em" or "i" or "img" or "input" or "ins" or "kbd"
        or "label" or "mark" or "q" or "samp" or "small" or "span" or "strong" or "sub" or "sup" or "tt" or "u" or "var";

    private static bool IsVoid(ReadOnlySpan<char> name) => name is "hr" or "link" or "meta" or "source" or "embed" or "col" or "wbr";

    /// <summary>Tries the rules at an offset, and returns where to go on.</summary>
    private int Match(ReadOnlySpan<ForeignRule> rules, int at)
    {
        foreach (ForeignRule rule in rules)
        {
            int openerEnd = at + rule.OpenerLength(_text.AsSpan(at));
            if (openerEnd > at && TryRecognise(rule, at, openerEnd, out int end) && TryKeep(rule.Extent, at, end))
            {
                return end;
            }
        }

        return at + 1;
    }

    /// <summary>Gives the end of the closer, or of the opener for a rule that has none.</summary>
    private bool TryRecognise(ForeignRule rule, int at, int openerEnd, out int end)
    {
        end = openerEnd;
        if (rule.Anchor != Anchor.Anywhere && !MayStartLine(rule, at))
        {
            return false;
        }

        ReadOnlySpan<char> seen = _text.AsSpan(at, Math.Min(LongestSpan, _text.Length - at));
        if (rule.Closer is "")
        {
            return (rule.Test is null || rule.Test(seen[..Characters.LineEnd(seen, 0)])) && !IsInCode(at);
        }

        if (!page.TryFindEnd(rule.Closer, openerEnd, out end))
        {
            return false;
        }

        bool mayLeaveLeaf = rule.Extent switch
        {
            Extent.Display => at == _lineStart || page.EndsLine(openerEnd),
            Extent.PairedTag => end - at <= LongestSpan,
            _ => false,
        };
        return (mayLeaveLeaf || end <= _leaf.SourceEnd) && rule.Accepts(seen[..Math.Min(seen.Length, end - at)]) && !IsInCode(at);
    }

    /// <summary>The rows of a table and the lines of a heading are ours, unless they start as only another tool's can.</summary>
    private bool MayStartLine(ForeignRule rule, int at) => _leaf switch
    {
        Paragraph => rule.Anchor == Anchor.LineStart || at == _leaf.SourceStart,
        HtmlBlock => rule.Extent is Extent.IndentedBody or Extent.FencedBody or Extent.FencedMarkdown,
        _ => rule.Anchor == Anchor.LineStart && _text[at] != '|',
    };

    private bool TryKeep(Extent extent, int at, int end)
    {
        switch (extent)
        {
            case Extent.Comment when end - at > LongestSpan:
                return false;
            case Extent.Comment:
                comments.Read(at, end, _leaf, _top);
                return _text[at] == '{' && TryKeep(Extent.Tag, at, end);
            case Extent.Component:
                _componentTags.Add(at);
                return false;
            case Extent.Element:
                KeepElement(at);
                return false;
            case Extent.Opener when Characters.At(_text, at - 1) == _text[at] || Characters.At(_text, end) == _text[at]:
                return false;
            case Extent.Opener or Extent.Span:
                KeepSpan(at, end);
                return true;
            case Extent.Braces when page.Pairs.TryCloseBrace(at, out int closed):
                return stretches.IsCopied(at, closed) || TryKeep(Extent.Tag, at, closed);
            case Extent.Braces:
                return false;
            case Extent.Display when !page.IsOneLine(at, end) || (at == _lineStart && page.EndsLine(end)):
                stretches.CopyLines(at, end);
                return true;
            case Extent.Display:
                KeepSpan(at, end);
                return true;
            case Extent.Tag:
                KeepTag(at, end);
                return true;
            case Extent.PairedTag:
                KeepPairedTag(at, end);
                return true;
            default:
                // A later row may still find that the line opens something that reaches further.
                KeepLines(extent, at);
                return extent == Extent.FencedMarkdown;
        }
    }

    private void KeepLines(Extent extent, int at)
    {
        if (extent is Extent.FencedBody or Extent.FencedMarkdown && page.Pairs.TryCloseFence(at, out int closed))
        {
            _componentEnd = Math.Max(_componentEnd, closed);
            stretches.CopyLines(at, extent == Extent.FencedBody ? closed : at);
            return;
        }

        // Lines within copied lines reach no further than those do, and "!!! a⏎ !!! a⏎  !!! a" stays linear.
        if (stretches.IsCopied(at, page.NextLineStart(at) + 1))
        {
            return;
        }

        switch (extent)
        {
            case Extent.OwnLine when _leaf is Paragraph && at == _leaf.SourceStart && page.LineEnd(at) < _leaf.SourceEnd:
                stretches.KeepText(at, page.NextLineStart(at));
                break;
            case Extent.OwnLine or Extent.Line:
                stretches.CopyLines(at, at);
                break;
            case Extent.Abbreviation:
                stretches.CopyLines(at, at);
                KeepUses(_text.AsSpan((at + "*[".Length).._text.IndexOf("]:", at, StringComparison.Ordinal)));
                break;
            case Extent.Paragraph:
                stretches.CopyLines(_leaf.SourceStart, page.EndOfIndented(_leaf.SourceEnd, page.ColumnOf(_leaf.SourceStart)));
                break;
            case Extent.Description:
                Node terms = at == _leaf.SourceStart && _previous is Paragraph ? _previous : _leaf;
                stretches.CopyLines(terms.SourceStart, Math.Max(_leaf.SourceEnd, page.EndOfIndented(_leaf.SourceEnd, page.ColumnOf(at))));
                break;
            default:
                stretches.CopyLines(at, page.EndOfIndented(at, page.ColumnOf(at)));
                break;
        }
    }

    private void KeepUses(ReadOnlySpan<char> abbreviation)
    {
        if (!abbreviation.Trim().Contains(' ') || _abbreviations == MostAbbreviations)
        {
            return;
        }

        _abbreviations++;
        int end = 0;
        while (_text.AsSpan(end).IndexOf(abbreviation) is >= 0 and int skipped)
        {
            end += skipped + abbreviation.Length;
            stretches.KeepText(end - abbreviation.Length, end);
        }
    }

    private void KeepSpan(int start, int end)
    {
        stretches.KeepText(start, end);

        // Padding would put spaces around the pipe of "{{ a | b }}", and a row that lacks pipes at its ends would gain them.
        bool isCutByCells = _leaf is Table && (start == _lineStart || page.EndsLine(end) || _text.AsSpan(start..end).Contains('|'));
        if (isCutByCells)
        {
            stretches.CopyLines(start, end);
        }
    }

    private void KeepTag(int start, int end)
    {
        // "{%-" and "-%}" remove the whitespace beside them, and so join lines and even blocks.
        if (start == _lineStart && _text.AsSpan(start) is ['{', '%' or '{', '-', ..])
        {
            int above = _text.AsSpan(0, start).TrimEnd().Length;
            stretches.CopyLines(page.SkipPrefix(page.LineStart(above)), end);
        }

        if (_text.AsSpan(0, end) is [.., '-', '%' or '}', '}'] && page.EndsLine(end))
        {
            int below = Characters.SkipSeparators(_text, end);
            stretches.CopyLines(start, below < _text.Length ? below : end);
        }

        if (!page.IsOneLine(start, end) || (start == _lineStart && page.EndsLine(end)))
        {
            stretches.CopyLines(start, end);
            return;
        }

        KeepSpan(start, end);
        if (_leaf is Paragraph)
        {
            stretches.KeepWhitespaceBefore(start);
            stretches.KeepWhitespaceAfter(end);
        }
    }

    private void KeepPairedTag(int start, int end)
    {
        if (page.Pairs.TryCloseTemplate(start, out int closed))
        {
            _componentEnd = Math.Max(_componentEnd, closed);
            end = HasMarkdownBody(_text.AsSpan(start..end)) ? end : Math.Max(end, closed);
        }

        if (stretches.IsCopied(start, end))
        {
            return;
        }

        KeepTag(start, end);

        // What the tag stands for may be a block, whose place depends on the indentation of the tag.
        if (start == _lineStart)
        {
            stretches.KeepLayoutFromAbove(start, end);
        }
    }

    private void KeepElement(int at)
    {
        ReadOnlySpan<char> tag = _text.AsSpan(at, Math.Min(LongestSpan, _text.Length - at));
        ReadOnlySpan<char> name = ForeignShapes.TagName(tag);
        bool startsBlock = (_leaf is HtmlBlock || at == _lineStart) && !name.IsEmpty && tag[1] != '/' && !IsPhrasing(name);
        if (!startsBlock || HoldsMarkdown(tag, name) || IsVoid(name) || page.Pairs.ClosesItself(at))
        {
            return;
        }

        if (page.Pairs.TryCloseElement(at, out int closed))
        {
            stretches.CopyLines(at, closed);
        }
        else if (!stretches.IsCopied(at, at + 1))
        {
            stretches.CopyLines(at, _text.AsSpan().TrimEnd().Length);
        }
    }

    /// <summary>kramdown ignores the attribute unless it has a value.</summary>
    private bool HoldsMarkdown(ReadOnlySpan<char> tag, ReadOnlySpan<char> name) =>
        name is "div" or "details" or "section" or "article" or "aside"
        && ForeignShapes.AsksForMarkdown(tag)
        && (page.Engine != SiteEngine.Jekyll || tag[..tag.IndexOf('>')].Contains("markdown=", StringComparison.Ordinal));

    private bool IsInCode(int offset)
    {
        Node node = _leaf;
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
        public int CompareTo(Node? other) => offset < other!.SourceStart ? -1 : Convert.ToInt32(offset >= other.SourceEnd);
    }
}
