namespace Markwright.Syntax;

/// <summary>A block of your own. Derive a record and write <see cref="WriteMarkdown"/>.</summary>
public abstract record CustomBlock : Block
{
    /// <summary>The children, if it has any. Events, <c>Rewrite</c> and <c>Descendants</c> reach those that are kept here.</summary>
    public NodeList<Block> Blocks { get; init; }

    /// <summary>Set by the parser, before anybody else has seen the node.</summary>
    internal Spelling<MarkerLayout> Layout { get; set; }

    /// <summary>Likewise, for a divided block and each of its parts.</summary>
    internal Spelling<DividedSource?> Divided { get; set; }

    internal override NodeKind NodeKind => NodeKind.CustomBlock;

    internal override ReadOnlySpan<Node> Children => Blocks.NodeSpan;

    /// <summary>Writes the node as Markdown.</summary>
    public abstract void WriteMarkdown(MarkdownOutput output);

    /// <summary>Writes the node as HTML, or returns false if it has none. It is then rendered as a comment that names its type.</summary>
    public virtual bool TryWriteHtml(HtmlOutput output) => false;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };
}

/// <summary>An inline of your own. Derive a record and write <see cref="WriteMarkdown"/>.</summary>
public abstract record CustomInline : Inline
{
    /// <summary>The children, if it has any. Events, <c>Rewrite</c> and <c>Descendants</c> reach those that are kept here.</summary>
    public NodeList<Inline> Inlines { get; init; }

    /// <summary>Set by the parser, before anybody else has seen the node.</summary>
    internal Spelling<MarkerLayout> Layout { get; set; }

    internal override NodeKind NodeKind => NodeKind.CustomInline;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    /// <summary>Writes the node as Markdown.</summary>
    public abstract void WriteMarkdown(MarkdownOutput output);

    /// <summary>Writes the node as HTML, or returns false if it has none. It is then rendered as a comment that names its type.</summary>
    public virtual bool TryWriteHtml(HtmlOutput output) => false;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Inlines = NodeList<Inline>.Cast(children) };
}
