using System.CommandLine;
using System.CommandLine.Parsing;
using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Commands;

/// <summary>What all commands share: which files they take, with what settings, and where the results go.</summary>
internal abstract class FileCommand : Command
{
    private readonly Argument<string[]> _paths = new("paths") { Description = "Files, folders and globs. With none, or with -, standard input is read." };
    private readonly Option<string> _config = new("--config") { HelpName = "file", Description = "Use this file instead of the nearest markwright.toml." };
    private readonly Option<string[]> _exclude = new("--exclude") { HelpName = "glob", Description = "Skip these files or folders. May be repeated." };
    private readonly Option<string[]> _set = new("--set") { HelpName = "key=value", Description = "Override a key of markwright.toml. May be repeated." };
    private readonly List<(Option<string> Flag, string Key)> _settingFlags = [];

    protected FileCommand(string name, string description)
        : base(name, description)
    {
        Add(_paths);
        AddSettingFlag("--flavor", "flavor", "commonmark|gfm|github", "The syntax to read and write. The default is github.");
        AddSettingFlag("--encoding", "encoding", "name", "The encoding of input without a byte order mark. The default is utf-8.");
        Add(OutputFolder);
        Add(_exclude);
        Add(_config);
        Add(_set);
        SetAction(arguments => (int)Run(arguments));
    }

    /// <summary>Command lines for <c>--help</c>, each with what it does.</summary>
    public abstract IReadOnlyList<(string Arguments, string Purpose)> Examples { get; }

    protected Option<string> OutputFolder { get; } = new("--out-dir") { HelpName = "folder", Description = "Write one file for each input into this folder." };

    protected virtual IReadOnlyList<string> InputExtensions => [".md", ".markdown"];

    protected abstract string OutputExtension { get; }

    /// <summary>Whether a result may take the place of its own input.</summary>
    protected abstract bool IsEdit { get; }

    /// <summary>Refuses two flags that contradict each other.</summary>
    protected static void Forbid(ParseResult arguments, Option one, Option other)
    {
        if (arguments.GetResult(one) is { Implicit: false } && arguments.GetResult(other) is { Implicit: false })
        {
            throw new CliException($"{one.Name} cannot be used with {other.Name}.");
        }
    }

    /// <summary>Adds a flag that overrides a key of the configuration.</summary>
    protected void AddSettingFlag(string name, string key, string valueName, string description)
    {
        Option<string> flag = new(name) { HelpName = valueName, Description = description };
        _settingFlags.Add((flag, key));
        Add(flag);
    }

    protected virtual IEnumerable<SettingValue> Overrides(ParseResult arguments) =>
    [
        .. (arguments.GetValue(_set) ?? []).Select(pair => pair.Split('=', 2) is [string key, string value]
            ? SettingValue.FromFlag($"--set {key}", key, value)
            : throw new CliException($"--set takes key=value, as in --set style.wrap=80, not \"{pair}\".")),
        .. _settingFlags.Where(setting => arguments.GetValue(setting.Flag) is not null)
            .Select(setting => SettingValue.FromFlag(setting.Flag.Name, setting.Key, arguments.GetValue(setting.Flag)!)),
    ];

    protected virtual void CheckFlags(ParseResult arguments)
    {
        // "--chekc" would pass for a path, and the other files would be edited.
        if (arguments.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Intersect(arguments.GetResult(_paths)?.Tokens ?? [], ReferenceEqualityComparer.Instance)
            .Cast<Token>().FirstOrDefault(token => token.Value is ['-', _, ..]) is { } unknown)
        {
            throw new CliException($"The option {unknown.Value} is unknown. Run 'markwright {Name} --help' for usage.");
        }

        if (Options.OfType<Option<string>>().FirstOrDefault(flag => flag.HelpName is "file" or "folder" && arguments.GetValue(flag) is "") is { } empty)
        {
            throw new CliException($"{empty.Name} needs a {empty.HelpName}, and is given an empty string.");
        }
    }

    protected virtual string? OutputPathOf(Input input, ParseResult arguments) =>
        arguments.GetValue(OutputFolder) is not { } folder ? null
        : input.Path is null ? throw new CliException("--out-dir needs files or folders, since standard input has no name.")
        : Path.Join(folder, Path.ChangeExtension(input.RelativePath, OutputExtension));

    /// <summary>Returns what to do with each of the inputs. It is called from many threads.</summary>
    protected abstract Func<Input, Outcome> Prepare(ParseResult arguments, IReadOnlyList<Input> inputs);

    private ExitStatus Run(ParseResult arguments)
    {
        CheckFlags(arguments);
        Reporter reporter = new();
        SettingsFinder settings = new(arguments.GetValue(_config), [.. Overrides(arguments)]);
        InputFinder finder = new(InputExtensions, settings, Exclusions.From(arguments.GetValue(_exclude) ?? []), arguments.GetValue(OutputFolder), reporter);
        List<Input> found = finder.Find(arguments.GetValue(_paths) ?? []);
        List<Input> inputs = OutputPlanner.Check([.. found.Select(input => input with { OutputPath = OutputPathOf(input, arguments) })], IsEdit, reporter);
        new Batch(inputs, Prepare(arguments, inputs), reporter).Run();
        return reporter.Status;
    }
}
