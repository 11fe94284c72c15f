using Markwright.Editing.Inlines;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>Patches quotes, admonitions, footnotes and definition lists.</summary>
internal static class ContainerPatches
{
    public static bool CanPatch(Splice splice, DefinitionList list, DefinitionList original) =>
        list.IsTight == original.IsTight && list.Items.Count == original.Items.Count
        && list.Items.Zip(original.Items).All(pair => Splicer.CanPatch(splice, pair.First, pair.Second));

    public static void Patch(Splice splice, Block block, Block original, Margin margin)
    {
        if (block is FootnoteDefinition footnote && ((FootnoteDefinition)original).Label is var label && footnote.Label != label)
        {
            int start = original.SourceStart + "[^".Length;
            splice.Replace(start, start + label.Length, LabelSpelling.Footnote(footnote.Label, footnote, splice.Context));
        }
        else if (block is Admonition admonition && original is Admonition was && (admonition.Kind, admonition.Title, admonition.Fold) != (was.Kind, was.Title, was.Fold))
        {
            // Without a marker it reads as a quote, and is rewritten for that.
            int end = Characters.SkipSpacesBack(splice.Text, was.SourceStart, Characters.LineEnd(splice.Text, was.SourceStart));
            splice.Replace(Characters.SkipSpaces(splice.Text, was.SourceStart + 1), end, Quotes.SpellMarker(admonition, splice.Context, !margin.IsTopLevel));
        }

        Flow flow = block is FootnoteDefinition ? new(NodeKind.FootnoteDefinition) : Quotes.FlowOf(block, margin.IsTopLevel);
        new BlockSequence(splice, flow, margin.Inside(original), block is Admonition ? original.SourceStart : -1).Run(block, original);
    }

    public static void Patch(Splice splice, DefinitionList list, DefinitionList original, Margin margin)
    {
        bool tight = list.IsTight;
        foreach ((DefinitionListItem item, DefinitionListItem was) in list.Items.Zip(original.Items).Where(pair => !splice.IsUntouched(pair.First, pair.Second)))
        {
            if (item is DefinitionTerm)
            {
                new InlinePatches(splice, margin, Place.Paragraph).PatchLeaf(item, was);
            }
            else
            {
                new BlockSequence(splice, new(NodeKind.DefinitionDescription) { IsTight = tight }, margin.Inside(was)).Run(item, was);
            }
        }
    }
}
