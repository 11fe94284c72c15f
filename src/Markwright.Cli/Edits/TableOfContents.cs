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
        Document emptied = document.ReplaceBetween(StartMarker, EndMarker);
        int tableEnd = StartOf(document.Blocks[old.End]);
        bool IsBelow(Heading heading) => StartOf(heading) > tableEnd;
        bool comesLast = !emptied.Descendants<Heading>().Any(heading => IsBelow(heading) && HasText(heading));
        BulletList contents = emptied.ToTableOfContents(depth, heading => comesLast || IsBelow(heading));

        char? bullet = document.Blocks[old] is [BulletList list, ..] ? list.Bullet : null;
        NodeList<Block> table = contents.Items.Count == 0 ? [] : [contents with { Bullet = bullet }];
        return document.ReplaceBetween(StartMarker, EndMarker, table);
    }

    private static int StartOf(Block parsed) => parsed.Position!.Value.Start.Offset;

    private static bool HasText(Heading heading) => !string.IsNullOrWhiteSpace(heading.ToPlainText());
}
