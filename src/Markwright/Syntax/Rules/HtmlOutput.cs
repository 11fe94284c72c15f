namespace Markwright.Syntax;

/// <summary>
/// What a rule, a custom node, a <see cref="NodeProcessor"/> or a renderer of your own writes HTML with.
/// It checks names, and escapes values and text.
/// </summary>
public abstract class HtmlOutput
{
    private protected HtmlOutput()
    {
    }

    /// <summary>The options in force. Their <c>Html.RawHtml</c> tells whether the document is trusted.</summary>
    public abstract MarkdownOptions Options { get; }

    /// <summary>Opens a start tag. Add attributes, then finish or self-close it.</summary>
    /// <exception cref="MarkdownWriteException">The name is not a tag name.</exception>
    public abstract HtmlOutput StartTag(string name);

    /// <summary>Adds an attribute to the open start tag.</summary>
    /// <exception cref="MarkdownWriteException">The name is not an attribute name, or no start tag is open.</exception>
    public abstract HtmlOutput Attribute(string name, string? value = null);

    /// <summary>
    /// Adds an attribute that holds a URL. The URL is vetted and percent-encoded, like that of a link or image.
    /// </summary>
    /// <exception cref="MarkdownWriteException">The name is not an attribute name, or no start tag is open.</exception>
    public abstract HtmlOutput UrlAttribute(string name, ReadOnlySpan<char> url);

    /// <summary>
    /// Adds attributes that come from the document to the open start tag, or if none is open, to the next one that the
    /// node writes. Unless raw HTML is allowed, only inert ones are kept. URLs are vetted, an id gets its prefix, and
    /// classes join the tag's own. For any other name the tag's own value wins.
    /// </summary>
    public abstract HtmlOutput UntrustedAttributes(IEnumerable<HtmlAttribute> attributes);

    /// <summary>Ends the open start tag with <c>&gt;</c>. Writing anything else does so too.</summary>
    public abstract HtmlOutput FinishTag();

    /// <summary>
    /// Ends the open start tag as an element without content: <c>&lt;br /&gt;</c>, or <c>&lt;span&gt;&lt;/span&gt;</c>
    /// where HTML needs an end tag.
    /// </summary>
    public abstract HtmlOutput SelfCloseTag();

    /// <summary>Writes an end tag.</summary>
    /// <exception cref="MarkdownWriteException">The name is not a tag name.</exception>
    public abstract HtmlOutput EndTag(string name);

    /// <summary>Writes escaped text.</summary>
    public abstract HtmlOutput WriteText(ReadOnlySpan<char> text);

    /// <summary>Writes HTML as it is. Never pass it untrusted text.</summary>
    public abstract HtmlOutput WriteRaw(ReadOnlySpan<char> html);

    /// <summary>Renders inlines.</summary>
    public abstract HtmlOutput WriteInlines(NodeList<Inline> inlines);

    /// <summary>Renders blocks.</summary>
    public abstract HtmlOutput WriteBlocks(NodeList<Block> blocks);

    /// <summary>
    /// Renders a node the built-in way. The processors are not asked about it again, but are about its children.
    /// </summary>
    public abstract HtmlOutput WriteDefault(Node node);
}
