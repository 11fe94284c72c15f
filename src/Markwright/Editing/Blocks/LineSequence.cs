using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Patches children that each take whole lines: blocks, items or rows. Where children come or go it leaves the source at the
/// start of a line, has lines written, and joins the source again at the next child that stays.
/// </summary>
/// <param name="splice">The pass.</param>
/// <param name="prefix">What a new line starts with.</param>
/// <param name="headEnd">An offset in the line above the first child, if the container has such a line, or else -1.</param>
internal abstract class LineSequence(Splice splice, string prefix, int headEnd)
{
    /// <summary>The first original that the pass has not gone by.</summary>
    private int _next;

    /// <summary>Whether the pass is in the source, at the end of the original before <see cref="_next"/>.</summary>
    private bool _inSource = true;

    protected Splice Splice { get; } = splice;

    protected LineWriter Lines => Splice.Writer.Lines;

    /// <summary>What a new line starts with.</summary>
    protected string Prefix { get; set; } = prefix;

    /// <summary>Whether the first child starts its line, so that no marker and no prefix stands before it.</summary>
    protected virtual bool IsTopLevel => false;

    protected void Run(ReadOnlySpan<Node> children, ReadOnlySpan<Node> originals)
    {
        int[] matches = ChildMatcher.Match(Splice, children, originals);
        for (int index = 0; index < children.Length; index++)
        {
            (Node child, int match) = (children[index], matches[index]);
            Node? next = index + 1 < children.Length ? children[index + 1] : null;
            if (_inSource && match == _next && KeepsGap(child, originals[match]))
            {
                Stay(child, originals, match, isMoved: false);
                continue;
            }

            bool afterSource = _inSource;
            if (_inSource)
            {
                Leave(originals);
            }

            if (match >= 0 && TrySeparate(child, originals[match], GapBeforeKept(originals, match, afterSource)) is { } fitted)
            {
                Join(originals, match);
                Stay(fitted, originals, match, isMoved: true);
            }
            else
            {
                // A child that takes another's place takes its gap too.
                bool replaces = afterSource && (match >= 0 || NextMatch(matches, index, originals.Length) > _next);
                Insert(child, next, replaces ? GapBefore(originals, _next) : null);
                Wrote(Splice.Output.Length, child, null);
            }
        }

        if (!_inSource || _next < originals.Length)
        {
            Close(originals);
        }
    }

    /// <summary>Whether a child that follows the same sibling as before can do so as it did.</summary>
    protected abstract bool KeepsGap(Node child, Node original);

    /// <summary>Writes what goes before a child that stays, and returns it as it fits there, or returns null to have it written anew.</summary>
    /// <param name="child">The child.</param>
    /// <param name="original">The node whose text it patches.</param>
    /// <param name="gap">The blank lines to keep if they are safe, or null for those of the style.</param>
    protected abstract Node? TrySeparate(Node child, Node original, string? gap);

    /// <summary>Writes a child anew, with what goes before it.</summary>
    protected abstract void Insert(Node child, Node? next, string? gap);

    protected abstract void Patch(Node child, Node original);

    /// <summary>Told of each child in turn.</summary>
    /// <param name="end">Where it ends in the output.</param>
    /// <param name="child">The child.</param>
    /// <param name="isUntouched">Whether it and the gap before it are as they were, or null if it was written anew.</param>
    protected virtual void Wrote(int end, Node child, bool? isUntouched)
    {
    }

    private static int NextMatch(int[] matches, int index, int fallback) =>
        matches.AsSpan(index).IndexOfAnyExcept(-1) is >= 0 and int skipped ? matches[index + skipped] : fallback;

    private void Stay(Node child, ReadOnlySpan<Node> originals, int match, bool isMoved)
    {
        Patch(child, originals[match]);
        (_next, _inSource) = (match + 1, true);
        Wrote(Splice.OutputOffsetOf(EndBefore(originals, _next)), child, !isMoved && Splice.IsUntouched(child, originals[match]));
    }

    /// <summary>The end of the line above the gap before an original, or -1 if the original comes first in its container.</summary>
    private int EndBefore(ReadOnlySpan<Node> originals, int index) =>
        index == 0 && headEnd < 0 ? -1
        : SharesLine(originals, index) ? originals[index - 1].SourceEnd
        : Characters.LineEnd(Splice.Text, index == 0 ? headEnd : originals[index - 1].SourceEnd);

    /// <summary>Only footnotes do: <c>[^a]: [^b]: c</c> is two.</summary>
    private bool SharesLine(ReadOnlySpan<Node> originals, int index) => index > 0 && index < originals.Length
        && originals[index - 1] is FootnoteDefinition previous && originals[index].SourceStart < Characters.LineEnd(Splice.Text, previous.SourceEnd);

    private string? GapBefore(ReadOnlySpan<Node> originals, int index)
    {
        if (index == originals.Length || SharesLine(originals, index) || EndBefore(originals, index) is not (>= 0 and int end))
        {
            return null;
        }

        int start = Characters.SkipLineEnding(Splice.Text, end);
        return Splice.Text[start..Math.Max(start, Columns.LineStart(Splice.Text, originals[index].SourceStart))];
    }

    /// <summary>A child keeps its blank lines. If it had none, they are those that a removed sibling had, or the style's below a new one.</summary>
    private string? GapBeforeKept(ReadOnlySpan<Node> originals, int match, bool afterSource) =>
        GapBefore(originals, match) is { Length: > 0 } own ? own
        : afterSource ? GapBefore(originals, _next)
        : match > _next ? ""
        : null;

    private void Leave(ReadOnlySpan<Node> originals)
    {
        (string text, int end) = (Splice.Text, EndBefore(originals, _next));
        bool startsLine = end >= 0 || IsTopLevel;
        if (end >= 0)
        {
            bool hasEnding = end < text.Length && !SharesLine(originals, _next);
            Splice.CopyTo(hasEnding ? Characters.SkipLineEnding(text, end) : end);
            Splice.Output.Append(hasEnding ? "" : Lines.LineEnding);
        }
        else if (originals is [Node first, ..])
        {
            Splice.CopyTo(startsLine ? Columns.LineStart(text, first.SourceStart) : first.SourceStart);
        }

        (Lines.Prefixes, _inSource) = ((Prefix, startsLine ? null : ""), false);
    }

    private void Join(ReadOnlySpan<Node> originals, int match)
    {
        // The markers of containers stay with the first line, whichever child is on it.
        bool keepsPrefix = Lines.Prefixes.Markers is null && (match > 0 || headEnd >= 0 || IsTopLevel) && !SharesLine(originals, match);
        if (!keepsPrefix)
        {
            Lines.StartLine();
        }

        Splice.MoveTo(keepsPrefix ? Columns.LineStart(Splice.Text, originals[match].SourceStart) : originals[match].SourceStart);
    }

    /// <summary>The last line ending is the source's, or none if the source has none.</summary>
    private void Close(ReadOnlySpan<Node> originals)
    {
        if (_inSource)
        {
            Leave(originals);
        }

        if (EndBefore(originals, originals.Length) is >= 0 and int end)
        {
            Splice.Output.Length -= Lines.Prefixes.Markers is not null ? 0 : Splice.Output.Span switch { [.., '\r', '\n'] => 2, [.., '\r' or '\n'] => 1, _ => 0 };
            Splice.MoveTo(end);
        }
    }
}
