using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the top-level blocks, and notes where each ends up.</summary>
internal sealed class DocumentSequence : BlockSequence
{
    private readonly List<Region> _regions;

    private DocumentSequence(Splice splice, Document original, List<Region> regions)
        : base(splice, new(splice.Text, original), new(NodeKind.Document, Lead.DocumentStart), Margin.None) =>
        _regions = regions;

    /// <summary>Writes the whole document, and returns a region for each of its blocks.</summary>
    public static List<Region> Patch(EditingWriter writer, Document document)
    {
        Document original = document.Original as Document ?? new();
        Splice splice = new(writer, original.Source?.Text ?? "", 0);
        if (splice.Text.StartsWith('\uFEFF'))
        {
            splice.CopyTo(1);
        }

        List<Region> regions = new(document.Blocks.Count);
        new DocumentSequence(splice, original, regions).Run(document.Children);
        if (regions is [.., { Origin: Origin.Untouched }] && !ReferenceEquals(document.Blocks[^1], original.Blocks[^1]))
        {
            // The block now ends the text, which may cost an unclosed fence its last blank line.
            regions[^1] = regions[^1] with { Origin = Origin.Patched };
        }

        // Blank lines at the end belong to the blocks, and go with the last of them.
        if (document.Children.IsEmpty == original.Children.IsEmpty)
        {
            splice.CopyTo(splice.Text.Length);
        }

        return regions;
    }

    protected override void Wrote(Region region) => _regions.Add(region);
}
