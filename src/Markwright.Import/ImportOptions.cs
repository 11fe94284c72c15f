using Markwright.Import.Pages;

namespace Markwright.Import;

/// <summary>How <see cref="HtmlImporter"/> reads a page. Immutable, and safe to share between threads.</summary>
public sealed record ImportOptions
{
    /// <summary>
    /// A CSS selector for the parts to read, such as <c>main</c> or <c>h1, .post</c>. Null, the default, is the body.
    /// </summary>
    /// <exception cref="ArgumentException">It is not a selector.</exception>
    public string? Selector { get; init => field = CheckSelector(value, nameof(Selector)); }

    /// <summary>
    /// A CSS selector for the parts to leave out, such as <c>nav, .ad</c>. It need not match anything.
    /// </summary>
    /// <exception cref="ArgumentException">It is not a selector.</exception>
    public string? Remove { get; init => field = CheckSelector(value, nameof(Remove)); }

    /// <summary>
    /// Whether only the article is read, with its title, and not the menus, teasers and comments around it. It is
    /// looked for in what the selectors leave. A page without running text is read whole.
    /// </summary>
    public bool MainContent { get; init; }

    /// <summary>
    /// Whether the result is for people, search indexes and language models: it has no raw HTML, and no character
    /// reference for a letter or a space. What the flavor cannot say is simplified and keeps its words, and an image
    /// given as <c>data:</c> becomes its description. <see cref="HtmlImporter.ToMarkdown"/> also leaves addresses as
    /// they were typed. To write the tree yourself, turn <see cref="Writing.WriterOptions.EscapeAddresses"/> off.
    /// </summary>
    public bool Plain { get; init; }

    /// <summary>
    /// The page's address, against which links and images are resolved. Without one, and without a <c>base</c> tag,
    /// they stay as they are.
    /// </summary>
    /// <exception cref="ArgumentException">It is relative.</exception>
    public Uri? BaseUrl
    {
        get;
        init => field = value is null || value.IsAbsoluteUri
            ? value
            : throw new ArgumentException($"The base URL \"{value}\" is not absolute.", nameof(BaseUrl));
    }

    /// <summary>
    /// Is asked about each element first, and gives the nodes that stand for it: none to drop it, or null to have it
    /// read as usual.
    /// </summary>
    public Func<ImportedElement, IEnumerable<Node>?>? Convert { get; init; }

    /// <summary>
    /// The options that the tree is meant for. Their limits apply, and their flavor decides between nodes.
    /// </summary>
    public MarkdownOptions Markdown
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Markdown));
    } = MarkdownOptions.Default;

    /// <summary>
    /// The options to write the tree with. The importer has collapsed the whitespace as a browser does, so what is left
    /// has a meaning.
    /// </summary>
    internal MarkdownOptions ForWriting => Markdown with
    {
        Writer = Markdown.Writer with
        {
            ExactWhitespace = !Plain,
            EscapeAddresses = Markdown.Writer.EscapeAddresses && !Plain,
        },
    };

    /// <summary>Whether a selector or the callback looks at the page, and so may care for any part of it.</summary>
    internal bool NeedsMirror => Convert is not null || Selector is not null || Remove is not null;

    private static string? CheckSelector(string? text, string name) => text is null || Selection.IsSelector(text)
        ? text
        : throw new ArgumentException($"\"{text}\" is not a CSS selector.", name);
}
