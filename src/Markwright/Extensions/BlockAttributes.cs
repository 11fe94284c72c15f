using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// <c>{#id .class key=value}</c> anywhere in a paragraph, whose element gets the attributes. A paragraph of nothing
/// else has no element, and gives them to the next block. In a heading, a cell or a title they go to an empty
/// <c>span</c>.
/// </summary>
public sealed record BlockAttributes : RuleInline
{
    internal static readonly InlineSyntax Syntax = new BlockAttributesRule();

    /// <summary>Creates one.</summary>
    public BlockAttributes(params IReadOnlyList<HtmlAttribute> attributes) => Attributes = attributes;

    /// <summary>The attributes: <c>id</c> first, then <c>class</c>, then the others.</summary>
    public IReadOnlyList<HtmlAttribute> Attributes
    {
        get;
        init => field = AttributeBlock.Normalize(Require.NotNull(value));
    }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class BlockAttributesRule() : InlineSyntax(typeof(BlockAttributes), '{')
    {
        public override void Scan(ref InlineCursor cursor)
        {
            // "{{ a }}" is a template's tag, and "{: .a}" belongs to what stands before it.
            if (cursor.Before == '{' || cursor.Text.StartsWith("{:"))
            {
                return;
            }

            if (AttributeBlock.TryRead(cursor.Text, out int length, out IReadOnlyList<HtmlAttribute> attributes))
            {
                cursor.Take(new BlockAttributes(attributes), length);
            }
        }

        public override Markers? Spell(Node node) =>
            AttributeBlock.Spell(((BlockAttributes)node).Attributes) is { Length: > 0 } block ? new(block) : null;

        public override string TextOf(Node node) => "";

        public override void StartHtml(Node node, HtmlOutput output) =>
            output.StartTag("span").UntrustedAttributes(((BlockAttributes)node).Attributes).FinishTag();

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("span");

        public override void WriteMdast(Node node, JsonObject fields) =>
            fields["attributes"] = MdastAttributes.Write(((BlockAttributes)node).Attributes);

        public override Node ReadMdast(JsonObject fields) =>
            new BlockAttributes(MdastAttributes.Read(fields["attributes"]));
    }
}
