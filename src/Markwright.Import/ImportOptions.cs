using Markwright.Import.Pages;

namespace Markwright.Import;

/// <summary>How <see cref="HtmlImporter"/> reads a page. Immutable, and safe to share between threads.</summary>
public sealed record ImportOptions
{
    /// <summary>
    /// A CSS selector for the parts to read, such as <c>main</c> or <c>h1, .post</c>. Null, the default, is the body.
    /// </summary>
    /// <exception cref="ArgumentException">It is not a selector.</exception>
    public string? Selector
    {
        get;
        init => field = value is null || Selection.IsSelector(value)
            ? value
            : throw new ArgumentException($"\"{value}\" is not a CSS selector.", nameof(Selector));
    }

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

    /// <summary>The options that the tree is meant for. Their limits apply, and their flavor decides between nodes.</summary>
    public MarkdownOptions Markdown
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Markdown));
    } = MarkdownOptions.Default;
}
