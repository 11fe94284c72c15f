using Markwright.Grammar;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>
/// Which fences, tags and braces close which. Each kind is matched in one pass over the page when it is first asked
/// for, so that no opener searches to the end on its own.
/// </summary>
internal sealed class Pairs(Page page)
{
    private const int LongestHead = 200;
    private const int LongestTag = 2000;

    private readonly string _text = page.Text;

    private Matching Fences => field ??= MatchFences();

    private KeptRanges FencedBodies => field ??= new(Fences.Ranges);

    /// <summary>Template engines run first, so a tag in code counts too.</summary>
    private TemplateIndex Templates => field ??= TemplateIndex.Of(_text);

    private Matching Elements => field ??= MatchElements();

    private Matching Braces => field ??= MatchBraces();

    /// <summary>Examples in code close nothing.</summary>
    private KeptRanges Code => field ??= new(page.Caution.Examples.Find(page));

    /// <summary>Finds the end of the line that closes <c>:::name</c> or <c>/// name</c>.</summary>
    public bool TryCloseFence(int opener, out int end) => Fences.TryClose(opener, out end);

    /// <summary>Whether an offset lies between such a line and the one that closes it.</summary>
    public bool IsInFence(int offset) => FencedBodies.Overlaps(offset, offset + 1);

    /// <summary>Finds the end of the <c>{% endname %}</c> or <c>{{&lt; /name &gt;}}</c> for a tag.</summary>
    public bool TryCloseTemplate(int opener, out int end) => Templates.TryClose(opener, out end);

    public bool TryCloseElement(int opener, out int end) => Elements.TryClose(opener, out end);

    public bool TryCloseBrace(int opener, out int end) => Braces.TryClose(opener, out end);

    /// <summary>Whether the tag at an offset ends with <c>/&gt;</c>.</summary>
    public bool ClosesItself(int tag) => ForeignShapes.TagAt(Head(tag, LongestTag)).IsSelfClosing;

    /// <summary>
    /// What a fence has in common with its partner. That is its character for <c>::: tip</c> and <c>:::</c>, and its
    /// name for <c>:::row:::</c> and <c>:::row-end:::</c>. So a bare fence does not close <c>:::image a:::</c>.
    /// </summary>
    private static (string Key, bool Closes) ReadFence(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> words = line.Trim(line[0]).TrimStart(' ');
        ReadOnlySpan<char> name = words.IndexOf(' ') is >= 0 and int space ? words[..space] : words;
        if (name.EndsWith("-end"))
        {
            return (name[..^"-end".Length].ToString(), true);
        }

        bool awaitsNamedEnd = name is "moniker" or "zone" || (!name.IsEmpty && line.EndsWith(":::"));
        return (awaitsNamedEnd ? name.ToString() : line[..1].ToString(), name.IsEmpty);
    }

    private ReadOnlySpan<char> Head(int offset, int length) =>
        _text.AsSpan(offset, Math.Min(length, _text.Length - offset));

    private Matching MatchFences()
    {
        Matching matching = new();
        for (int line = page.Start; line < _text.Length; line = page.NextLineStart(line))
        {
            int start = FenceReading.SkipMarkers(page, line);
            ReadOnlySpan<char> text = page.RestOfLine(start).TrimEnd(" \t");
            if (text is not ([':', ':', ..] or ['/', '/', '/', ..]) || Code.Overlaps(start, start + 1))
            {
                continue;
            }

            (string key, bool closes) = ReadFence(text);
            if (closes)
            {
                matching.Close(key, start + text.Length);
            }
            else
            {
                matching.Open(key, start);
            }
        }

        return matching;
    }

    private Matching MatchElements()
    {
        Matching matching = new();
        for (int at = _text.IndexOf('<'); at >= 0; at = _text.IndexOf('<', at + 1))
        {
            ReadOnlySpan<char> tag = Head(at, LongestHead);
            ReadOnlySpan<char> name = HtmlTag.PlainNameOf(tag);
            if (name.IsEmpty || Characters.At(_text, at - 1) == '`' || Code.Overlaps(at, at + 1))
            {
                continue;
            }

            if (tag[1] == '/')
            {
                matching.Close(name.ToString(), at + Math.Max(name.Length, ForeignShapes.TagAt(tag).Length));
            }
            else if (!ClosesItself(at))
            {
                matching.Open(name.ToString(), at);
            }
        }

        return matching;
    }

    private Matching MatchBraces()
    {
        Matching matching = new();
        for (int at = 0; _text.AsSpan(at).IndexOfAny('{', '}') is >= 0 and int skipped; at++)
        {
            at += skipped;
            if (Characters.At(_text, at - 1) == '\\' || Code.Overlaps(at, at + 1))
            {
                continue;
            }

            if (_text[at] == '{')
            {
                matching.Open("{", at);
            }
            else
            {
                matching.Close("{", at + 1);
            }
        }

        return matching;
    }

    /// <summary>A stack of openers for each name.</summary>
    private sealed class Matching
    {
        private readonly Dictionary<string, Stack<int>?> _open = new(StringComparer.OrdinalIgnoreCase);
        private readonly Dictionary<int, int> _ends = [];

        public IEnumerable<(int Start, int End)> Ranges => _ends.Select(pair => (pair.Key, pair.Value));

        public bool TryClose(int opener, out int end) => _ends.TryGetValue(opener, out end);

        public void Open(string name, int start)
        {
            Stack<int> openers = _open.GetValueOrDefault(name) ?? [];
            _open[name] = openers;
            openers.Push(start);
        }

        /// <summary>Closes the innermost opener of this name.</summary>
        public void Close(string name, int end)
        {
            if (_open.GetValueOrDefault(name) is { Count: > 0 } openers)
            {
                _ends[openers.Pop()] = end;
            }
        }
    }
}
