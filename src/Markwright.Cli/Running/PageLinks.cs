using Markwright.Cli.Files;

namespace Markwright.Cli.Running;

/// <summary>Points relative links at the pages that are rendered from their targets. A link to any other file stays as it is.</summary>
internal sealed class PageLinks
{
    private readonly Dictionary<string, string> _pages = new(Paths.Comparer);

    public PageLinks(IEnumerable<Input> inputs)
    {
        foreach (Input input in inputs)
        {
            if (input is { Path: { } source, OutputPath: { } page })
            {
                _pages.TryAdd(Path.GetFullPath(source), Path.GetFullPath(page));
            }
        }
    }

    public string Rewrite(Input from, string url)
    {
        int end = url.AsSpan().IndexOfAny('?', '#') is int found and >= 0 ? found : url.Length;
        string path = Uri.UnescapeDataString(url[..end]);
        if (from is not { Path: { } source, OutputPath: { } output } || path is "" or ['/', ..] || path.AsSpan().ContainsAny(':', '\0')
            || !_pages.TryGetValue(Path.GetFullPath(path, Paths.FolderOf(source)), out string? page))
        {
            return url;
        }

        string sibling = Path.ChangeExtension(url[..end], Path.GetExtension(page));
        bool isLaidOutAlike = Paths.Comparer.Equals(Path.GetFullPath(Uri.UnescapeDataString(sibling), Paths.FolderOf(output)), page);
        return (isLaidOutAlike ? sibling : string.Join('/', Paths.Relative(Paths.FolderOf(output), page).Split('/').Select(Uri.EscapeDataString))) + url[end..];
    }
}
