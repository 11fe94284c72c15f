namespace Markwright.Syntax;

/// <summary>A heading and the blocks up to the next one, as <see cref="Document.SplitByHeadings"/> gives them.</summary>
public sealed class DocumentSection
{
    private readonly Document _whole;

    private DocumentSection(Document whole, Range blocks, NodeList<Heading> headingPath)
    {
        _whole = whole;
        Blocks = whole.Blocks[blocks];
        HeadingPath = headingPath;
    }

    /// <summary>
    /// The headings that it lies under, outermost first, and then its own. Empty for what precedes the first heading.
    /// </summary>
    public NodeList<Heading> HeadingPath { get; }

    /// <summary>Its heading and the blocks after it.</summary>
    public NodeList<Block> Blocks { get; }

    /// <summary>Where it stood in the parsed text, or null unless its first and last blocks come from that text.</summary>
    public SourcePosition? Position
    {
        get
        {
            Block first = Blocks[0];
            Block last = Blocks[^1];
            bool isOneStretch = ReferenceEquals(first.Source, last.Source) && first.SourceStart <= last.SourceStart;
            return isOneStretch ? first.Source?.PositionOf(first.SourceStart, last.SourceEnd) : null;
        }
    }

    /// <summary>The section as a document, with just the definitions that it needs.</summary>
    public Document ToDocument() => Excerpts.Extract(Blocks, _whole);

    internal static List<DocumentSection> Split(Document document, int deepestLevel)
    {
        List<DocumentSection> sections = [];
        NodeList<Heading> path = [];
        int start = 0;
        for (int index = 0; index < document.Blocks.Count; index++)
        {
            if (document.Blocks[index] is Heading heading && heading.Level <= deepestLevel)
            {
                AddSection(index);
                path = [.. path.TakeWhile(outer => outer.Level < heading.Level), heading];
                start = index;
            }
        }

        AddSection(document.Blocks.Count);
        return sections;

        void AddSection(int end)
        {
            if (end > start)
            {
                sections.Add(new(document, start..end, path));
            }
        }
    }
}
