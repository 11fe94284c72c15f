namespace Markwright.Grammar;

/// <summary>
/// Where the template tags of one text end, and which end tag closes which. The text is read once, whole or as it
/// grows, so that no opener of <c>{{ {{ {{ …</c> searches to the end on its own. Tags in code count too, since
/// templates are run before Markdown is read.
/// </summary>
internal sealed class TemplateIndex
{
    /// <summary>A tag that starts this far before the end of a growing text has been seen with its name.</summary>
    private const int LongestUndecided = 2 * TemplateSyntax.LongestHead;

    private static readonly string[] Terminators = ["}}", "%}", ">}}", "%}}"];

    /// <summary>For each of the <see cref="Terminators"/>, the ascending offsets just past it.</summary>
    private readonly List<int>[] _ends = [[], [], [], []];

    private readonly Dictionary<string, Unclosed> _unclosed = [];
    private readonly Dictionary<int, int> _balancedEnds = [];
    private readonly Dictionary<int, int> _verbatimClosers = [];
    private int _lengthRead;
    private int _nextTag;

    /// <summary>Indexes a whole text.</summary>
    public static TemplateIndex Of(ReadOnlySpan<char> text)
    {
        TemplateIndex index = new();
        index.Read(text);
        return index;
    }

    /// <summary>Takes in what the text has gained, and returns the verbatim bodies that this has closed.</summary>
    /// <returns>Where their start and end tags start, in the order of the end tags.</returns>
    public List<(int Opener, int Closer)> Read(ReadOnlySpan<char> text)
    {
        ReadTerminators(text);
        List<(int Opener, int Closer)> closed = [];
        for (int at = Find(text, '{', _nextTag); at >= 0; at = Find(text, '{', at + 1))
        {
            if (TemplateSyntax.KeyOpenedBy(text[at..]) is { } opened)
            {
                Open(opened, text, at);
                _nextTag = at + 1;
            }
            else if (TemplateSyntax.KeyClosedBy(text[at..]) is { } key
                && _unclosed.TryGetValue(key, out Unclosed? tags))
            {
                CloseBalanced(tags, text, at);
                CloseVerbatim(tags, text, at, closed);
                _nextTag = at + 1;
            }
        }

        _nextTag = Math.Max(_nextTag, text.Length - LongestUndecided);
        return closed;
    }

    /// <summary>The length of the tag that starts the text, or 0 if it does not end within the text.</summary>
    /// <param name="text">A part of the indexed text.</param>
    /// <param name="offset">Where that part starts.</param>
    public int TagLength(ReadOnlySpan<char> text, int offset)
    {
        (string opener, string terminator) = TemplateSyntax.DelimitersOf(text);
        List<int> ends = _ends[Array.IndexOf(Terminators, terminator)];
        int found = ends.BinarySearch(offset + opener.Length + terminator.Length);
        int index = found >= 0 ? found : ~found;
        int length = index < ends.Count ? ends[index] - offset : 0;
        return length <= text.Length ? length : 0;
    }

    /// <summary>
    /// Finds the end of the <c>{% endname %}</c> or <c>{{&lt; /name &gt;}}</c> that balances the tag at an offset.
    /// </summary>
    public bool TryClose(int opener, out int end) => _balancedEnds.TryGetValue(opener, out end);

    /// <summary>
    /// Where the end tag starts that ends the verbatim body of the tag at an offset, or null if it has no such body.
    /// Nothing nests in one, so it is the first of its name.
    /// </summary>
    public int? VerbatimCloserOf(int opener) => _verbatimClosers.TryGetValue(opener, out int closer) ? closer : null;

    private static int Find(ReadOnlySpan<char> text, char brace, int from) =>
        text[from..].IndexOf(brace) is >= 0 and int skipped ? from + skipped : -1;

    private void ReadTerminators(ReadOnlySpan<char> text)
    {
        for (int at = Find(text, '}', _lengthRead); at >= 0; at = Find(text, '}', at + 1))
        {
            for (int kind = 0; kind < Terminators.Length; kind++)
            {
                if (text[..(at + 1)].EndsWith(Terminators[kind]))
                {
                    _ends[kind].Add(at + 1);
                }
            }
        }

        _lengthRead = text.Length;
    }

    private void Open(string key, ReadOnlySpan<char> text, int opener)
    {
        if (!_unclosed.TryGetValue(key, out Unclosed? tags))
        {
            tags = new(Nests: key is not ("%raw" or "%comment"));
            _unclosed.Add(key, tags);
        }

        tags.All.Push(opener);
        if (TemplateSyntax.MayOpenVerbatim(text[opener..]))
        {
            tags.Verbatim.Enqueue(opener);
        }
    }

    /// <summary>Closes the innermost start tag, or all of them if they do not nest.</summary>
    private void CloseBalanced(Unclosed tags, ReadOnlySpan<char> text, int closer)
    {
        int end = closer + TemplateSyntax.EndTagAt(text[closer..]).Length;
        while (tags.All.Count > 0)
        {
            int opener = tags.All.Pop();
            if (TemplateSyntax.ClosesItself(TagAt(text, opener)))
            {
                continue;
            }

            _balancedEnds[opener] = end;
            if (tags.Nests)
            {
                return;
            }
        }
    }

    private void CloseVerbatim(Unclosed tags, ReadOnlySpan<char> text, int closer, List<(int, int)> closed)
    {
        if (!TemplateSyntax.EndsOnItsLine(text[closer..]))
        {
            return;
        }

        // In {{< a "{{< /a >}}" >}} the end tag is an argument, and the start tag has not ended before it.
        ReadOnlySpan<char> before = text[..closer];
        while (tags.Verbatim.Count > 0 && !TagAt(before, tags.Verbatim.Peek()).IsEmpty)
        {
            int opener = tags.Verbatim.Dequeue();
            if (!TemplateSyntax.ClosesItself(TagAt(before, opener)))
            {
                _verbatimClosers[opener] = closer;
                closed.Add((opener, closer));
            }
        }
    }

    private ReadOnlySpan<char> TagAt(ReadOnlySpan<char> text, int offset) =>
        text.Slice(offset, TagLength(text[offset..], offset));

    /// <summary>The offsets of the start tags of one name that wait for an end tag.</summary>
    private sealed record Unclosed(bool Nests)
    {
        public Stack<int> All { get; } = new();

        public Queue<int> Verbatim { get; } = new();
    }
}
