using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Composing;

/// <summary>Reads an interpolated string whose literal parts are Markdown and whose holes are data.</summary>
internal static class TemplateReader
{
    /// <summary>
    /// Stands on both sides of an inline template, so that its start opens no block and its edges keep their spaces.
    /// </summary>
    private const string Guard = "x";

    public static Document ToDocument(FormattableString template, MarkdownOptions? options)
    {
        TemplateText text = new(template);
        Document filled =
            TemplateFiller.Fill(Read(text.Markdown, text, options), text, options ?? MarkdownOptions.Shared);

        // A document remembers its options by being an edit of one that was parsed with them.
        return options is null ? filled : DocumentParser.Parse("", options) with { Blocks = filled.Blocks };
    }

    public static NodeList<Inline> ToInlines(FormattableString template, MarkdownOptions? options)
    {
        TemplateText text = new(template);
        Document read = Read($"{Guard} {text.Markdown} {Guard}", text, options);
        if (read.Blocks is not [Paragraph { Inlines: [Text, ..] and [.., Text] } paragraph])
        {
            throw new MarkdownException(ErrorCodes.InvalidStructure, "A template of inlines must stay within one paragraph.");
        }

        // An emphasis holds inlines and nothing else, so a block in a hole is refused there.
        Emphasis holder = new(WithoutGuards(paragraph.Inlines));
        return TemplateFiller.Fill(holder, text, options ?? MarkdownOptions.Shared).Inlines;
    }

    /// <summary>The nodes are not marked as parsed, since no source spells them once their holes are filled.</summary>
    private static Document Read(string markdown, TemplateText text, MarkdownOptions? options)
    {
        options ??= MarkdownOptions.Shared;
        TreeBuilder builder = new();
        foreach (MarkdownEvent e in new EventSequence(TemplateRespeller.Respell(markdown, text, options), options))
        {
            builder.Add(e);
        }

        Document document = new(builder.Take<Block>());
        builder.Release();
        return document;
    }

    private static NodeList<Inline> WithoutGuards(NodeList<Inline> inlines)
    {
        // Beside a line ending, the space of a guard is gone already.
        string first = ((Text)inlines[0]).Value[Guard.Length..];
        inlines = inlines.ReplaceAt(0, new Text(first.StartsWith(' ') ? first[1..] : first));
        string last = ((Text)inlines[^1]).Value[..^Guard.Length];
        return inlines.ReplaceAt(inlines.Count - 1, new Text(last.EndsWith(' ') ? last[..^1] : last));
    }
}
