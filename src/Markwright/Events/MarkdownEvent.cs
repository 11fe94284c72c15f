using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>
/// The start or end of a container, or a leaf. An event from text points into that text and stays valid for as long as it is
/// kept. Properties that do not apply to its <see cref="Kind"/> are empty.
/// </summary>
public readonly struct MarkdownEvent
{
    private const int NoNumber = -1;

    private readonly string? _source;
    private readonly object? _detail;
    private readonly int _start;
    private readonly int _end;
    private readonly EventFlags _flags;
    private readonly NodeKind _kind;
    private readonly EventType _type;

    // Events are copied by the million, so fields that no kind needs at once share their storage.
    private readonly int _levelNumberOrBracket;
    private readonly int _contentOrMarkersStart;
    private readonly int _contentOrMarkersLength;
    private readonly int _titleStart;
    private readonly int _titleLength;

    /// <summary>
    /// This and the setter of the content are always inlined. In a process that has rendered HTML first, the compiler
    /// takes the making of events for rare, and would leave them as calls.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal MarkdownEvent(string source, NodeKind kind, EventType type, int start, int end)
    {
        _source = source;
        _kind = kind;
        _type = type;
        _start = start;
        _end = end;
    }

    /// <summary>Whether this starts a container, ends one, or is a leaf.</summary>
    public EventType Type { get => _type; internal init => _type = value; }

    /// <summary>The type of node.</summary>
    public NodeKind Kind { get => _kind; internal init => _kind = value; }

    /// <summary>The whole node in the source, or null if the event was not read from text.</summary>
    /// <remarks>
    /// A block runs from its first character (for indented code, the indentation) to the end of its last line, without the
    /// line ending and, for a paragraph, without trailing spaces. A container ends with its last child or its last marker.
    /// A cell is its trimmed content. Inlines leave no gaps: an escape includes its backslash, and a break runs from any
    /// trailing spaces to the next line's first character of content.
    /// </remarks>
    public Range? Range => Source is null ? null : SourceStart..SourceEnd;

    /// <summary>
    /// The content of text, inline code, inline HTML, math or front matter, an autolink's address, or the text of a rule's
    /// leaf. Text may come in several events. Inside a code or HTML block it includes the <c>\n</c> that ends each line.
    /// </summary>
    public ReadOnlySpan<char> Text => Kind switch
    {
        NodeKind.Text or NodeKind.InlineCode or NodeKind.HtmlInline or NodeKind.Autolink => Content,
        NodeKind.InlineMath or NodeKind.MathBlock or NodeKind.FrontMatter => Content,
        NodeKind.CustomInline or NodeKind.CustomBlock when Type == EventType.Leaf => RuleNodes.TextOf(Node!),
        _ => default,
    };

    /// <summary>The rule of a <see cref="RuleBlock"/> or <see cref="RuleInline"/>, which tells their kinds apart.</summary>
    public SyntaxRule? Rule => RuleNodes.RuleOf(Detail as Node);

    /// <summary>A code block's info string.</summary>
    public ReadOnlySpan<char> Info => Kind == NodeKind.CodeBlock ? Content : default;

    /// <summary>The destination of a link, image, autolink or definition. A reference has that of its definition.</summary>
    public ReadOnlySpan<char> Url
    {
        get
        {
            if (Kind != NodeKind.Autolink)
            {
                return HasTarget ? Content : default;
            }

            string scheme = Autolink.SchemeFor(Content, Has(EventFlags.Bare));
            return scheme.Length == 0 ? Content : string.Concat(scheme, Content);
        }
    }

    /// <summary>Where <see cref="Url"/> is spelled in the source, inside any angle brackets. For a reference, in its definition.</summary>
    public Range? UrlRange => IsUrlInSource ? ContentSlice.Start..ContentSlice.End : null;

    /// <summary>The title of a link, image, reference, definition or admonition.</summary>
    public ReadOnlySpan<char> Title => Detail switch
    {
        null => HasTarget ? Read(TitleSlice) : default,
        LinkParts parts => parts.Title,
        Link link => link.Title,
        Image image => image.Title,
        LinkDefinition definition => definition.Title,
        Admonition admonition => admonition.Title,
        _ => default,
    };

    /// <summary>The label of a reference, definition or footnote, as it is written.</summary>
    public ReadOnlySpan<char> Label => Kind switch
    {
        NodeKind.FootnoteReference or NodeKind.FootnoteDefinition => Content,
        _ when Detail is LinkParts { Label: { } label } => label,
        _ when Detail is LinkDefinition definition => definition.Label,
        NodeKind.ReferenceLink or NodeKind.ReferenceImage when Form == ReferenceForm.Full =>
            Source.AsSpan((Bracket + "][".Length)..(SourceEnd - "]".Length)),
        NodeKind.ReferenceLink or NodeKind.LinkDefinition => Source.AsSpan((SourceStart + "[".Length)..Bracket),
        NodeKind.ReferenceImage => Source.AsSpan((SourceStart + "![".Length)..Bracket),
        _ => default,
    };

    /// <summary>A heading's level.</summary>
    public int Level
    {
        get => Kind == NodeKind.Heading ? _levelNumberOrBracket : 0;
        internal init => _levelNumberOrBracket = value;
    }

    /// <summary>An ordered list's start, or the number written before one of its items.</summary>
    public int? Number
    {
        get => HasNumber ? _levelNumberOrBracket : null;
        internal init => _levelNumberOrBracket = value ?? NoNumber;
    }

    /// <summary>What the items of an ordered list are counted with.</summary>
    public ListNumerals Numerals => (Detail as OrderedList)?.Numerals ?? ListNumerals.Digits;

    /// <summary>Whether a list or definition list is tight.</summary>
    public bool IsTight => Has(EventFlags.Tight);

    /// <summary>Whether a task item is done, or null for anything else.</summary>
    public bool? IsChecked => Has(EventFlags.Task) ? Has(EventFlags.Checked) : null;

    /// <summary>Whether math is display math.</summary>
    public bool IsDisplay => Kind == NodeKind.MathBlock || Has(EventFlags.Display);

    /// <summary>An admonition's kind.</summary>
    public string? AdmonitionKind => (Detail as Admonition)?.Kind;

    /// <summary>The attributes of a heading or an HTML element.</summary>
    public IReadOnlyList<HtmlAttribute> Attributes => Detail switch
    {
        Heading heading => heading.Attributes,
        HtmlElement element => element.Attributes,
        _ => [],
    };

    /// <summary>The alignment of a table's columns, up to the last one that has any.</summary>
    public IReadOnlyList<ColumnAlignment> Alignments => (Detail as Table)?.Alignments ?? [];

    /// <summary>The text that was read, or null.</summary>
    internal string? Source { get => _source; init => _source = value; }

    internal int SourceStart { get => _start; init => _start = value; }

    internal int SourceEnd { get => _end; init => _end = value; }

    internal EventFlags Flags { get => _flags; init => _flags = value; }

    /// <summary>The <see cref="Content"/> in the source. For a destination it is set even when that had to be decoded.</summary>
    internal Slice ContentSlice
    {
        get => new(_contentOrMarkersStart, _contentOrMarkersLength);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        init => (_contentOrMarkersStart, _contentOrMarkersLength) = (value.Start, value.Length);
    }

    /// <summary>The title in the source, inside its quotes; <c>default</c> if there are none.</summary>
    internal Slice TitleSlice
    {
        get => new(_titleStart, _titleLength);
        init => (_titleStart, _titleLength) = (value.Start, value.Length);
    }

    /// <summary>Where the content of a custom node lies in the source.</summary>
    internal MarkerLayout Markers
    {
        get => new(ContentSlice.Start, ContentSlice.End);
        init => ContentSlice = new(value.OpeningEnd, value.ClosingStart - value.OpeningEnd);
    }

    /// <summary>The offset of the <c>]</c> after a link's text or a definition's label.</summary>
    internal int Bracket { get => _levelNumberOrBracket; init => _levelNumberOrBracket = value; }

    /// <summary>The storage of <see cref="Decoded"/>, <see cref="Parts"/> and <see cref="Node"/>, of which at most one is set.</summary>
    internal object? Detail { get => _detail; init => _detail = value; }

    /// <summary>Whether the source says it all, so that <see cref="ContentSlice"/> is the content.</summary>
    internal bool IsVerbatim => Detail is null;

    /// <summary>The <see cref="Content"/>, where the source does not spell it as it is.</summary>
    internal string? Decoded { get => Detail as string; init => Detail = value; }

    /// <summary>The strings of a link-like event, where the source does not spell them as they are.</summary>
    internal LinkParts? Parts { get => Detail as LinkParts; init => Detail = value; }

    /// <summary>
    /// The node that the event carries, whose children are ignored. An event from a tree has one. The parser gives one for an
    /// admonition, a custom node, a heading with attributes and a table with alignments.
    /// </summary>
    internal Node? Node { get => Detail as Node ?? Parts?.Node; init => Detail = value; }

    /// <summary>The event's main string: its text, info string, destination, address or footnote label.</summary>
    internal ReadOnlySpan<char> Content => Detail is null ? Read(ContentSlice) : ContentOf(Detail);

    internal ReferenceForm Form => (Flags & (EventFlags.Shortcut | EventFlags.Collapsed)) switch
    {
        EventFlags.Shortcut => ReferenceForm.Shortcut,
        EventFlags.Collapsed => ReferenceForm.Collapsed,
        _ => ReferenceForm.Full,
    };

    /// <summary>Whether the kind has a destination and a title.</summary>
    internal bool HasTarget =>
        Kind is NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage or NodeKind.LinkDefinition;

    private bool HasNumber => Kind == NodeKind.OrderedList || (Kind == NodeKind.ListItem && _levelNumberOrBracket >= 0);

    private bool IsUrlInSource => Source is not null && (HasTarget || Kind == NodeKind.Autolink) && !Has(EventFlags.Supplied);

    /// <summary>The event that opens a container like <paramref name="node"/>. The node's children are ignored.</summary>
    public static MarkdownEvent Start(Node node) => Create(node, EventType.Start);

    /// <summary>The event that closes a container like <paramref name="node"/>.</summary>
    public static MarkdownEvent End(Node node) => Create(node, EventType.End);

    /// <summary>The event for a node that is no container.</summary>
    public static MarkdownEvent Leaf(Node node) => Create(node, EventType.Leaf);

    /// <summary>The node that this event stands for. A container is meant without its children, and may come without them.</summary>
    public Node ToNode() => Node ?? EventNodes.Create(this, default, null);

    /// <summary>
    /// If this event stands for a <typeparamref name="T"/> and <paramref name="rewrite"/> changes it, the same type of event
    /// for the result, without a range. Otherwise this event.
    /// </summary>
    public MarkdownEvent Rewrite<T>(Func<T, Node> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        if (ToNode() is not T node)
        {
            return this;
        }

        Node result = rewrite(node);
        if (ReferenceEquals(result, node))
        {
            return this;
        }

        MarkdownEvent changed = Create(result, Type);
        bool keepsLabel = node is Reference before && result is Reference after && before.Label == after.Label;
        return keepsLabel && !Has(EventFlags.Undefined) ? NodeEvents.Resolved(changed, Url.ToString(), Title.ToString()) : changed;
    }

    /// <inheritdoc/>
    public override string ToString() => Content.IsEmpty ? $"{Type} {Kind}" : $"{Type} {Kind} \"{Content}\"";

    internal bool Has(EventFlags flag) => (Flags & flag) != 0;

    /// <summary>
    /// Copies it into a slot of an array, as an event of this type. An assignment would use the processor's string
    /// instructions, which take several times as long as a store for each field.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void CopyTo(ref MarkdownEvent slot, EventType type)
    {
        Unsafe.AsRef(in slot._source) = _source;
        Unsafe.AsRef(in slot._detail) = _detail;
        Unsafe.AsRef(in slot._start) = _start;
        Unsafe.AsRef(in slot._end) = _end;
        Unsafe.AsRef(in slot._flags) = _flags;
        Unsafe.AsRef(in slot._kind) = _kind;
        Unsafe.AsRef(in slot._type) = type;
        Unsafe.AsRef(in slot._levelNumberOrBracket) = _levelNumberOrBracket;
        Unsafe.AsRef(in slot._contentOrMarkersStart) = _contentOrMarkersStart;
        Unsafe.AsRef(in slot._contentOrMarkersLength) = _contentOrMarkersLength;
        Unsafe.AsRef(in slot._titleStart) = _titleStart;
        Unsafe.AsRef(in slot._titleLength) = _titleLength;
    }

    private static MarkdownEvent Create(Node node, EventType type)
    {
        ArgumentNullException.ThrowIfNull(node);

        // A rule's node that is a leaf without children, such as a wiki link, may still start a container.
        bool hasThisType = type == EventType.Leaf ? !Nesting.IsContainer(node) : Nesting.IsContainer(node.NodeKind);
        if (node.NodeKind is NodeKind.Unknown or NodeKind.Document || !hasThisType)
        {
            throw new ArgumentException($"A {node.GetType().Name} has no {type} event.", nameof(node));
        }

        return NodeEvents.Create(node, type);
    }

    private static ReadOnlySpan<char> ContentOf(object detail) => detail switch
    {
        string decoded => decoded,
        Text text => text.Span,
        LinkParts parts => parts.Url,
        InlineCode code => code.Code,
        Link link => link.Url,
        Image image => image.Url,
        CodeBlock code => code.Info,
        HtmlInline html => html.Html,
        Autolink link => link.Address,
        LinkDefinition definition => definition.Url,
        FootnoteReference reference => reference.Label,
        FootnoteDefinition footnote => footnote.Label,
        InlineMath math => math.Value,
        MathBlock math => math.Value,
        FrontMatter matter => matter.Value,
        _ => null,
    };

    private ReadOnlySpan<char> Read(Slice slice) => Source.AsSpan(slice.Start, slice.Length);
}
