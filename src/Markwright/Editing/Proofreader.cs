using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing;

/// <summary>Reads patched text back, and casts doubt on the smallest nodes that it no longer means.</summary>
internal sealed class Proofreader(Document document, WriteContext context, Doubts doubts)
{
    private readonly MarkdownOptions _options = context.Options with { Limits = context.Options.Limits with { MaxInputLength = int.MaxValue } };

    /// <summary>Whether untouched text still means what it did. A new definition or another flavor can change any of it.</summary>
    private readonly bool _trusted = document.Source is null || context.TrustedSource is not null;

    public bool Accepts(ReadOnlySpan<char> output, List<Region> regions)
    {
        (int first, int end) = FindWindow(output, regions);
        if (regions.GetRange(first, end - first).TrueForAll(region => region.Origin == Origin.Written))
        {
            return true;
        }

        int start = first == 0 ? 0 : regions[first - 1].End;
        if (TryRead(output[start..(end == regions.Count ? output.Length : regions[end - 1].End)], atTop: first == 0) is not { } read)
        {
            return !Suspect(regions, first, end);
        }

        // Text below the top is read after a line feed.
        int shift = first == 0 ? 0 : start - 1;
        ReadOnlySpan<Block> found = read.Blocks.Span;
        bool accepted = true;
        for (int from = first, to = first; from < end; from = to)
        {
            // Blocks that a parsed one reaches across are judged together.
            int count = 0;
            do
            {
                for (to++; count < found.Length && (to == end || found[count].SourceStart + shift < regions[to - 1].End);)
                {
                    count++;
                }
            }
            while (to < end && count > 0 && found[count - 1].SourceEnd + shift > regions[to - 1].End);

            accepted &= !Doubt(regions, from, to, found[..count]);
            found = found[count..];
        }

        return accepted;
    }

    private static Block[] WithoutSeparators(ReadOnlySpan<Block> blocks) => Array.FindAll(blocks.ToArray(), block => block is not HtmlBlock { Html: HtmlSpelling.Separator });

    private static bool HoldsBlocks(Node node) => node.Children is [not Inline, ..];

    private static bool FollowsBlankLine(ReadOnlySpan<char> output, int previousEnd)
    {
        int lineStart = Characters.SkipLineEnding(output, previousEnd);
        return Characters.IsBlank(output[lineStart..Characters.LineEnd(output, lineStart)]);
    }

    /// <summary>From the first change to the last, with a neighbour on each side, and back to where a parser has nothing open.</summary>
    private (int First, int End) FindWindow(ReadOnlySpan<char> output, List<Region> regions)
    {
        // A rule at the very top becomes front matter as soon as another stands anywhere below it.
        bool mayOpenFrontMatter = output.TrimStart('\uFEFF') is ['-', '-', '-', ..] or ['+', '+', '+', ..] && document.Blocks is not [FrontMatter, ..];
        int first = regions.FindIndex(region => region.Origin != Origin.Untouched);
        if (!_trusted || mayOpenFrontMatter)
        {
            return (0, regions.Count);
        }

        if (first < 0)
        {
            return default;
        }

        for (first = Math.Max(0, first - 1); first > 0 && !FollowsBlankLine(output, regions[first - 1].End);)
        {
            first--;
        }

        return (first, Math.Min(regions.Count, regions.FindLastIndex(region => region.Origin != Origin.Untouched) + 2));
    }

    private Document? TryRead(ReadOnlySpan<char> text, bool atTop)
    {
        try
        {
            return DocumentParser.Parse(string.Concat(atTop ? "" : "\n", text), _options, context.Definitions);
        }
        catch (MarkdownLimitException)
        {
            // New text such as ">>>>…" has not been escaped for the start of a line yet.
            return null;
        }
    }

    /// <summary>Returns true if the blocks were misread, and more will be rewritten in the next round.</summary>
    private bool Doubt(List<Region> regions, int from, int to, ReadOnlySpan<Block> found)
    {
        ReadOnlySpan<Block> blocks = document.Blocks.Span[from..to];
        if ((blocks.Length == 1 && (regions[from].Origin == Origin.Written || (regions[from].Origin == Origin.Untouched && _trusted))) || blocks.SequenceEqual(found))
        {
            return false;
        }

        // A tree can hold what no parser gives, such as adjacent texts. It means what the writer makes of it.
        Block[] expected = WithoutSeparators(Rewritten(blocks, atTop: from == 0));
        Block[] actual = WithoutSeparators(found);
        return !expected.SequenceEqual(actual)
            && ((blocks.Length == 1 && expected.Length == 1 && actual.Length == 1 && Blame(blocks[0], expected[0], actual[0])) || Suspect(regions, from, to));
    }

    private ReadOnlySpan<Block> Rewritten(ReadOnlySpan<Block> blocks, bool atTop)
    {
        CharBuffer text = new();
        BlockWriter writer = new(context, new(text, "\n"));
        writer.Write(new(NodeKind.Document, atTop ? Lead.DocumentStart : Lead.None), blocks);
        Document? read = TryRead(text.Span, atTop);
        writer.Inlines.Release();
        text.Release();
        return read is null ? blocks : read.Blocks.Span;
    }

    /// <summary>Follows the difference down for as long as all three trees have one shape.</summary>
    private bool Blame(Node node, Node expected, Node actual)
    {
        bool blamed = false;
        if (!doubts.IsRewritten(node) && HoldsBlocks(node) && node.NodeKind == expected.NodeKind && node.NodeKind == actual.NodeKind
            && node.Children.Length == expected.Children.Length && node.Children.Length == actual.Children.Length && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            for (int index = 0; index < node.Children.Length; index++)
            {
                blamed |= !expected.Children[index].Equals(actual.Children[index]) && Blame(node.Children[index], expected.Children[index], actual.Children[index]);
            }
        }

        if (blamed)
        {
            doubts.Open(node);
        }

        return blamed || SuspectLeaves(node) || doubts.Rewrite(node);
    }

    /// <summary>Edited leaves are suspected first, then the changed blocks, and then their neighbours.</summary>
    private bool Suspect(List<Region> regions, int from, int to)
    {
        return ForEach(index => regions[index].Origin == Origin.Patched && SuspectLeaves(document.Blocks[index]))
            || ForEach(index => regions[index].Origin == Origin.Patched && doubts.Rewrite(document.Blocks[index]))
            || ForEach(index => regions[index].Origin == Origin.Untouched && doubts.Rewrite(document.Blocks[index]));

        bool ForEach(Func<int, bool> doubt) => Enumerable.Range(from, to - from).Aggregate(false, (any, i) => doubt(i) | any);
    }

    private bool SuspectLeaves(Node node)
    {
        bool found = false;
        foreach (Node part in node.Descendants().Prepend(node))
        {
            found |= part is not Inline && !part.IsPristine && !HoldsBlocks(part) && !part.Equals(part.Original) && doubts.Rewrite(part);
        }

        return found;
    }
}
