using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>Patches quotes, admonitions and footnotes: first their own line, and then their blocks.</summary>
internal static class ContainerPatches
{
    public static void Patch(Splice splice, BlockQuote quote, BlockQuote original, Margin margin)
    {
        Flow flow = QuoteWriter.FlowOf(quote, margin.IsTopLevel);
        new BlockSequence(splice, new(splice.Text, original), flow, margin.Inside(original)).Run(quote.Children);
    }

    public static void Patch(Splice splice, Admonition admonition, Admonition original, Margin margin)
    {
        if ((admonition.Kind, admonition.Title, admonition.Fold) != (original.Kind, original.Title, original.Fold))
        {
            PatchMarker(splice, admonition, original, isNested: !margin.IsTopLevel);
        }

        Flow flow = QuoteWriter.FlowOf(admonition, margin.IsTopLevel);
        Siblings blocks = new(splice.Text, original) { Head = original.SourceStart };
        new BlockSequence(splice, blocks, flow, margin.Inside(original)).Run(admonition.Children);
    }

    public static void Patch(Splice splice, FootnoteDefinition footnote, FootnoteDefinition original, Margin margin)
    {
        if (footnote.Label != original.Label)
        {
            int start = original.SourceStart + "[^".Length;
            string label = LabelSpelling.Footnote(footnote.Label, footnote, splice.Context);
            splice.Replace(start, start + original.Label.Length, label);
        }

        Flow flow = new(NodeKind.FootnoteDefinition);
        new BlockSequence(splice, new(splice.Text, original), flow, margin.Inside(original)).Run(footnote.Children);
    }

    private static void PatchMarker(Splice splice, Admonition admonition, Admonition original, bool isNested)
    {
        string text = splice.Text;
        int start = Characters.SkipSpaces(text, original.SourceStart + ">".Length);
        int end = Characters.SkipSpacesBack(text, start, Characters.LineEnd(text, start));
        string? before = QuoteWriter.SpellMarker(original, splice.Context, isNested);
        string? after = QuoteWriter.SpellMarker(admonition, splice.Context, isNested);
        if (before is null || after is null)
        {
            // Without a marker it reads as a quote, and is rewritten for that.
            splice.Replace(start, end, after);
        }
        else
        {
            splice.Respell(start, end, before, after);
        }
    }
}
