using System.Runtime.InteropServices;
using Markwright.Buffers;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Writes one run of inlines at a time: drafts it, chooses its delimiters and escapes, and prints it.
/// </summary>
internal sealed class InlineWriter
{
    /// <summary>
    /// An escape can complete a rule's syntax, whose escape can complete another's. This bound keeps that linear.
    /// </summary>
    private const int MostRounds = 4;

    private readonly WriteContext _context;
    private readonly Draft _draft;
    private readonly Drafter _drafter;
    private readonly EmphasisPlanner _planner;
    private readonly TextEscaper _escaper;
    private readonly RuleEscaper? _ruleEscaper;
    private readonly WordChecker? _words;
    private readonly LineGuard _guard;
    private readonly DraftPrinter _printer;

    /// <summary>Whether only built-in syntax is escaped, and nothing else changes a built text.</summary>
    private readonly bool _knowsInertText;
    private Place _place;
    private Lead _lead;
    private bool _isTrusted;
    private bool _wraps;

    /// <summary>What was prepared, if it needs no draft.</summary>
    private AuthoredInlines? _authored;

    /// <summary>Likewise, if it is one built text with nothing to escape.</summary>
    private string? _inert;

    public InlineWriter(WriteContext context)
    {
        DelimiterRules delimiters = new(context.Options);
        _context = context;
        _draft = new(context.Dialect);
        _drafter = new(_draft, context);
        _planner = new(_draft, delimiters);
        _escaper = new(_draft, delimiters, context);
        _guard = new(_draft, delimiters, context);
        _printer = new(_draft, context);
        _ruleEscaper = context.Options.RuleTable is { } rules ? new(_draft, _printer, rules, context) : null;
        _words = context.Options.RuleTable is { WordRules: [_, ..] words } ? new(_draft, context, words) : null;
        _knowsInertText = context is { HasProcessors: false, Options.RuleTable: null }
            && context.Dialect is { ActiveCharacters: "", ActiveText: [] }
            && context.Style is { InertMentions: false, Wrap: Wrapping.Keep };
    }

    public bool IsEmpty => _draft.Length == 0 && _authored is null && _inert is null;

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

    /// <summary>
    /// Whether there is text that must stay text. There is none if the user's text is Markdown already.
    /// </summary>
    private bool HasTextToGuard => !IsEmpty && (_context.Style.EscapeText || _isTrusted);

    private LineWrapper Wrapper => field ??= new(_draft, _context);

    /// <summary>Makes the inlines ready to print.</summary>
    /// <param name="owner">
    /// Their paragraph, heading, term, title or cell, or null if they are not exactly its children.
    /// </param>
    /// <param name="inlines">The inlines.</param>
    /// <param name="place">Where they stand.</param>
    /// <param name="lead">What stands before them.</param>
    public void Prepare(Node? owner, ReadOnlySpan<Inline> inlines, Place place, Lead lead = Lead.None)
    {
        _authored = inlines is [AuthoredInlines authored] ? authored : null;
        _inert = _knowsInertText && owner is Paragraph or TableCell ? InertTextOf(inlines) : null;
        if (_authored is not null || _inert is not null)
        {
            return;
        }

        _place = place;
        _draft.Owner = owner;
        _lead = lead;
        _wraps = _context.Style.Wrap != Wrapping.Keep && place == Place.Paragraph && owner is Paragraph;
        _isTrusted = owner is not null && _context.Trusts(owner) && !_context.HasProcessors;
        _drafter.Kept = _isTrusted && IsPartlyKept(owner!) ? _context.Kept : null;
        _drafter.PlainImages = false;
        _drafter.SecondChoices.Forget();
        if (_isTrusted)
        {
            PrepareTrusted(inlines);
        }
        else
        {
            PrepareNew(inlines);
        }
    }

    /// <summary>Escapes these characters wherever they are bare text in what was prepared.</summary>
    public void Escape(ReadOnlySpan<char> characters) => _draft.EscapeAll(characters, 0, _draft.Length);

    public void GuardHeadingEnd(bool isAtx, bool hasAttributes)
    {
        if (HasTextToGuard)
        {
            _guard.GuardHeadingEnd(isAtx, hasAttributes);
        }
    }

    /// <summary>
    /// Prints what was prepared on the current line and those after it, without the last line ending.
    /// </summary>
    public void Print(LineWriter lines)
    {
        if (_authored is not null)
        {
            lines.StartLine();
            _authored.Print(lines.Output, lines.LineBreak, _context.Kept);
            return;
        }

        if (_inert is not null)
        {
            lines.StartLine();
            lines.Output.Append(_inert);
            return;
        }

        // The guards must see the rules' escapes: "*[[a]:" is text, but "*[&#91;a]:" defines an abbreviation.
        if (_ruleEscaper is not null && !_isTrusted && HasTextToGuard)
        {
            SettleEscapes();
        }

        GuardLines();
        if (_wraps && _context.Style.Wrap != Wrapping.None)
        {
            Wrapper.Wrap(lines.FirstPrefixWidth, lines.PrefixWidth);
            GuardLines();
        }

        lines.StartLine();
        Print(lines.Output, lines.LineBreak);
    }

    /// <summary>Prints what was prepared where it cannot start a block.</summary>
    public void Print(CharBuffer output, string lineBreak = "\n")
    {
        if (_inert is not null)
        {
            output.Append(_inert);
            return;
        }

        // The guards have added escapes since the text was escaped, and wrapping has moved line endings.
        if (_isTrusted ? _wraps : HasTextToGuard)
        {
            SettleEscapes();
        }

        _printer.Print(output, lineBreak);
    }

    public void Release()
    {
        _draft.Release();
        _ruleEscaper?.Release();
    }

    private static string? InertTextOf(ReadOnlySpan<Inline> inlines) =>
        inlines is [Text { IsPristine: false } text] && InertText.CanStandAlone(text.Value) ? text.Value : null;

    private bool IsPartlyKept(Node owner) =>
        !_context.Kept.IsEmpty && _context.Kept.Overlaps(owner.SourceStart, owner.SourceEnd);

    /// <summary>
    /// Restyling must cost the author nothing: if it would take one escape, their own spelling stays.
    /// </summary>
    private void PrepareTrusted(ReadOnlySpan<Inline> inlines)
    {
        bool isRestyled = false;
        if (_context.Style.Restyle)
        {
            Draft(inlines, DraftMode.Styled);
            bool holds = !DiffersFromSource() || TryEscapeText();
            isRestyled = holds && !_draft.HasEscapes;
        }

        if (!isRestyled)
        {
            Draft(inlines, DraftMode.AsParsed);
        }

        TryGuardOpening();
        if (_wraps)
        {
            // Joining the lines of "[[a⏎b]]" makes a wiki link, whose escape must be there when the lines are measured.
            SettleEscapes();
        }
    }

    private bool DiffersFromSource()
    {
        bool differs = _drafter.RestyledBreak || _draft.CustomNodes.Count > 0;
        foreach (ref readonly DelimitedSpan span in CollectionsMarshal.AsSpan(_draft.Spans))
        {
            differs |= span.Node.Raw[0] != _draft[span.Open] || Drafter.AuthoredLength(span.Node) != span.Length;
        }

        return differs;
    }

    /// <summary>
    /// Drafts in the shortest spellings, and again in safer ones for as long as some turn out not to work.
    /// </summary>
    private void PrepareNew(ReadOnlySpan<Inline> inlines)
    {
        DraftMode mode = DraftMode.Styled;
        for (int round = 0; round < 2 * MostRounds; round++)
        {
            Draft(inlines, mode);
            bool holds = TryEscape();
            _ruleEscaper?.CheckNodes(_drafter.SecondChoices);
            _words?.CheckNodes(_drafter.SecondChoices);
            if (!_drafter.PlainImages && HasTagsInImage())
            {
                // A tag in the description of an image would be shown as it is spelled.
                _drafter.PlainImages = true;
            }
            else if (!holds && mode == DraftMode.Styled && !_drafter.SecondChoices.NeedsNewDraft)
            {
                mode = DraftMode.Cautious;
            }
            else if (!_drafter.SecondChoices.NeedsNewDraft)
            {
                break;
            }
        }

        ReportTags();
    }

    private void Draft(ReadOnlySpan<Inline> inlines, DraftMode mode)
    {
        _draft.Reset(_place, _isTrusted);
        _escaper.Reset();
        _drafter.Mode = mode;
        _drafter.Run(inlines);
        if (_wraps)
        {
            _words?.KeepBreaks();
            Wrapper.Unwrap();
        }

        if (_draft.Spans.Count > 0)
        {
            _planner.Plan();
        }
    }

    private bool HasTagsInImage() =>
        _draft.Spans.Count > 0 && _draft.Spans.Exists(span => span is { AsTags: true, InImage: true });

    private void ReportTags()
    {
        foreach (ref readonly DelimitedSpan span in CollectionsMarshal.AsSpan(_draft.Spans))
        {
            if (span.AsTags)
            {
                _context.FallBackToHtml(span.Node, $"This {span.Node.GetType().Name}, with what stands around it,");
            }
        }
    }

    /// <summary>Returns false if a bare autolink or a short reference cannot stand where it does.</summary>
    private bool TryEscape()
    {
        if (!HasTextToGuard)
        {
            return true;
        }

        ActiveTextEscaper.Escape(_draft, _context.Dialect, _lead);
        _ruleEscaper?.EncodeClosingMarkers();
        bool openingHolds = TryGuardOpening();
        bool textHolds = TryEscapeText();
        bool hasNewReference = _ruleEscaper?.EncodeClosingMarkers() == true;

        // A bare link ends at "<", but takes in "&lt;".
        bool linksHold = !hasNewReference || _draft.BareLinks.Count == 0;
        return openingHolds && textHolds && linksHold;
    }

    private bool TryEscapeText()
    {
        // An escaped bracket changes how the others pair up, so the rules go first.
        _ruleEscaper?.ProtectNodes();
        _ruleEscaper?.EscapeTriggers();
        return _escaper.Escape();
    }

    private void SettleEscapes()
    {
        _escaper.EscapeBackslashes();
        if (_ruleEscaper is null)
        {
            return;
        }

        for (int round = 0; round < MostRounds; round++)
        {
            bool hasEscaped = _ruleEscaper.EscapeTriggers();
            if (!hasEscaped)
            {
                return;
            }

            _escaper.EscapeBackslashes();
        }

        _ruleEscaper.EscapeAllTriggers();
        _escaper.EscapeBackslashes();
    }

    private void GuardLines()
    {
        if (HasTextToGuard)
        {
            _guard.GuardLines(_lead);
        }
    }

    private bool TryGuardOpening() => IsEmpty || _place != Place.Paragraph || _guard.TryGuardOpening(_lead);
}
