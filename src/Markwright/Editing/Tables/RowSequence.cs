using Markwright.Editing.Blocks;
using Markwright.Syntax;

namespace Markwright.Editing.Tables;

/// <summary>Patches the rows of a table's body.</summary>
internal sealed class RowSequence(Splice splice, Siblings originals, RowSpeller speller, Margin margin)
    : LineSequence(splice, originals, margin.Prefix)
{
    public void PatchRow(TableRow row, TableRow original)
    {
        if (!Splice.Doubts.IsUntouched(row, original))
        {
            int end = original.SourceStart + original.Raw.TrimEnd(" \t").Length;
            Splice.Replace(original.SourceStart, end, speller.Spell(row, original));
        }
    }

    protected override bool KeepsGap(Node child, Node original) => true;

    protected override Node? Fit(Node child, Node original, string? gap) => child;

    protected override void Insert(Node child, Node? next, string? gap)
    {
        bool isAsParsed = child.IsPristine && !Splice.Doubts.Touches(child);
        Lines.WriteLine(isAsParsed ? child.Raw : speller.Spell((TableRow)child, (TableRow?)SourceTree.OriginOf(child)));
    }

    protected override void Patch(Node child, Node original) => PatchRow((TableRow)child, (TableRow)original);
}
