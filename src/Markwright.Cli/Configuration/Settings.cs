using System.Text;
using Markwright.Cli.Files;
using Markwright.Cli.Selection;
using Markwright.Highlighting;
using Markwright.Html;
using Markwright.Writing;

namespace Markwright.Cli.Configuration;

/// <summary>All that <c>markwright.toml</c> and the flags decide for one file.</summary>
internal sealed record Settings
{
    public MarkdownOptions Options { get; init; } = MarkdownOptions.Default;

    /// <summary>The site that the flavor comes from, if the user has set none.</summary>
    public Site? Site { get; private init; }

    /// <summary>Whether the flavor comes from the extension of the file.</summary>
    public bool IsByExtension { get; private init; }

    /// <summary>What the user should know about a setting that their site overrules.</summary>
    public string? Warning { get; private init; }

    /// <summary>The encoding of files without a byte order mark, if the user has named one.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The name that the user gave, which may mean more to a browser.</summary>
    public string? EncodingName { get; init; }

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

    /// <summary>The value with which the user has named a flavor, if they have.</summary>
    public SettingValue? NamedFlavor => Values.LastOrDefault(IsFlavor);

    private IReadOnlyList<SettingValue> Values { get; init; } = [];

    /// <summary>Later values win. The flavor is a preset, so it goes before the switches that change it.</summary>
    public static Settings From(IReadOnlyList<SettingValue> values, Folder? folder = null)
    {
        Settings settings = new() { Folder = folder, Values = values };
        foreach (SettingValue value in values.Where(IsFlavor).Concat(values.Where(value => !IsFlavor(value))))
        {
            settings = SettingKeys.Apply(settings, value);
        }

        // The switches under [syntax] change the flavor without naming one.
        return settings with { Options = settings.Options with { GuessEngine = settings.NamedFlavor is null } };
    }

    /// <summary>
    /// These settings for one file. Unless they name a flavor, it gets that of its extension or else that of its site.
    /// </summary>
    /// <param name="site">The site around it, if any.</param>
    /// <param name="owner">The engine whose extension it has, if any.</param>
    public Settings In(Site? site, SiteEngine? owner)
    {
        Settings settings = this;
        if (NamedFlavor is null && (owner ?? site?.Found.Engine) is { Name: var name })
        {
            settings = From([new(SettingKeys.Flavor, name, name), .. Values], Folder) with
            {
                Site = owner is null ? site : null,
                IsByExtension = owner is not null,
                Values = Values,
            };
        }

        bool isForSite = NamedFlavor is null || Options.Flavor.Engine == site?.Found.Engine;
        return isForSite && site is { Found.HasHardWraps: true } ? settings.WithoutWrapping(site) : settings;
    }

    private static bool IsFlavor(SettingValue value) => value.Key == SettingKeys.Flavor;

    private Settings WithoutWrapping(Site site) => Options.Writer.Wrap == Wrapping.Keep ? this : this with
    {
        Options = Options with { Writer = Options.Writer with { Wrap = Wrapping.Keep } },
        Warning = $"{site.Marker}: This site shows every line ending, so its pages are not rewrapped.",
    };
}
