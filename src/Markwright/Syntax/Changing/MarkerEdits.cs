using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>
/// Finds and replaces the generated part of a document, which stands between two comments such as
/// <c>&lt;!-- usage --&gt;</c> and <c>&lt;!-- /usage --&gt;</c>. They may be anywhere outside code: in a list, within a
/// line, or in raw HTML. If two are top-level blocks of their own, only those count.
/// </summary>
public static class MarkerEdits
{
    /// <summary>
    /// The indices in <see cref="Document.Blocks"/> of the blocks that lie wholly between two markers, or null if it
    /// has neither marker. The range ends at the block that holds the second, and is empty if that holds both.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="start">The first comment, or just the text in it. Case is ignored.</param>
    /// <param name="end">The second comment, which may be the same.</param>
    /// <exception cref="MarkdownException">One marker is missing, repeated or out of order.</exception>
    public static Range? FindBetween(this Document document, string start, string end) =>
        Find(document, start, end)?.Blocks;

    /// <summary>
    /// Puts blocks in the place of all that is between two markers. A block that is there already keeps its spelling,
    /// and if all are, the result is the same instance. Markers within a line take the inlines of one paragraph, and
    /// markers in two items of a list take the items of one list.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="start">The first comment, or just the text in it. Case is ignored.</param>
    /// <param name="end">The second comment, which may be the same.</param>
    /// <param name="blocks">The new content.</param>
    /// <exception cref="MarkdownException">
    /// A marker is missing, repeated or out of order, or the content cannot stand where they are.
    /// </exception>
    public static Document ReplaceBetween(this Document document, string start, string end, params NodeList<Block> blocks)
    {
        if (Find(document, start, end) is not { } part)
        {
            string reason =
                $"There are no markers. Put <!-- {TextIn(start)} --> and <!-- {TextIn(end)} --> in the document.";
            throw new MarkdownException(ErrorCodes.InvalidMarkers, reason)
            {
                Path = new NodePaths(document).Of(document),
            };
        }

        Document replaced = part.ReplaceWith(blocks);
        return replaced == document ? document : replaced;
    }

    private static MarkedPart? Find(Document document, string start, string end)
    {
        ArgumentNullException.ThrowIfNull(document);
        string opener = TextIn(Require.NotNull(start, nameof(start)));
        string closer = TextIn(Require.NotNull(end, nameof(end)));
        List<MarkerComment> found = MarkerComment.Find(document, opener, closer);
        if (found is [])
        {
            return null;
        }

        // Guessing where the part ends could delete the author's text.
        if (!found[0].Says(opener))
        {
            throw found[0].Fault($"This <!-- {closer} --> has no <!-- {opener} --> before it.");
        }

        if (found.Count == 1 || !found[1].Says(closer))
        {
            throw found[0].Fault($"This <!-- {opener} --> is not closed by <!-- {closer} -->.");
        }

        return found.Count > 2
            ? throw found[2].Fault($"A document can have only one <!-- {opener} --> and one <!-- {closer} -->.")
            : new(found[0], found[1]);
    }

    private static string TextIn(string marker)
    {
        ReadOnlySpan<char> trimmed = marker.AsSpan().Trim();
        bool isComment = trimmed.StartsWith(HtmlComment.Opener) && trimmed.EndsWith("-->");
        return (isComment ? HtmlComment.TextOf(trimmed) : trimmed).ToString();
    }
}
