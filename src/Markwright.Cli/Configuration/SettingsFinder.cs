using Markwright.Cli.Files;

namespace Markwright.Cli.Configuration;

/// <summary>Gives each folder its settings: those of <c>--config</c> or else of the nearest <c>markwright.toml</c>, with the flags on top.</summary>
internal sealed class SettingsFinder
{
    private const string FileName = "markwright.toml";

    private readonly Dictionary<string, Lazy<Settings>> _byFolder = new(Paths.Comparer);
    private readonly IReadOnlyList<SettingValue> _flags;
    private readonly Settings _flagsAlone;
    private readonly Settings? _chosen;

    /// <summary>Throws at once if a flag or the chosen file is wrong.</summary>
    public SettingsFinder(string? chosenFile, IReadOnlyList<SettingValue> flags)
    {
        _flags = flags;
        _flagsAlone = new Settings().With(flags);
        _chosen = chosenFile is null ? null : Load(chosenFile);
    }

    /// <summary>Throws if the folder's configuration file is wrong.</summary>
    public Settings For(string folder) => _chosen ?? Find(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))).Value;

    private Lazy<Settings> Find(string folder)
    {
        if (!_byFolder.TryGetValue(folder, out Lazy<Settings>? settings))
        {
            string file = Path.Combine(folder, FileName);
            _byFolder[folder] = settings = File.Exists(file) ? new(() => Load(Path.GetRelativePath(".", file)))
                : Path.GetDirectoryName(folder) is { } parent ? Find(parent)
                : new(_flagsAlone);
        }

        return settings;
    }

    private Settings Load(string file) =>
        new Settings { Folder = Paths.FolderOf(file) }.With([.. new ConfigurationFile(file).Read(_flagsAlone.Encoding), .. _flags]);
}
