using Markwright.Grammar;
using Markwright.Html;
using Markwright.Html.Slugs;
using Markwright.Syntax;

namespace Markwright;

/// <summary>Makes a table of contents.</summary>
public static class TableOfContentsExtensions
{
    /// <summary>
    /// A nested list of links to the headings of a document, with no items if it has none. A heading is left out if it
    /// has no text, or has <c>&lt;!-- omit in toc --&gt;</c> in it or right above it.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="depth">The deepest level to list, from 1 to 6.</param>
    /// <param name="include">Tells which headings to list. The others still count among those with the same id.</param>
    /// <param name="options">
    /// What says how ids are made. By default, the options that the document was parsed with.
    /// </param>
    /// <exception cref="MarkdownException">The tree is past a limit, or holds an unknown node.</exception>
    public static BulletList ToTableOfContents(
        this Document document, int depth = 3, Func<Heading, bool>? include = null, MarkdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        Require.Between(depth, 1, 6, nameof(depth));
        IEnumerable<Entry> listed = Entries(document, options)
            .Where(entry => entry.Level <= depth && (include is null || include(entry.Heading)));
        return new(Items(new(listed), parentLevel: 0));
    }

    private static List<Entry> Entries(Document document, MarkdownOptions? options)
    {
        HashSet<Heading> omitted = FindOmitted(document);
        return
        [
            .. from pair in HeadingSlugger.IdsOf(document, options)
               let link = new Link($"#{pair.Id}", LinkLabel.From(pair.Heading.Inlines))
               where !string.IsNullOrWhiteSpace(link.ToPlainText())
               select new Entry(pair.Heading, link, omitted.Contains(pair.Heading)),
        ];
    }

    /// <summary>The headings that have <c>&lt;!-- omit in toc --&gt;</c> in them or right above them.</summary>
    private static HashSet<Heading> FindOmitted(Document document)
    {
        HashSet<Heading> omitted = new(ReferenceEqualityComparer.Instance);
        bool followsComment = false;
        foreach (Block block in document.Descendants<Block>())
        {
            if (block is Heading heading && (followsComment || HoldsComment(heading)))
            {
                omitted.Add(heading);
            }

            followsComment = block is HtmlBlock comment && AsksToOmit(comment.Html);
        }

        return omitted;

        static bool HoldsComment(Heading heading) => heading.Descendants<HtmlInline>().Any(tag => AsksToOmit(tag.Html));
    }

    /// <summary>
    /// These are the two spellings of Markdown All in One, the editor extension that began the custom.
    /// </summary>
    private static bool AsksToOmit(string html) =>
        Unicode.ToLower(HtmlComment.TextOf(html.AsSpan().Trim()).ToString()) is "omit in toc" or "omit from toc";

    /// <summary>
    /// A skipped level nests by one step only, since an item without text would show as a stray bullet.
    /// What lies under an omitted heading takes its place, and does not seem to belong to the heading before.
    /// </summary>
    private static NodeList<ListItem> Items(Queue<Entry> entries, int parentLevel)
    {
        List<ListItem> items = [];
        while (entries.TryPeek(out Entry? entry) && entry.Level > parentLevel)
        {
            entries.Dequeue();
            NodeList<ListItem> below = Items(entries, entry.Level);
            if (entry.IsOmitted)
            {
                items.AddRange(below);
                continue;
            }

            Paragraph line = new(entry.Link);
            items.Add(below.Count > 0 ? new(line, new BulletList(below)) : new(line));
        }

        return [.. items];
    }

    private sealed record Entry(Heading Heading, Link Link, bool IsOmitted)
    {
        /// <summary>The level that is rendered, which also bounds how deep the lists nest.</summary>
        public int Level => Math.Clamp(Heading.Level, 1, 6);
    }
}
