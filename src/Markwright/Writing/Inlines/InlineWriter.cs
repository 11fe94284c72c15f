using System.Runtime.InteropServices;
using Markwright.Buffers;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Writes one run of inlines at a time: drafts it, chooses its delimiters and escapes, and prints it.</summary>
internal sealed class InlineWriter
{
    private readonly Draft _draft = new();
    private readonly WriteContext _context;
    private readonly Drafter _drafter;
    private readonly EmphasisPlanner _planner;
    private readonly TextEscaper _escaper;
    private readonly LineGuard _guard;
    private readonly LineWrapper _wrapper;
    private Lead _lead;
    private bool _wraps;
    private bool _escaped;

    public InlineWriter(WriteContext context)
    {
        _context = context;
        _drafter = new(_draft, context);
        _planner = new(_draft, context);
        _escaper = new(_draft, context);
        _guard = new(_draft, context);
        _wrapper = new(_draft, context);
    }

    public bool IsEmpty => _draft.Length == 0;

    /// <summary>The first line of what was prepared, before its escapes.</summary>
    public ReadOnlySpan<char> FirstLine => _draft.Chars[.._draft.LineEnd(0)];

    /// <summary>Its last line, before its escapes.</summary>
    public ReadOnlySpan<char> LastLine => _draft.Chars[_draft.LineStart(_draft.Length)..];

    /// <summary>The display width of its widest line.</summary>
    public int Width
    {
        get
        {
            int width = 0;
            foreach (Range line in ((ReadOnlySpan<char>)_draft.Chars).Split('\n'))
            {
                width = Math.Max(width, _draft.WidthOf(line.Start.Value, line.End.Value));
            }

            return width;
        }
    }

    private bool Escapes => _context.Style.EscapeText || _draft.IsTrusted;

    /// <summary>Makes the inlines ready to print.</summary>
    /// <param name="owner">Their paragraph, heading, term or cell, or null if they are not exactly its children.</param>
    /// <param name="inlines">The inlines.</param>
    /// <param name="place">Where they stand.</param>
    /// <param name="lead">What stands before them.</param>
    public void Prepare(Node? owner, ReadOnlySpan<Inline> inlines, Place place, Lead lead = Lead.None)
    {
        (_lead, _wraps) = (lead, place == Place.Paragraph && owner is Paragraph && _context.Style.Wrap != Wrapping.Keep);
        bool trusted = owner is not null && _context.Trusts(owner) && !_context.HasProcessors;
        if (trusted)
        {
            // Restyling must cost the author nothing: if it would take one escape, their own spelling stays.
            if (!_context.Style.Restyle || !TryRestyle(inlines, place))
            {
                Draft(inlines, place, trusted, DraftMode.AsParsed);
            }

            GuardOpening();
        }
        else
        {
            Draft(inlines, place, trusted, DraftMode.Styled);
            if (!Escape())
            {
                Draft(inlines, place, trusted, DraftMode.Cautious);
                Escape();
            }

            foreach (ref readonly EmphasisSpan span in CollectionsMarshal.AsSpan(_draft.Spans))
            {
                if (span.AsTags)
                {
                    _context.FallBackToHtml(span.Node, $"This {span.Node.GetType().Name}, with what stands around it,");
                }
            }
        }
    }

    public void GuardHeadingEnd(bool isAtx, bool hasAttributes)
    {
        if (Escapes && !IsEmpty)
        {
            _guard.GuardHeadingEnd(isAtx, hasAttributes);
        }
    }

    /// <summary>Prints what was prepared on the current line and those after it, without the last line ending.</summary>
    public void Print(LineWriter lines)
    {
        GuardLines();
        if (_wraps && _context.Style.Wrap == Wrapping.Column)
        {
            _wrapper.Wrap(lines.FirstPrefixWidth, lines.PrefixWidth);
            GuardLines();
        }

        lines.StartLine();
        Print(lines.Output, lines.LineBreak);
    }

    /// <summary>Prints what was prepared where it cannot start a block.</summary>
    public void Print(CharBuffer output, string lineBreak = "\n")
    {
        if (_escaped)
        {
            _escaper.EscapeBackslashes();
        }

        DraftPrinter.Print(_draft, output, lineBreak, pipesAreEscaped: _draft.IsTrusted || !_context.Style.EscapeText);
    }

    public void Release() => _draft.Release();

    private void Draft(ReadOnlySpan<Inline> inlines, Place place, bool trusted, DraftMode mode, bool plainImages = false)
    {
        _escaped = false;
        _drafter.Run(inlines, place, trusted, mode, plainImages);
        if (_wraps)
        {
            _wrapper.Unwrap();
        }

        if (_draft.Spans.Count > 0)
        {
            _planner.Plan();

            // A tag in the description of an image would be shown as it is spelled.
            if (!trusted && _draft.Spans.Exists(span => span is { AsTags: true, InImage: true }))
            {
                Draft(inlines, place, trusted, mode, plainImages: true);
            }
        }
    }

    private bool TryRestyle(ReadOnlySpan<Inline> inlines, Place place)
    {
        Draft(inlines, place, trusted: true, DraftMode.Styled);
        bool changed = _drafter.RestyledBreak || _draft.CustomNodes.Count > 0;
        foreach (ref readonly EmphasisSpan span in CollectionsMarshal.AsSpan(_draft.Spans))
        {
            changed |= span.Node.Raw[0] != _draft[span.Open] || span.Node.Children[0].SourceStart - span.Node.SourceStart != span.Length;
        }

        return !(changed && !_escaper.Escape()) && !_draft.HasEscapes;
    }

    private bool Escape()
    {
        _escaped = Escapes && !IsEmpty;
        return !_escaped || (GuardOpening() & _escaper.Escape());
    }

    private void GuardLines()
    {
        if (Escapes)
        {
            _guard.GuardLines(_lead);
        }
    }

    private bool GuardOpening() => IsEmpty || _draft.Place != Place.Paragraph || _guard.GuardOpening(_lead);
}
