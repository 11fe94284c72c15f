using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Inlines;

/// <summary>
/// Patches the inlines of a leaf: a paragraph, heading, title, term or cell.
/// Parsed inlines leave no gaps, so an edit replaces one stretch of text.
/// </summary>
internal sealed class InlinePatches(Splice splice, Margin margin, Place place)
{
    private readonly InlineSpeller _speller = new(splice, margin, place);
    private int _leafStart;
    private int _leafEnd;

    public static bool CanPatch(EditingWriter writer, Inline node, Inline original) => (node, original) switch
    {
        (Text or Link or Image or InlineCode or InlineMath or HtmlInline, _) => true,
        (Emphasis or Strong or Strikethrough, _) => !node.Children.IsEmpty,
        (Reference reference, Reference was) => LinkPatches.CanPatch(reference, was),
        (Autolink link, Autolink was) => link.IsBare == was.IsBare && (link.IsBare || link.Address == was.Address),
        (FootnoteReference footnote, FootnoteReference was) => footnote.Label == was.Label,
        (CustomInline, _) => node.Children.IsEmpty == original.Children.IsEmpty,
        _ => !writer.Doubts.Touches(node) && node.Equals(original),
    };

    /// <summary>The Markdown of a leaf of one line, as the writer spells it.</summary>
    public static string SpellLeaf(EditingWriter writer, Node leaf, Place place)
    {
        Splice scratch = new(writer, "", 0);
        int mark = scratch.Output.Length;
        new InlinePatches(scratch, Margin.None, place).WriteLeaf(leaf);
        return scratch.Cut(mark);
    }

    public void PatchLeaf(Node leaf, Node original)
    {
        bool wasEmpty = original.Children.IsEmpty;
        _leafStart = wasEmpty ? original.SourceStart : original.Children[0].SourceStart;
        _leafEnd = wasEmpty ? original.SourceStart : original.Children[^1].SourceEnd;
        if (splice.Doubts.IsRewritten(leaf))
        {
            splice.Replace(_leafStart, _leafEnd, "");
            WriteLeaf(leaf);
        }
        else
        {
            PatchChildren(leaf, original, _leafEnd);
        }
    }

    private void WriteLeaf(Node leaf)
    {
        splice.Writer.Inlines.Prepare(leaf, NodeList<Inline>.Cast(leaf.Children).Span, place);
        splice.Writer.Inlines.Print(splice.Output);
    }

    /// <summary>
    /// Whether the children of a parsed inline were read from its text. A reader may also make them up.
    /// </summary>
    private static bool HasParsedChildren(Node parsed) =>
        parsed.Children is [Node first, ..] && ReferenceEquals(first.Source, parsed.Source) && parsed.Children[^1].IsPristine;

    private void PatchChildren(Node parent, Node original, int contentEnd)
    {
        ReadOnlySpan<Node> children = parent.Children;
        ReadOnlySpan<Node> originals = original.Children;
        int[] matches = ChildMatcher.Match(splice.Writer, children, originals);
        int firstNew = 0;
        int firstRemoved = 0;
        for (int index = 0; index < children.Length; index++)
        {
            int match = matches[index];
            if (match == ChildMatcher.Unmatched)
            {
                continue;
            }

            Replace(originals[firstRemoved..match], children[firstNew..index], originals[match].SourceStart);
            if (!splice.Doubts.IsUntouched(children[index], originals[match]))
            {
                Patch((Inline)children[index], (Inline)originals[match]);
            }

            firstNew = index + 1;
            firstRemoved = match + 1;
        }

        Replace(originals[firstRemoved..], children[firstNew..], contentEnd);
    }

    private void Patch(Inline node, Inline original)
    {
        splice.Context.Enter(node);
        switch (node)
        {
            case Text text when !text.Equals(original):
                PatchText(text, (Text)original);
                break;
            case Autolink link when link.Address != ((Autolink)original).Address:
                splice.Respell(original.SourceStart, original.SourceEnd, ((Autolink)original).Address, link.Address);
                break;
            case Emphasis or Strong or Strikethrough or Link or Image or Reference:
                PatchChildren(node, original, LinkPatches.ContentEndOf(original));
                LinkPatches.Patch(splice, node, original, place);
                break;
            case CustomInline when HasParsedChildren(original):
                PatchAroundChildren(node, original);
                break;
            case CustomInline or InlineCode or InlineMath or HtmlInline
                when !node.Equals(original) || splice.Doubts.Touches(node):
                PatchWhole(node, original);
                break;
        }

        splice.Context.Leave();
    }

    private void PatchText(Text text, Text original)
    {
        foreach (TextChange change in TextDiff.Of(original, text.Value))
        {
            Write([new Text(change.Text)], original.SourceStart + change.Start, original.SourceStart + change.End);
        }
    }

    private void PatchWhole(Inline node, Inline original)
    {
        if (_speller.FindChange(node, original) is { } change)
        {
            splice.Apply(change, original.SourceStart);
        }
        else
        {
            Replace([original], [node], original.SourceEnd);
        }
    }

    /// <summary>
    /// Patches a custom inline's own fields, which are spelled before or after its children, and the children.
    /// </summary>
    private void PatchAroundChildren(Inline node, Inline original)
    {
        int start = original.SourceStart;
        int contentEnd = LinkPatches.ContentEndOf(original);
        Inline withOldChildren = (Inline)node.WithChildren(original.Children);
        TextChange? fields = withOldChildren.Equals(original) ? new(0, 0, "") : _speller.FindChange(withOldChildren, original);
        if (fields is { } before && start + before.End <= original.Children[0].SourceStart)
        {
            splice.Apply(before, start);
            PatchChildren(node, original, contentEnd);
        }
        else if (fields is { } after && start + after.Start >= contentEnd)
        {
            PatchChildren(node, original, contentEnd);
            splice.Apply(after, start);
        }
        else
        {
            PatchWhole(node, original);
        }
    }

    /// <summary>
    /// Puts inlines in the place of parsed ones that end at an offset. Text that is the same at either edge keeps its
    /// spelling.
    /// </summary>
    private void Replace(ReadOnlySpan<Node> removed, ReadOnlySpan<Node> added, int end)
    {
        if (removed.IsEmpty && added.IsEmpty)
        {
            return;
        }

        int start = removed.IsEmpty ? end : removed[0].SourceStart;
        Inline[] inlines = [.. NodeList<Inline>.Cast(added)];
        SpelledLength head = default;
        if (removed is [Text first, ..] && added is [Text newFirst, ..] && CanShorten(newFirst))
        {
            head = CommonEdges.AtStart(first.Raw, first.Value, newFirst.Value);
            start += head.Spelled;
            inlines[0] = newFirst.Value[head.Value..];
        }

        if (removed is [.., Text last] && added is [.., Text newLast] && CanShorten(newLast))
        {
            // If one text is both the first and the last, its head is taken already.
            SpelledLength taken = removed.Length == 1 ? head : default;
            string value = ((Text)inlines[^1]).Value;
            SpelledLength tail = CommonEdges.AtEnd(last.Raw[taken.Spelled..], last.Value.AsSpan(taken.Value), value);
            end -= tail.Spelled;
            inlines[^1] = value[..^tail.Value];
        }

        Write(inlines, start, end);
    }

    private void Write(ReadOnlySpan<Inline> inlines, int start, int end)
    {
        splice.Replace(start, end, "");
        splice.Output.Append(_speller.Spell(inlines, StandInBefore(start), StandInAfter(end)));
    }

    private bool CanShorten(Text text) => !text.IsPristine && !splice.Doubts.Touches(text);

    private string StandInBefore(int start) => start == _leafStart
        ? ""
        : InlineSpeller.StandInBefore(Characters.CodePointBefore(splice.Output.Span, splice.Output.Length));

    private string StandInAfter(int end) =>
        end == _leafEnd ? "" : InlineSpeller.StandInAfter(Characters.CodePointAt(splice.Text, end));
}
