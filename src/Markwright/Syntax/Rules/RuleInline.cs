using System.Text;

namespace Markwright.Syntax;

/// <summary>An inline that leaves its Markdown, HTML, plain text and mdast to a <see cref="SyntaxRule"/>.</summary>
public abstract record RuleInline : CustomInline
{
    /// <summary>The rule for this type of node.</summary>
    public abstract SyntaxRule Rule { get; }

    /// <summary>Writes the node as its rule spells it.</summary>
    public sealed override void WriteMarkdown(MarkdownOutput output) => Require.NotNull(output, nameof(output)).WriteDefault(this);

    /// <summary>Writes the node as its rule renders it.</summary>
    public sealed override bool TryWriteHtml(HtmlOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (RuleNodes.IsLeaf(this))
        {
            Rule.WriteHtml(this, output);
            return true;
        }

        Rule.StartHtml(this, output);
        output.WriteInlines(Inlines);
        Rule.EndHtml(this, output);
        return true;
    }

    /// <summary>Leaves out the rule, so that <c>ToString</c> shows meaning alone.</summary>
    protected override bool PrintMembers(StringBuilder builder) => base.PrintMembers(builder);
}
