using System.Runtime.CompilerServices;

namespace Markwright.Grammar;

/// <summary>
/// Finds the pipes that part the cells of one row, from left to right. With <see cref="MarkdownFlavor.PipesInCode"/> it
/// passes over code spans, in which a pipe and a backslash before it are both code.
/// </summary>
internal struct CellCutter(MarkdownFlavor flavor)
{
    /// <summary>
    /// A longer backtick string protects nothing, so that each length has a bit in <see cref="_unclosed"/>.
    /// </summary>
    private const int MostBackticks = 31;

    private readonly bool _skipsCode = flavor.PipesInCode;

    /// <summary>
    /// The lengths that have no closer in the rest of the row. Each opener of <c>|\``|\``…</c> would search it all.
    /// </summary>
    private uint _unclosed;

    /// <summary>The pipe that ends the cell, or the length of the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellEnd(ReadOnlySpan<char> line, int index) =>
        _skipsCode ? CellEndPastCode(line, index) : TableSyntax.CellEnd(line, index);

    /// <summary>
    /// The next pipe that is in no code span, with or without a backslash, or the length of the line.
    /// </summary>
    public int NextPipe(ReadOnlySpan<char> line, int index)
    {
        index = NextPipeOrStray(line, index);
        while (Characters.At(line, index) == '`')
        {
            index = NextPipeOrStray(line, Characters.SkipRun(line, index, '`'));
        }

        return index;
    }

    /// <summary>The length of the first backtick string in a cell that only a later cell could close, or 0.</summary>
    public int LengthOfFirstStray(ReadOnlySpan<char> cell)
    {
        int index = NextPipeOrStray(cell, 0);
        while (Characters.At(cell, index) == '|')
        {
            index = NextPipeOrStray(cell, index + 1);
        }

        return Characters.SkipRun(cell, index, '`') - index;
    }

    private int NextPipeOrStray(ReadOnlySpan<char> line, int index)
    {
        while (index < line.Length && line[index] != '|')
        {
            int next = _skipsCode ? Skip(line, index) : index + 1;
            if (next == index)
            {
                break;
            }

            index = next;
        }

        return index;
    }

    private int CellEndPastCode(ReadOnlySpan<char> line, int index)
    {
        index = NextPipe(line, index);
        while (index < line.Length && Characters.At(line, index - 1) == '\\')
        {
            index = NextPipe(line, index + 1);
        }

        return index;
    }

    /// <summary>
    /// The end of the escape, code span or other character here, or the same index at a stray backtick.
    /// </summary>
    private int Skip(ReadOnlySpan<char> line, int index) => line[index..] switch
    {
        ['\\', '\\' or '`', ..] => index + 2,
        ['`', ..] => SkipCode(line, index),
        _ => index + 1,
    };

    private int SkipCode(ReadOnlySpan<char> line, int start)
    {
        int index = Characters.SkipRun(line, start, '`');
        int length = index - start;
        if (length > MostBackticks)
        {
            return index;
        }

        uint bit = 1u << length;
        while ((_unclosed & bit) == 0 && line[index..].IndexOf('`') is >= 0 and int skipped)
        {
            int closer = index + skipped;
            index = Characters.SkipRun(line, closer, '`');
            if (index - closer == length)
            {
                return index;
            }
        }

        _unclosed |= bit;
        return start;
    }
}
