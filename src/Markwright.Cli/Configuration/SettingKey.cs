namespace Markwright.Cli.Configuration;

/// <summary>A key of <c>markwright.toml</c> by its dotted name, and what it sets.</summary>
internal sealed record SettingKey(string Name, Func<Settings, SettingValue, Settings> Set)
{
    /// <summary>A key that changes the library's options.</summary>
    public static SettingKey Option(string name, Func<MarkdownOptions, SettingValue, MarkdownOptions> set) =>
        new(name, (settings, value) => settings with { Options = set(settings.Options, value) });
}
