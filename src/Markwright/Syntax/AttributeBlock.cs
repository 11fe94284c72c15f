using System.Buffers;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>
/// <c>{#id .class key=value key="a b" flag}</c> on one line, with an optional colon after the brace. No brace stands inside,
/// so a scan ends at the next one, which keeps <c>{a="{a="{a="…</c> linear.
/// </summary>
internal static class AttributeBlock
{
    private static readonly SearchValues<char> BlockStops = SearchValues.Create("{}\n\r");
    private static readonly SearchValues<char> WordStops = SearchValues.Create(" \t\"'=<>`\\{}\n\r");

    /// <summary>Reads the block that starts the text. It holds at least one attribute.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, out int length, out IReadOnlyList<HtmlAttribute> attributes)
    {
        attributes = [];
        length = text.StartsWith('{') ? text[1..].IndexOfAny(BlockStops) + "{}".Length : 0;
        if (length <= "{}".Length || text[length - 1] != '}')
        {
            return false;
        }

        ReadOnlySpan<char> rest = text[1..(length - 1)];
        rest = (rest.StartsWith(':') ? rest[1..] : rest).Trim(" \t");
        List<HtmlAttribute> found = [];
        while (!rest.IsEmpty)
        {
            int taken = ScanAttribute(rest, out HtmlAttribute attribute);
            if (taken == 0 || !Characters.IsSeparator(Characters.At(rest, taken)))
            {
                return false;
            }

            found.Add(attribute);
            rest = rest[taken..].TrimStart(" \t");
        }

        attributes = Normalize(found);
        return attributes.Count > 0;
    }

    /// <summary>Reads the block that ends the text, as on a fence, and tells where it starts.</summary>
    public static bool TryReadAtEnd(ReadOnlySpan<char> text, out int start, out IReadOnlyList<HtmlAttribute> attributes)
    {
        attributes = [];
        start = text.LastIndexOf('{');
        if (start < 0 || Characters.At(text, start - 1) == '\\')
        {
            return false;
        }

        bool isBlock = TryRead(text[start..], out int length, out attributes);
        return isBlock && start + length == text.Length;
    }

    /// <summary>The attributes as they are read. As in HTML, an empty value is none, and the first of a name wins.</summary>
    public static IReadOnlyList<HtmlAttribute> Normalize(IEnumerable<HtmlAttribute> attributes)
    {
        HashSet<string> seen = [];
        List<HtmlAttribute> distinct = [];
        foreach ((string name, string? value) in attributes)
        {
            bool isFirst = seen.Add(name);
            if (isFirst || name is "id" or "class")
            {
                distinct.Add(new(name, value is "" ? null : value));
            }
        }

        return Merge(distinct);
    }

    /// <summary>The last id, then all classes as one attribute, then the others. An empty name, id or class is dropped.</summary>
    public static IReadOnlyList<HtmlAttribute> Merge(IEnumerable<HtmlAttribute> attributes)
    {
        string? id = null;
        List<string> classes = [];
        List<HtmlAttribute> ordered = [];
        foreach (HtmlAttribute attribute in attributes)
        {
            switch (attribute)
            {
                case { Name: "id", Value.Length: > 0 }:
                    id = attribute.Value;
                    break;
                case { Name: "class", Value.Length: > 0 }:
                    classes.Add(attribute.Value);
                    break;
                case { Name: not (null or "" or "id" or "class") }:
                    ordered.Add(attribute);
                    break;
            }
        }

        if (classes.Count > 0)
        {
            ordered.Insert(0, new("class", string.Join(' ', classes)));
        }

        if (id is not null)
        {
            ordered.Insert(0, new("id", id));
        }

        return new ValueList<HtmlAttribute>([.. ordered]);
    }

    /// <summary>The block for these attributes: empty if there are none, and null if one has a name that cannot be read.</summary>
    public static string? Spell(IReadOnlyList<HtmlAttribute> attributes)
    {
        if (!attributes.All(attribute => IsName(attribute.Name)))
        {
            return null;
        }

        return attributes.Count == 0 ? "" : $"{{{string.Join(' ', attributes.Select(Spell))}}}";
    }

    private static string Spell(HtmlAttribute attribute) => attribute switch
    {
        { Value: null } => attribute.Name,
        { Name: "id" } when IsPlainWord(attribute.Value) => $"#{attribute.Value}",
        { Name: "class" } when attribute.Value.Split(' ').All(IsPlainWord) =>
            "." + attribute.Value.Replace(" ", " .", StringComparison.Ordinal),
        _ when IsPlainWord(attribute.Value) => $"{attribute.Name}={attribute.Value}",
        _ => $"{attribute.Name}=\"{Encode(attribute.Value)}\"",
    };

    private static string Encode(string value)
    {
        StringBuilder text = new();
        foreach (char c in value)
        {
            _ = c switch
            {
                '&' => text.Append("&amp;"),
                '"' => text.Append("&quot;"),
                '{' or '}' or '\\' or '`' or '\n' or '\r' => text.Append("&#").Append((int)c).Append(';'),
                _ => text.Append(c),
            };
        }

        return text.ToString();
    }

    // A leading colon would be taken for the one in "{: …}".
    private static bool IsName(ReadOnlySpan<char> name) => HtmlSyntax.IsAttributeName(name) && name[0] != ':';

    private static bool IsPlainWord(string value) => value.Length > 0 && !value.AsSpan().ContainsAny(WordStops) && !value.Contains('&');

    /// <summary>The length of the attribute that starts the text, or 0.</summary>
    private static int ScanAttribute(ReadOnlySpan<char> text, out HtmlAttribute attribute)
    {
        ReadOnlySpan<char> word = WordAt(text);
        if (word is ['#' or '.', _, ..])
        {
            attribute = new(word[0] == '#' ? "id" : "class", word[1..].ToString());
            return word.Length;
        }

        attribute = new(word.ToString());
        if (!IsName(word))
        {
            return 0;
        }

        if (Characters.At(text, word.Length) != '=')
        {
            return word.Length;
        }

        int valueLength = ScanValue(text[(word.Length + 1)..], out ReadOnlySpan<char> value);
        attribute = attribute with { Value = Escapes.DecodeEntities(value) };
        return valueLength == 0 ? 0 : word.Length + 1 + valueLength;
    }

    /// <summary>The length of the word or quoted string that starts the text, or 0.</summary>
    private static int ScanValue(ReadOnlySpan<char> text, out ReadOnlySpan<char> value)
    {
        if (text is not ['"' or '\'', ..])
        {
            value = WordAt(text);
            return value.Length;
        }

        int length = text[1..].IndexOf(text[0]);
        value = length < 0 ? default : text.Slice(1, length);
        return length < 0 ? 0 : length + 2;
    }

    private static ReadOnlySpan<char> WordAt(ReadOnlySpan<char> text)
    {
        int length = text.IndexOfAny(WordStops);
        return length < 0 ? text : text[..length];
    }
}
