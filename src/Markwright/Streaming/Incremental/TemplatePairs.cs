using System.Buffers;
using Markwright.Extensions;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// The text from a template tag to its closer, which has to be read together: <c>{{&lt; a &gt;}}</c> opens a verbatim
/// body only if <c>{{&lt; /a &gt;}}</c> follows. It also pairs tags that the parser does not, such as those in code,
/// which costs only time.
/// </summary>
internal sealed class TemplatePairs(ArrivingText text)
{
    // More than the distance from the start of a tag to the end of its name, so a tag that far back has been seen with
    // its name.
    private const int LongestHead = 512;

    private static readonly SearchValues<char> BeforeName = SearchValues.Create("{<%/-+ \t\r\n");

    private readonly Dictionary<string, int> _firstUnpaired = [];

    // The ranges from openers to closers, in order. Those that overlap are joined.
    private readonly List<int> _starts = [];
    private readonly List<int> _ends = [];
    private int _next;

    /// <summary>
    /// Reads the new text, and returns the first opener whose closer it has brought, or else the end of the text.
    /// </summary>
    public int PairMore()
    {
        int firstOpener = text.Length;
        for (int from = _next; text.Span[from..].IndexOf('{') is >= 0 and int skipped; from += skipped + 1)
        {
            int tag = from + skipped;
            if (TemplateIndex.NameOpenedBy(text.Span[tag..]) is { } opened)
            {
                _firstUnpaired.TryAdd(opened, tag);
                _next = tag + 1;
            }
            else if (TemplateIndex.NameClosedBy(text.Span[tag..]) is { Length: > 0 } closed)
            {
                firstOpener = Math.Min(firstOpener, Close(closed, tag));
                _next = tag + 1;
            }
        }

        _next = Math.Max(_next, text.Length - LongestHead);
        return firstOpener;
    }

    /// <summary>Whether a cut at this offset would part an opener from its closer.</summary>
    public bool Enclose(int offset)
    {
        int found = _ends.BinarySearch(offset);
        int index = found >= 0 ? found : ~found;
        return index < _starts.Count && _starts[index] < offset;
    }

    /// <summary>Returns where the opener is, or the end of the text if there is none.</summary>
    private int Close(string name, int closer)
    {
        // In {{< a "{{< /a >}}" >}} the closer is an argument.
        if (!_firstUnpaired.TryGetValue(name, out int opener) || !text.Span[opener..closer].Contains('}'))
        {
            return text.Length;
        }

        _firstUnpaired.Remove(name);
        int start = opener;
        while (_ends.Count > 0 && _ends[^1] >= start)
        {
            start = Math.Min(start, _starts[^1]);
            _starts.RemoveAt(_starts.Count - 1);
            _ends.RemoveAt(_ends.Count - 1);
        }

        // The name may be on a later line than the brace.
        _starts.Add(start);
        _ends.Add(closer + text.Span[closer..].IndexOfAnyExcept(BeforeName));
        return opener;
    }
}
