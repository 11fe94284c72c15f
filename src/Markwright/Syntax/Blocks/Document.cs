using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>The root of a tree.</summary>
public sealed record Document : Node
{
    private static readonly ConditionalWeakTable<Document, Dictionary<Node, int>> HeadingIndices = new();

    private readonly DocumentBlocks _blocks;
    private DefinitionCache _definitions;

    /// <summary>Creates a document of these blocks.</summary>
    /// <remarks>
    /// Readers build their trees with this, so of two definitions of a label the first counts, as it does in text. With
    /// a <see cref="Details"/> among the blocks, which no text gives, clashing labels are changed as in the other
    /// constructors.
    /// </remarks>
    public Document(params NodeList<Block> blocks) =>
        Blocks = HasDetails(blocks) ? LabelScopes.KeepApartWithin(blocks) : blocks;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Document(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToDocumentBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Document(object? content = null, params object?[] more)
        : this(Content.ToDocumentBlocks(content, more))
    {
    }

    /// <summary>The top-level blocks.</summary>
    public NodeList<Block> Blocks { get => _blocks.Value; init => _blocks = new(value); }

    /// <summary>
    /// The replacements that <see cref="Blocks"/> will be made from when it is first read, if there are any.
    /// </summary>
    internal PendingReplacements? Pending { get => _blocks.Pending; init => _blocks = new(value); }

    internal override NodeKind NodeKind => NodeKind.Document;

    internal override ReadOnlySpan<Node> Children => Blocks.NodeSpan;

    internal DefinitionIndex Definitions => _definitions.For(this);

    /// <summary>The definition that a reference with this label uses, or null.</summary>
    public LinkDefinition? FindDefinition(string label) => Definitions.FindLink(Require.NotNull(label, nameof(label)));

    /// <summary>The footnote that a reference with this label points to, or null.</summary>
    public FootnoteDefinition? FindFootnote(string label) => Definitions.FindFootnote(Require.NotNull(label, nameof(label)));

    /// <summary>
    /// The indices in <see cref="Blocks"/> of a top-level heading and all that follows it, up to the next heading of the same
    /// or a higher rank.
    /// </summary>
    /// <exception cref="ArgumentException">The heading is not one of <see cref="Blocks"/>.</exception>
    public Range SectionOf(Heading heading)
    {
        // The headings are indexed once, so that asking for every section takes linear time.
        Dictionary<Node, int> indices = HeadingIndices.GetValue(this, IndexHeadings);
        int start = indices.TryGetValue(Require.NotNull(heading, nameof(heading)), out int index)
            ? index
            : Blocks.IndexOf(heading);
        if (start < 0)
        {
            throw new ArgumentException("The heading is not a top-level block of this document.", nameof(heading));
        }

        int end = start + 1;
        while (end < Blocks.Count && !EndsSection(Blocks[end]))
        {
            end++;
        }

        return start..end;

        bool EndsSection(Block block) => block is Heading next && next.Level <= heading.Level;
    }

    /// <summary>
    /// A document of some of <see cref="Blocks"/>, such as those of <see cref="SectionOf"/>, with just the link and footnote
    /// definitions that they need, wherever those stood.
    /// </summary>
    public Document Extract(Range blocks) => Excerpts.Extract(Blocks[blocks], this);

    /// <summary>Cuts the document before each top-level heading. Every block is in exactly one section.</summary>
    /// <param name="deepestLevel">Headings of a deeper level stay within their section.</param>
    public IReadOnlyList<DocumentSection> SplitByHeadings(int deepestLevel = 6) =>
        DocumentSection.Split(this, Require.Between(deepestLevel, 1, 6, nameof(deepestLevel)));

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };

    private static Dictionary<Node, int> IndexHeadings(Document document)
    {
        Dictionary<Node, int> indices = new(ReferenceEqualityComparer.Instance);
        for (int index = 0; index < document.Blocks.Count; index++)
        {
            if (document.Blocks[index] is Heading heading)
            {
                indices.TryAdd(heading, index);
            }
        }

        return indices;
    }

    private static bool HasDetails(NodeList<Block> blocks)
    {
        foreach (Block block in blocks.Span)
        {
            if (block is Details)
            {
                return true;
            }
        }

        return false;
    }
}
