using System.Text;
using Markwright.Cli.Selection;
using static Markwright.Cli.Configuration.SettingKey;

namespace Markwright.Cli.Configuration;

/// <summary>Every key of <c>markwright.toml</c>. The larger tables have files of their own.</summary>
internal static class SettingKeys
{
    public const string Flavor = "flavor";

    private static readonly SettingKey[] Keys =
    [
        Option(Flavor, (options, value) => options with { Flavor = SyntaxKeys.ReadFlavor(value) }),
        new("encoding", (settings, value) =>
            settings with { Encoding = ReadEncoding(value), EncodingName = value.String() }),
        new("exclude", (settings, value) => settings with { Exclusions = new(value.Strings(), value.ValuePlace) }),
        new(EngineFiles.Key, (settings, value) => settings with { IncludedExtensions = EngineFiles.Read(value) }),
        new("respect-gitignore", (settings, value) => settings with { RespectsGitIgnore = value.Boolean() }),
        .. SyntaxKeys.Create(),
        .. StyleKeys.Create(),
        .. HtmlKeys.Create(),
        new("toc.depth", (settings, value) => settings with { TocDepth = value.Integer(1, 6) }),
        Limit("max-depth", (limits, value) => limits with { MaxDepth = value.Integer(1) }),
        Limit("max-input-length", (limits, value) => limits with { MaxInputLength = value.Integer(1) }),
        Limit("max-expansion", (limits, value) => limits with { MaxExpansion = value.Integer(0) }),
    ];

    public static IEnumerable<string> Names => Keys.Select(key => key.Name);

    public static Settings Apply(Settings settings, SettingValue value)
    {
        if (Array.Find(Keys, key => key.Name == value.Key) is not { } known)
        {
            throw IsTable(value.Key) ? value.Invalid("a table") : Unknown(value.Key, value.KeyPlace);
        }

        try
        {
            return known.Set(settings, value);
        }
        catch (ArgumentException error)
        {
            throw value.Refused(error);
        }
    }

    public static bool IsTable(string name) => NamesIn($"{name}.").Any();

    public static CliException Unknown(string name, Place place)
    {
        string[] parts = name.Split('.');
        string lastPart = parts[^1].Replace('_', '-');
        string? meant = Names.FirstOrDefault(key => key != name && key.Split('.')[^1] == lastPart);
        string hint = meant is null ? "" : $" Did you mean \"{meant}\"?";

        bool isInTable = parts.Length > 1 && IsTable(parts[0]);
        string where = isInTable ? $"in [{parts[0]}]" : "at the top";
        IEnumerable<string> choices = isInTable ? NamesIn($"{parts[0]}.") : Names.Select(AtTheTop).Distinct();
        return new($"The key \"{name}\" is unknown.{hint} The choices {where} are {string.Join(", ", choices)}.", place);
    }

    private static IEnumerable<string> NamesIn(string prefix) =>
        Names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Select(name => name[prefix.Length..]);

    private static string AtTheTop(string name) => name.Split('.') is [string table, _] ? $"[{table}]" : name;

    private static Encoding ReadEncoding(SettingValue value) =>
        EncodingNames.Find(value.String())
            ?? throw value.Invalid("a name such as utf-16le, windows-1252 or shift_jis, or a code page number");

    private static SettingKey Limit(string name, Func<MarkdownLimits, SettingValue, MarkdownLimits> set) =>
        Option($"limits.{name}", (options, value) => options with { Limits = set(options.Limits, value) });
}
