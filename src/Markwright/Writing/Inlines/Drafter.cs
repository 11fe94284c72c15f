using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>How freely a <see cref="Drafter"/> chooses among spellings.</summary>
internal enum DraftMode
{
    /// <summary>The shortest spellings, in the style of the options.</summary>
    Styled,

    /// <summary>Only spellings that work beside anything: no bare autolink and no short reference.</summary>
    Cautious,

    /// <summary>The author's own delimiters and breaks. Only for a trusted draft.</summary>
    AsParsed,
}

/// <summary>Turns inline nodes into a draft: one small handler for each kind.</summary>
internal sealed class Drafter
{
    private readonly Draft _draft;
    private readonly WriteContext _context;
    private readonly LinkDrafter _links;
    private readonly LiteralDrafter _literals;
    private CustomInlineOutput? _custom;
    private bool _plainImages;

    public Drafter(Draft draft, WriteContext context)
    {
        (_draft, _context) = (draft, context);
        Builder = new(draft, context);
        _literals = new(draft, Builder, context);
        _links = new(draft, this, _literals, context);
    }

    public DraftBuilder Builder { get; }

    public DraftMode Mode { get; private set; }

    /// <summary>Whether a hard break was drafted in another spelling than its author's.</summary>
    public bool RestyledBreak { get; private set; }

    /// <param name="inlines">The inlines.</param>
    /// <param name="place">Where they stand.</param>
    /// <param name="trusted">Whether they are all of an unedited leaf.</param>
    /// <param name="mode">Which spellings may be used.</param>
    /// <param name="plainImages">Whether to leave out emphasis in the descriptions of images, where readers never see it.</param>
    public void Run(ReadOnlySpan<Inline> inlines, Place place, bool trusted, DraftMode mode, bool plainImages = false)
    {
        _draft.Reset(place, trusted);
        Builder.Reset();
        _links.Reset();
        _literals.Reset();
        (Mode, RestyledBreak, _plainImages) = (mode, false, plainImages);
        Add(inlines);
        Builder.Finish();
    }

    public void Add(ReadOnlySpan<Inline> inlines)
    {
        foreach (Inline inline in inlines)
        {
            if (!_context.HasProcessors || !TryProcess(inline))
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

    public void AddDefault(Inline inline)
    {
        // Testing for the commonest types costs less than asking a node for its kind.
        if (inline is Text text)
        {
            _literals.AddText(text);
        }
        else if (inline is SoftBreak)
        {
            Builder.AddSoftBreak();
        }
        else if (inline is InlineCode code)
        {
            _literals.AddCode(code);
        }
        else
        {
            AddOther(inline);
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
                _literals.AddMath((InlineMath)inline);
                break;
            case NodeKind.HtmlInline:
                _literals.AddHtml((HtmlInline)inline);
                break;
            case NodeKind.Emphasis:
                AddSpan(inline, ((Emphasis)inline).Inlines, _context.Style.Emphasis, 1);
                break;
            case NodeKind.Strong:
                AddSpan(inline, ((Strong)inline).Inlines, _context.Style.Strong, 2);
                break;
            case NodeKind.Strikethrough:
                AddStrikethrough((Strikethrough)inline);
                break;
            case NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage or NodeKind.Autolink or NodeKind.FootnoteReference:
                _links.Add(inline);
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

    private bool TryProcess(Inline inline) => inline is not RawMarkdown && _context.TryProcess(inline, _custom ??= new(this, _context));

    private void AddHardBreak(Inline node)
    {
        if (_draft.IsOneLine)
        {
            _context.FallBackToHtml(node, "A hard break in a cell or a heading");
            Builder.AddMarkup("<br>");
            return;
        }

        bool styled = _context.Style.HardBreak == HardBreakStyle.Spaces;
        bool authored = node.Original is null ? styled : !node.Raw.StartsWith('\\');
        Builder.BreakWithSpaces = _context.Style.Restyle && Mode != DraftMode.AsParsed ? styled : authored;
        RestyledBreak |= Builder.BreakWithSpaces != authored;
        Builder.AddHardBreak(node);
    }

    private void AddSpan(Inline node, NodeList<Inline> children, char delimiter, int length)
    {
        if (Mode == DraftMode.AsParsed)
        {
            // A strikethrough may have one tilde or two.
            length = children.Count > 0 ? children.Span[0].SourceStart - node.SourceStart : length;
            Builder.AddMarkup(node.Raw[..length]);
            AddChildren(node, children);
            Builder.AddMarkup(node.Raw[..length]);
            return;
        }

        if (_plainImages && _links.InImage)
        {
            AddChildren(node, children);
            return;
        }

        Builder.OpenSpan(node, _context.Style.Restyle || node.Original is null ? delimiter : node.Raw[0], length, _links.InImage);
        AddChildren(node, children);
        Builder.CloseSpan();
    }

    private void AddStrikethrough(Strikethrough node)
    {
        if (_context.Flavor.Strikethrough)
        {
            AddSpan(node, node.Inlines, '~', 2);
            return;
        }

        if (_links.InImage)
        {
            AddChildren(node, node.Inlines);
            return;
        }

        _context.FallBackToHtml(node, "A strikethrough");
        Builder.AddMarkup("<del>");
        AddChildren(node, node.Inlines);
        Builder.AddMarkup("</del>");
    }

    private void AddElement(HtmlElement element)
    {
        if (!HtmlSyntax.IsTagName(element.Tag))
        {
            _context.Report(ErrorCodes.InvalidTagName, $"\"{element.Tag}\" is not a tag name.", element);
            AddChildren(element, element.Inlines);
            return;
        }

        bool selfClosing = element.IsSelfClosing && element.Inlines.Count == 0;
        Role role = _context.Options.FiltersTag(element.Tag) ? Role.Text : Role.Markup;
        Builder.AddMarkup($"<{element.Tag}{HtmlSpelling.Attributes(element.Attributes, element, _context)}{(selfClosing ? " /" : "")}>", role);
        if (!selfClosing)
        {
            AddChildren(element, element.Inlines);
            Builder.AddMarkup($"</{element.Tag}>", role);
        }
    }

    private void AddCustom(CustomInline node)
    {
        if (node is RawMarkdown raw)
        {
            Builder.AddMarkupLines(raw.Markdown);
            return;
        }

        if (Mode == DraftMode.AsParsed && node.IsPristine)
        {
            _literals.AddSource(node, node.SourceStart, node.SourceEnd);
            return;
        }

        int start = _draft.Length;
        _context.Enter(node);
        _context.RunExtension(node, () =>
        {
            node.WriteMarkdown(_custom ??= new(this, _context));
            return true;
        });
        _context.Leave();
        _draft.CustomNodes.Add((start, _draft.Length));
    }
}
