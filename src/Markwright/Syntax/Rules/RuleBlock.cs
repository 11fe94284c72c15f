using System.Text;

namespace Markwright.Syntax;

/// <summary>A block that leaves its Markdown, HTML, plain text and mdast to a <see cref="SyntaxRule"/>.</summary>
public abstract record RuleBlock : CustomBlock
{
    private Spelling<TitledChildren?> _titled;

    /// <summary>The rule for this type of node.</summary>
    public abstract SyntaxRule Rule { get; }

    /// <summary>The inlines on its first line, if it has any. Events and searches meet them before the blocks.</summary>
    public BlockTitle? Title { get; init; }

    internal override ReadOnlySpan<Node> Children => Title is null ? Blocks.NodeSpan : TitleAndBlocks(Title);

    /// <summary>Writes the node as its rule spells it.</summary>
    public sealed override void WriteMarkdown(MarkdownOutput output) => Require.NotNull(output, nameof(output)).WriteDefault(this);

    /// <summary>Writes the node as its rule renders it.</summary>
    public sealed override bool TryWriteHtml(HtmlOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (RuleNodes.IsWhole(this))
        {
            Rule.WriteHtml(this, output);
            return true;
        }

        Rule.StartHtml(this, output);
        output.WriteBlocks(Blocks);
        Rule.EndHtml(this, output);
        return true;
    }

    internal override Node WithChildren(ReadOnlySpan<Node> children) => children is [BlockTitle title, .. var blocks]
        ? this with { Title = title, Blocks = NodeList<Block>.Cast(blocks) }
        : this with { Title = null, Blocks = NodeList<Block>.Cast(children) };

    /// <summary>Leaves out the rule, so that <c>ToString</c> shows meaning alone.</summary>
    protected override bool PrintMembers(StringBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        builder.Append("Title = ").Append(Title).Append(", ");
        return base.PrintMembers(builder);
    }

    /// <summary>Joined on first use. <c>with</c> copies the field, so it checks whose children it holds.</summary>
    private Node[] TitleAndBlocks(BlockTitle title)
    {
        TitledChildren? titled = _titled.Value;
        if (titled is null || !ReferenceEquals(titled.Owner, this))
        {
            titled = new(this, [title, .. Blocks.Span]);
            _titled = new(titled);
        }

        return titled.Nodes;
    }

    private sealed record TitledChildren(RuleBlock Owner, Node[] Nodes);
}
