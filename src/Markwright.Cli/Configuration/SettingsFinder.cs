using Markwright.Cli.Files;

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
    private readonly Dictionary<Folder, Settings> _found = [];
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

    /// <summary>Whether a folder for which no flavor is set gets that of the site around it.</summary>
    public bool FindsSite { get; init; }

    /// <summary>Throws if the folder's configuration file is wrong.</summary>
    public Settings For(Folder folder)
    {
        if (!_found.TryGetValue(folder, out Settings? settings))
        {
            settings = _chosen ?? Configured(folder).Value;
            if (FindsSite && !settings.HasFlavor && SiteAround(folder) is { } site)
            {
                settings = settings.In(site);
            }

            _found.Add(folder, settings);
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
            Site? own = Site.In(folder);
            site = own is { Found.YieldsToOuterSite: false } ? own : SiteAround(folder.ParentInRepository) ?? own;
            _sites.Add(folder, site);
        }

        return site;
    }

    private Settings Load(string file) =>
        Settings.From([.. new ConfigurationFile(file).Read(_flagsAlone.Encoding), .. _flags], _folders.Around(file));
}
