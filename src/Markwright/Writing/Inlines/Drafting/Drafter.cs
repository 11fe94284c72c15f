using System.Runtime.CompilerServices;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing.Custom;

namespace Markwright.Writing.Inlines;

/// <summary>Turns inline nodes into a draft: one small handler for each kind.</summary>
internal sealed class Drafter
{
    private readonly Draft _draft;
    private readonly WriteContext _context;
    private readonly SourceCopier _source;
    private readonly LiteralDrafter _literals;
    private readonly MathDrafter _math;
    private readonly bool _hasRules;
    private readonly bool _linksAddresses;

    /// <summary>The inline that is being written inside its shield, and so needs no other.</summary>
    private Inline? _shielded;

    public Drafter(Draft draft, WriteContext context)
    {
        _draft = draft;
        _context = context;
        _hasRules = context.Options.RuleTable is not null;
        _linksAddresses = context.Style is { EscapeAddresses: false, EscapeText: true }
            && context.Flavor.ExtendedAutolinks;
        Builder = new(draft, context);
        _source = new(draft, Builder);
        _literals = new(draft, Builder, _source, context);
        _math = new(draft, Builder, _source, SecondChoices, context);
        Links = new(draft, this, _source, context);
    }

    public DraftBuilder Builder { get; }

    public LinkDrafter Links { get; }

    public SecondChoices SecondChoices { get; } = new();

    public DraftMode Mode { get; set; }

    /// <summary>Whether emphasis is left out of the descriptions of images, where readers never see it.</summary>
    public bool PlainImages { get; set; }

    /// <summary>The ranges of the source that come out as they went in, if the inlines overlap any.</summary>
    public KeptRanges? Kept { get; set; }

    /// <summary>Whether a hard break was drafted in another spelling than its author's.</summary>
    public bool RestyledBreak { get; private set; }

    private RuleDrafter Rules => field ??= new(_draft, this, _source, _context);

    /// <summary>Fills the draft, which must have been reset.</summary>
    public void Run(ReadOnlySpan<Inline> inlines)
    {
        Builder.Reset();
        Links.Reset();
        _literals.Reset();
        SecondChoices.StartDraft();
        RestyledBreak = false;
        Add(inlines);
        Builder.Finish();
        _math.CheckNeighbours();
    }

    /// <summary>Inlined into the paragraph's writer, this loop would use up the budget for inlining its own steps.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Add(ReadOnlySpan<Inline> inlines)
    {
        if (_linksAddresses && !_draft.IsTrusted && !Links.InBrackets)
        {
            inlines = AddressFinder.Link(inlines);
        }

        foreach (Inline inline in inlines)
        {
            if (_context.HasProcessors && inline is not WriterInline)
            {
                AddProcessed(inline);
            }
            else if (Kept is not null && Kept.Overlaps(inline.SourceStart, inline.SourceEnd))
            {
                AddKept(inline, Kept);
            }
            else
            {
                AddDefault(inline);
            }
        }
    }

    public void AddChildren(Inline parent, NodeList<Inline> children)
    {
        _context.Enter(parent);
        Add(children.Span);
        _context.Leave();
    }

    /// <summary>Adds a node between two runs of a delimiter.</summary>
    /// <param name="node">The node.</param>
    /// <param name="children">Its content.</param>
    /// <param name="delimiter">The character that the style asks for.</param>
    /// <param name="length">The length of each run.</param>
    public void AddSpan(Inline node, NodeList<Inline> children, char delimiter, int length)
    {
        if (Mode == DraftMode.AsParsed)
        {
            ReadOnlySpan<char> authored = node.Raw[..AuthoredLength(node)];
            Builder.AddMarkup(authored);
            AddChildren(node, children);
            Builder.AddMarkup(authored);
        }
        else if (PlainImages && Links.InImage)
        {
            AddChildren(node, children);
        }
        else
        {
            OpenSpan(node, delimiter, length);
            AddChildren(node, children);
            Builder.CloseSpan();
        }
    }

    /// <summary>The length of a parsed span's delimiter. A strikethrough may have one tilde or two.</summary>
    public static int AuthoredLength(Inline span) => span.Children[0].SourceStart - span.SourceStart;

    private static char OtherThan(char delimiter) => delimiter switch
    {
        '*' => '_',
        '_' => '*',
        _ => delimiter,
    };

    private void AddDefault(Inline inline)
    {
        if (_context.Dialect.Templates is not { } templates || _draft.IsTrusted || ReferenceEquals(inline, _shielded))
        {
            AddBuiltIn(inline);
            return;
        }

        _shielded = inline;
        AddBuiltIn(templates.Shield(inline, _draft.Last, Links.InImage, _context));
        _shielded = null;
    }

    private void AddBuiltIn(Inline inline)
    {
        // Testing for the commonest types costs less than asking a node for its kind.
        if (inline is Text text)
        {
            _literals.AddText(text);
            return;
        }

        if (inline is SoftBreak)
        {
            Builder.AddSoftBreak();
            return;
        }

        if (inline is InlineCode code)
        {
            _literals.AddCode(code);
        }
        else
        {
            AddOther(inline);
        }

        if (_hasRules && inline is InlineCode or Link or Image or Reference)
        {
            _draft.WrappableEnds[_draft.Length] = inline.NodeKind;
        }
    }

    private void AddOther(Inline inline)
    {
        switch (inline.NodeKind)
        {
            case NodeKind.HardBreak:
                AddHardBreak(inline);
                break;
            case NodeKind.InlineMath:
                _math.Add((InlineMath)inline);
                break;
            case NodeKind.HtmlInline:
                _literals.AddHtml((HtmlInline)inline);
                break;
            case NodeKind.Emphasis:
                AddSpan(inline, ((Emphasis)inline).Inlines, _context.Style.Emphasis, length: 1);
                break;
            case NodeKind.Strong:
                AddSpan(inline, ((Strong)inline).Inlines, _context.Style.Strong, length: 2);
                break;
            case NodeKind.Strikethrough:
                AddStrikethrough((Strikethrough)inline);
                break;
            case NodeKind.Link:
                Links.AddLink((Link)inline);
                break;
            case NodeKind.Image:
                Links.AddImage((Image)inline);
                break;
            case NodeKind.ReferenceLink or NodeKind.ReferenceImage:
                Links.AddReference((Reference)inline);
                break;
            case NodeKind.Autolink:
                Links.AddAutolink((Autolink)inline);
                break;
            case NodeKind.FootnoteReference:
                Links.AddFootnoteReference((FootnoteReference)inline);
                break;
            case NodeKind.HtmlElement:
                AddElement((HtmlElement)inline);
                break;
            case NodeKind.CustomInline:
                AddCustom((CustomInline)inline);
                break;
            default:
                _context.ReportUnknown(inline);
                break;
        }
    }

    private void AddProcessed(Inline inline)
    {
        CustomInlineOutput output = new(this, inline, _context);
        bool isProcessed = _context.TryProcess(inline, output);
        output.Finish();
        if (!isProcessed)
        {
            AddDefault(inline);
        }
    }

    /// <summary>
    /// Adds a parsed node that overlaps a kept range. Spans and hard breaks see to their own spelling.
    /// </summary>
    private void AddKept(Inline inline, KeptRanges kept)
    {
        switch (inline)
        {
            case Text or SoftBreak:
                AddDefault(inline);
                _source.FreezeKeptWhitespace(inline, kept);
                break;
            case Emphasis or Strong or Strikethrough or HardBreak or RuleInline { Rule: DelimiterSyntax }:
                AddDefault(inline);
                break;
            default:
                _source.Add(inline);
                break;
        }
    }

    private bool IsKept(int start, int end) => Kept is not null && Kept.Overlaps(start, end);

    private void AddHardBreak(Inline node)
    {
        bool wasTag = node.Original is not null && node.Raw.StartsWith('<');
        if (wasTag && _context.Flavor.LiteralTags && _source.CanCopy(node))
        {
            _source.Add(node);
            return;
        }

        HardBreakStyle style = _context.Style.HardBreak;
        if (node.Original is not null && !wasTag)
        {
            HardBreakStyle authored = node.Raw.StartsWith('\\') ? HardBreakStyle.Backslash : HardBreakStyle.Spaces;
            bool keepsSpelling = Mode == DraftMode.AsParsed
                || _context.Style.KeepsStyleOf(node, KeptStyles.HardBreaks)
                || IsKept(node.SourceStart, node.SourceEnd)
                || !_context.Dialect.HasBackslashBreaks;
            style = keepsSpelling ? authored : style;
            RestyledBreak |= style != authored;
        }

        Builder.AddHardBreak(node, style);
    }

    private void OpenSpan(Inline node, char delimiter, int length)
    {
        ref DelimitedSpan span = ref Builder.OpenSpan();
        span.Node = node;
        span.Length = length;
        span.Preferred = delimiter;
        span.Alternative = OtherThan(delimiter);
        span.InImage = Links.InImage;
        if (Kept is not null && HasKeptDelimiter(node))
        {
            span.Length = AuthoredLength(node);
            span.Preferred = node.Raw[0];
            span.Alternative = span.Preferred;
        }
        else if (KeepsItsCharacter(node))
        {
            span.Preferred = node.Raw[0];
            span.Alternative = _draft.IsTrusted ? span.Preferred : OtherThan(span.Preferred);
        }
    }

    private bool KeepsItsCharacter(Inline span) =>
        _context.Style.KeepsStyleOf(span, KeptStyles.Emphasis) && span.Original is Emphasis or Strong;

    private bool HasKeptDelimiter(Inline span)
    {
        int length = AuthoredLength(span);
        return IsKept(span.SourceStart, span.SourceStart + length) || IsKept(span.SourceEnd - length, span.SourceEnd);
    }

    private void AddStrikethrough(Strikethrough node)
    {
        // A rule of the user's may have taken "~~" for itself.
        if (_context.Flavor.Strikethrough && _context.Options.RuleTable?.DelimiterFor('~', length: 2) is null)
        {
            AddSpan(node, node.Inlines, '~', length: 2);
        }
        else if (Links.InImage)
        {
            AddChildren(node, node.Inlines);
        }
        else
        {
            _context.FallBackToHtml(node, "A strikethrough");
            Builder.AddMarkup(FallbackMarkup.Strikethrough.Start);
            AddChildren(node, node.Inlines);
            Builder.AddMarkup(FallbackMarkup.Strikethrough.End);
        }
    }

    private void AddElement(HtmlElement element)
    {
        if (!HtmlSyntax.IsTagName(element.Tag))
        {
            _context.Report(ErrorCodes.InvalidTagName, $"\"{element.Tag}\" is not a tag name.", element);
            AddChildren(element, element.Inlines);
            return;
        }

        _context.RequireTags(element);
        Role role = _context.Options.FiltersTag(element.Tag) ? Role.Text : Role.Markup;
        string attributes = HtmlSpelling.Attributes(element.Attributes, element, _context);
        if (element.IsSelfClosing && element.Inlines.Count == 0)
        {
            Builder.AddMarkup($"<{element.Tag}{attributes} />", role);
            return;
        }

        Builder.AddMarkup($"<{element.Tag}{attributes}>", role);
        AddChildren(element, element.Inlines);
        Builder.AddMarkup($"</{element.Tag}>", role);
    }

    private void AddCustom(CustomInline node)
    {
        int start = _draft.Length;
        switch (node)
        {
            case RawMarkdown raw:
                Builder.AddMarkupLines(raw.Markdown);
                break;
            case UnprocessedInline unprocessed:
                AddDefault(unprocessed.Inline);
                break;
            case EnclosedInlines enclosed:
                Add(enclosed.Inlines.Span);
                _draft.EscapeAll(enclosed.Delimiters, Math.Min(start, _draft.Length), _draft.Length);
                break;
            case RuleInline ruled:
                Rules.Add(ruled);
                break;
            case { IsPristine: true } when Mode == DraftMode.AsParsed:
                _source.Add(node);
                break;
            default:
                CustomInlineOutput.Write(this, node, _context);
                _draft.CustomNodes.Add((Math.Min(start, _draft.Length), _draft.Length));
                break;
        }
    }
}
