using System.Buffers;
using System.Text;

namespace Markwright.Grammar;

/// <summary>What a piece of raw HTML is.</summary>
internal enum HtmlToken
{
    Text,
    StartTag,
    EndTag,
}

/// <summary>
/// Splits raw HTML into text and tags, as leniently as a browser does. Comments, declarations and the elements
/// <c>script</c> and <c>style</c> are passed over. A tag that never ends is text.
/// </summary>
/// <param name="html">A whole HTML block, or one inline tag.</param>
/// <param name="hiddenElement">The <see cref="HiddenElement"/> that the HTML before this left open.</param>
internal ref struct HtmlTokenizer(ReadOnlySpan<char> html, string? hiddenElement = null)
{
    /// <summary>What HTML counts as whitespace.</summary>
    public const string Whitespace = " \t\n\r\f";

    private static readonly SearchValues<char> NameEnds = SearchValues.Create(Whitespace + "/>");

    private ReadOnlySpan<char> _rest = html;

    public HtmlToken Token { get; private set; }

    /// <summary>The name of a tag, or text with its character references still in it.</summary>
    public ReadOnlySpan<char> Value { get; private set; }

    public HtmlAttributeReader Attributes { get; private set; }

    public bool IsSelfClosing { get; private set; }

    /// <summary>The name of the open <c>script</c> or <c>style</c> element, or null outside one.</summary>
    public string? HiddenElement { get; private set; } = hiddenElement;

    /// <summary>Moves to the next text or tag, and tells whether there is one.</summary>
    public bool Read()
    {
        while (!_rest.IsEmpty)
        {
            if (HiddenElement is not null)
            {
                SkipHidden(HiddenElement);
            }
            else if (_rest is ['<', '!' or '?', ..])
            {
                SkipComment();
            }
            else if (!StartsTag(_rest))
            {
                ReadText(_rest[1..].IndexOf('<') is >= 0 and int next ? next + 1 : _rest.Length);
                return true;
            }
            else
            {
                ReadTag();
                HiddenElement = Token == HtmlToken.StartTag && !IsSelfClosing ? HiddenElementNamed(Value) : null;
                if (HiddenElement is null)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool StartsTag(ReadOnlySpan<char> text) => text switch
    {
        ['<', '/', char first, ..] => char.IsAsciiLetter(first),
        ['<', char first, ..] => char.IsAsciiLetter(first),
        _ => false,
    };

    private static string? HiddenElementNamed(ReadOnlySpan<char> name)
    {
        if (Ascii.EqualsIgnoreCase(name, "script"))
        {
            return "script";
        }

        return Ascii.EqualsIgnoreCase(name, "style") ? "style" : null;
    }

    private static ReadOnlySpan<char> After(ReadOnlySpan<char> text, string terminator) =>
        text.IndexOf(terminator) is >= 0 and int found ? text[(found + terminator.Length)..] : default;

    private void ReadText(int length)
    {
        Token = HtmlToken.Text;
        Value = _rest[..length];
        _rest = _rest[length..];
    }

    private void ReadTag()
    {
        bool isEnd = _rest[1] == '/';
        ReadOnlySpan<char> fromName = _rest[(isEnd ? 2 : 1)..];
        int nameLength = fromName.IndexOfAny(NameEnds) is >= 0 and int end ? end : fromName.Length;
        Attributes = new(fromName[nameLength..]);
        HtmlAttributeReader attributes = Attributes;
        while (attributes.Read())
        {
        }

        if (attributes.Rest.IsEmpty)
        {
            // Taking all the rest as text keeps "<a <a <a …" from being searched once for each tag.
            ReadText(_rest.Length);
            return;
        }

        Token = isEnd ? HtmlToken.EndTag : HtmlToken.StartTag;
        Value = fromName[..nameLength];
        IsSelfClosing = attributes.IsAfterSlash;
        _rest = attributes.Rest[1..];
    }

    // Searching from the third character lets "<!-->" be a whole comment.
    private void SkipComment() => _rest = After(_rest[2..], _rest.StartsWith("<!--") ? "-->" : ">");

    private void SkipHidden(string element)
    {
        _rest = After(_rest, "</");
        bool endsElement = _rest.Length > element.Length
            && Ascii.EqualsIgnoreCase(_rest[..element.Length], element)
            && NameEnds.Contains(_rest[element.Length]);
        if (endsElement)
        {
            HiddenElement = null;
            _rest = After(_rest, ">");
        }
    }
}

/// <summary>Reads the attributes of a tag, from the end of its name to its <c>&gt;</c>.</summary>
internal ref struct HtmlAttributeReader(ReadOnlySpan<char> afterName)
{
    private static readonly SearchValues<char> Gaps = SearchValues.Create(HtmlTokenizer.Whitespace + "/");
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(HtmlTokenizer.Whitespace + "/>=");
    private static readonly SearchValues<char> UnquotedEnds = SearchValues.Create(HtmlTokenizer.Whitespace + ">");

    /// <summary>
    /// What is still to be read. After the last attribute it starts with <c>&gt;</c>, or is empty if the tag never
    /// ends.
    /// </summary>
    public ReadOnlySpan<char> Rest { get; private set; } = afterName;

    public ReadOnlySpan<char> Name { get; private set; }

    /// <summary>The value without its quotes, with its character references still in it.</summary>
    public ReadOnlySpan<char> Value { get; private set; }

    public bool HasValue { get; private set; }

    /// <summary>Whether a slash that belongs to no value stood directly before what was read last.</summary>
    public bool IsAfterSlash { get; private set; }

    public bool Read()
    {
        IsAfterSlash = Take(Rest.IndexOfAnyExcept(Gaps)).EndsWith('/');
        if (Rest is [] or ['>', ..])
        {
            return false;
        }

        // The first character belongs to the name even if it is "=".
        Name = Take(Rest[1..].IndexOfAny(NameEnds) is >= 0 and int end ? end + 1 : Rest.Length);
        Rest = Rest.TrimStart(HtmlTokenizer.Whitespace);
        HasValue = Rest.StartsWith('=');
        Value = HasValue ? ReadValue() : default;
        return true;
    }

    private ReadOnlySpan<char> ReadValue()
    {
        Rest = Rest[1..].TrimStart(HtmlTokenizer.Whitespace);
        if (Rest is not ['"' or '\'', ..])
        {
            return Take(Rest.IndexOfAny(UnquotedEnds));
        }

        char quote = Take(1)[0];
        ReadOnlySpan<char> value = Take(Rest.IndexOf(quote));
        Rest = Rest.IsEmpty ? Rest : Rest[1..];
        return value;
    }

    /// <summary>Takes what a search has passed over, which is everything if it found nothing.</summary>
    private ReadOnlySpan<char> Take(int found)
    {
        ReadOnlySpan<char> taken = found < 0 ? Rest : Rest[..found];
        Rest = Rest[taken.Length..];
        return taken;
    }
}
