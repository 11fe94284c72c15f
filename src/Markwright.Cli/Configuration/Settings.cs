using System.Text;
using Markwright.Cli.Files;
using Markwright.Highlighting;
using Markwright.Html;

namespace Markwright.Cli.Configuration;

/// <summary>All that <c>markwright.toml</c> and the flags decide for one file.</summary>
internal sealed record Settings
{
    public MarkdownOptions Options { get; init; } = MarkdownOptions.Default;

    /// <summary>The encoding of files without a byte order mark, if the user has named one.</summary>
    public Encoding? Encoding { get; init; }

    public Exclusions Exclusions { get; init; } = Exclusions.None;

    /// <summary>The folder of the configuration file, from which <see cref="Exclusions"/> are read.</summary>
    public string Folder { get; init; } = ".";

    public bool IsPage { get; init; }

    public HtmlPage Page { get; init; } = new();

    public bool Highlights { get; init; }

    public HighlightOptions Highlighting { get; init; } = new();

    public int TocDepth { get; init; } = 3;

    /// <summary>Later values win. The flavor is a preset, so it goes before the switches that change it.</summary>
    public Settings With(IReadOnlyList<SettingValue> values) =>
        values.Where(value => value.Key == "flavor").Concat(values.Where(value => value.Key != "flavor")).Aggregate(this, SettingKeys.Apply);
}
