using System.Buffers;
using System.Runtime.InteropServices;

namespace Markwright.Extensions;

/// <summary>
/// Where the tags of Liquid, Jinja and Hugo end in one text, and where the tags stand that end a verbatim body.
/// It is made once, so that no opener of <c>{{ {{ {{ …</c> searches to the end again.
/// </summary>
internal sealed class TemplateIndex
{
    /// <summary>How far the name of a tag may lie from its start.</summary>
    private const int LongestHead = 200;

    private static readonly SearchValues<char> Padding = SearchValues.Create(" \t\r\n-+");
    private static readonly SearchValues<char> NameStops = SearchValues.Create(" \t\r\n%>}\"'`");

    /// <summary>For each way to end a tag, the ascending offsets just past it.</summary>
    private readonly Dictionary<string, List<int>> _ends = [];

    /// <summary>For each name, the ascending offsets of the tags that end a body of that name.</summary>
    private readonly Dictionary<string, List<int>> _closingTags = [];

    private TemplateIndex(ReadOnlySpan<char> text)
    {
        foreach (string terminator in (string[])["}}", "%}", ">}}", "%}}"])
        {
            _ends[terminator] = [.. FindAll(text, terminator).Select(start => start + terminator.Length)];
        }

        foreach (int start in FindAll(text, "{%").Concat(FindAll(text, "{{<")))
        {
            if (NameClosedBy(text[start..]) is { } name)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(_closingTags, name, out _) ??= []).Add(start);
            }
        }
    }

    public static Func<ReadOnlySpan<char>, TemplateIndex> Of { get; } = text => new(text);

    public static bool StartsTag(ReadOnlySpan<char> text) => text is ['{', '{' or '%', ..];

    /// <summary>The name under which the tag that starts the text may have a verbatim body, or null.</summary>
    public static string? NameOpenedBy(ReadOnlySpan<char> text) => NameOf(text) switch
    {
        "raw" when text[1] == '%' => "%raw",
        "highlight" when text[1] == '%' => "%highlight",
        [not '/', ..] name when text[1] == '{' => name.ToString(),
        _ => null,
    };

    /// <summary>The name of the verbatim body that the tag that starts the text ends, or null.</summary>
    public static string? NameClosedBy(ReadOnlySpan<char> text) => NameOf(WholeTagAt(text)) switch
    {
        "endraw" when text[1] == '%' => "%raw",
        "endhighlight" when text[1] == '%' => "%highlight",
        "/" when text[1] == '{' => FirstWord(text[(text.IndexOf('/') + 1)..]).ToString(),
        ['/', .. var name] when text[1] == '{' => name.ToString(),
        _ => null,
    };

    /// <summary>Whether any tag in the text may have a verbatim body.</summary>
    public static bool MayOpenBody(ReadOnlySpan<char> text)
    {
        for (int brace = text.IndexOf('{'); brace >= 0; brace = text.IndexOf('{'))
        {
            if (NameOpenedBy(text[brace..]) is not null)
            {
                return true;
            }

            text = text[(brace + 1)..];
        }

        return false;
    }

    /// <summary>The length of the tag that starts the text, which stands at this offset, or 0 if it does not end within the text.</summary>
    public int TagLength(ReadOnlySpan<char> text, int offset)
    {
        (string opener, string terminator) = DelimitersOf(text);
        int? end = FirstFrom(_ends[terminator], offset + opener.Length + terminator.Length);
        int length = end - offset ?? 0;
        return length <= text.Length ? length : 0;
    }

    /// <summary>The offset of the tag that ends the verbatim body of the tag that is at this offset, or null if it has none.</summary>
    public int? ClosingTagOf(ReadOnlySpan<char> tag, int offset)
    {
        bool closesItself = tag.EndsWith("/>}}");
        if (closesItself || NameOpenedBy(tag) is not { } name)
        {
            return null;
        }

        return _closingTags.TryGetValue(name, out List<int>? starts) ? FirstFrom(starts, offset + tag.Length) : null;
    }

    /// <summary>
    /// The tag that starts the text, if it ends on its line before another starts. An end tag must, since a block
    /// looks for its own a line at a time.
    /// </summary>
    private static ReadOnlySpan<char> WholeTagAt(ReadOnlySpan<char> text)
    {
        (string opener, string terminator) = DelimitersOf(text);
        ReadOnlySpan<char> head = text[..Math.Min(text.Length, LongestHead)];
        ReadOnlySpan<char> rest = head.StartsWith(opener) ? head[opener.Length..] : default;
        int length = rest.IndexOf(terminator);
        bool isWhole = length >= 0 && !rest[..length].ContainsAny("{\r\n");
        return isWhole ? head[..(opener.Length + length + terminator.Length)] : default;
    }

    private static (string Opener, string Terminator) DelimitersOf(ReadOnlySpan<char> text) => text switch
    {
        ['{', '%', ..] => ("{%", "%}"),
        ['{', '{', '<', ..] => ("{{<", ">}}"),
        ['{', '{', '%', ..] => ("{{%", "%}}"),
        _ => ("{{", "}}"),
    };

    /// <summary>The first word of a <c>{% %}</c> or <c>{{&lt; &gt;}}</c> tag, or nothing for any other text.</summary>
    private static ReadOnlySpan<char> NameOf(ReadOnlySpan<char> text) => text switch
    {
        ['{', '%', .. var rest] => FirstWord(rest),
        ['{', '{', '<', .. var rest] => FirstWord(rest),
        _ => default,
    };

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> head = text[..Math.Min(text.Length, LongestHead)];
        ReadOnlySpan<char> word = head[Math.Max(0, head.IndexOfAnyExcept(Padding))..];
        int end = word.IndexOfAny(NameStops);
        return end < 0 ? default : word[..end].TrimEnd('-');
    }

    private static int? FirstFrom(List<int> offsets, int least)
    {
        int found = offsets.BinarySearch(least);
        int index = found >= 0 ? found : ~found;
        return index < offsets.Count ? offsets[index] : null;
    }

    private static List<int> FindAll(ReadOnlySpan<char> text, string part)
    {
        List<int> starts = [];
        int from = 0;
        for (int skipped = text.IndexOf(part); skipped >= 0; skipped = text[from..].IndexOf(part))
        {
            starts.Add(from + skipped);
            from += skipped + 1;
        }

        return starts;
    }
}
