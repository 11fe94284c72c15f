using System.CommandLine;
using Markwright.Cli.Configuration;

namespace Markwright.Cli.Commands;

/// <summary>The flags of one command that override keys of <c>markwright.toml</c>.</summary>
internal sealed class SettingFlags(Command command)
{
    private readonly List<(Option<string> Flag, string Key)> _values = [];
    private readonly List<(Option<bool> Flag, SwitchedKey[] Keys)> _switches = [];

    /// <summary><c>--set</c>, which reaches any key.</summary>
    public Option<string[]> AnyKey { get; } = new("--set")
    {
        HelpName = "key=value",
        Description = "Override a key of markwright.toml. May be repeated.",
    };

    public void AddValue(string name, string key, string valueName, string description)
    {
        Option<string> flag = new(name) { HelpName = valueName, Description = description };
        _values.Add((flag, key));
        command.Add(flag);
    }

    public Option<bool> AddSwitch(string name, string description, params SwitchedKey[] keys)
    {
        Option<bool> flag = new(name) { Description = description };
        _switches.Add((flag, keys));
        command.Add(flag);
        return flag;
    }

    /// <summary>The values that were given. Later ones win.</summary>
    public List<SettingValue> Read(ParseResult arguments)
    {
        List<SettingValue> values = [.. (arguments.GetValue(AnyKey) ?? []).Select(ReadPair)];
        foreach ((Option<string> flag, string key) in _values)
        {
            if (arguments.GetValue(flag) is { } value)
            {
                values.Add(SettingValue.FromFlag(flag.Name, key, value));
            }
        }

        // "--unsafe --sanitize=false" lets raw HTML through, so the switches that are on come last.
        AddSwitches(values, arguments, isOn: false);
        AddSwitches(values, arguments, isOn: true);
        return values;
    }

    private static SettingValue ReadPair(string pair) => pair.Split('=', 2) is [string key, string value]
        ? SettingValue.FromFlag($"--set {key}", key, value)
        : throw new CliException($"--set takes key=value, as in --set style.wrap=80, not \"{pair}\".");

    private void AddSwitches(List<SettingValue> values, ParseResult arguments, bool isOn)
    {
        foreach ((Option<bool> flag, SwitchedKey[] keys) in _switches)
        {
            if (arguments.GetResult(flag) is { Implicit: false } && arguments.GetValue(flag) == isOn)
            {
                values.AddRange(keys.Select(key => SettingValue.FromFlag(flag.Name, key.Name, key.ValueFor(isOn))));
            }
        }
    }
}

/// <summary>A key that a switch sets, with its values for <c>--switch</c> and <c>--switch=false</c>.</summary>
internal sealed record SwitchedKey(string Name, string On = "true", string Off = "false")
{
    public string ValueFor(bool isOn) => isOn ? On : Off;
}
