using Markwright.Editing.Inlines;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Patches a block that a rule has read, from the rule alone: its body, its title, and then the lines around them.
/// </summary>
internal sealed class RuleBlockPatches(Splice splice, RuleBlock block, RuleBlock original, Margin margin)
{
    private readonly BlockSyntax _rule = (BlockSyntax)original.Rule;
    private readonly MarkerLayout _layout = original.Layout.Value;

    private string AuthoredOpening => splice.Text[original.SourceStart.._layout.OpeningEnd];

    private string AuthoredClosing =>
        splice.Text.AsSpan(_layout.ClosingStart..original.SourceEnd).TrimEnd(" \t").ToString();

    public static bool CanPatch(RuleBlock block, RuleBlock original, EditingWriter writer)
    {
        WriteContext context = writer.Context;
        if (block.Rule != original.Rule || context.Options.RuleTable?.Reads(block.Rule) != true)
        {
            return false;
        }

        if (block.Rule is BlockSyntax { Shape: BlockShape.Divided })
        {
            return !writer.Doubts.Touches(block) && DividedBlockWriter.IsAsParsed(block, original, context);
        }

        // Blocks come and go by whole lines.
        bool hasRoom = !RuleNodes.SharesLinesWithContent(original) || HasSameChildren(block, original);
        return hasRoom
            && (RuleLines.HaveSameFields(block, original) || RuleLines.MarkersOf(block, context) is not null);
    }

    public void Patch()
    {
        // The first line depends on the body, so both are taken back and written again.
        splice.CopyTo(original.SourceStart);
        int mark = splice.Output.Length;
        PatchBody();
        splice.CopyTo(_layout.ClosingStart);
        string body = splice.Cut(mark)[AuthoredOpening.Length..];

        RuleLines lines = new(block, original, splice.Context, SpellTitle());
        (string opening, string closing) = lines.Choose(AuthoredClosing, IsClosedEarlyBy(body));
        splice.Output.Append(opening);
        splice.Output.Append(body);
        if (AuthoredClosing is not "")
        {
            splice.Replace(_layout.ClosingStart, _layout.ClosingStart + AuthoredClosing.Length, closing);
        }
    }

    /// <summary>Whether each child is the parsed one in its place, or an edit of it.</summary>
    private static bool HasSameChildren(RuleBlock block, RuleBlock parsed) =>
        block.Blocks.Select(child => child.Original).SequenceEqual(parsed.Blocks, ReferenceEqualityComparer.Instance);

    private static string[] LinesOf(RuleBlock leaf) => VerbatimLines.Split(Lines.Terminate(leaf.Rule.TextOf(leaf) ?? ""));

    private void PatchBody()
    {
        if (_rule.Shape == BlockShape.VerbatimLeaf)
        {
            new VerbatimLines(splice, original, LinesOf(original), margin).Patch(LinesOf(block));
            return;
        }

        // The blank lines below the first line stay there, whichever block comes first.
        bool keepsTopGap = original.Blocks.Count > 0 && block.Blocks.Count > 0;
        int head = keepsTopGap ? EndOfLineAbove(original.Blocks[0]) : _layout.OpeningEnd;

        // In "<think>a" the first block has no line of the container above it.
        bool startsOnFirstLine = head < _layout.OpeningEnd;
        Siblings blocks = new(splice.Text, original)
        {
            Skipped = original.Title is null ? 0 : 1,
            Head = startsOnFirstLine ? null : head,
        };
        BlockSequence sequence = new(splice, blocks, new(NodeKind.CustomBlock), margin.Inside(original));
        if (_rule.Shape == BlockShape.IndentedContainer)
        {
            sequence.Run(block.Blocks.NodeSpan);
            return;
        }

        // The writer then escapes new text that would close the container.
        splice.Context.OpenFence(_rule, AuthoredOpening);
        sequence.Run(block.Blocks.NodeSpan);
        splice.Context.CloseFence();
    }

    private int EndOfLineAbove(Block parsed)
    {
        int lineStart = Columns.LineStart(splice.Text, parsed.SourceStart);
        return lineStart - (splice.Text.AsSpan(0, lineStart).EndsWith("\r\n") ? 2 : 1);
    }

    private string SpellTitle()
    {
        if (block.Title is not { } title)
        {
            return "";
        }

        return original.Title is { } was
            ? splice.Writer.Copy(was, own => new InlinePatches(own, margin, Place.Title).PatchLeaf(title, was))
            : InlinePatches.SpellLeaf(splice.Writer, title, Place.Title);
    }

    /// <summary>
    /// Tells of a first line whether more lines of the new body could close it than could of the old one.
    /// </summary>
    private Func<string, bool> IsClosedEarlyBy(string body)
    {
        if (_rule.Shape == BlockShape.IndentedContainer)
        {
            return _ => false;
        }

        int authored = CountClosers(AuthoredOpening, splice.Text[_layout.OpeningEnd.._layout.ClosingStart]);
        return opening => CountClosers(opening, body) > authored;
    }

    private int CountClosers(string opening, string body) => Lines.Normalize(body).Split('\n')
        .Select(line => margin.Strip(line, 0))
        .Where(line => !Characters.IsBlank(line) && !Margin.IsIndentedAsCode(line))
        .Count(line => _rule.Closes(opening, line.AsSpan().Trim(" \t")));
}
