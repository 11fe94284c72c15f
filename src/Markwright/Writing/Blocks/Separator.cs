using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Writes what goes between two blocks: the blank lines of the style, and whatever else keeps them two.</summary>
#pragma warning disable CA1852 // The editor derives from it.
internal class Separator(WriteContext context, LineWriter lines)
{
    private readonly IReadOnlyDictionary<NodeKind, int>? _blankLines = context.Style.BlankLinesAfter.Count > 0 ? context.Style.BlankLinesAfter : null;

    /// <summary>Whether a block that opens so is read as one, directly below that ending.</summary>
    public static bool CanTouch(Ending ending, Opening opening) => ending.Open switch
    {
        Open.Paragraph or Open.Definition => opening is Opening.Interrupting or Opening.Table,
        Open.LazyParagraph => opening is Opening.Interrupting or Opening.WeakItem,
        Open.Table => opening is not (Opening.Text or Opening.Table),
        Open.Html => false,
        _ => true,
    };

    /// <summary>Whether the style puts the block on the very next line.</summary>
    public bool Touches(Flow flow, Block block) => flow.Previous is not null && BlankLines(flow, block) == 0;

    /// <summary>What will stand before the first line of a block that opens as text.</summary>
    public Lead LeadOf(Flow flow, Block block) => flow.Previous is null ? flow.FirstLead
        : flow.Ending.Open == Open.Definition && Touches(flow, block) ? Lead.Definition
        : flow.IsGlued && flow.Ending.Open == Open.Paragraph ? Lead.Continuation
        : Lead.None;

    /// <summary>Call before the first line of a block, once it is certain to have one.</summary>
    /// <param name="flow">Its container.</param>
    /// <param name="block">The block.</param>
    /// <param name="opening">How its first line behaves.</param>
    /// <param name="marker">Its own <see cref="Ending.Marker"/>.</param>
    /// <param name="indent">The indentation of its first line.</param>
    public void Begin(Flow flow, Block block, Opening opening, char marker = '\0', int indent = 0)
    {
        if (flow.Previous is not null)
        {
            Separate(flow, block, opening, marker, indent);
        }
        else if (flow.FirstLead is Lead.CheckedTask or Lead.UncheckedTask && block is not Paragraph)
        {
            // The rest of a task's line is text, and its box needs the space after it.
            lines.StartLine();
            lines.EndLine();
        }
        else if (indent > 0 && flow.FollowsMarker)
        {
            lines.WriteBlankLine();
        }

        (flow.Previous, flow.Ending, flow.IsGlued, flow.AuthoredGap) = (block, default, false, null);
    }

    private static bool HasBlankLine(ReadOnlySpan<char> gap) => gap.Count('\n') > 1 || gap.Count('\r') > 1;

    private void Separate(Flow flow, Block block, Opening opening, char marker, int indent)
    {
        Ending ending = flow.Ending;
        if (ending.Open == Open.Unended)
        {
            lines.WriteLine(ending.Closer);
        }

        int blankLines = ending.Open == Open.NestedUnended ? 0 : BlankLines(flow, block);
        bool sameKind = marker != '\0' && marker == ending.Marker;
        bool needsComment = (sameKind && marker != '>') || (ending.Width > 0 && indent >= ending.Width);
        bool continuesOnPurpose = opening == Opening.Text && (ending.Open == Open.Definition || (flow.IsGlued && ending.Open == Open.Paragraph && block is Paragraph));
        if (blankLines == 0 && (sameKind || !(continuesOnPurpose || CanTouch(ending, opening))))
        {
            if (!flow.IsTight || ending.Open == Open.Html)
            {
                blankLines = 1;
            }
            else if (ending is { Open: Open.LazyParagraph, Closer: not null } && !sameKind)
            {
                lines.WriteLine(ending.Closer);
            }
            else
            {
                needsComment = true;
            }
        }

        if (blankLines > 0 && flow.AuthoredGap is { Length: > 0 } gap)
        {
            lines.Output.Append(gap);
        }
        else
        {
            WriteGap(flow, block, blankLines);
        }

        if (needsComment)
        {
            lines.WriteLine(HtmlSpelling.Separator);
            WriteBlankLines(blankLines);
        }
    }

    private void WriteBlankLines(int count)
    {
        for (; count > 0; count--)
        {
            lines.WriteBlankLine();
        }
    }

    protected virtual void WriteGap(Flow flow, Block block, int blankLines) => WriteBlankLines(blankLines);

    protected virtual int BlankLines(Flow flow, Block block)
    {
        Block previous = flow.Previous!;
        if (flow.AuthoredGap is { } gap && !flow.IsTight)
        {
            return Math.Min(gap.Length, 1);
        }

        if (flow.IsTight || flow.IsGlued)
        {
            return 0;
        }

        // Definitions stay in their author's groups. In a loose item the blank line may be all that makes it loose.
        if (previous is LinkDefinition && block is LinkDefinition && flow.Container is not (NodeKind.ListItem or NodeKind.DefinitionDescription))
        {
            return context.Trusts(previous) && context.Trusts(block) && previous.SourceEnd < block.SourceStart
                && HasBlankLine(GapBefore(block, previous.SourceEnd)) ? 1 : 0;
        }

        return _blankLines is not null && flow.IsTopLevel && _blankLines.TryGetValue(previous.NodeKind, out int count) ? count : 1;
    }

    private static ReadOnlySpan<char> GapBefore(Block block, int start) => block.Source!.Text.AsSpan(start, Math.Min(block.SourceStart - start, Labels.MaxLength));
}
