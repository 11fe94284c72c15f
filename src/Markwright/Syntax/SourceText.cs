using System.Runtime.CompilerServices;
using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>The text that a tree was parsed from, shared by all of its nodes.</summary>
internal sealed class SourceText(string text)
{
    private int[]? _lineStarts;
    private StrongBox<char?>? _firstBullet;

    public string Text { get; } = text;

    /// <summary>What it was parsed with. Null if only loose events came from it.</summary>
    public MarkdownOptions? Options { get; init; }

    /// <summary>The whole tree, as parsed.</summary>
    public Document? Root { get; set; }

    /// <summary>
    /// In ascending order, where the content begins on each continuation line of a paragraph, heading or term,
    /// for those lines on which a prefix or indentation comes before it.
    /// </summary>
    public int[] ContinuationStarts { get; set; } = [];

    /// <summary>
    /// If it is made of pieces of a larger text: where each starts, in order, and how many characters and lines of that
    /// text have been left out up to there.
    /// </summary>
    public (int Start, int Characters, int Lines)[] Pieces { get; set; } = [];

    /// <summary>How many characters references and the filling of short table rows added when it was parsed.</summary>
    public long Expansion { get; set; }

    /// <summary>The first line ending, or null if there is none.</summary>
    public string? LineEnding => Text.AsSpan(Characters.LineEnd(Text, 0)) switch
    {
        ['\r', '\n', ..] => "\r\n",
        ['\r', ..] => "\r",
        ['\n', ..] => "\n",
        _ => null,
    };

    /// <summary>
    /// The bullet of the first top-level list. It is looked for once, however many parts are written.
    /// </summary>
    public char? FirstBullet =>
        (_firstBullet ??= new(Root?.Blocks.OfType<BulletList>().FirstOrDefault()?.Bullet)).Value;

    /// <summary>Where the content begins on the continuation line that starts at an offset.</summary>
    public int ContentStartOfLine(int lineStart)
    {
        int found = Array.BinarySearch(ContinuationStarts, lineStart);
        int next = found >= 0 ? found : ~found;
        if (next == ContinuationStarts.Length)
        {
            return lineStart;
        }

        bool isOnLaterLine = Text.AsSpan(lineStart..ContinuationStarts[next]).ContainsAny('\n', '\r');
        return isOnLaterLine ? lineStart : ContinuationStarts[next];
    }

    public SourcePosition PositionOf(int start, int end) => new(PointAt(start), PointAt(end));

    public SourcePoint PointAt(int offset)
    {
        _lineStarts ??= FindLineStarts();
        int found = Array.BinarySearch(_lineStarts, offset);

        // A byte-order mark lies before the start of the first line.
        int line = Math.Max(0, found >= 0 ? found : ~found - 1);
        int column = Math.Max(0, offset - _lineStarts[line]);
        (int characters, int lines) = LeftOutBefore(offset);
        return new(characters + offset, lines + line + 1, column + 1);
    }

    /// <summary>How much of the larger text that it is made from has been left out before an offset.</summary>
    public (int Characters, int Lines) LeftOutBefore(int offset)
    {
        int index = Pieces.Length - 1;
        while (index >= 0 && Pieces[index].Start > offset)
        {
            index--;
        }

        return index < 0 ? default : (Pieces[index].Characters, Pieces[index].Lines);
    }

    private int[] FindLineStarts()
    {
        List<int> starts = [Text.StartsWith('\uFEFF') ? 1 : 0];
        for (int end = Characters.LineEnd(Text, 0); end < Text.Length; end = Characters.LineEnd(Text, starts[^1]))
        {
            starts.Add(Characters.SkipLineEnding(Text, end));
        }

        return [.. starts];
    }
}
