using System.Buffers;
using System.Text;
using Markwright.Buffers;

namespace Markwright.Grammar;

/// <summary>
/// The start or end tag that starts a text, as a browser reads it. Whatever looks into raw HTML does so through this;
/// <see cref="HtmlSyntax"/> only decides which part of Markdown is raw HTML.
/// </summary>
/// <remarks>
/// A tag that never ends is read to the end of the text, so a caller that tries each <c>&lt;</c> of
/// <c>&lt;a &lt;a &lt;a …</c> must cut the text to a length first.
/// </remarks>
internal readonly ref struct HtmlTag
{
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(HtmlTokenizer.Whitespace + "/>");

    private static readonly NameTable<string> VoidElements =
        new("area base br col embed hr img input link meta source track wbr".Split(' '), name => name);

    public HtmlTag(ReadOnlySpan<char> text)
    {
        int nameStart = NameStart(text);
        if (nameStart == 0)
        {
            return;
        }

        ReadOnlySpan<char> fromName = text[nameStart..];
        int nameLength = fromName.IndexOfAny(NameEnds);
        IsEnd = text[1] == '/';
        Name = nameLength < 0 ? fromName : fromName[..nameLength];
        Attributes = new(fromName[Name.Length..]);

        HtmlAttributeReader attributes = Attributes;
        attributes.ReadAll();
        Length = attributes.Rest.IsEmpty ? 0 : text.Length - attributes.Rest.Length + 1;
        IsSelfClosing = IsWhole && attributes.IsAfterSlash;
    }

    /// <summary>Its name as it is written, or nothing if the text starts with no tag.</summary>
    public ReadOnlySpan<char> Name { get; }

    public bool IsEnd { get; }

    /// <summary>Whether it ends with <c>/&gt;</c>.</summary>
    public bool IsSelfClosing { get; }

    /// <summary>Its length with both angle brackets, or 0 if the text does not hold a whole tag.</summary>
    public int Length { get; }

    public bool IsWhole => Length > 0;

    /// <summary>A reader that stands before the first attribute.</summary>
    public HtmlAttributeReader Attributes { get; }

    /// <summary>
    /// <c>script</c> or <c>style</c> if it starts one of these, whose content is no HTML, or else null.
    /// </summary>
    public string? ScriptElement => IsEnd switch
    {
        false when Is("script") => "script",
        false when Is("style") => "style",
        _ => null,
    };

    /// <summary>
    /// The name of the tag that starts the text, if it is one that an author of Markdown means as a tag: that of
    /// <c>&lt;/b&gt;</c> or the first part of <c>&lt;Tabs.Item&gt;</c>, but nothing for <c>&lt;http://a&gt;</c>. It
    /// reads no further than the name.
    /// </summary>
    public static ReadOnlySpan<char> PlainNameOf(ReadOnlySpan<char> text)
    {
        int start = NameStart(text);
        int end = HtmlSyntax.SkipTagName(text, start);
        char next = Characters.At(text, end);
        bool nameEnds = NameEnds.Contains(next) || next == '.';
        return start > 0 && nameEnds ? text[start..end] : default;
    }

    /// <summary>Whether the element of this name, in any case, has neither content nor an end tag.</summary>
    public static bool IsVoid(ReadOnlySpan<char> name) => VoidElements.Contains(name);

    /// <summary>Where the end tag of a <see cref="ScriptElement"/> starts in its content, or -1.</summary>
    public static int FindEndOfScript(ReadOnlySpan<char> content, string element)
    {
        ReadOnlySpan<char> rest = content;
        for (int skipped = rest.IndexOf("</"); skipped >= 0; skipped = rest.IndexOf("</"))
        {
            rest = rest[(skipped + "</".Length)..];
            bool hasName = rest.Length > element.Length && Ascii.EqualsIgnoreCase(rest[..element.Length], element);
            if (hasName && NameEnds.Contains(rest[element.Length]))
            {
                return content.Length - rest.Length - "</".Length;
            }
        }

        return -1;
    }

    /// <summary>Whether it has this name, in any case.</summary>
    public bool Is(string name) => Ascii.EqualsIgnoreCase(Name, name);

    /// <summary>
    /// Finds the first attribute of this name. Its value is empty if it has none, and is not decoded.
    /// </summary>
    public bool TryGetAttribute(string name, out ReadOnlySpan<char> value)
    {
        for (HtmlAttributeReader attributes = Attributes; attributes.Read();)
        {
            if (Ascii.EqualsIgnoreCase(attributes.Name, name))
            {
                value = attributes.Value;
                return true;
            }
        }

        value = default;
        return false;
    }

    private static int NameStart(ReadOnlySpan<char> text) => text switch
    {
        ['<', '/', char first, ..] when char.IsAsciiLetter(first) => 2,
        ['<', char first, ..] when char.IsAsciiLetter(first) => 1,
        _ => 0,
    };
}
