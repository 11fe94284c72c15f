using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>Patches code, HTML, math and front matter.</summary>
internal static class LiteralPatches
{
    public static bool CanPatch(Node block, Node original) => (block, original) switch
    {
        (CodeBlock { IsIndented: false }, CodeBlock was) => !was.IsIndented,
        (CodeBlock code, CodeBlock was) => was.IsIndented && code is { Info: null, Code: not "" },
        (FrontMatter matter, FrontMatter was) => matter.Format == was.Format,
        (HtmlBlock html, _) => html.Html is not "",
        _ => true,
    };

    public static void Patch(Splice splice, Block block, Block original, Margin margin)
    {
        if (block.Equals(original))
        {
            return;
        }

        string[] old = LinesOf(original);
        string[] lines = ValueOf(block) == ValueOf(original) ? old : LinesOf(block);
        bool hasFence = !Fences.CodeFenceOf(original).IsEmpty;

        // The lines that were there did not close the fence, whatever they look like.
        string[] added = hasFence ? [.. lines.Except(old)] : [];
        if (hasFence)
        {
            Fences.Lengthen(splice, original.SourceStart, added);
        }

        if (block is CodeBlock code && original is CodeBlock was && code.Info != was.Info)
        {
            PatchInfo(splice, code.Info, was);
        }

        new VerbatimLines(splice, original, old, margin).Patch(lines);
        if (hasFence && Fences.MissingCloserOf(original) is null)
        {
            ReadOnlySpan<char> source = original.Raw.TrimEnd(" \t");
            Fences.Lengthen(splice, original.SourceStart + source.TrimEnd(source[^1]).Length, added);
        }
    }

    private static void PatchInfo(Splice splice, string? info, CodeBlock original)
    {
        string text = splice.Text;
        int fenceEnd = original.SourceStart + Fences.CodeFenceOf(original).Length;
        int end = Characters.SkipSpacesBack(text, fenceEnd, Characters.LineEnd(text, fenceEnd));
        int start = info is null ? fenceEnd : Math.Min(end, Characters.SkipSpaces(text, fenceEnd));
        string before = LinkSpelling.Info(original.Info ?? "", splice.Context.Style);
        string after = LinkSpelling.Info(info ?? "", splice.Context.Style);
        bool isSpelledAsOurs = NulCharacters.Clean(text.AsSpan(start..end)) == before;
        splice.Apply(isSpelledAsOurs ? TextChange.Between(before, after) : new(0, end - start, after), start);
    }

    private static string ValueOf(Block block) => block switch
    {
        CodeBlock code => code.Code,
        HtmlBlock html => html.Html,
        FrontMatter matter => matter.Value,
        _ => ((MathBlock)block).Value,
    };

    /// <summary>
    /// Only code ends each line. An empty value of another block is no line, or one blank line if its source has that.
    /// </summary>
    private static string[] LinesOf(Block block)
    {
        string value = ValueOf(block);
        if (block is CodeBlock)
        {
            return VerbatimLines.Split(value);
        }

        bool hasBlankLine = block.IsPristine && SourceTree.CountLineEndings(block.Raw) > 1;
        return value is "" && !hasBlankLine ? [] : value.Split('\n');
    }
}
