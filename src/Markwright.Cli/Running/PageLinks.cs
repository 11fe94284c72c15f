using Markwright.Cli.Files;

namespace Markwright.Cli.Running;

/// <summary>
/// Points relative links at the pages that are rendered from their targets. A link to any other file stays as it is.
/// </summary>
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
        string address = url.Split('?', '#')[0];
        if (from is not { Path: { } source, OutputPath: { } output } || FindPage(source, address) is not { } page)
        {
            return url;
        }

        return AddressOf(page, Paths.FolderOf(output), address) + url[address.Length..];
    }

    /// <summary>The author's spelling is kept where the pages are laid out as their sources are.</summary>
    private static string AddressOf(string page, string folder, string sourceAddress)
    {
        string sibling = Path.ChangeExtension(sourceAddress, Path.GetExtension(page));
        bool isLaidOutAlike = Paths.Comparer.Equals(Path.GetFullPath(Uri.UnescapeDataString(sibling), folder), page);
        return isLaidOutAlike
            ? sibling
            : string.Join('/', Paths.Relative(folder, page).Split('/').Select(Uri.EscapeDataString));
    }

    private string? FindPage(string source, string address)
    {
        string path = Uri.UnescapeDataString(address);
        bool isRelativePath = path is not ("" or ['/', ..]) && !path.AsSpan().ContainsAny(':', '\0');
        return isRelativePath ? _pages.GetValueOrDefault(Path.GetFullPath(path, Paths.FolderOf(source))) : null;
    }
}
