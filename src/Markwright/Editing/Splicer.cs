using Markwright.Editing.Blocks;
using Markwright.Editing.Inlines;
using Markwright.Editing.Tables;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing;

/// <summary>
/// Knows which edits can be patched into the text of a node's original, and hands each block to the patcher of its
/// kind.
/// </summary>
internal static class Splicer
{
    public static bool CanPatch(EditingWriter writer, Node node, Node original)
    {
        if (writer.Doubts.IsUntouched(node, original))
        {
            return true;
        }

        // A row that is rewritten still keeps its pipes and its excess cells.
        bool isRewritten = writer.Doubts.IsRewritten(node) && node is not TableRow;
        if (isRewritten || node.GetType() != original.GetType())
        {
            return false;
        }

        return node switch
        {
            Inline inline => InlinePatches.CanPatch(writer, inline, (Inline)original),
            Admonition or LinkDefinition or TableRow => true,
            Paragraph or DefinitionTerm => !ParagraphWriter.MayVanish(node, writer.Context.Style) || node.Equals(original),
            Heading heading => HeadingPatches.CanPatch(heading, (Heading)original, writer.Context),
            ListItem item => ItemSequence.CanPatch(item, (ListItem)original),
            OrderedList list when !ItemMarkers.CanStart(list, writer.Context) => false,
            BlockQuote or FootnoteDefinition or ListBlock or DefinitionList or DefinitionDescription =>
                node.Children.IsEmpty == original.Children.IsEmpty,
            Table table => TablePatches.CanPatch(table),
            CodeBlock or HtmlBlock or MathBlock or FrontMatter => LiteralPatches.CanPatch(node, original),
            RuleBlock block => RuleBlockPatches.CanPatch(block, (RuleBlock)original, writer),
            _ => !writer.Doubts.Touches(node) && node.Equals(original),
        };
    }

    public static void Patch(Splice splice, Block block, Block original, Margin margin)
    {
        if (splice.Doubts.IsUntouched(block, original))
        {
            return;
        }

        splice.Context.Enter(block);
        switch (block)
        {
            case Paragraph:
                new InlinePatches(splice, margin, Place.Paragraph).PatchLeaf(block, original);
                break;
            case Heading heading:
                HeadingPatches.Patch(splice, heading, (Heading)original, margin);
                break;
            case BlockQuote quote:
                ContainerPatches.Patch(splice, quote, (BlockQuote)original, margin);
                break;
            case Admonition admonition:
                ContainerPatches.Patch(splice, admonition, (Admonition)original, margin);
                break;
            case FootnoteDefinition footnote:
                ContainerPatches.Patch(splice, footnote, (FootnoteDefinition)original, margin);
                break;
            case DefinitionList list:
                new DefinitionSequence(splice, list, (DefinitionList)original, margin).Run();
                break;
            case ListBlock list:
                new ItemSequence(splice, list, (ListBlock)original, margin).Run();
                break;
            case Table table:
                TablePatches.Patch(splice, table, (Table)original, margin);
                break;
            case LinkDefinition definition:
                LinkPatches.Patch(splice, definition, (LinkDefinition)original);
                break;
            case RuleBlock { Rule: BlockSyntax { Shape: BlockShape.Divided } }:
                // It comes here only if nothing in it has changed.
                break;
            case RuleBlock ruled:
                new RuleBlockPatches(splice, ruled, (RuleBlock)original, margin).Patch();
                break;
            case CodeBlock or HtmlBlock or MathBlock or FrontMatter:
                LiteralPatches.Patch(splice, block, original, margin);
                break;
        }

        splice.Context.Leave();
    }
}
