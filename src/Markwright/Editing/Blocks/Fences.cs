using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Editing.Blocks;

/// <summary>The first and last lines of parsed blocks that end at a closing line.</summary>
internal static class Fences
{
    /// <summary>The run of backticks or tildes that opens parsed code. It is empty for any other block.</summary>
    public static ReadOnlySpan<char> CodeFenceOf(Node parsed) =>
        parsed is CodeBlock { IsIndented: false } ? FirstRunOf(parsed.Raw) : default;

    /// <summary>The rule that read a parsed block, or null if the block is built in.</summary>
    public static BlockSyntax? RuleOf(Node parsed) => parsed switch
    {
        RuleBlock block => block.Rule as BlockSyntax,
        MathBlock { IsFenced: true } => parsed.Source!.Options?.RuleTable?.SpellingOf(parsed) as BlockSyntax,
        _ => null,
    };

    /// <summary>
    /// A line that would close a parsed block, if its container or the text ended first. Otherwise null.
    /// </summary>
    public static string? MissingCloserOf(Node parsed)
    {
        if (CodeFenceOf(parsed) is { IsEmpty: false } fence)
        {
            return IsClosed((CodeBlock)parsed) ? null : fence.ToString();
        }

        if (RuleOf(parsed) is not { Shape: not BlockShape.IndentedContainer } rule)
        {
            return null;
        }

        string opening = SourceEdges.FirstLineOf(parsed).TrimEnd(" \t").ToString();
        bool isClosed = parsed is RuleBlock block
            ? block.Layout.Value.ClosingStart < block.SourceEnd
            : LastLineOf(parsed) is { IsEmpty: false } last && rule.Closes(opening, last);
        if (isClosed || rule.Spell(parsed) is not { Closing: [_, ..] usual })
        {
            return null;
        }

        // The author's fence may be longer than the rule's, or be a bracket such as "\[".
        string[] closers = [usual, FirstRunOf(opening).ToString(), opening.Replace('[', ']')];
        return Array.Find(closers, closer => rule.Closes(opening, closer)) ?? usual;
    }

    /// <summary>Lengthens a code fence, at its start or its end, until none of these lines could close it.</summary>
    public static void Lengthen(Splice splice, int fenceStart, string[] lines)
    {
        char marker = splice.Text[fenceStart];
        int length = Characters.SkipRun(splice.Text, fenceStart, marker) - fenceStart;
        int needed = lines.Select(line => ClosingRunOf(line, marker) + 1).DefaultIfEmpty().Max();
        splice.Replace(fenceStart, fenceStart, new string(marker, Math.Max(0, needed - length)));
    }

    private static ReadOnlySpan<char> FirstRunOf(ReadOnlySpan<char> text) => text[..Characters.SkipRun(text, 0, text[0])];

    private static int ClosingRunOf(ReadOnlySpan<char> line, char marker)
    {
        ReadOnlySpan<char> text = line.Trim(" \t");
        return Margin.IsIndentedAsCode(line) || text.ContainsAnyExcept(marker) ? 0 : text.Length;
    }

    private static bool IsClosed(CodeBlock parsed) =>
        SourceTree.CountLineEndings(parsed.Raw) > parsed.Code.AsSpan().Count('\n');

    /// <summary>The last line without its margin. It is empty if the block has only one.</summary>
    private static ReadOnlySpan<char> LastLineOf(Node parsed)
    {
        int ending = parsed.Raw.LastIndexOfAny('\n', '\r');
        return ending < 0 ? default : parsed.Raw[(ending + 1)..].TrimStart(" \t>").TrimEnd(" \t");
    }
}
