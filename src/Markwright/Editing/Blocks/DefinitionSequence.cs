using Markwright.Editing.Inlines;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Patches the terms and descriptions of a definition list. A new description is indented as the first one is.
/// </summary>
internal sealed class DefinitionSequence(Splice splice, DefinitionList list, DefinitionList originalList, Margin margin)
    : LineSequence(splice, new(splice.Text, originalList), margin.Prefix)
{
    private readonly bool _isTight = list.IsTight;
    private readonly bool _wasTight = originalList.IsTight;
    private readonly int _indent = SourceEdges.ContentIndentOf(originalList.Items.First(item =>
        item is DefinitionDescription));
    private Node? _previous;

    public void Run() => Run(list.Children);

    protected override bool KeepsGap(Node child, Node original) => child is DefinitionTerm || _isTight == _wasTight;

    protected override Node? Fit(Node child, Node original, string? gap)
    {
        Separate(child, gap);
        return child;
    }

    protected override void Insert(Node child, Node? next, string? gap)
    {
        Separate(child, gap);
        if (child is DefinitionTerm term)
        {
            Writer.Inlines.Prepare(term, term.Inlines.Span, Place.Paragraph);
            Writer.Inlines.Print(Lines);
            Lines.EndLine();
        }
        else
        {
            var description = (DefinitionDescription)child;
            Writer.Within(child, () => DefinitionListWriter.WriteDescription(Writer, description, _indent, _isTight));
        }

        _previous = child;
    }

    protected override void Patch(Node child, Node original)
    {
        _previous = child;
        bool closesGaps = _isTight && !_wasTight;
        if (Splice.Doubts.IsUntouched(child, original) && !closesGaps)
        {
            return;
        }

        if (child is DefinitionTerm)
        {
            new InlinePatches(Splice, margin, Place.Paragraph).PatchLeaf(child, original);
        }
        else
        {
            Flow flow = new(NodeKind.DefinitionDescription) { IsTight = _isTight };
            new BlockSequence(Splice, new(Splice.Text, original), flow, margin.Inside(original)) { ClosesGaps = closesGaps }
                .Run(child.Children);
        }
    }

    private void Separate(Node item, string? gap)
    {
        if (_previous is not null && (item is DefinitionTerm || !_isTight))
        {
            SeparateLoosely(_previous, item, gap);
        }
    }
}
