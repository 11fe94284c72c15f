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
/// Follows a browser's tokenizer through raw HTML, as far as is needed to tell how text must be escaped where it has got to.
/// </summary>
internal sealed class HtmlPlaceTracker
{
    /// <summary>The characters of the name, the value, the comment or the script that is being read.</summary>
    private readonly StringBuilder _token = new();
    private bool _attributeHasEnded;

    public HtmlPlace Place { get; private set; }

    /// <summary>The name of the last tag in lower case, after a slash if it is an end tag.</summary>
    public string Tag { get; private set; } = "";

    /// <summary>The name of the last attribute that has a value, in lower case.</summary>
    public string Attribute { get; private set; } = "";

    /// <summary>The mark that opened the last quoted value.</summary>
    public char Quote { get; private set; }

    /// <summary>The last quoted value that has ended.</summary>
    public string Value { get; private set; } = "";

    public void Read(ReadOnlySpan<char> html)
    {
        foreach (char c in html)
        {
            Read(c);
        }
    }

    public void Read(char c)
    {
        HtmlPlace next = Place switch
        {
            HtmlPlace.Text => c == '<' ? HtmlPlace.TagName : HtmlPlace.Text,
            HtmlPlace.TagName => ReadTagName(c),
            HtmlPlace.Tag => ReadTag(c),
            HtmlPlace.BeforeValue => ReadBeforeValue(c),
            HtmlPlace.UnquotedValue => ReadUnquotedValue(c),
            HtmlPlace.QuotedValue => ReadQuotedValue(c),
            HtmlPlace.Comment => ReadComment(c),
            HtmlPlace.Declaration => c == '>' ? HtmlPlace.Text : HtmlPlace.Declaration,
            HtmlPlace.Script => ReadScript(c),
        };
        if (next != Place)
        {
            _token.Clear();
            Place = next;
        }
    }

    private HtmlPlace AfterTag => Tag is "script" or "style" ? HtmlPlace.Script : HtmlPlace.Text;

    private HtmlPlace ReadTagName(char c)
    {
        if (_token.Length == 0 && !char.IsAsciiLetter(c) && c is not ('/' or '!' or '?'))
        {
            return c == '<' ? HtmlPlace.TagName : HtmlPlace.Text;
        }

        bool endsName = c == '>' || char.IsWhiteSpace(c) || (c == '/' && _token.Length > 0);
        if (!endsName)
        {
            _token.Append(char.ToLowerInvariant(c));
            return _token.Equals("!--") ? HtmlPlace.Comment : HtmlPlace.TagName;
        }

        Tag = _token.ToString();
        if (c == '>')
        {
            return AfterTag;
        }

        return Tag[0] is '!' or '?' ? HtmlPlace.Declaration : HtmlPlace.Tag;
    }

    private HtmlPlace ReadTag(char c)
    {
        if (c is '>' or '=')
        {
            Attribute = _token.ToString();
            return c == '>' ? AfterTag : HtmlPlace.BeforeValue;
        }

        // In "a b=c" the value is b's, and in "a =c" it is a's.
        bool partsNames = char.IsWhiteSpace(c) || c == '/';
        if (!partsNames)
        {
            _token.Length = _attributeHasEnded ? 0 : _token.Length;
            _token.Append(char.ToLowerInvariant(c));
        }

        _attributeHasEnded = partsNames;
        return HtmlPlace.Tag;
    }

    private HtmlPlace ReadBeforeValue(char c)
    {
        if (c is '"' or '\'')
        {
            Quote = c;
            return HtmlPlace.QuotedValue;
        }

        return char.IsWhiteSpace(c) ? HtmlPlace.BeforeValue : ReadUnquotedValue(c);
    }

    private HtmlPlace ReadUnquotedValue(char c) => c switch
    {
        '>' => AfterTag,
        _ when char.IsWhiteSpace(c) => HtmlPlace.Tag,
        _ => HtmlPlace.UnquotedValue,
    };

    private HtmlPlace ReadQuotedValue(char c)
    {
        if (c == Quote)
        {
            Value = _token.ToString();
            return HtmlPlace.Tag;
        }

        _token.Append(c);
        return HtmlPlace.QuotedValue;
    }

    private HtmlPlace ReadComment(char c)
    {
        _token.Append(c);
        bool ends = TokenEndsWith("-->") || TokenEndsWith("--!>") || _token.Equals(">") || _token.Equals("->");
        return ends ? HtmlPlace.Text : HtmlPlace.Comment;
    }

    private HtmlPlace ReadScript(char c)
    {
        _token.Append(char.ToLowerInvariant(c));
        if (!TokenEndsWith($"</{Tag}>"))
        {
            return HtmlPlace.Script;
        }

        Tag = "/" + Tag;
        return HtmlPlace.Text;
    }

    private bool TokenEndsWith(string end) =>
        _token.Length >= end.Length && _token[^1] == end[^1] && _token.ToString(_token.Length - end.Length, end.Length) == end;
}
