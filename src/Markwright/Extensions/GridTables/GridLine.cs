using System.Text;
using Markwright.Grammar;

namespace Markwright.Extensions;

/// <summary>What lies between two borders on one line of a grid.</summary>
/// <param name="Column">Its first column.</param>
/// <param name="ColumnEnd">The column after its last.</param>
/// <param name="Text">Its range in the line, without one space before it and any after it.</param>
/// <param name="Stroke"><c>-</c> or <c>=</c> if it is a horizontal border, and otherwise NUL.</param>
internal readonly record struct GridField(int Column, int ColumnEnd, Range Text, char Stroke)
{
    public bool IsBorder => Stroke != '\0';
}

/// <summary>Cuts one line of a grid at the borders that stand below those of its first line.</summary>
internal static class GridLine
{
    /// <param name="line">A line that starts with a border.</param>
    /// <param name="borders">The offset of each border in the first line, the outer ones too.</param>
    public static List<GridField> Split(string line, int[] borders)
    {
        // People line up wide characters by eye, and some programs by counting them.
        List<(int Border, int Index)> cuts = FindCuts(line, borders, byEye: true);
        List<(int Border, int Index)> counted = Ascii.IsValid(line) ? cuts : FindCuts(line, borders, byEye: false);
        cuts = counted.Count > cuts.Count ? counted : cuts;

        // The last border may be out of line or missing, so the last cell goes to the end of the line.
        int end = Characters.SkipSpacesBack(line, 0, line.Length);
        int last = borders.Length - 1;
        bool endsAtCut = cuts[^1].Index == end - 1;
        if (cuts[^1].Border == last)
        {
            cuts.RemoveAt(cuts.Count - 1);
        }

        bool endsWithBorder =
            cuts[^1].Index < end - 1 && (endsAtCut || line[end - 1] == '|' || line[end - 1] == line[0]);
        cuts.Add((last, endsWithBorder ? end - 1 : end));
        return [.. cuts.Zip(cuts.Skip(1), (left, right) => FieldBetween(line, left, right))];
    }

    /// <summary>
    /// The character that a horizontal border such as <c>:---</c> is drawn with, or NUL for other text.
    /// </summary>
    public static char StrokeOf(ReadOnlySpan<char> text)
    {
        text = text.Trim(' ');
        text = text.StartsWith(':') ? text[1..] : text;
        text = text.EndsWith(':') ? text[..^1] : text;
        return text.Trim(' ') is ['-' or '=', ..] strokes && !strokes.ContainsAnyExcept(strokes[0]) ? strokes[0] : '\0';
    }

    private static List<(int Border, int Index)> FindCuts(string line, int[] borders, bool byEye)
    {
        List<(int Border, int Index)> cuts = [(0, 0)];
        int offset = 0;
        int index = 0;
        while (line.AsSpan(index + 1).IndexOfAny('|', '+') is >= 0 and int skipped)
        {
            offset += 1 + (byEye ? DisplayWidth.Of(line.AsSpan(index + 1, skipped)) : skipped);
            index += 1 + skipped;
            int border = Array.BinarySearch(borders, offset);
            if (border > 0 && (line[index] == '|' || line[0] == '+' || IsCorner(line, index)))
            {
                cuts.Add((border, index));
            }
        }

        return cuts;
    }

    /// <summary>
    /// In a line that starts with a pipe, a plus is text unless a horizontal border starts or ends at it.
    /// </summary>
    private static bool IsCorner(ReadOnlySpan<char> line, int plus) =>
        line[..plus] is [.., '-' or '=', '-' or '=' or ':']
            || line[(plus + 1)..] is ['-' or '=' or ':', '-' or '=', ..];

    private static GridField FieldBetween(string line, (int Border, int Index) left, (int Border, int Index) right)
    {
        int start = left.Index + 1;
        int end = Characters.SkipSpacesBack(line, start, right.Index);
        bool liesBetweenCorners = line[left.Index] == '+' && Characters.At(line, right.Index) != '|';
        char stroke = liesBetweenCorners ? StrokeOf(line.AsSpan(start..end)) : '\0';
        int text = start < end && line[start] == ' ' ? start + 1 : start;
        return new(left.Border, right.Border, text..end, stroke);
    }
}
