using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markwright.Syntax;

/// <summary>
/// All that is known about one construct: its Markdown, HTML, plain text and mdast. Derive from <c>InlineSyntax</c> or
/// <c>BlockSyntax</c>, or create a <c>DelimiterSyntax</c>, to have it read too. A rule is shared between threads and may be
/// asked about the same thing more than once, so it must keep no state.
/// </summary>
/// <param name="nodeType">
/// The type of its nodes, which every method may cast to: a <see cref="RuleBlock"/> or <see cref="RuleInline"/>, or else
/// <see cref="InlineMath"/>, <see cref="MathBlock"/> or <see cref="OrderedList"/>, for which the rule is then just
/// another spelling.
/// </param>
public abstract class SyntaxRule(Type nodeType)
{
    /// <summary>The type of its nodes.</summary>
    public Type NodeType { get; } = Require.NotNull(nodeType);

    /// <summary>The <c>type</c> of its nodes in mdast. The default is the name of <see cref="NodeType"/> in camel case.</summary>
    public virtual string MdastType => JsonNamingPolicy.CamelCase.ConvertName(NodeType.Name);

    /// <summary>The Markdown around the node's content, or null if it has none and must be written as HTML.</summary>
    public virtual Markers? Spell(Node node) => null;

    /// <summary>
    /// The text of a node that holds no other nodes, or null, as by default, for a container. A node with a text is a single
    /// event, and the text is its plain text. That of a verbatim block is its lines, each ending in <c>\n</c>.
    /// </summary>
    public virtual string? TextOf(Node node) => null;

    /// <summary>
    /// Writes the HTML before the node's content. The node has its <see cref="RuleBlock.Title"/>, which this must write if
    /// it is to be seen, but may come without its other children, since those are streamed.
    /// </summary>
    public virtual void StartHtml(Node node, HtmlOutput output)
    {
    }

    /// <summary>Writes the HTML after the node's content.</summary>
    public virtual void EndHtml(Node node, HtmlOutput output)
    {
    }

    /// <summary>
    /// Writes all the HTML of a node that has a <see cref="TextOf"/>, or of a divided block, which comes with its
    /// children. By default that is the text or the children between start and end.
    /// </summary>
    public virtual void WriteHtml(Node node, HtmlOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        StartHtml(node, output);
        if (node is RuleBlock { Blocks.Count: > 0 } block)
        {
            output.WriteBlocks(block.Blocks);
        }
        else
        {
            output.WriteText(TextOf(node));
        }

        EndHtml(node, output);
    }

    /// <summary>The node with each of its own destinations rewritten, or the same instance if none changes.</summary>
    public virtual Node RewriteUrls(Node node, Func<string, string> rewrite) => node;

    /// <summary>
    /// Adds the node's own fields for mdast. Its <c>type</c>, <c>position</c> and <c>children</c> are added for it, and so is its
    /// <see cref="TextOf"/> as <c>value</c> unless this sets one.
    /// </summary>
    public virtual void WriteMdast(Node node, JsonObject fields)
    {
    }

    /// <summary>The node, without title and children, that these fields stand for, or null if they stand for none.</summary>
    public virtual Node? ReadMdast(JsonObject fields) => null;

    /// <summary>Whether <see cref="WriteHtml"/> is called for a node with children too.</summary>
    internal virtual bool RendersChildren => false;

    /// <summary>What to call the rule in a message.</summary>
    internal virtual string Description => $"The rule for {NodeType.Name}";
}
