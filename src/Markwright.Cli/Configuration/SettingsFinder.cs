using Markwright.Cli.Files;
using Markwright.Cli.Selection;

namespace Markwright.Cli.Configuration;

/// <summary>
/// Gives each folder its settings: those of <c>--config</c> or of the nearest <c>markwright.toml</c>, with the flags on
/// top.
/// </summary>
internal sealed class SettingsFinder
{
    private const string FileName = "markwright.toml";

    /// <summary>A Lazy also keeps the error of a wrong file, which is then read only once.</summary>
    private readonly Dictionary<Folder, Lazy<Settings>> _configured = [];
    private readonly Dictionary<Folder, Site?> _sites = [];
    private readonly Dictionary<(Folder, SiteEngine?), Settings> _found = [];
    private readonly IReadOnlyList<SettingValue> _flags;
    private readonly FolderTree _folders;
    private readonly Settings _flagsAlone;
    private readonly Settings? _chosen;

    /// <summary>Throws at once if a flag or the chosen file is wrong.</summary>
    public SettingsFinder(string? chosenFile, IReadOnlyList<SettingValue> flags, FolderTree folders)
    {
        _flags = flags;
        _folders = folders;
        _flagsAlone = Settings.From(flags);
        _chosen = chosenFile is null ? null : Load(chosenFile);
    }

    /// <summary>
    /// Whether a file for which no flavor is set gets that of its extension or of the site around it.
    /// </summary>
    public bool FindsSite { get; init; }

    /// <summary>Throws if the folder's configuration file is wrong.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="file">The name of a file in it, whose extension may decide the flavor.</param>
    public Settings For(Folder folder, string file = "")
    {
        Settings configured = _chosen ?? Configured(folder).Value;
        if (!FindsSite)
        {
            return configured;
        }

        SiteEngine? owner = EngineFiles.OwnerOf(file);
        if (!_found.TryGetValue((folder, owner), out Settings? settings))
        {
            settings = configured.In(SiteAround(folder), owner);
            _found.Add((folder, owner), settings);
        }

        return settings;
    }

    private Lazy<Settings> Configured(Folder? folder)
    {
        if (folder is null)
        {
            return new(_flagsAlone);
        }

        if (!_configured.TryGetValue(folder, out Lazy<Settings>? settings))
        {
            settings = folder.HasFile(FileName)
                ? new(() => Load(Path.GetRelativePath(".", folder.PathOf(FileName))))
                : Configured(folder.Parent);
            _configured.Add(folder, settings);
        }

        return settings;
    }

    private Site? SiteAround(Folder? folder)
    {
        if (folder is null)
        {
            return null;
        }

        if (!_sites.TryGetValue(folder, out Site? site))
        {
            site = ChooseSite(folder);
            _sites.Add(folder, site);
        }

        return site;
    }

    /// <summary>The nearest site that yields to no other, or else the nearest of all.</summary>
    private Site? ChooseSite(Folder folder)
    {
        Site? own = Site.In(folder);
        if (own is { Found.YieldsToOuterSite: false })
        {
            return own;
        }

        Site? outer = SiteAround(folder.ParentInRepository);
        return outer is { Found.YieldsToOuterSite: false } ? outer : own ?? outer;
    }

    private Settings Load(string file) =>
        Settings.From([.. new ConfigurationFile(file).Read(_flagsAlone.Encoding), .. _flags], _folders.Around(file));
}
