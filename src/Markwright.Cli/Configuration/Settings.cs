using System.Text;
using Markwright.Cli.Files;
using Markwright.Cli.Selection;
using Markwright.Highlighting;
using Markwright.Html;

namespace Markwright.Cli.Configuration;

/// <summary>All that <c>markwright.toml</c> and the flags decide for one file.</summary>
internal sealed record Settings
{
    public MarkdownOptions Options { get; init; } = MarkdownOptions.Default;

    /// <summary>The site that the flavor comes from, if the user has set none.</summary>
    public Site? Site { get; private init; }

    /// <summary>The encoding of files without a byte order mark, if the user has named one.</summary>
    public Encoding? Encoding { get; init; }

    public Exclusions Exclusions { get; init; } = Exclusions.None;

    /// <summary>The folder of the configuration file, from which <see cref="Exclusions"/> are read.</summary>
    public Folder? Folder { get; private init; }

    /// <summary>Those of <see cref="EngineFiles.Extensions"/> that a walk takes.</summary>
    public IReadOnlyList<string> IncludedExtensions { get; init; } = [];

    public bool RespectsGitIgnore { get; init; }

    public bool IsPage { get; init; }

    public HtmlPage Page { get => field ?? new(); init; }

    public bool Highlights { get; init; }

    /// <summary>Made on demand, so that the highlighter is not loaded for a run that has no use for it.</summary>
    public HighlightOptions Highlighting { get => field ?? new(); init; }

    public int TocDepth { get; init; } = 3;

    public bool HasFlavor => Values.Any(IsFlavor);

    private IReadOnlyList<SettingValue> Values { get; init; } = [];

    /// <summary>Later values win. The flavor is a preset, so it goes before the switches that change it.</summary>
    public static Settings From(IReadOnlyList<SettingValue> values, Folder? folder = null)
    {
        Settings settings = new() { Folder = folder, Values = values };
        foreach (SettingValue value in values.Where(IsFlavor).Concat(values.Where(value => !IsFlavor(value))))
        {
            settings = SettingKeys.Apply(settings, value);
        }

        return settings;
    }

    /// <summary>These settings as if they had named the site's flavor.</summary>
    public Settings In(Site site) =>
        From([new(SettingKeys.Flavor, site.FlavorName, site.FlavorName), .. Values], Folder) with { Site = site };

    private static bool IsFlavor(SettingValue value) => value.Key == SettingKeys.Flavor;
}
