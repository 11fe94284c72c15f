using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>Patches code, HTML, math and front matter: the lines that changed, or else all from the first of them to the last.</summary>
internal static class LiteralPatches
{
    public static bool CanPatch(Node block, Node original) => (block, original) switch
    {
        (CodeBlock { IsIndented: false }, CodeBlock was) => !was.IsIndented,
        (CodeBlock code, CodeBlock was) => was.IsIndented && code is { Info: null, Code: not "" },
        (FrontMatter matter, FrontMatter was) => matter.Format == was.Format && matter.Value is not "",
        (HtmlBlock html, _) => html.Html is not "",
        _ => true,
    };

    public static void Patch(Splice splice, Block block, Block original, Margin margin)
    {
        string text = splice.Text;
        if (block is CodeBlock code && code.Info != ((CodeBlock)original).Info)
        {
            int fenceEnd = Characters.SkipRun(text, original.SourceStart, text[original.SourceStart]);
            int end = Characters.SkipSpacesBack(text, fenceEnd, Characters.LineEnd(text, fenceEnd));
            splice.Replace(code.Info is null ? fenceEnd : Math.Min(end, Characters.SkipSpaces(text, fenceEnd)), end, LinkSpelling.Info(code.Info ?? "", splice.Writer.Context.Style));
        }

        if (!block.Equals(original))
        {
            bool hasOpener = original is not (HtmlBlock or CodeBlock { IsIndented: true });
            int indent = original is HtmlBlock ? 0 : hasOpener ? margin.IndentOf(original) : 4;
            (string[] lines, string[] old) = (LinesOf(block), LinesOf(original));
            if (lines.Length != old.Length || !TryPatchInPlace(splice, lines, old, original.SourceStart, hasOpener))
            {
                PatchLines(splice, lines, old, original.SourceStart, hasOpener, margin.Prefix, LineWriter.Spaces(indent));
            }
        }
    }

    /// <summary>Where no line comes or goes, each keeps its prefix. A blank line may lack one, and a prefix without a space would take a new one.</summary>
    private static bool TryPatchInPlace(Splice splice, string[] lines, string[] old, int blockStart, bool hasOpener)
    {
        List<(int Start, int End, string Line)> changes = [];
        for (int index = 0, end = blockStart; index < lines.Length; index++)
        {
            end = EndOfLines(splice.Text, end, index == 0 && !hasOpener ? 1 : 2);
            if (lines[index] == old[index])
            {
                continue;
            }

            if (Characters.IsBlank(old[index]) || Characters.IsBlank(lines[index]) || !splice.Text.AsSpan(0, end).EndsWith(old[index])
                || Characters.SkipSpaces(lines[index], 0) != Characters.SkipSpaces(old[index], 0))
            {
                return false;
            }

            changes.Add((end - old[index].Length, end, lines[index]));
        }

        changes.ForEach(change => splice.Replace(change.Start, change.End, change.Line));
        return true;
    }

    private static void PatchLines(Splice splice, ReadOnlySpan<string> lines, ReadOnlySpan<string> old, int blockStart, bool hasOpener, string prefix, string indent)
    {
        int same = lines.CommonPrefixLength(old);

        // Without an opener the first line shares its place with markers, so it can be replaced but neither added nor removed.
        bool replacesFirst = same == 0 && !hasOpener;
        int sameAtEnd = 0;
        while (sameAtEnd < Math.Min(lines.Length, old.Length) - Math.Max(same, replacesFirst ? 1 : 0) && lines[^(sameAtEnd + 1)] == old[^(sameAtEnd + 1)])
        {
            sameAtEnd++;
        }

        int opener = hasOpener ? 1 : 0;
        splice.Replace(EndOfLines(splice.Text, blockStart, opener + same), EndOfLines(splice.Text, blockStart, opener + old.Length - sameAtEnd), "");
        foreach (string line in lines[same..^sameAtEnd])
        {
            string start = replacesFirst ? indent : splice.Writer.Lines.LineEnding + prefix + indent;
            splice.Output.Append(line is "" ? start.TrimEnd(' ') : start + line);
            replacesFirst = false;
        }
    }

    private static int EndOfLines(string text, int start, int count)
    {
        for (int line = 0; line < count; line++)
        {
            start = Characters.LineEnd(text, line == 0 ? start : Characters.SkipLineEnding(text, start));
        }

        return start;
    }

    private static string[] LinesOf(Block block) => block switch
    {
        CodeBlock code => code.Code.Split('\n')[..^1],
        HtmlBlock html => html.Html.Split('\n'),
        FrontMatter matter => matter.Value.Split('\n'),
        _ => ((MathBlock)block).Value.Split('\n', StringSplitOptions.RemoveEmptyEntries),
    };
}
