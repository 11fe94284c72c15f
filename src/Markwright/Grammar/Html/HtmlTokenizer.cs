namespace Markwright.Grammar;

/// <summary>What a piece of raw HTML is.</summary>
internal enum HtmlToken
{
    Text,
    StartTag,
    EndTag,
    Comment,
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

    private ReadOnlySpan<char> _rest = html;

    /// <summary>Whether comments are tokens too, each with its delimiters as its value.</summary>
    public bool ReadsComments { get; init; }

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
                continue;
            }

            if (HtmlComment.Starts(_rest))
            {
                Token = HtmlToken.Comment;
                Value = _rest[..HtmlComment.LengthOf(_rest)];
                Skip(Value.Length);
            }
            else
            {
                ReadTagOrText();
            }

            bool isPassedOver = Token == HtmlToken.Comment ? !ReadsComments : HiddenElement is not null;
            if (!isPassedOver)
            {
                return true;
            }
        }

        return false;
    }

    private void ReadTagOrText()
    {
        HtmlTag tag = new(_rest);
        if (!tag.IsWhole)
        {
            // Taking all that follows an endless tag as text keeps "<a <a <a …" from being searched once for each tag.
            int next = tag.Name.IsEmpty ? _rest[1..].IndexOf('<') : -1;
            Token = HtmlToken.Text;
            Value = next < 0 ? _rest : _rest[..(next + 1)];
            Skip(Value.Length);
            return;
        }

        Token = tag.IsEnd ? HtmlToken.EndTag : HtmlToken.StartTag;
        Value = tag.Name;
        Attributes = tag.Attributes;
        IsSelfClosing = tag.IsSelfClosing;
        HiddenElement = tag.IsSelfClosing ? null : tag.ScriptElement;
        Skip(tag.Length);
    }

    private void SkipHidden(string element)
    {
        int endTag = HtmlTag.FindEndOfScript(_rest, element);
        if (endTag < 0)
        {
            _rest = default;
            return;
        }

        HiddenElement = null;
        _rest = _rest[endTag..];
        Skip(new HtmlTag(_rest).Length);
    }

    /// <summary>Passes over something of this length. What never ends has the length 0, and takes all.</summary>
    private void Skip(int length) => _rest = length == 0 ? default : _rest[length..];
}
