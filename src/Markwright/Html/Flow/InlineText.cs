using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>The text of a run of inline events, without markup, where it is to stand in an attribute.</summary>
internal static class InlineText
{
    /// <summary>The text that a browser finds in a heading: images and raw HTML add nothing.</summary>
    /// <param name="heading">Its events.</param>
    /// <param name="notes">The document's footnotes, if a reference is to add its number.</param>
    public static string OfHeading(ReadOnlySpan<MarkdownEvent> heading, Notes? notes = null)
    {
        CharBuffer text = new();
        int openImages = 0;
        foreach (ref readonly MarkdownEvent e in heading)
        {
            if (e.Kind is NodeKind.Image or NodeKind.ReferenceImage)
            {
                openImages += e.Type == EventType.Start ? 1 : -1;
            }
            else if (openImages > 0)
            {
                continue;
            }
            else if (notes is not null && e.Kind == NodeKind.FootnoteReference && !e.Has(EventFlags.Undefined))
            {
                text.AppendNumber(notes.NumberOf(e.Label));
            }
            else
            {
                text.Append(OwnText(e, lineBreak: "\n", keepsHtml: false));
            }
        }

        return text.Take();
    }

    /// <summary>The lines of a code or HTML block.</summary>
    public static string OfLines(ReadOnlySpan<MarkdownEvent> block)
    {
        CharBuffer text = new();
        Append(block, text);
        return text.Take();
    }

    /// <summary>
    /// Appends an image's description, or the lines of a block. As in cmark, a break is a space and raw HTML is text.
    /// </summary>
    public static void Append(ReadOnlySpan<MarkdownEvent> events, CharBuffer text)
    {
        foreach (ref readonly MarkdownEvent e in events)
        {
            text.Append(e.Has(EventFlags.Undefined) ? UndefinedReferences.TextOf(e) : OwnText(e, lineBreak: " ", keepsHtml: true));
        }
    }

    private static ReadOnlySpan<char> OwnText(in MarkdownEvent e, string lineBreak, bool keepsHtml) => WordReader.PartOf(e.Kind) switch
    {
        TextPart.Content => e.Text,
        TextPart.LineBreak => lineBreak,
        TextPart.Html => keepsHtml ? e.Text : default,
        TextPart.None => default,
    };
}
