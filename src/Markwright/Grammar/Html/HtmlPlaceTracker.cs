using System.Text;

namespace Markwright.Grammar;

/// <summary>Where a browser is after it has read some HTML.</summary>
internal enum HtmlPlace
{
    Text,
    TagName,

    /// <summary>Within a tag, outside its name and its values.</summary>
    Tag,
    BeforeValue,
    UnquotedValue,
    QuotedValue,
    Comment,

    /// <summary>
    /// In <c>&lt;!DOCTYPE&gt;</c>, <c>&lt;?php ?&gt;</c> and the like, which a browser ends at the first <c>&gt;</c>.
    /// </summary>
    Declaration,

    /// <summary>The content of <c>script</c> or <c>style</c>, in which a character reference escapes nothing.</summary>
    Script,
}

/// <summary>
/// Tells where raw HTML that is given in pieces has got to, and so how text must be escaped there. Of what is still
/// open it keeps a short text that leaves a browser in the same place, and reads that again before the next piece:
/// for <c>&lt;a id="x" href="/a/b</c> it is <c>&lt;a href="</c>.
/// </summary>
internal sealed class HtmlPlaceTracker
{
    /// <summary>No name that matters is this long, and cutting the others keeps a name of many holes linear.</summary>
    private const int LongestName = 64;

    /// <summary>Enough to hold all but the last character of <c>--!&gt;</c> and of <c>&lt;/script&gt;</c>.</summary>
    private const int LongestCloser = 8;

    private readonly StringBuilder _value = new();
    private string _open = "";

    public HtmlPlace Place { get; private set; }

    /// <summary>The name of the last tag in lower case, after a slash if it is an end tag.</summary>
    public string Tag { get; private set; } = "";

    /// <summary>The name of the attribute whose value is open, in lower case.</summary>
    public string Attribute { get; private set; } = "";

    /// <summary>The mark that has opened the quoted value.</summary>
    public char Quote { get; private set; }

    /// <summary>The open quoted value, as far as it has come.</summary>
    public string Value => _value.ToString();

    public void Read(ReadOnlySpan<char> html)
    {
        if (Place == HtmlPlace.QuotedValue && !html.Contains(Quote))
        {
            _value.Append(html);
            return;
        }

        ReadOnlySpan<char> rest = _open.Length == 0 ? html : string.Concat(_open, html);
        Stop(HtmlPlace.Text, "");
        for (int skipped = rest.IndexOf('<'); skipped >= 0; skipped = rest.IndexOf('<'))
        {
            rest = HtmlComment.Starts(rest[skipped..]) ? ReadComment(rest[skipped..]) : ReadTag(rest[skipped..]);
        }
    }

    private static string Shorten(ReadOnlySpan<char> name) =>
        Unicode.ToLower(name[..Math.Min(name.Length, LongestName)].ToString());

    private static ReadOnlySpan<char> TailOf(ReadOnlySpan<char> text) =>
        text[Math.Max(0, text.Length - LongestCloser)..];

    // Each of the readers returns what follows the construct, which is nothing if the HTML stops inside it.
    private ReadOnlySpan<char> ReadComment(ReadOnlySpan<char> html)
    {
        int length = HtmlComment.LengthOf(html);
        if (length > 0)
        {
            return html[length..];
        }

        if (html.StartsWith(HtmlComment.Opener))
        {
            // The space keeps a tail that starts with ">" from making "<!-->".
            bool isShort = html.Length <= HtmlComment.Opener.Length + LongestCloser;
            return Stop(HtmlPlace.Comment, isShort ? html.ToString() : $"{HtmlComment.Opener} {TailOf(html)}");
        }

        // Up to its first space, "<!DOCTYPE" is a name, and "<!-" may still become a comment.
        bool isInName = !html.ContainsAny(HtmlTokenizer.Whitespace + "/");
        return isInName ? Stop(HtmlPlace.TagName, Shorten(html)) : Stop(HtmlPlace.Declaration, "<! ");
    }

    private ReadOnlySpan<char> ReadTag(ReadOnlySpan<char> html)
    {
        HtmlTag tag = new(html);
        if (tag.Name.IsEmpty)
        {
            return html is "<" or "</" ? Stop(HtmlPlace.TagName, html.ToString()) : html[1..];
        }

        Tag = (tag.IsEnd ? "/" : "") + Shorten(tag.Name);
        if (!tag.IsWhole)
        {
            return tag.Attributes.Rest.IsEmpty ? Stop(HtmlPlace.TagName, $"<{Tag}") : StopAmong(tag.Attributes);
        }

        ReadOnlySpan<char> content = html[tag.Length..];
        int endTag = tag.ScriptElement is { } element ? HtmlTag.FindEndOfScript(content, element) : 0;
        return endTag < 0 ? Stop(HtmlPlace.Script, $"<{Tag}>{TailOf(content)}") : content[endTag..];
    }

    private ReadOnlySpan<char> StopAmong(HtmlAttributeReader attributes)
    {
        ReadOnlySpan<char> all = attributes.Rest;
        attributes.ReadAll();
        Attribute = Shorten(attributes.Name);
        Quote = attributes.Quote;
        _value.Clear().Append(attributes.Value);

        // A name may go on, or get a value after spaces, but not after a slash.
        ReadOnlySpan<char> written = all.TrimEnd(HtmlTokenizer.Whitespace);
        bool mayGetValue = !attributes.HasValue && !written.EndsWith('/');
        string last = attributes.Place switch
        {
            HtmlPlace.BeforeValue => $"{Attribute}=",
            HtmlPlace.UnquotedValue => $"{Attribute}=x",
            HtmlPlace.QuotedValue => $"{Attribute}={Quote}",
            _ when mayGetValue => written.Length < all.Length ? $"{Attribute} " : Attribute,
            _ => "",
        };
        return Stop(attributes.Place, $"<{Tag} {last}");
    }

    private ReadOnlySpan<char> Stop(HtmlPlace place, string open)
    {
        Place = place;
        _open = open;
        return default;
    }
}
