using Markwright.Grammar;
using Markwright.Streaming.Cutting;
using Markwright.Syntax;

namespace Markwright.Streaming;

/// <summary>Cuts a document short, after a word and with an ellipsis.</summary>
/// <remarks>
/// A document that fits is returned as it is. Otherwise the result has the definitions of the links and footnotes that
/// it still uses. In scripts without spaces, such as Chinese and Thai, each character counts as a word. A first word
/// that is too long is cut between two graphemes. Images, math and raw HTML are kept whole or not at all.
/// </remarks>
public static class Previews
{
    private const string DefaultEllipsis = "…";

    /// <summary>
    /// Keeps at most <paramref name="limit"/> characters as readers count them, the ellipsis included. A break between
    /// two lines, blocks or cells counts as one. Markup, destinations and the text of footnotes do not count.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public static Document CutToCharacters(this Document document, int limit, string ellipsis = DefaultEllipsis)
    {
        DocumentCutter cutter = CutterFor(document, limit, ellipsis);
        if (cutter.Points.All(point => point.Characters <= limit))
        {
            return document;
        }

        int room = limit - Graphemes.Count(ellipsis);
        return room < 0 ? new() : cutter.CutAt(cutter.Points.TakeWhile(point => point.Characters <= room).Last());
    }

    /// <summary>Keeps at most <paramref name="limit"/> words. The text of footnotes does not count.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public static Document CutToWords(this Document document, int limit, string ellipsis = DefaultEllipsis)
    {
        DocumentCutter cutter = CutterFor(document, limit, ellipsis);
        if (cutter.Points.All(point => point.Words <= limit))
        {
            return document;
        }

        return cutter.CutAt(cutter.Points.TakeWhile(point => point.Words <= limit).Last());
    }

    /// <summary>
    /// Keeps as much as <c>ToMarkdown</c> with these options writes in at most <paramref name="limit"/> UTF-16 code units,
    /// the ellipsis and the definitions included. A comment on GitHub may have 65,536.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    /// <exception cref="MarkdownWriteException">A node cannot be written.</exception>
    public static Document CutToMarkdownLength(
        this Document document,
        int limit,
        string ellipsis = DefaultEllipsis,
        MarkdownOptions? options = null)
    {
        DocumentCutter cutter = CutterFor(document, limit, ellipsis);
        if (Fits(document))
        {
            return document;
        }

        // Markdown is hardly ever shorter than its visible text, and grows with it. Whatever the search returns, it has
        // measured.
        CutPoint[] points = [.. cutter.Points.TakeWhile(point => point.Characters <= limit)];
        Document best = new();
        int low = 0;
        int high = points.Length - 1;
        while (low <= high)
        {
            int middle = low + ((high - low) / 2);
            Document candidate = cutter.CutAt(points[middle]);
            if (Fits(candidate))
            {
                best = candidate;
                low = middle + 1;
            }
            else
            {
                high = middle - 1;
            }
        }

        return best;

        bool Fits(Document candidate) => NodeWriter.ToText(candidate, options).Length <= limit;
    }

    private static DocumentCutter CutterFor(Document document, int limit, string ellipsis)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        ArgumentNullException.ThrowIfNull(ellipsis);
        return new(document, ellipsis);
    }
}
