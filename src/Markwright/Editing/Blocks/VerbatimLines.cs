using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Patches the lines of a block that are not read as Markdown. A line that stays keeps its prefix and its line ending.
/// </summary>
internal sealed class VerbatimLines
{
    private readonly Splice _splice;
    private readonly string[] _old;
    private readonly string _margin;
    private readonly string _indent;

    /// <summary>
    /// Whether a line such as a fence comes first. Otherwise the first line shares its place with the markers of
    /// containers.
    /// </summary>
    private readonly bool _hasOpener;

    /// <summary>
    /// Line <c>i</c> is the source from entry <c>i</c> to the next: the line ending before it, its prefix and its text.
    /// </summary>
    private readonly int[] _bounds;

    /// <param name="splice">The pass.</param>
    /// <param name="original">The parsed block.</param>
    /// <param name="old">Its lines, as its value has them.</param>
    /// <param name="margin">Its margin.</param>
    public VerbatimLines(Splice splice, Block original, string[] old, Margin margin)
    {
        _splice = splice;
        _old = old;
        _margin = margin.Prefix;
        _hasOpener = original is not (HtmlBlock or CodeBlock { IsIndented: true });
        _indent = LineWriter.Spaces(original switch
        {
            HtmlBlock => 0,
            CodeBlock { IsIndented: true } => Margin.CodeIndent,
            _ => margin.IndentOf(original),
        });
        _bounds = FindBounds(original.SourceStart);
    }

    /// <summary>The lines of a text in which each ends with <c>\n</c>.</summary>
    public static string[] Split(string terminated) => [.. terminated.Split('\n').SkipLast(1)];

    public void Patch(string[] lines)
    {
        // The pass must not move on to the end of a line that the block shares, as in "*[a]: b</think>".
        if (lines.SequenceEqual(_old))
        {
            return;
        }

        int first = lines.AsSpan().CommonPrefixLength(_old);

        // Without an opener the first line can be replaced, but neither added nor removed.
        int fixedLines = Math.Max(first, _hasOpener ? 0 : 1);
        int sameAtEnd = TextChange.CommonSuffixLength<string>(lines.AsSpan(fixedLines), _old.AsSpan(fixedLines));
        int oldEnd = _old.Length - sameAtEnd;
        Dictionary<string, int> kept = [];
        for (int index = fixedLines; index < oldEnd; index++)
        {
            kept.TryAdd(_old[index], index);
        }

        _splice.Replace(_bounds[first], _bounds[oldEnd], "");
        for (int index = first; index < lines.Length - sameAtEnd; index++)
        {
            string? inPlace = lines.Length == _old.Length ? InPlaceOf(index, lines[index]) : null;
            _splice.Output.Append(inPlace ?? Spell(lines[index], index, kept));
        }
    }

    private int[] FindBounds(int blockStart)
    {
        string text = _splice.Text;
        int[] bounds = new int[_old.Length + 1];
        bounds[0] = _hasOpener ? Characters.LineEnd(text, blockStart) : blockStart;
        for (int index = 0; index < _old.Length; index++)
        {
            int endOfLineAbove = Characters.LineEnd(text, bounds[index]);
            int start = IsOnFirstLine(index) ? blockStart : Characters.SkipLineEnding(text, endOfLineAbove);
            ReadOnlySpan<char> line = NulCharacters.Clean(text.AsSpan(start..Characters.LineEnd(text, start)));

            // The last line of a formula may go on with its fence, as in "a + b$$".
            int found = line.LastIndexOf(_old[index]);
            bounds[index + 1] = start + (found < 0 ? line.Length : found + _old[index].Length);
        }

        return bounds;
    }

    private bool IsOnFirstLine(int index) => index == 0 && !_hasOpener;

    private string SourceOf(int index) => _splice.Text[_bounds[index].._bounds[index + 1]];

    /// <summary>A line with the prefix of the one in whose place it is, or null if that prefix would not do.</summary>
    private string? InPlaceOf(int index, string line)
    {
        string old = _old[index];
        string source = SourceOf(index);
        if (line == old)
        {
            return source;
        }

        // A blank line may lack a prefix, and ">" would take a space from a line that now starts with one.
        bool keepsIndentation = Characters.SkipSpaces(line, 0) == Characters.SkipSpaces(old, 0);
        if (Characters.IsBlank(old) || Characters.IsBlank(line) || !keepsIndentation)
        {
            return null;
        }

        // Offsets count from the end, since the value has spaces for a tab that the prefix took a part of. It also has
        // U+FFFD for NUL.
        TextChange change = TextChange.Between(old, line);
        bool isInSource = NulCharacters.Clean(source).AsSpan().EndsWith(old.AsSpan(change.Start));
        return isInSource ? change.MovedBy(source.Length - old.Length).ApplyTo(source) : null;
    }

    private string Spell(string line, int index, Dictionary<string, int> kept)
    {
        if (!IsOnFirstLine(index) && kept.TryGetValue(line, out int oldIndex))
        {
            return SourceOf(oldIndex);
        }

        string start = IsOnFirstLine(index) ? _indent : _splice.Writer.Lines.LineEnding + _margin + _indent;
        return line is "" ? start.TrimEnd(' ') : start + line;
    }
}
