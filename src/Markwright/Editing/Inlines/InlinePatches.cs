using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Inlines;

/// <summary>Patches the inlines of a paragraph, heading, term or cell. Parsed inlines leave no gaps, so an edit replaces one stretch of text.</summary>
internal sealed class InlinePatches(Splice splice, Margin margin, Place place)
{
    private int _leafStart;
    private int _leafEnd;

    public void PatchLeaf(Node leaf, Node original)
    {
        (_leafStart, _leafEnd) = original.Children is [Node first, ..] ? (first.SourceStart, original.Children[^1].SourceEnd) : (original.SourceStart, original.SourceStart);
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

    public void WriteLeaf(Node leaf)
    {
        splice.Writer.Inlines.Prepare(leaf, NodeList<Inline>.Cast(leaf.Children).Span, place);
        splice.Writer.Inlines.Print(splice.Output);
    }

    /// <summary>Something that parsers class with the neighbouring character, and that is never syntax itself.</summary>
    private static string StandInFor(int codePoint, bool isBefore) => Characters.Classify(codePoint) switch
    {
        CharClass.Whitespace => isBefore ? ". " : " .",
        CharClass.Punctuation => isBefore ? "(" : ",",
        _ => "a",
    };

    private void PatchChildren(Node parent, Node original, int contentEnd)
    {
        ReadOnlySpan<Node> children = parent.Children;
        ReadOnlySpan<Node> originals = original.Children;
        int[] matches = ChildMatcher.Match(splice, children, originals);
        for (int index = 0, firstNew = 0, firstRemoved = 0; index <= children.Length; index++)
        {
            int match = index < children.Length ? matches[index] : originals.Length;
            if (match < 0)
            {
                continue;
            }

            if (firstNew < index || firstRemoved < match)
            {
                Replace(originals[firstRemoved..match], children[firstNew..index], match < originals.Length ? originals[match].SourceStart : contentEnd);
            }

            if (index < children.Length && !splice.IsUntouched(children[index], originals[match]))
            {
                Patch(children[index], originals[match]);
            }

            (firstNew, firstRemoved) = (index + 1, match + 1);
        }
    }

    private void Patch(Node node, Node original)
    {
        switch (node)
        {
            case Text text when text.Value != ((Text)original).Value:
                Replace([original], [node], original.SourceEnd);
                break;
            case Autolink link when link.Address != ((Autolink)original).Address:
                splice.Replace(original.SourceStart, original.SourceEnd, link.Address);
                break;
            case Emphasis or Strong or Strikethrough or Link or Image or Reference:
                splice.Context.Enter(node);
                PatchChildren(node, original, LinkPatches.LayoutOf(original)?.Bracket ?? original.Children[^1].SourceEnd);
                LinkPatches.Patch(splice, (Inline)node, (Inline)original, place);
                splice.Context.Leave();
                break;
        }
    }

    /// <summary>Text that is the same at either edge keeps its escapes and entities.</summary>
    private void Replace(ReadOnlySpan<Node> removed, ReadOnlySpan<Node> added, int end)
    {
        int start = removed.IsEmpty ? end : removed[0].SourceStart;
        List<Inline> inlines = [.. NodeList<Inline>.Cast(added)];
        int sameAtStart = 0;
        if (removed is [Text first, ..] && added is [Text newFirst, ..] && CanShorten(newFirst))
        {
            (int spelled, sameAtStart) = CommonEdges.AtStart(first.Raw, first.Value, newFirst.Value);
            (start, inlines[0]) = (start + spelled, newFirst.Value[sameAtStart..]);
        }

        if (removed is [.., Text last] && added is [.., Text newLast] && CanShorten(newLast))
        {
            string value = ((Text)inlines[^1]).Value;
            (int spelled, int sameAtEnd) = CommonEdges.AtEnd(splice.Text.AsSpan(Math.Max(start, last.SourceStart)..end), last.Value.AsSpan(removed.Length == 1 ? sameAtStart : 0), value);
            (end, inlines[^1]) = (end - spelled, value[..^sameAtEnd]);
        }

        splice.Replace(start, end, "");
        Write(inlines, start == _leafStart ? "" : StandInFor(Characters.CodePointBefore(splice.Output.Span, splice.Output.Length), isBefore: true),
            end == _leafEnd ? "" : StandInFor(Characters.CodePointAt(splice.Text, end), isBefore: false));
    }

    private bool CanShorten(Text text) => !text.IsPristine && !splice.Doubts.Touches(text);

    /// <summary>Writes inlines between stand-ins for their neighbours, which decide delimiters and whitespace, and then takes those out.</summary>
    private void Write(List<Inline> inlines, string before, string after)
    {
        int mark = splice.Output.Length;
        splice.Writer.Inlines.Prepare(null, [new RawMarkdown(before), .. inlines, new RawMarkdown(after)], place);
        splice.Writer.Inlines.Print(splice.Output, splice.Writer.Lines.LineEnding + margin.Prefix);
        ReadOnlySpan<char> written = splice.Cut(mark).AsSpan(before.Length);

        // A line break before it has taken the stand-in's space.
        splice.Output.Append(written[..^(written.EndsWith(after) && !written.EndsWith($"{splice.Writer.Lines.LineEnding}{margin.Prefix}.") ? after.Length : 1)]);
    }
}
