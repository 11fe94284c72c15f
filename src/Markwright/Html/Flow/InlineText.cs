using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>The text of a run of inline events, without markup.</summary>
internal static class InlineText
{
    /// <summary>The text that a browser finds in a heading: images and raw HTML add nothing.</summary>
    public static string OfHeading(ReadOnlySpan<MarkdownEvent> heading)
    {
        CharBuffer text = new();
        int openImages = 0;
        foreach (ref readonly MarkdownEvent e in heading)
        {
            if (e.Kind is NodeKind.Image or NodeKind.ReferenceImage)
            {
                openImages += e.Type == EventType.Start ? 1 : -1;
            }
            else if (openImages == 0 && e.Kind != NodeKind.HtmlInline)
            {
                text.Append(e.Kind is NodeKind.SoftBreak or NodeKind.HardBreak ? "\n" : e.Text);
            }
        }

        string result = text.ToString();
        text.Release();
        return result;
    }

    /// <summary>Appends an image's description, or the lines of a code block. As in cmark, a break is a space.</summary>
    public static void Append(ReadOnlySpan<MarkdownEvent> events, CharBuffer text)
    {
        foreach (ref readonly MarkdownEvent e in events)
        {
            text.Append(e.Kind is NodeKind.SoftBreak or NodeKind.HardBreak ? " " : e.Has(EventFlags.Undefined) ? UndefinedReferences.TextOf(e) : e.Text);
        }
    }
}
