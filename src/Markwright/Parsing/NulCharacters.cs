using Markwright.Events;

namespace Markwright.Parsing;

/// <summary>Events point into the caller's text, so one that covers a NUL needs a copy with U+FFFD in its place.</summary>
internal static class NulCharacters
{
    public static void Replace(Span<MarkdownEvent> events)
    {
        foreach (ref MarkdownEvent e in events)
        {
            if (e.HasTarget)
            {
                if (e.Content.Contains('\0') || e.Title.Contains('\0') || e.Label.Contains('\0'))
                {
                    e = e with { Parts = new(Clean(e.Content), Clean(e.Title), Clean(e.Label)) };
                }
            }
            else if (e.IsVerbatim && e.Content.Contains('\0'))
            {
                e = e with { Decoded = Clean(e.Content) };
            }
        }
    }

    /// <summary>The text as a node's value has it. No offset changes.</summary>
    public static string Clean(ReadOnlySpan<char> text) => text.ToString().Replace('\0', '\uFFFD');
}
