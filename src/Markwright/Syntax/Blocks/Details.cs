using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>
/// Blocks that readers unfold by clicking a summary, which is the <see cref="RuleBlock.Title"/>. It is written as
/// <c>&lt;details&gt;</c> around Markdown, and so reads back as HTML blocks with those blocks between them.
/// </summary>
public sealed record Details : RuleBlock
{
    internal static readonly SyntaxRule Syntax = new DetailsRule();

    /// <summary>Creates one around its content.</summary>
    public Details(NodeList<Inline> summary, params NodeList<Block> blocks)
    {
        Title = new(summary);
        Blocks = blocks;
    }

    /// <summary>Creates one whose summary is a string, an inline or an interpolated string.</summary>
    public Details(NodeContent summary, params NodeList<Block> blocks)
        : this(Content.ToInlines(Require.NotNull(summary, nameof(summary))), blocks)
    {
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Details(NodeContent summary, in NodeContent? content, params NodeContent?[] more)
        : this(summary, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Details(NodeContent summary, object? content = null, params object?[] more)
        : this(summary, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Whether it starts unfolded.</summary>
    public bool IsOpen { get; init; }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class DetailsRule() : SyntaxRule(typeof(Details))
    {
        public override void StartHtml(Node node, HtmlOutput output)
        {
            var details = (Details)node;
            output.StartTag("details");
            if (details.IsOpen)
            {
                output.Attribute("open");
            }

            output.WriteRaw("\n");

            // Without a summary, browsers supply one.
            if (details.Title is { Inlines.Count: > 0 } summary)
            {
                output.StartTag("summary").WriteInlines(summary.Inlines).EndTag("summary").WriteRaw("\n");
            }
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("details");

        public override void WriteMdast(Node node, JsonObject fields) => fields["open"] = ((Details)node).IsOpen;

        public override Node ReadMdast(JsonObject fields) =>
            new Details([]) { IsOpen = (bool?)fields["open"] ?? false };
    }
}
