using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>Events point into the caller's text, so one that covers a NUL needs a copy with U+FFFD in its place.</summary>
internal static class NulCharacters
{
    public static void Replace(Span<MarkdownEvent> events)
    {
        foreach (ref MarkdownEvent e in events)
        {
            if (e.Kind is NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage or NodeKind.LinkDefinition)
            {
                if (e.Content.Contains('\0') || e.Title.Contains('\0') || e.Label.Contains('\0'))
                {
                    e = e with { Detail = new LinkParts(Clean(e.Content), Clean(e.Title), Clean(e.Label)) };
                }
            }
            else if (e.Detail is null && e.Content.Contains('\0'))
            {
                e = e with { Detail = Clean(e.Content) };
            }
        }
    }

    private static string Clean(ReadOnlySpan<char> text) => text.ToString().Replace('\0', '\uFFFD');
}
