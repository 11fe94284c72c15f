using System.Runtime.CompilerServices;
using Markwright.Grammar;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>
/// A link or image whose destination is in a <see cref="LinkDefinition"/>. Without one, readers see the brackets as
/// text.
/// </summary>
public abstract record Reference : Inline
{
    private readonly MatchedLabel _label;
    private readonly Spelling<ReferenceForm> _form;
    private readonly Spelling<LinkTarget?> _fallback;

    private protected Reference(string label, NodeList<Inline> inlines)
        : this(label, inlines, ReferenceForm.Full)
    {
        if (inlines.Count == 0)
        {
            Inlines = [Escapes.Decode(label)];
            Form = ReferenceForm.Shortcut;
        }
    }

    private protected Reference(string label, NodeList<Inline> inlines, ReferenceForm form)
    {
        Label = label;
        Inlines = inlines;
        Form = form;
    }

    /// <summary>The label as it is written, escapes included.</summary>
    public string Label { get => _label.Text; init => _label = new(Require.NotNull(value)); }

    /// <summary>
    /// How it is written. A short form is used only while the text matches the label. Spelling: it takes no part in
    /// equality.
    /// </summary>
    public ReferenceForm Form { get => _form.Value; init => _form = new(value); }

    /// <summary>
    /// The target to use if the document has no definition, as a parser callback supplies it. It takes no part in
    /// equality.
    /// </summary>
    public LinkTarget? Fallback { get => _fallback.Value; init => _fallback = new(value); }

    internal Spelling<LinkLayout> Layout { get; init; }

    /// <summary>The link text or image description.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary><c>[text][label]</c>, <c>[label][]</c> or <c>[label]</c>.</summary>
public sealed record ReferenceLink : Reference
{
    /// <summary>Creates a link to a definition. Without inlines, the label is also the text.</summary>
    public ReferenceLink(string label, params NodeList<Inline> inlines)
        : base(label, inlines)
    {
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public ReferenceLink(string label, in NodeContent? content, params NodeContent?[] more)
        : this(label, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public ReferenceLink(string label, object? content = null, params object?[] more)
        : this(label, Content.ToInlines(content, more))
    {
    }

    internal ReferenceLink(string label, NodeList<Inline> inlines, ReferenceForm form)
        : base(label, inlines, form)
    {
    }

    internal override NodeKind NodeKind => NodeKind.ReferenceLink;
}

/// <summary><c>![description][label]</c>, <c>![label][]</c> or <c>![label]</c>.</summary>
public sealed record ReferenceImage : Reference
{
    /// <summary>Creates an image from a definition. Without inlines, the label is also the text.</summary>
    public ReferenceImage(string label, params NodeList<Inline> inlines)
        : base(label, inlines)
    {
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public ReferenceImage(string label, in NodeContent? content, params NodeContent?[] more)
        : this(label, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public ReferenceImage(string label, object? content = null, params object?[] more)
        : this(label, Content.ToInlines(content, more))
    {
    }

    internal ReferenceImage(string label, NodeList<Inline> inlines, ReferenceForm form)
        : base(label, inlines, form)
    {
    }

    internal override NodeKind NodeKind => NodeKind.ReferenceImage;
}

/// <summary>The three ways to write a reference.</summary>
public enum ReferenceForm
{
    /// <summary><c>[text][label]</c>.</summary>
    Full,

    /// <summary><c>[label][]</c>.</summary>
    Collapsed,

    /// <summary><c>[label]</c>.</summary>
    Shortcut,
}
