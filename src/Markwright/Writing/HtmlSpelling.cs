using System.Text;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>Spells the HTML that stands in Markdown. It is always one line, since a blank line would end it.</summary>
internal static class HtmlSpelling
{
    /// <summary>Parts two things that would otherwise run together. Readers see nothing of it.</summary>
    public const string Separator = LiteralTagSyntax.EmptyComment;

    /// <summary>Starts a paragraph whose own start would make it another block. Readers see nothing of it.</summary>
    public const string Shield = "<wbr>";

    /// <summary>An inline with all its content as HTML, for a place where its Markdown would not be read.</summary>
    public static string Of(Inline inline, WriteContext context)
    {
        Node resolved = inline.Rewrite<Reference>(reference => Resolve(reference, context));
        MarkdownOptions options = context.Options with { Html = new() { RawHtml = RawHtml.Allow } };
        return new HtmlRenderer(options).Render(resolved).Replace("\n", "&#10;", StringComparison.Ordinal);
    }

    /// <summary>What a rule writes around its node, or nothing if it fails.</summary>
    public static TagPair TagsOfRule(Node node, WriteContext context) =>
        context.RunExtension(node, () => FallbackMarkup.Rule(node, context.Options), ifFailed: new("", ""));

    /// <summary>The attributes, each after a space. One with a bad name is reported and left out.</summary>
    public static string Attributes(IEnumerable<HtmlAttribute> attributes, Node node, WriteContext context)
    {
        StringBuilder text = new();
        foreach ((string name, string? value) in attributes)
        {
            if (!HtmlSyntax.IsAttributeName(name))
            {
                context.Report(ErrorCodes.InvalidAttributeName, $"\"{name}\" is not an attribute name.", node);
                continue;
            }

            text.Append(' ').Append(name);
            if (value is not null)
            {
                string inert = TemplateShield.InHtml(FallbackMarkup.Escape(value), context.Dialect);
                text.Append("=\"").Append(inert).Append('"');
            }
        }

        return text.ToString();
    }

    private static Inline Resolve(Reference reference, WriteContext context) =>
        (reference, context.Definitions?.FindLink(reference.Label)) switch
        {
            (_, null) => reference,
            (ReferenceImage, { } target) => new Image(target.Url, reference.Inlines) { Title = target.Title },
            (_, { } target) => new Link(target.Url, reference.Inlines) { Title = target.Title },
        };
}
