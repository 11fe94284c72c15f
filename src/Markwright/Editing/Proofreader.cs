using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing;

/// <summary>Reads patched text back, and finds the top-level blocks that it no longer means.</summary>
internal sealed class Proofreader(Document document, WriteContext context, Doubts doubts)
{
    private readonly Blame _blame = new(doubts);

    /// <summary>Whether untouched text still means what it did, in the output that is being read.</summary>
    private bool _isTrusted;

    /// <summary>
    /// Parses text as a reader of the output will, with the definitions of the whole document. Null if it is past a
    /// limit.
    /// </summary>
    public static Document? TryRead(ReadOnlySpan<char> text, WriteContext context, bool isAtTop = false)
    {
        MarkdownOptions options = context.Options;
        if (text.Length >= options.Limits.MaxInputLength)
        {
            options = options with { Limits = options.Limits with { MaxInputLength = int.MaxValue } };
        }

        try
        {
            // Below a line feed there is no byte-order mark.
            string piece = string.Concat(isAtTop ? "" : "\n", text);
            return DocumentParser.Parse(piece, options, context.Definitions, isAtTop);
        }
        catch (MarkdownLimitException)
        {
            // New text such as ">>>>…" has not been escaped for the start of a line yet.
            return null;
        }
    }

    /// <summary>False if something was misread, and more nodes are now in doubt.</summary>
    /// <param name="output">The whole text.</param>
    /// <param name="regions">Where each of the document's blocks is in it.</param>
    public bool Accepts(ReadOnlySpan<char> output, List<Region> regions)
    {
        int doubted = doubts.Count;
        _isTrusted = !MayChangeAnywhere(output);
        (int first, int end) = FindWindow(output, regions);
        if (regions.FindIndex(first, end - first, region => region.Origin != Origin.Written) >= 0)
        {
            Proofread(output, regions, first, end);
        }

        return doubts.Count == doubted;
    }

    private static bool IsChanged(Region region) => region.Origin != Origin.Untouched;

    private static bool IsBlankLineAfter(ReadOnlySpan<char> output, Region region)
    {
        int lineStart = Characters.SkipLineEnding(output, region.End);
        return Characters.IsBlank(output[lineStart..Characters.LineEnd(output, lineStart)]);
    }

    private static Block[] WithoutSeparators(ReadOnlySpan<Block> blocks) =>
        Array.FindAll(blocks.ToArray(), block => block is not HtmlBlock { Html: HtmlSpelling.Separator });

    /// <summary>
    /// A new definition or another flavor can change any untouched text. So can a closing line that comes or goes,
    /// however far below the line that awaits it.
    /// </summary>
    private bool MayChangeAnywhere(ReadOnlySpan<char> output)
    {
        bool hasOtherSyntax = document.Source is not null && context.TrustedSource is null;
        return hasOtherSyntax || AwaitingLines.MayBeIn(output, context.Options.RuleTable);
    }

    /// <summary>
    /// From the first change to the last, with a neighbour on each side, and back to where a parser has nothing open.
    /// </summary>
    private (int First, int End) FindWindow(ReadOnlySpan<char> output, List<Region> regions)
    {
        if (!_isTrusted || MayOpenFrontMatter(output))
        {
            return (0, regions.Count);
        }

        if (!regions.Exists(IsChanged))
        {
            return (0, 0);
        }

        int first = Math.Max(0, regions.FindIndex(IsChanged) - 1);
        while (first > 0 && !IsBlankLineAfter(output, regions[first - 1]))
        {
            first--;
        }

        int neighbourBelow = regions.FindLastIndex(IsChanged) + 1;
        return (first, Math.Min(regions.Count, neighbourBelow + 1));
    }

    /// <summary>
    /// A thematic break at the very top becomes front matter as soon as another stands anywhere below it.
    /// </summary>
    private bool MayOpenFrontMatter(ReadOnlySpan<char> output)
    {
        string skipped = Reading.Of(context.Flavor).SkipsToFrontMatter ? "\uFEFF \t\r\n" : "\uFEFF";
        return output.TrimStart(skipped) is ['-', '-', '-', ..] or ['+', '+', '+', ..]
            && document.Blocks is not [FrontMatter, ..];
    }

    private void Proofread(ReadOnlySpan<char> output, List<Region> regions, int first, int end)
    {
        int textStart = first == 0 ? 0 : regions[first - 1].End;
        int textEnd = end == regions.Count ? output.Length : regions[end - 1].End;
        if (TryRead(output[textStart..textEnd], context, isAtTop: first == 0) is not { } read)
        {
            _blame.Group(document.Blocks[first..end], regions.GetRange(first, end - first));
            return;
        }

        // What was read ends where the window does, so this turns its offsets into those of the output.
        int shift = textEnd - read.SourceEnd;
        ReadOnlySpan<Block> found = read.Blocks.Span;
        int groupStart = first;
        int taken = 0;
        for (int index = first; index < end; index++)
        {
            bool isLast = index == end - 1;
            int regionEnd = isLast ? int.MaxValue : regions[index].End - shift;
            while (taken < found.Length && found[taken].SourceStart < regionEnd)
            {
                taken++;
            }

            // Regions that one parsed block reaches across are judged together.
            bool reachesOn = taken > 0 && found[taken - 1].SourceEnd > regionEnd;
            if (!reachesOn)
            {
                Judge(regions, groupStart, index + 1, found[..taken]);
                found = found[taken..];
                taken = 0;
                groupStart = index + 1;
            }
        }
    }

    private void Judge(List<Region> regions, int first, int end, ReadOnlySpan<Block> found)
    {
        ReadOnlySpan<Block> blocks = document.Blocks.Span[first..end];
        if ((blocks.Length == 1 && IsSureAlone(regions[first])) || blocks.SequenceEqual(found))
        {
            return;
        }

        // A tree can hold what no parser gives, such as adjacent texts. It means what the writer makes of it.
        Block[] expected = WithoutSeparators(ReadAfresh(blocks, isAtTop: first == 0));
        Block[] actual = WithoutSeparators(found);
        if (expected.SequenceEqual(actual))
        {
            return;
        }

        int doubted = doubts.Count;
        if (blocks is [Block block] && expected is [Block meant] && actual is [Block misread])
        {
            _blame.Difference(block, meant, misread);
        }

        if (doubts.Count == doubted)
        {
            _blame.Group(document.Blocks[first..end], regions.GetRange(first, end - first));
        }
    }

    private bool IsSureAlone(Region region) =>
        region.Origin == Origin.Written || (region.Origin == Origin.Untouched && _isTrusted);

    /// <summary>How the blocks read when nothing of them is copied.</summary>
    private ReadOnlySpan<Block> ReadAfresh(ReadOnlySpan<Block> blocks, bool isAtTop)
    {
        CharBuffer text = new();
        BlockWriter writer = new(context, new(text, "\n"));
        writer.Write(new(NodeKind.Document, isAtTop ? Lead.DocumentStart : Lead.None), blocks);
        Document? read = TryRead(text.Span, context, isAtTop);
        writer.Inlines.Release();
        text.Release();
        return read is null ? blocks : read.Blocks.Span;
    }
}
