using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>
/// Collects the inlines of one paragraph after another, and collapses whitespace as a browser does. Spaces and breaks
/// wait until more content comes, so none lies at the edge of a line or of a mark. Marks stay open until content
/// without them comes, so <c>&lt;b&gt;a&lt;/b&gt;&lt;b&gt;b&lt;/b&gt;</c> is one node.
/// </summary>
internal sealed class ParagraphBuilder(MarkdownFlavor flavor, Anchors anchors, PageLimits limits)
{
    /// <summary>What is a gap at the edge of a text. Between its words a no-break or a wide space stays.</summary>
    private const string Spaces = " \u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

    /// <summary>What HTML counts as whitespace, besides the space.</summary>
    private static readonly SearchValues<char> OtherWhitespace = SearchValues.Create("\t\n\r\f");

    private readonly List<Inline> _inlines = [];

    /// <summary>The open marks, outermost first, each with the index of its first inline.</summary>
    private readonly List<(TextMark Mark, int Start)> _open = [];

    private readonly StringBuilder _text = new();
    private bool _textIsCode;

    /// <summary>The format of the space or the breaks that wait, if any do.</summary>
    private TextFormat? _gap;

    /// <summary>The kind of space that waits. A no-break space stays only if no mark starts or ends there.</summary>
    private char _space;

    private TextFormat? _current;

    public bool IsEmpty => _current is null;

    /// <summary>Whether it holds nothing but spaces that do not collapse.</summary>
    public bool IsBlank { get; private set; } = true;

    public int WaitingBreaks { get; private set; }

    public void AddText(ReadOnlySpan<char> text, TextFormat format)
    {
        if (!format.KeepsLines && text is [<= ' ', ..])
        {
            // Most texts of a page are its indentation.
            ReadOnlySpan<char> rest = text.TrimStart(Element.Whitespace);
            AddGap(text[..^rest.Length], format);
            text = rest;
        }

        for (int end = text.IndexOfAny(OtherWhitespace); end >= 0; end = text.IndexOfAny(OtherWhitespace))
        {
            AddSpaced(text[..end], format);
            if (format.KeepsLines && text[end] == '\n')
            {
                AddBreak(format);
            }
            else
            {
                AddGap(" ", format);
            }

            text = text[(end + 1)..];
        }

        AddSpaced(text, format);
    }

    public void Add(Inline inline, TextFormat format)
    {
        Prepare(format);
        EndText();
        _inlines.Add(inline);
        IsBlank = false;
    }

    public void AddBreak(TextFormat format)
    {
        if (!IsEmpty)
        {
            _gap = format;
            WaitingBreaks++;
        }
    }

    /// <summary>Gives the inlines so far, and starts again.</summary>
    public NodeList<Inline> Take()
    {
        CloseMarks(keep: 0);
        EndText();
        NodeList<Inline> inlines = [.. _inlines];
        _inlines.Clear();
        _current = null;
        _gap = null;
        WaitingBreaks = 0;
        IsBlank = true;
        return inlines;
    }

    private void AddGap(ReadOnlySpan<char> spaces, TextFormat format)
    {
        if (!IsEmpty && !spaces.IsEmpty)
        {
            _space = _gap is null && spaces is [> ' ' and char only] ? only : ' ';
            _gap ??= format;
        }
    }

    /// <summary>
    /// Adds text whose only whitespace is spaces. Words with single spaces between them are copied in one piece.
    /// </summary>
    private void AddSpaced(ReadOnlySpan<char> text, TextFormat format)
    {
        while (!text.IsEmpty)
        {
            if (Spaces.Contains(text[0]))
            {
                ReadOnlySpan<char> rest = text.TrimStart(Spaces);
                AddGap(text[..^rest.Length], format);
                text = rest;
                continue;
            }

            int wideGap = text.IndexOf("  ");
            ReadOnlySpan<char> words = (wideGap < 0 ? text : text[..wideGap]).TrimEnd(Spaces);
            AddWords(words, format);
            text = text[words.Length..];
        }
    }

    private void AddWords(ReadOnlySpan<char> words, TextFormat format)
    {
        Prepare(format);
        Append(words, format.IsCode);
        IsBlank = IsBlank && words.Trim("\u200B\uFEFF").IsWhiteSpace();
    }

    /// <summary>Closes the marks that end here, writes the gap, and opens the marks that start here.</summary>
    private void Prepare(TextFormat next)
    {
        TextFormat gap = _gap ?? next;
        bool marksMayChange = !ReferenceEquals(next, _current) || !ReferenceEquals(next, gap);
        int openBefore = _open.Count;
        if (marksMayChange)
        {
            CloseMarks(keep: CountShared(gap, next));
        }

        if (_gap is not null)
        {
            bool opensMark = _open.Count < next.Marks.Length;
            bool isInText = _text.Length > 0 && _textIsCode == next.IsCode && !opensMark && _open.Count == openBefore;
            char space = _space == '\u00A0' && !isInText ? ' ' : _space;
            WriteGap(space, isInCode: isInText && next.IsCode && gap.IsCode);
        }

        if (anchors.AreWaiting && CanTakeAnchors(next))
        {
            EndText();
            _inlines.AddRange(anchors.Take());
        }

        if (marksMayChange)
        {
            OpenMarks(next);
        }

        _current = next;
    }

    /// <summary>An anchor inside a link would end that link, and a code span is better whole.</summary>
    private bool CanTakeAnchors(TextFormat next)
    {
        bool continuesCode = _text.Length > 0 && _textIsCode && next.IsCode;
        return !continuesCode && !_open.Exists(open => open.Mark.Kind == MarkKind.Link);
    }

    private int CountShared(TextFormat gap, TextFormat next)
    {
        int count = 0;
        while (count < _open.Count && gap.Marks.Contains(_open[count].Mark) && next.Marks.Contains(_open[count].Mark))
        {
            count++;
        }

        return count;
    }

    private void WriteGap(char space, bool isInCode)
    {
        if (WaitingBreaks == 0)
        {
            Append([space], isInCode);
        }

        for (; WaitingBreaks > 0; WaitingBreaks--)
        {
            EndText();
            _inlines.Add(new HardBreak());
        }

        _gap = null;
    }

    private void OpenMarks(TextFormat format)
    {
        foreach (TextMark mark in format.Marks)
        {
            if (!IsOpen(mark))
            {
                EndText();
                limits.Expand((mark.Target?.Url.Length ?? 0) + (mark.Target?.Title?.Length ?? 0));
                _open.Add((mark, _inlines.Count));
            }
        }
    }

    private bool IsOpen(TextMark mark)
    {
        foreach ((TextMark open, _) in _open)
        {
            if (open == mark)
            {
                return true;
            }
        }

        return false;
    }

    private void CloseMarks(int keep)
    {
        while (_open.Count > keep)
        {
            EndText();
            (TextMark mark, int start) = _open[^1];
            _open.RemoveAt(_open.Count - 1);

            NodeList<Inline> content = [.. CollectionsMarshal.AsSpan(_inlines)[start..]];
            _inlines.RemoveRange(start, content.Count);
            _inlines.Add(mark.Around(content, flavor));
        }
    }

    private void Append(ReadOnlySpan<char> text, bool isCode)
    {
        if (isCode != _textIsCode)
        {
            EndText();
            _textIsCode = isCode;
        }

        _text.Append(text);
    }

    private void EndText()
    {
        if (_text.Length > 0)
        {
            string text = _text.ToString();
            _inlines.Add(_textIsCode ? new InlineCode(text) : new Text(text));
            _text.Clear();
        }
    }
}
