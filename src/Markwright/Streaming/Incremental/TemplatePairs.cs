using Markwright.Grammar;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// The text from a template tag to its closer, which has to be read together: <c>{{&lt; a &gt;}}</c> opens a verbatim
/// body only if <c>{{&lt; /a &gt;}}</c> follows. It also holds pairs that the parser does not take, such as those in
/// code, which costs only time.
/// </summary>
internal sealed class TemplatePairs(ArrivingText text)
{
    private readonly TemplateIndex _index = new();

    // The ranges from openers to closers, in order. Those that overlap are joined.
    private readonly List<int> _starts = [];
    private readonly List<int> _ends = [];

    /// <summary>
    /// Reads the new text, and returns the first opener whose closer it has brought, or else the end of the text.
    /// </summary>
    public int PairMore()
    {
        int firstOpener = text.Length;
        foreach ((int opener, int closer) in _index.Read(text.Span))
        {
            Add(opener, closer);
            firstOpener = Math.Min(firstOpener, opener);
        }

        return firstOpener;
    }

    /// <summary>Whether a cut at this offset would part an opener from its closer.</summary>
    public bool Enclose(int offset)
    {
        int found = _ends.BinarySearch(offset);
        int index = found >= 0 ? found : ~found;
        return index < _starts.Count && _starts[index] < offset;
    }

    private void Add(int start, int end)
    {
        while (_ends.Count > 0 && _ends[^1] >= start)
        {
            start = Math.Min(start, _starts[^1]);
            _starts.RemoveAt(_starts.Count - 1);
            _ends.RemoveAt(_ends.Count - 1);
        }

        _starts.Add(start);
        _ends.Add(end);
    }
}
