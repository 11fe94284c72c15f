using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Inlines;

namespace Markwright.Formatting;

/// <summary>
/// Recognises the paragraphs that the writer would give back as they are, but for the delimiters of plain emphases.
/// Most are such, and need no nodes for their inlines and no draft. Whatever is in doubt is left to the writer.
/// </summary>
internal sealed class SimpleParagraphs(SourceText source)
{
    private static readonly ForeignRules Foreign = Dialect.Plain.Foreign;
    private static readonly SearchValues<char> ForeignStarts = SearchValues.Create(
    [
        .. Enumerable.Range(0, 128).Select(code => (char)code).Where(c => !Foreign.At(c, startsLine: false).IsEmpty),
    ]);

    private readonly string _text = source.Text;
    private readonly WriterOptions _style = source.Options!.Writer;
    private readonly BlockStart _blockStarts = BlockStarts.Possible(source.Options.Flavor, inParagraph: true)
        | BlockStarts.Possible(source.Options.Flavor, inParagraph: false);

    private readonly List<RestyledSpan> _spans = [];

    /// <summary>The first of the paragraph's events that may hold an offset which is still to be looked at.</summary>
    private int _nextInline;

    /// <summary>What a search of a paragraph has met.</summary>
    [Flags]
    private enum Findings
    {
        None = 0,
        OpenerInCode = 1,
        OpenerInProse = 2,

        /// <summary>More than a line feed between two lines.</summary>
        Gap = 4,
    }

    /// <summary>Whether nothing under these options looks into a paragraph, or moves its line endings.</summary>
    public static bool AreAllowed(MarkdownOptions options, Page page) =>
        options is { RuleTable: null, Partial: false, Writer.Wrap: Wrapping.Keep } && !page.Dialect.IsSite;

    /// <param name="events">Events that begin with the start of a paragraph.</param>
    /// <param name="paragraph">The paragraph, with <see cref="AuthoredInlines"/> as its only child.</param>
    /// <param name="count">How many of the events it stands for.</param>
    public bool TryRead(ReadOnlySpan<MarkdownEvent> events, [NotNullWhen(true)] out Paragraph? paragraph, out int count)
    {
        paragraph = null;
        if (!TryReadInlines(events, out count))
        {
            return false;
        }

        int start = events[0].SourceStart;
        int end = events[0].SourceEnd;
        ReadOnlySpan<MarkdownEvent> inlines = events[1..(count - 1)];

        // Both searches can skip what is neither a line ending nor an opener, which is often all of it.
        int skipped = _text.AsSpan(start..end).IndexOfAny(Foreign.Stops);
        int firstStop = skipped < 0 ? end : start + skipped;
        if (ReadLines(start, firstStop, end, inlines) is not { } found || (_spans.Count > 0 && MayNeedEscapes(inlines)))
        {
            return false;
        }

        // The scanner tells code from prose by the nodes.
        found |= OpenersWithinLines(firstStop, end, inlines);
        if (found.HasFlag(Findings.OpenerInCode | Findings.OpenerInProse))
        {
            return false;
        }

        AuthoredInlines authored = new()
        {
            Spans = [.. _spans],
            IsContiguous = !found.HasFlag(Findings.Gap),
            MayHoldForeignSyntax = found.HasFlag(Findings.OpenerInProse),
        };
        authored.SetSource(source, start, end);
        paragraph = new(new NodeList<Inline>([authored]));
        paragraph.SetSource(source, start, end);
        return true;
    }

    /// <summary>
    /// Finds the paragraph's end and its emphases. Fails at an inline that has a style to take, or at the batch's end.
    /// </summary>
    private bool TryReadInlines(ReadOnlySpan<MarkdownEvent> events, out int count)
    {
        _spans.Clear();
        int depth = 0;
        for (count = 1; count < events.Length; count++)
        {
            ref readonly MarkdownEvent e = ref events[count];
            switch (e.Kind)
            {
                case NodeKind.Text or NodeKind.InlineCode or NodeKind.SoftBreak:
                case NodeKind.HtmlInline or NodeKind.Autolink or NodeKind.FootnoteReference:
                    break;
                case NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage:
                    depth += e.Type == EventType.Start ? 1 : -1;
                    break;
                case NodeKind.Emphasis or NodeKind.Strong when e.Type == EventType.End:
                    depth--;
                    break;
                case NodeKind.Emphasis or NodeKind.Strong when depth == 0 && TakesEitherDelimiter(e):
                    depth++;
                    NoteSpan(e);
                    break;
                case NodeKind.Paragraph:
                    count++;
                    return true;
                default:
                    return false;
            }
        }

        return false;
    }

    private static int RunLength(in MarkdownEvent span) => span.Kind == NodeKind.Strong ? 2 : 1;

    /// <summary>
    /// Whether it starts and ends with a word and touches none, so that both delimiters work in every parser.
    /// </summary>
    private bool TakesEitherDelimiter(in MarkdownEvent span) =>
        Characters.At(_text, span.SourceStart - 1) is ' ' or '\n' or '('
        && Unicode.IsLetterOrDigit(_text[span.SourceStart + RunLength(span)])
        && Unicode.IsLetterOrDigit(_text[span.SourceEnd - RunLength(span) - 1])
        && Characters.At(_text, span.SourceEnd) is ' ' or '\n' or '\r' or '.' or ',' or ';' or ':' or '!' or '?' or ')';

    private void NoteSpan(in MarkdownEvent span)
    {
        char delimiter = span.Kind == NodeKind.Strong ? _style.Strong : _style.Emphasis;
        if (delimiter != _text[span.SourceStart] && (_style.Keep & KeptStyles.Emphasis) == 0)
        {
            _spans.Add(new(span.SourceStart, span.SourceEnd, RunLength(span), delimiter));
        }
    }

    /// <summary>Where restyling could take an escape, the author's delimiters stay. Only a draft can tell.</summary>
    private bool MayNeedEscapes(ReadOnlySpan<MarkdownEvent> inlines)
    {
        foreach (ref readonly MarkdownEvent e in inlines)
        {
            bool isInDoubt = e.Kind switch
            {
                NodeKind.Text => !InertText.NeedsNoEscape(_text.AsSpan(e.SourceStart..e.SourceEnd)),
                NodeKind.ReferenceLink or NodeKind.ReferenceImage =>
                    Characters.At(_text, e.SourceEnd) is '(' or '[' or ':',
                NodeKind.Autolink or NodeKind.FootnoteReference => true,
                _ => false,
            };
            if (isInDoubt)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// As in <c>- [x]</c>, <c>&gt; [!NOTE]</c>, <c>[a]: b</c> after a task's box, <c>- --</c> and <c>* **</c>.
    /// </summary>
    private static bool MayJoinWithLead(ReadOnlySpan<char> text, NodeKind first) => text[0] switch
    {
        '[' => text is [_, _, ']', ..] or [_, '!', not '[', ..] || Characters.At(text, Labels.Scan(text)) == ':',
        '*' => first == NodeKind.Text,
        '-' or '+' or '\uFEFF' => true,
        _ => false,
    };

    /// <summary>Null if a line has whitespace to lose or needs a guard.</summary>
    private Findings? ReadLines(int start, int firstStop, int end, ReadOnlySpan<MarkdownEvent> inlines)
    {
        _nextInline = 0;
        ReadOnlySpan<char> text = _text.AsSpan(0, end);

        if (MayJoinWithLead(text[start..], inlines[0].Kind) || Characters.IsSpaceOrTab(text[^1]))
        {
            return null;
        }

        Findings found = Findings.None;
        int line = start;
        while (!NeedsGuard(text[line..]))
        {
            found |= OpenerAt(line, startsLine: true, inlines);
            int lineEnd = NextOddLineEnding(Math.Max(line, firstStop - 1), end);
            if (lineEnd >= end)
            {
                return found;
            }

            if (Characters.IsSpaceOrTab(text[lineEnd - 1]))
            {
                return null;
            }

            int lineStart = Characters.SkipLineEnding(_text, lineEnd);
            bool hasPrefix = _text[lineStart] is ' ' or '\t' or '>';
            found |= hasPrefix || _text[lineEnd] != '\n' ? Findings.Gap : Findings.None;
            line = hasPrefix ? source.ContentStartOfLine(lineStart) : lineStart;
        }

        return null;
    }

    /// <summary>
    /// Skips the line feeds that follow no space and come before a letter, with which neither a block nor a line of
    /// foreign syntax starts. If there is no other line ending, the result is at least <paramref name="end"/>.
    /// </summary>
    private int NextOddLineEnding(int start, int end)
    {
        int step = Vector<ushort>.Count;
        ReadOnlySpan<ushort> chars = MemoryMarshal.Cast<char, ushort>(_text);
        int at = start + 1;
        for (; at < end && at + step < chars.Length; at += step)
        {
            ReadOnlySpan<ushort> window = chars.Slice(at - 1, step + 2);
            Vector<ushort> here = Vector.Create(window[1..]);
            Vector<ushort> followsText = Vector.GreaterThan(Vector.Create(window), new Vector<ushort>(' '));
            Vector<ushort> isHarmless = followsText & Suspects.AreLetters(Vector.Create(window[2..]));
            Vector<ushort> isOddLineFeed = Vector.AndNot(Vector.Equals(here, new Vector<ushort>('\n')), isHarmless);
            Vector<ushort> found = isOddLineFeed | Vector.Equals(here, new Vector<ushort>('\r'));
            if (found != Vector<ushort>.Zero)
            {
                return at + Vector.IndexOfWhereAllBitsSet(found);
            }
        }

        return at < end ? Characters.LineEnd(_text, at) : end;
    }

    private bool NeedsGuard(ReadOnlySpan<char> lines) =>
        Characters.IsSpaceOrTab(lines[0])
        || (BlockStarts.CanStartWith(lines[0])
            && BlockStarts.Find(lines[..Characters.LineEnd(lines, 0)], _blockStarts) != BlockStart.None);

    private Findings OpenersWithinLines(int start, int end, ReadOnlySpan<MarkdownEvent> inlines)
    {
        _nextInline = 0;
        Findings found = Findings.None;
        while (_text.AsSpan(start..end).IndexOfAny(ForeignStarts) is >= 0 and int skipped)
        {
            found |= OpenerAt(start + skipped, startsLine: false, inlines);
            start += skipped + 1;
        }

        return found;
    }

    private Findings OpenerAt(int at, bool startsLine, ReadOnlySpan<MarkdownEvent> inlines)
    {
        foreach (ForeignOpener opener in Foreign.At(_text[at], startsLine))
        {
            if (_text.AsSpan(at).StartsWith(opener.Text))
            {
                return IsInCode(at, inlines) ? Findings.OpenerInCode : Findings.OpenerInProse;
            }
        }

        return Findings.None;
    }

    private bool IsInCode(int offset, ReadOnlySpan<MarkdownEvent> inlines)
    {
        for (; _nextInline < inlines.Length; _nextInline++)
        {
            ref readonly MarkdownEvent e = ref inlines[_nextInline];
            if (e.Kind is NodeKind.InlineCode or NodeKind.Autolink && offset < e.SourceEnd)
            {
                return offset >= e.SourceStart;
            }
        }

        return false;
    }
}
