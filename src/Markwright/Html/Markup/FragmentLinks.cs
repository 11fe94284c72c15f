using Markwright.Html.Flow;

namespace Markwright.Html.Markup;

/// <summary>Gives a link such as <c>#top</c> the prefix that its target has got.</summary>
internal sealed class FragmentLinks
{
    private readonly Session _session;
    private readonly MarkdownOptions _options;
    private IdCollector? _ids;

    private FragmentLinks(Session session, MarkdownOptions options)
    {
        _session = session;
        _options = options;
    }

    /// <summary>Null if the options leave all links as they are.</summary>
    public static FragmentLinks? For(Session session, MarkdownOptions options)
    {
        HtmlOptions html = options.Html;
        bool isAskedFor = html.PrefixFragmentLinks || html.Page is not null;
        bool hasPrefixes = html.IdPrefix is not "" || html.RawHtml == RawHtml.Sanitize;
        return isAskedFor && hasPrefixes ? new(session, options) : null;
    }

    /// <summary>
    /// What goes before an id or a name in raw HTML. Without it, a sanitized <c>&lt;img name="cookie"&gt;</c> would
    /// replace <c>document.cookie</c> for the page's scripts.
    /// </summary>
    public static string PrefixOfRawIds(HtmlOptions options) => options switch
    {
        { RawHtml: not RawHtml.Sanitize } => "",
        { IdPrefix: "" } => "user-content-",
        _ => options.IdPrefix,
    };

    public string Follow(ReadOnlySpan<char> url)
    {
        string fragment = url[1..].ToString();
        return $"#{PrefixOf(Uri.UnescapeDataString(fragment))}{fragment}";
    }

    public void Reset() => _ids = null;

    private string PrefixOf(string id)
    {
        // The target may lie below, so the first such link has the whole source read.
        if (_ids is null || !ReferenceEquals(_ids.Source, _session.Source))
        {
            _ids = new(_session.Source, _options);
        }

        string prefix = _options.Html.IdPrefix;
        if (_ids.OfHeadings.Contains(prefix + id))
        {
            return prefix;
        }

        if (_ids.InRawHtml.Contains(id))
        {
            return PrefixOfRawIds(_options.Html);
        }

        // A browser knows "#top" without a target, and an author may have written the prefix.
        bool arrives = id.Equals("top", StringComparison.OrdinalIgnoreCase)
            || id.StartsWith(prefix, StringComparison.Ordinal);
        return arrives ? "" : prefix;
    }
}
