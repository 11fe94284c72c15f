namespace Markwright.Writing;

/// <summary>Ranges of the trusted source that must come out as they went in: not restyled, escaped, broken or joined.</summary>
internal sealed class KeptRanges
{
    /// <summary>In ascending order. No two overlap.</summary>
    private readonly (int Start, int End)[] _ranges;

    /// <param name="ranges">Ranges in any order. Those that overlap become one.</param>
    public KeptRanges(IEnumerable<(int Start, int End)> ranges)
    {
        List<(int Start, int End)> merged = [];
        foreach ((int start, int end) in ranges.OrderBy(range => range.Start))
        {
            if (merged.Count > 0 && start < merged[^1].End)
            {
                merged[^1] = (merged[^1].Start, Math.Max(end, merged[^1].End));
            }
            else if (start < end)
            {
                merged.Add((start, end));
            }
        }

        _ranges = [.. merged];
    }

    private KeptRanges() => _ranges = [];

    public static KeptRanges None { get; } = new();

    public bool IsEmpty => _ranges.Length == 0;

    /// <summary>Whether any character from <paramref name="start"/> up to <paramref name="end"/> is kept.</summary>
    public bool Overlaps(int start, int end)
    {
        int index = FirstEndingAfter(start);
        return index < _ranges.Length && _ranges[index].Start < end;
    }

    /// <summary>Whether one range holds all of the characters from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public bool Covers(int start, int end)
    {
        int index = FirstEndingAfter(start);
        return index < _ranges.Length && _ranges[index].Start <= start && end <= _ranges[index].End;
    }

    /// <summary>The ranges that overlap this one, in order. The first and the last may reach beyond it.</summary>
    public ReadOnlySpan<(int Start, int End)> Within(int start, int end)
    {
        int first = FirstEndingAfter(start);
        int last = first;
        while (last < _ranges.Length && _ranges[last].Start < end)
        {
            last++;
        }

        return _ranges.AsSpan(first..last);
    }

    private int FirstEndingAfter(int offset)
    {
        int low = 0;
        int high = _ranges.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (_ranges[middle].End <= offset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
