using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Writes what goes between two blocks: the blank lines of the style, and whatever else keeps them two.</summary>
internal class Separator(WriteContext context, LineWriter lines)
{
    private readonly IReadOnlyDictionary<NodeKind, int>? _blankLines =
        context.Style.BlankLinesAfter.Count > 0 ? context.Style.BlankLinesAfter : null;

    /// <summary>Whether a block that opens so is read as one, directly below that ending.</summary>
    public static bool CanTouch(Ending ending, Opening opening) => ending.Open switch
    {
        Open.Paragraph or Open.Definition => opening is Opening.Interrupting or Opening.Table,
        Open.LazyParagraph => opening is Opening.Interrupting or Opening.WeakItem,
        Open.Table => opening is not (Opening.Text or Opening.Table),
        Open.Html => false,
        Open.Nothing or Open.Unended or Open.NestedUnended => true,
    };

    /// <summary>Whether the source between two blocks holds a whole line.</summary>
    public static bool HasBlankLine(ReadOnlySpan<char> gap) => gap.Count('\n') > 1 || gap.Count('\r') > 1;

    /// <summary>Whether the style puts the block on the very next line.</summary>
    public bool Touches(Flow flow, Block block) => flow.Previous is not null && BlankLines(flow, block) == 0;

    /// <summary>What will stand before the first line of a block that opens as text.</summary>
    public Lead LeadOf(Flow flow, Block block) => flow switch
    {
        { Previous: null } => flow.FirstLead,
        { Ending.Open: Open.Definition } when Touches(flow, block) => Lead.Definition,
        { Ending.Open: Open.Paragraph, IsGlued: true } => Lead.Continuation,
        _ => Lead.None,
    };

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

        flow.Previous = block;
        flow.Ending = default;
        flow.IsGlued = false;
    }

    /// <summary>Writes the blank lines directly after a block.</summary>
    protected virtual void WriteGap(Flow flow, Block block, int blankLines) => WriteBlankLines(blankLines);

    /// <summary>How many blank lines the style asks for before a block that is not the first.</summary>
    protected virtual int BlankLines(Flow flow, Block block)
    {
        Block previous = flow.Previous!;
        if (flow.IsTight || flow.IsGlued)
        {
            return 0;
        }

        // Definitions stay in their author's groups. In a loose item the blank line may be all that makes it loose.
        bool isInItem = flow.Container is NodeKind.ListItem or NodeKind.DefinitionDescription;
        bool areDefinitions = (previous, block) is (LinkDefinition, LinkDefinition) or (RuleDefinition, RuleDefinition);
        if (areDefinitions && !isInItem)
        {
            return WereApart(previous, block) ? 1 : 0;
        }

        if (_blankLines is null || !flow.IsTopLevel || !_blankLines.TryGetValue(previous.NodeKind, out int count))
        {
            return 1;
        }

        // Outside CommonMark, few blocks can touch.
        return context.Dialect.IsCommonMark || previous is Heading && block is Paragraph ? count : Math.Max(1, count);
    }

    private static bool ContinuesOnPurpose(Flow flow, Block block, Opening opening) =>
        opening == Opening.Text
        && (flow.Ending.Open == Open.Definition || (flow is { IsGlued: true, Ending.Open: Open.Paragraph } && block is Paragraph));

    private static bool IsListMarker(char marker) => marker is '-' or '*' or '+' or '.' or ')';

    private void Separate(Flow flow, Block block, Opening opening, char marker, int indent)
    {
        Ending ending = flow.Ending;
        if (ending.Open == Open.Unended)
        {
            lines.WriteLine(ending.Closer);
        }

        int blankLines = ending.Open == Open.NestedUnended ? 0 : BlankLines(flow, block);
        bool isSameKind = IsSameKind(marker, ending.Marker) && !ItemMarkers.CountApart(flow.Previous, block);
        bool isTakenIn = ending.Width > 0 && indent >= ending.Width;

        // A blank line parts two quotes, but not two lists.
        bool needsComment = isTakenIn || (isSameKind && marker != '>');
        if (blankLines == 0 && (isSameKind || !(ContinuesOnPurpose(flow, block, opening) || CanTouch(ending, opening))))
        {
            if (!flow.IsTight || ending.Open == Open.Html)
            {
                blankLines = 1;
            }
            else if (ending is { Open: Open.LazyParagraph, Closer: not null } && !isSameKind)
            {
                lines.WriteLine(ending.Closer);
            }
            else
            {
                needsComment = true;
            }
        }

        WriteGap(flow, block, blankLines);
        if (needsComment)
        {
            // Indentation would be part of the HTML.
            lines.Output.Append(lines.Prefixes.Prefix.AsSpan(..^flow.Shift));
            lines.Output.Append(HtmlSpelling.Separator);
            lines.EndLine();
            WriteBlankLines(blankLines);
        }
    }

    /// <summary>Whether a block with this marker would be read as more of the one above.</summary>
    private bool IsSameKind(char marker, char above) =>
        marker != '\0' && (marker == above || (!context.Dialect.IsCommonMark && IsListMarker(marker) && IsListMarker(above)));

    private void WriteBlankLines(int count)
    {
        for (; count > 0; count--)
        {
            lines.WriteBlankLine();
        }
    }

    private bool WereApart(Block previous, Block block)
    {
        if (!context.Trusts(previous) || !context.Trusts(block) || previous.SourceEnd >= block.SourceStart)
        {
            return false;
        }

        // Definitions that were moved together may be far apart in the source.
        int length = Math.Min(block.SourceStart - previous.SourceEnd, Labels.MaxLength);
        return HasBlankLine(block.Source!.Text.AsSpan(previous.SourceEnd, length));
    }
}
