using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the top-level blocks, and notes where each ends up.</summary>
internal sealed class DocumentSequence(Splice splice) : BlockSequence(splice, new(NodeKind.Document, Lead.DocumentStart), Margin.None)
{
    private int _copies = splice.Copier.Copies;

    /// <summary>One for each block.</summary>
    public List<Region> Regions { get; } = [];

    protected override bool IsTopLevel => true;

    public void Run(Document document, Document original)
    {
        int byteOrderMark = Splice.Text.StartsWith('\uFEFF') ? 1 : 0;
        Splice.CopyTo(byteOrderMark);
        Regions.Capacity = document.Blocks.Count;
        base.Run(document, original);
        if (Regions is [.., { Origin: Origin.Untouched }] && !ReferenceEquals(document.Blocks[^1], original.Blocks[^1]))
        {
            // The block now ends the text, which may cost an unclosed fence its last blank line.
            Regions[^1] = Regions[^1] with { Origin = Origin.Patched };
        }

        // Blank lines at the end belong to the blocks, and go with the last of them.
        if ((document.Blocks.Count > 0) == (original.Blocks.Count > 0))
        {
            Splice.CopyTo(Splice.Text.Length);
        }
    }

    protected override void Wrote(int end, Node child, bool? isUntouched)
    {
        Regions.Add(new(end, isUntouched == true ? Origin.Untouched : isUntouched is null && _copies == Splice.Copier.Copies ? Origin.Written : Origin.Patched));
        _copies = Splice.Copier.Copies;
    }
}
