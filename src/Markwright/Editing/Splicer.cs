using Markwright.Editing.Blocks;
using Markwright.Editing.Inlines;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing;

/// <summary>Knows which edits can be patched into the text of a node's original, and hands each block to the patcher of its kind.</summary>
internal static class Splicer
{
    public static bool CanPatch(Splice splice, Node node, Node original) =>
        splice.IsUntouched(node, original) || (node.NodeKind == original.NodeKind && !splice.Doubts.IsRewritten(node) && node switch
        {
            Text or Link or Image or Admonition => true,
            Emphasis or Strong or Strikethrough => !node.Children.IsEmpty,
            Reference reference => LinkPatches.CanPatch(reference, (Reference)original),
            Autolink link => original is Autolink was && link.IsBare == was.IsBare && (link.IsBare || link.Address == was.Address),
            FootnoteReference footnote => footnote.Label == ((FootnoteReference)original).Label,
            Paragraph or DefinitionTerm => !Paragraphs.MayVanish(node, splice.Context.Style) || node.Equals(original),
            Heading heading => HeadingPatches.CanPatch(splice, heading, (Heading)original),
            ListItem item => ItemSequence.CanPatch(item, (ListItem)original),
            BlockQuote or FootnoteDefinition or ListBlock or DefinitionDescription => node.Children.IsEmpty == original.Children.IsEmpty,
            DefinitionList list => ContainerPatches.CanPatch(splice, list, (DefinitionList)original),
            Table table => TablePatches.CanPatch(table, (Table)original),
            TableRow row => RowSequence.CanPatch(splice, row, (TableRow)original),
            CodeBlock or HtmlBlock or MathBlock or FrontMatter => LiteralPatches.CanPatch(node, original),
            LinkDefinition => true,
            _ => !splice.Doubts.Touches(node) && node.Equals(original),
        });

    public static void Patch(Splice splice, Block block, Block original, Margin margin)
    {
        if (splice.IsUntouched(block, original))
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
            case BlockQuote or Admonition or FootnoteDefinition:
                ContainerPatches.Patch(splice, block, original, margin);
                break;
            case DefinitionList list:
                ContainerPatches.Patch(splice, list, (DefinitionList)original, margin);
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
            case CodeBlock or HtmlBlock or MathBlock or FrontMatter:
                LiteralPatches.Patch(splice, block, original, margin);
                break;
        }

        splice.Context.Leave();
    }
}
