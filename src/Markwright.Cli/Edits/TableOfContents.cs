using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Cli.Edits;

/// <summary>
/// Fills the space between <c>&lt;!-- toc --&gt;</c> and <c>&lt;!-- /toc --&gt;</c> with links to the headings.
/// </summary>
internal static class TableOfContents
{
    private const string StartMarker = "toc";
    private const string EndMarker = "/toc";

    /// <summary>Null if the document has no markers.</summary>
    public static Document? Refresh(Document document, int depth)
    {
        if (document.FindBetween(StartMarker, EndMarker) is not Range old)
        {
            return null;
        }

        // What stands above the table, such as the title, is not listed unless the table comes last.
        List<Entry> all = Entries(document.ReplaceBetween(StartMarker, EndMarker));
        int tableEnd = StartOf(document.Blocks[old.End]);
        List<Entry> below = all.FindAll(entry => StartOf(entry.Heading) > tableEnd);
        Queue<Entry> entries = new((below.Count > 0 ? below : all).Where(entry => entry.Heading.Level <= depth));

        NodeList<ListItem> items = Items(entries, parentLevel: 0);
        char? bullet = document.Blocks[old] is [BulletList list, ..] ? list.Bullet : null;
        NodeList<Block> table = items.Count == 0 ? [] : [new BulletList(items) { Bullet = bullet }];
        return document.ReplaceBetween(StartMarker, EndMarker, table);
    }

    private static int StartOf(Block parsed) => parsed.Position!.Value.Start.Offset;

    private static List<Entry> Entries(Document document)
    {
        HashSet<Heading> omitted = FindOmitted(document);
        return
        [
            .. from pair in HeadingSlugger.IdsOf(document)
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
        html.Trim() is ['<', '!', '-', '-', .. string text, '-', '-', '>']
        && text.Trim().ToLowerInvariant() is "omit in toc" or "omit from toc";

    /// <summary>
    /// A skipped level nests by one step only, since an item without text would show as a stray bullet.
    /// What lies under an omitted heading takes its place, and does not seem to belong to the heading before.
    /// </summary>
    private static NodeList<ListItem> Items(Queue<Entry> entries, int parentLevel)
    {
        List<ListItem> items = [];
        while (entries.TryPeek(out Entry? entry) && entry.Heading.Level > parentLevel)
        {
            entries.Dequeue();
            NodeList<ListItem> below = Items(entries, entry.Heading.Level);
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

    private sealed record Entry(Heading Heading, Link Link, bool IsOmitted);
}
