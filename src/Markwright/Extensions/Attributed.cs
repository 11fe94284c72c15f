using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>A link, an image or a code span, which is its only child, and the <c>{#id .class key=value}</c> after it.</summary>
public sealed record Attributed : RuleInline
{
    internal static readonly InlineSyntax Syntax = new AttributedRule();

    /// <summary>Gives attributes to a link, an image, a reference or a code span.</summary>
    public Attributed(Inline inline, params IReadOnlyList<HtmlAttribute> attributes)
        : this(attributes) => Inlines = [inline];

    private Attributed(IReadOnlyList<HtmlAttribute> attributes) => Attributes = attributes;

    /// <summary>The attributes: <c>id</c> first, then <c>class</c>, then the others.</summary>
    public IReadOnlyList<HtmlAttribute> Attributes { get; init => field = AttributeBlock.Normalize(Require.NotNull(value)); }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class AttributedRule() : InlineSyntax(typeof(Attributed), '{')
    {
        public override void Scan(ref InlineCursor cursor)
        {
            if (cursor.Previous == NodeKind.Unknown)
            {
                return;
            }

            if (AttributeBlock.TryRead(cursor.Text, out int length, out IReadOnlyList<HtmlAttribute> attributes))
            {
                cursor.Wrap(new Attributed(attributes), length);
            }
            else if (cursor.IsUnfinished && !cursor.Text[1..].ContainsAny("{}\n\r"))
            {
                cursor.HoldBack();
            }
        }

        public override Markers? Spell(Node node)
        {
            var attributed = (Attributed)node;
            bool takesAttributes = attributed.Inlines is [Link or Image or Reference or InlineCode { Code.Length: > 0 }];
            return takesAttributes && AttributeBlock.Spell(attributed.Attributes) is { } block ? new("", block) : null;
        }

        // No tag is open, so they go to the child's.
        public override void StartHtml(Node node, HtmlOutput output) => output.UntrustedAttributes(((Attributed)node).Attributes);

        public override void WriteMdast(Node node, JsonObject fields)
        {
            fields["attributes"] = MdastAttributes.Write(((Attributed)node).Attributes);
            fields["data"] = new JsonObject { ["hName"] = "span" };
        }

        public override Node ReadMdast(JsonObject fields) => new Attributed(MdastAttributes.Read(fields["attributes"]));
    }
}
