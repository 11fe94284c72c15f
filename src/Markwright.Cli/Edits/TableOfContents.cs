using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Cli.Edits;

/// <summary>Fills the space between <c>&lt;!-- toc --&gt;</c> and <c>&lt;!-- /toc --&gt;</c> with links to the headings.</summary>
internal static class TableOfContents
{
    /// <summary>Null if the document has no markers.</summary>
    public static Document? Refresh(Document document, int depth)
    {
        if (FindMarkers(document.Blocks) is not var (open, close))
        {
            return null;
        }

        // What stands above the table, such as the title, is not listed unless the table comes last. It still takes up its ids.
        HeadingSlugger slugger = new();
        List<Entry> above = Entries(document.Blocks[..open], slugger), below = Entries(document.Blocks[close..], slugger);
        Queue<Entry> entries = new((below.Count > 0 ? below : above).Where(entry => entry.Level <= depth));
        NodeList<Block> old = document.Blocks[(open + 1)..close];
        NodeList<Block> table = entries.Count == 0 ? [] : [new BulletList(Items(entries, parentLevel: 0)) { Bullet = (old is [BulletList list, ..] ? list.Bullet : null) }];
        return table == old ? document : document with { Blocks = document.Blocks.RemoveAt(open + 1, old.Count).Insert(open + 1, table) };
    }

    private static (int Open, int Close)? FindMarkers(NodeList<Block> blocks)
    {
        int[] markers = [.. Enumerable.Range(0, blocks.Count).Where(index => MarkerOf(blocks[index]) is not null)];
        if (markers is [])
        {
            return null;
        }

        // Guessing where the table ends could delete the author's text.
        (int at, string? fault) =
            MarkerOf(blocks[markers[0]]) != "toc" ? (markers[0], "This <!-- /toc --> has no <!-- toc --> before it.")
            : markers.Length == 1 || MarkerOf(blocks[markers[1]]) != "/toc" ? (markers[0], "This <!-- toc --> is not closed by <!-- /toc --> on a line of its own.")
            : markers.Length > 2 ? (markers[2], "A file can have only one table of contents.")
            : (0, null);
        return fault is null ? (markers[0], markers[1]) : throw new CliException(fault, new(null, blocks[at].Position?.Start.Line, 1));
    }

    private static string? MarkerOf(Block block) =>
        (block as HtmlBlock)?.Html.Trim() is ['<', '!', '-', '-', .. string text, '-', '-', '>'] && text.Trim().ToLowerInvariant() is ("toc" or "/toc") and string marker
            ? marker
            : null;

    private static List<Entry> Entries(NodeList<Block> blocks, HeadingSlugger slugger) =>
    [
        .. new Document(blocks).Descendants<Heading>()
            .Select(heading => new Entry(heading.Level, new Link($"#{slugger.Next(heading)}", Label(heading.Inlines))))
            .Where(entry => !string.IsNullOrWhiteSpace(entry.Link.ToPlainText())),
    ];

    /// <summary>A skipped level nests by one step only, since an item without text would show as a stray bullet.</summary>
    private static NodeList<ListItem> Items(Queue<Entry> entries, int parentLevel)
    {
        List<ListItem> items = [];
        while (entries.TryPeek(out Entry? entry) && entry.Level > parentLevel)
        {
            entries.Dequeue();
            Paragraph line = new(entry.Link);
            items.Add(Items(entries, entry.Level) is { Count: > 0 } below ? new(line, new BulletList(below)) : new(line));
        }

        return [.. items];
    }

    /// <summary>A heading's text as it may stand in a link: without links, images, footnotes and HTML, and in new nodes that have no place in the source.</summary>
    private static NodeList<Inline> Label(NodeList<Inline> inlines)
    {
        List<Inline> label = [.. inlines.SelectMany(Copy)];
        if (label is [Text first, ..])
        {
            label[0] = first.Value.TrimStart(' ');
        }

        if (label is [.., Text last])
        {
            label[^1] = last.Value.TrimEnd(' ');
        }

        return [.. label];
    }

    private static IEnumerable<Inline> Copy(Inline inline) => inline switch
    {
        Text text => [new Text(text.Value.ReplaceLineEndings(" "))],
        InlineCode code => [new InlineCode(code.Code)],
        InlineMath math => [new InlineMath(math.Value)],
        Emphasis emphasis => [new Emphasis([.. emphasis.Inlines.SelectMany(Copy)])],
        Strong strong => [new Strong([.. strong.Inlines.SelectMany(Copy)])],
        Strikethrough struck => [new Strikethrough([.. struck.Inlines.SelectMany(Copy)])],
        Link link => link.Inlines.SelectMany(Copy),
        ReferenceLink link => link.Inlines.SelectMany(Copy),
        Autolink link => [new Text(link.Address)],
        SoftBreak or HardBreak => [new Text(" ")],
        _ => [],
    };

    private sealed record Entry(int Level, Link Link);
}
