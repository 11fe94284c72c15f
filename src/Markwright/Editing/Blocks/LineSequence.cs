using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Patches children that each take whole lines: blocks, items or rows. Where children come or go it leaves the source
/// at the start of a line, has lines written, and joins the source again at the next child that stays.
/// </summary>
/// <param name="splice">The pass.</param>
/// <param name="originals">The children that the source has.</param>
/// <param name="prefix">What a new line starts with.</param>
internal abstract class LineSequence(Splice splice, Siblings originals, string prefix)
{
    /// <summary>The first original that the pass has not gone by.</summary>
    private int _next;

    /// <summary>Whether the pass is in the source, at the end of the original before <see cref="_next"/>.</summary>
    private bool _isInSource = true;

    protected Splice Splice { get; } = splice;

    protected EditingWriter Writer => Splice.Writer;

    protected LineWriter Lines => Writer.Lines;

    /// <summary>What a new line starts with.</summary>
    protected string Prefix { get; set; } = prefix;

    /// <summary>Whether the marker of the container has been copied, and the first child is still to follow it.</summary>
    private bool IsAfterMarker => Lines.Prefixes.Markers is not null;

    public void Run(ReadOnlySpan<Node> children)
    {
        int[] matches = ChildMatcher.Match(Writer, children, originals.Nodes);
        for (int index = 0; index < children.Length; index++)
        {
            Node child = children[index];
            if (_isInSource && matches[index] == _next && KeepsGap(child, originals[_next]))
            {
                Stay(child, _next, hasSameGap: true);
            }
            else
            {
                WriteDisplaced(children, matches, index);
            }
        }

        if (!_isInSource || _next < originals.Count)
        {
            Close();
        }
    }

    /// <summary>Whether a child that follows the same sibling as before can do so as it did.</summary>
    protected abstract bool KeepsGap(Node child, Node original);

    /// <summary>Writes what goes before a child that stays below another sibling.</summary>
    /// <param name="child">The child.</param>
    /// <param name="original">The node whose text it patches.</param>
    /// <param name="gap">The blank lines to keep if they are safe, or null for those of the style.</param>
    /// <returns>The child as it fits there. Null means that nothing was written, and it must be written anew.</returns>
    protected abstract Node? Fit(Node child, Node original, string? gap);

    /// <summary>Writes a child that is new or has moved, with what goes before it.</summary>
    protected abstract void Insert(Node child, Node? next, string? gap);

    protected abstract void Patch(Node child, Node original);

    /// <summary>Is told of each child in turn.</summary>
    protected virtual void Wrote(Region region)
    {
    }

    /// <summary>
    /// Writes the blank lines between two items of a list: those of <paramref name="gap"/>, those that the two had, or
    /// one.
    /// </summary>
    protected void SeparateLoosely(Node previous, Node item, string? gap)
    {
        // An unclosed fence would take a blank line as its own.
        if (SourceEdges.EndingOf(previous).Open is Open.Unended or Open.NestedUnended)
        {
            return;
        }

        if (gap is { Length: > 0 })
        {
            Splice.Output.Append(gap);
            return;
        }

        int count = SourceTree.TryCountBlankLines(previous, item, out int authored) ? Math.Max(authored, 1) : 1;
        for (int line = 0; line < count; line++)
        {
            Splice.Output.Append(Prefix.AsSpan().TrimEnd(" \t"));
            Lines.EndLine();
        }
    }

    /// <summary>Writes a child that does not simply follow what it followed in the source.</summary>
    private void WriteDisplaced(ReadOnlySpan<Node> children, int[] matches, int index)
    {
        Node child = children[index];
        int match = matches[index];
        bool followsSource = _isInSource;
        if (followsSource)
        {
            Leave();
        }

        bool isMatched = match != ChildMatcher.Unmatched;
        if (isMatched)
        {
            Node? fitted = Fit(child, originals[match], GapBeforeKept(match, followsSource));
            if (fitted is not null)
            {
                Join(match);
                Stay(fitted, match, hasSameGap: false);
                return;
            }
        }

        // A child that takes another's place takes its gap too.
        bool takesPlace = followsSource && (isMatched || NextThatStays(matches, index) > _next);
        string? gap = takesPlace ? GapBefore(_next) : null;
        int copies = Writer.Copies;
        Insert(child, index + 1 < children.Length ? children[index + 1] : null, gap);
        Wrote(new(Splice.Output.Length, Writer.Copies == copies ? Origin.Written : Origin.Patched));
    }

    /// <summary>In a text with mixed line endings, a gap of one LF would merge with a CR that was just written.</summary>
    private string? GapBefore(int original)
    {
        string? gap = originals.GapBefore(original);
        return gap is ['\n', ..] && Lines.LineEnding is "\r" ? "\r" + gap : gap;
    }

    private int NextThatStays(int[] matches, int index)
    {
        int child = ChildMatcher.NextMatched(matches, index);
        return child < matches.Length ? matches[child] : originals.Count;
    }

    private void Stay(Node child, int match, bool hasSameGap)
    {
        Patch(child, originals[match]);
        _next = match + 1;
        _isInSource = true;
        bool isUntouched = hasSameGap && Splice.Doubts.IsUntouched(child, originals[match]);
        Wrote(new(Splice.OutputOffsetOf(originals.EndBefore(_next)), isUntouched ? Origin.Untouched : Origin.Patched));
    }

    /// <summary>
    /// A child keeps its blank lines. If it had none, they are those of a removed sibling, or the style's below a new
    /// one.
    /// </summary>
    private string? GapBeforeKept(int match, bool followsSource)
    {
        if (GapBefore(match) is { Length: > 0 } own)
        {
            return own;
        }

        if (followsSource)
        {
            return GapBefore(_next);
        }

        bool followsReplacement = match > _next;
        return followsReplacement ? "" : null;
    }

    /// <summary>
    /// Copies the source up to where the next child would start, so that the writer can go on from there.
    /// </summary>
    private void Leave()
    {
        bool startsLine = originals.HasLineAbove(_next) || originals.StartsLine(_next);
        if (originals.HasLineAbove(_next))
        {
            CopyThroughLineEnding(originals.EndBefore(_next));
        }
        else if (originals.Count > 0)
        {
            int start = originals[0].SourceStart;
            Splice.CopyTo(startsLine ? Columns.LineStart(Splice.Text, start) : start);
        }

        Lines.Prefixes = (Prefix, startsLine ? null : "");
        _isInSource = false;
    }

    private void CopyThroughLineEnding(int end)
    {
        if (end < Splice.Text.Length && !originals.SharesLine(_next))
        {
            Splice.CopyTo(Characters.SkipLineEnding(Splice.Text, end));
        }
        else
        {
            Splice.CopyTo(end);
            Lines.EndLine();
        }
    }

    /// <summary>
    /// Goes back into the source at an original. The markers of containers stay with the first line, whichever child is
    /// on it.
    /// </summary>
    private void Join(int match)
    {
        int start = originals[match].SourceStart;
        if (originals.StartsLine(match) && !IsAfterMarker)
        {
            Splice.MoveTo(Columns.LineStart(Splice.Text, start));
        }
        else
        {
            Lines.StartLine();
            Splice.MoveTo(start);
        }
    }

    /// <summary>
    /// Skips the originals that are left. The last line ending is the source's, or none if the source has none.
    /// </summary>
    private void Close()
    {
        if (_isInSource)
        {
            Leave();
        }

        if (!originals.HasLineAbove(originals.Count))
        {
            return;
        }

        if (!IsAfterMarker)
        {
            Lines.TakeBackLineEnding();
        }

        Splice.MoveTo(originals.EndBefore(originals.Count));
    }
}
