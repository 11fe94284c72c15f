using System.Diagnostics.CodeAnalysis;
using Markwright.Grammar;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// How HTML is rendered. The defaults give the specification's output, without raw HTML and dangerous URLs.
/// </summary>
public sealed record HtmlOptions
{
    /// <summary>
    /// What becomes of raw HTML. Anything but <see cref="RawHtml.Allow"/> also restricts the attributes of headings and
    /// HTML elements.
    /// </summary>
    public RawHtml RawHtml { get; init => field = Require.Defined(value); }

    /// <summary>The tags, attributes and schemes that <see cref="RawHtml.Sanitize"/> keeps.</summary>
    public HtmlAllowList AllowList { get; init => field = Require.NotNull(value); } = new();

    /// <summary>
    /// Whether <c>javascript:</c>, <c>vbscript:</c>, <c>file:</c> and all <c>data:</c> URLs are kept, not emptied.
    /// </summary>
    public bool AllowDangerousUrls { get; init; }

    /// <summary>
    /// Given the decoded URL of each link and image, returns the one to write, or null to empty it.
    /// A dangerous result is emptied too, unless <see cref="AllowDangerousUrls"/> is set.
    /// </summary>
    public Func<string, UrlKind, string?>? RewriteUrl { get; init; }

    /// <summary>How empty tags and attributes without a value are spelled.</summary>
    public HtmlDialect Dialect { get; init => field = Require.Defined(value); }

    /// <summary>Whether every line ending in a paragraph becomes a <c>br</c>, as in comments on GitHub.</summary>
    public bool SoftBreaksAsHardBreaks { get; init; }

    /// <summary>Whether the newlines between blocks are left out.</summary>
    public bool Compact { get; init; }

    /// <summary>
    /// Whether each heading gets a unique id. <see cref="HeadingAnchors"/> and <see cref="Page"/> imply it.
    /// </summary>
    public bool HeadingIds { get; init; }

    /// <summary>
    /// Whose rules make the ids of headings, and the links that lead to them. The default is GitHub's.
    /// </summary>
    public HeadingIdStyle HeadingIdStyle { get; init => field = Require.Defined(value); }

    /// <summary>
    /// Given the plain text of a heading, returns its id in place of that of <see cref="HeadingIdStyle"/>. An id that
    /// is taken is followed by <c>-1</c>, <c>-2</c> and so on.
    /// </summary>
    public Func<string, string>? MakeHeadingId { get; init; }

    /// <summary>
    /// Whether each block that was read from text has the number of its first line, counted from 1, in
    /// <c>data-line</c>. Raw HTML has none.
    /// </summary>
    public bool SourceLines { get; init; }

    /// <summary>
    /// What goes before every id, so that ids from the text cannot clash with those of the page around it.
    /// </summary>
    public string IdPrefix { get; init => field = Require.NotNull(value); } = "";

    /// <summary>
    /// Whether a link such as <c>#top</c> gets the prefix that its target gets: <see cref="IdPrefix"/>, or else the
    /// <c>user-content-</c> of an id or name in sanitized HTML. <see cref="Page"/> implies it. Events and a growing
    /// document cannot be searched for the target first, so give them an <see cref="IdPrefix"/>, which all ids share.
    /// </summary>
    public bool PrefixFragmentLinks { get; init; }

    /// <summary>Whether each heading ends with a link to itself, of the class <c>anchor</c>.</summary>
    public bool HeadingAnchors { get; init; }

    /// <summary>The classes of headings, from level 1 on. A level that is missing or empty gets none.</summary>
    public IReadOnlyList<string> HeadingClasses { get; init => field = Require.List(value); } = ValueList<string>.Empty;

    /// <summary>Whether links to other hosts get <c>rel="nofollow"</c>.</summary>
    public bool NoFollowExternalLinks { get; init; }

    /// <summary>Whether links to other hosts get <c>target="_blank"</c> and <c>rel="noopener"</c>.</summary>
    public bool OpenExternalLinksInNewTab { get; init; }

    /// <summary>The hosts, such as <c>example.com</c>, to which an absolute link is not external.</summary>
    public IReadOnlyList<string> InternalHosts
    {
        get;
        init
        {
            field = Require.List(value);
            InternalHostSpellings = field.Count == 0 ? [] : [.. field.SelectMany(UrlPolicy.SpellingsOf)];
        }
    } = ValueList<string>.Empty;

    /// <summary>
    /// Attributes for every element of a name, other than in raw HTML that is passed through. Values of <c>class</c>,
    /// <c>rel</c> and <c>style</c> are added to the element's own; for any other attribute the element's own value
    /// wins.
    /// </summary>
    public IReadOnlyList<ExtraAttribute> ExtraAttributes { get; init => field = Require.List(value); } =
        ValueList<ExtraAttribute>.Empty;

    /// <summary>
    /// What goes before the language in a code block's class, or null for no class. The default is <c>language-</c>.
    /// </summary>
    public string? CodeClassPrefix { get; init; } = "language-";

    /// <summary>The language of code blocks that name none.</summary>
    public string? DefaultLanguage { get; init; }

    /// <summary>
    /// Whether each line of code is a <c>span</c> of the class <c>line</c>, with its number in <c>data-line</c>.
    /// </summary>
    public bool LineNumbers { get; init; }

    /// <summary>
    /// Whether a fence with the language <c>=html</c> is raw HTML, and one with any other <c>=…</c> is dropped.
    /// </summary>
    public bool BackendBlocks { get; init; }

    /// <summary>
    /// Whether a <c>mermaid</c> fence becomes <c>&lt;pre class="mermaid"&gt;</c>, which Mermaid's script draws.
    /// </summary>
    public bool Diagrams { get; init; }

    /// <summary>
    /// Whether GitHub's shortcodes, such as <c>:tada:</c>, become emoji. Code, URLs and escaped colons are left alone.
    /// </summary>
    public bool Emoji { get; init; }

    /// <summary>
    /// Whether straight quotes become curly ones, <c>--</c> and <c>---</c> dashes, and <c>...</c> an ellipsis.
    /// Code, URLs and escaped characters are left alone.
    /// </summary>
    public bool SmartPunctuation { get; init; }

    /// <summary>What colours code blocks, or null for none.</summary>
    public CodeHighlighter? Highlighter { get; init; }

    /// <summary>The frame that makes the output a whole page, or null for a fragment.</summary>
    public HtmlPage? Page { get; init; }

    internal bool GivesHeadingIds => HeadingIds || HeadingAnchors || Page is not null;

    internal bool MarksExternalLinks => NoFollowExternalLinks || OpenExternalLinksInNewTab;

    /// <summary>The <see cref="InternalHosts"/>, each in Unicode and in punycode.</summary>
    internal string[] InternalHostSpellings { get; private init; } = [];

    /// <summary>What a link to the first heading with this text has after its <c>#</c>.</summary>
    internal string FragmentFor(string heading) => GivesHeadingIds ? new HeadingSlugger(this).Next(heading) : heading;
}

/// <summary>What becomes of raw HTML.</summary>
public enum RawHtml
{
    /// <summary>It is replaced with a comment.</summary>
    Omit,

    /// <summary>It is shown as text.</summary>
    Escape,

    /// <summary>It is passed through. Only for text that you trust.</summary>
    Allow,

    /// <summary>
    /// What <see cref="HtmlOptions.AllowList"/> names is written anew, and balanced within the Markdown around it.
    /// Other tags are dropped, and their text is kept.
    /// </summary>
    Sanitize,
}

/// <summary>How empty tags and attributes without a value are spelled.</summary>
public enum HtmlDialect
{
    /// <summary>As in the CommonMark and GFM specifications: <c>&lt;br /&gt;</c>, but <c>&lt;input&gt;</c>.</summary>
    Spec,

    /// <summary><c>&lt;br&gt;</c>.</summary>
    Html,

    /// <summary>
    /// Well-formed XML: every empty tag is closed, every attribute has a value, and characters that XML forbids become
    /// U+FFFD.
    /// </summary>
    Xhtml,
}

/// <summary>What a URL is for.</summary>
public enum UrlKind
{
    /// <summary>Readers follow it.</summary>
    Link,

    /// <summary>Browsers load it unasked.</summary>
    Image,
}

/// <summary>An attribute to add to the elements of one name.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "It is what HTML calls it.")]
public sealed record ExtraAttribute
{
    /// <summary>Creates one, such as <c>new("img", "loading", "lazy")</c>.</summary>
    /// <exception cref="ArgumentException">A name is not valid in HTML.</exception>
    public ExtraAttribute(string tag, string name, string? value = null)
    {
        Tag = HtmlSyntax.IsTagName(tag) ? tag : throw new ArgumentException($"\"{tag}\" is not a tag name.", nameof(tag));
        Name = HtmlSyntax.IsAttributeName(name)
            ? name
            : throw new ArgumentException($"\"{name}\" is not an attribute name.", nameof(name));
        Value = value;
    }

    /// <summary>The name of the elements, in any letter case.</summary>
    public string Tag { get; }

    /// <summary>The name of the attribute.</summary>
    public string Name { get; }

    /// <summary>The value as plain text, or null for an attribute that has none.</summary>
    public string? Value { get; }
}
