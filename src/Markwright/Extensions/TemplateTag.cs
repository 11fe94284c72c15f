using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// A tag of a template language, such as <c>{{ name }}</c>, <c>{% if a %}</c> or <c>{{&lt; ref a &gt;}}</c>. It is
/// written as it is, and is text in HTML. One that opens a verbatim body which ends in the same paragraph includes that
/// body.
/// </summary>
public sealed record TemplateTag : RuleInline
{
    internal static readonly InlineSyntax Syntax = new TemplateTagRule();

    /// <summary>Creates a tag.</summary>
    public TemplateTag(string value) => Value = value;

    /// <summary>All of it, with its braces.</summary>
    public string Value { get; init => field = Lines.Normalize(Require.NotNull(value)); }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class TemplateTagRule() : InlineSyntax(typeof(TemplateTag), '{')
    {
        public override void Scan(ref InlineCursor cursor)
        {
            if (!TemplateSyntax.StartsTag(cursor.Text))
            {
                return;
            }

            int length = LengthWithBody(cursor.Text, cursor.Offset, cursor.Recall(TemplateIndex.Of));
            if (length > 0)
            {
                cursor.Take(new TemplateTag(cursor.Text[..length].ToString()), length);
            }
        }

        public override Markers? Spell(Node node)
        {
            string value = TextOf(node);
            bool isOneTag = TemplateSyntax.StartsTag(value)
                && LengthWithBody(value, 0, TemplateIndex.Of(value)) == value.Length;
            return isOneTag ? new(value) : null;
        }

        public override string TextOf(Node node) => ((TemplateTag)node).Value;

        public override void WriteMdast(Node node, JsonObject fields) => fields["value"] = TextOf(node);

        public override Node? ReadMdast(JsonObject fields) => (string?)fields["value"] is { } value ? new TemplateTag(value) : null;

        private static int LengthWithBody(ReadOnlySpan<char> text, int offset, TemplateIndex index)
        {
            int length = index.TagLength(text, offset);
            int? closer = length > 0 ? index.VerbatimCloserOf(offset) : null;
            if (closer is not int closingTag || closingTag - offset >= text.Length)
            {
                return length;
            }

            int bodyEnd = closingTag - offset;
            int closingLength = index.TagLength(text[bodyEnd..], closingTag);
            return closingLength > 0 ? bodyEnd + closingLength : length;
        }
    }
}
