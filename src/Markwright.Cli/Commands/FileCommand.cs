using System.CommandLine;
using System.CommandLine.Parsing;
using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Markwright.Cli.Running;
using Markwright.Cli.Selection;

namespace Markwright.Cli.Commands;

/// <summary>What all commands share: which files they take, with what settings, and where the results go.</summary>
internal abstract class FileCommand : Command
{
    private readonly Argument<string[]> _paths = new("paths")
    {
        Description = "Files, folders and globs. With none, or with -, standard input is read.",
    };

    private readonly Option<string[]> _exclude = new("--exclude")
    {
        HelpName = "glob",
        Description = "Skip these files or folders. May be repeated.",
    };

    private readonly PathOption _config =
        new("--config", "file", "Use this file instead of the nearest markwright.toml.");

    private readonly PathOption _stdinPath =
        new("--stdin-path", "file", "Treat standard input as this file, which is not opened.");

    protected FileCommand(string name, string description)
        : base(name, description)
    {
        Flags = new(this);
        string flavors = string.Join(", ", MarkdownFlavor.Names);
        string defaultFlavor = FindsSite ? "that of the site around the file, or else github" : "github";
        Add(_paths);
        Flags.AddValue(
            "--flavor",
            "flavor",
            "name",
            $"The syntax to read and write: {flavors}. The default is {defaultFlavor}.");
        Flags.AddValue(
            "--encoding", "encoding", "name", "The encoding of input without a byte order mark. The default is utf-8.");
        Add(OutputFolder);
        Add(_exclude);
        Flags.AddSwitch("--respect-gitignore", "Skip what .gitignore lists.", new SwitchedKey("respect-gitignore"));
        if (ReadsMarkdown)
        {
            Flags.AddValue(
                $"--{EngineFiles.Key}",
                EngineFiles.Key,
                "list",
                $"Take these files in folders too, with commas between: {string.Join(", ", EngineFiles.Extensions)}.");
        }

        Add(_stdinPath);
        Add(_config);
        Add(Flags.AnyKey);
        SetAction(arguments => (int)Run(arguments));
    }

    /// <summary>Command lines for <c>--help</c>, each with what it does.</summary>
    public abstract IReadOnlyList<(string Arguments, string Purpose)> Examples { get; }

    protected SettingFlags Flags { get; }

    protected PathOption OutputFolder { get; } =
        new("--out-dir", "folder", "Write one file for each input into this folder.");

    protected virtual IReadOnlyList<string> InputExtensions => [".md", ".markdown"];

    protected abstract string OutputExtension { get; }

    /// <summary>Whether a result may take the place of its own input.</summary>
    protected abstract bool IsEdit { get; }

    /// <summary>Whether a file for which no flavor is set gets that of the site around it.</summary>
    protected virtual bool FindsSite => false;

    private bool ReadsMarkdown => InputExtensions.Contains(".md");

    /// <summary>
    /// Refuses two flags that contradict each other. A switch that is set to false contradicts nothing.
    /// </summary>
    protected static void Forbid(ParseResult arguments, Option one, Option other)
    {
        if (IsUsed(one) && IsUsed(other))
        {
            throw new CliException($"{one.Name} cannot be used with {other.Name}.");
        }

        bool IsUsed(Option option) =>
            option is Option<bool> flag ? arguments.GetValue(flag) : arguments.GetResult(option) is not null;
    }

    /// <summary>Throws for a usage error, before any file is read or written.</summary>
    protected virtual void CheckFlags(ParseResult arguments)
    {
        if (FindUnknownOption(arguments) is { } unknown)
        {
            throw new CliException($"The option {unknown.Value} is unknown. Run 'markwright {Name} --help' for usage.");
        }

        foreach (PathOption option in Options.OfType<PathOption>())
        {
            option.Check(arguments);
        }

        string[] paths = arguments.GetValue(_paths) ?? [];
        if (paths.Contains(""))
        {
            throw new CliException("One of the paths is an empty string.");
        }

        if (_stdinPath.Read(arguments) is not null && paths is not [] && !paths.Contains(Input.StandardStream))
        {
            throw new CliException($"{_stdinPath.Name} names standard input, which needs no paths or a -.");
        }
    }

    protected virtual string? OutputPathOf(Input input, ParseResult arguments)
    {
        if (OutputFolder.Read(arguments) is not { } folder)
        {
            return null;
        }

        // Under another extension, an engine's own file would no longer be read as it was.
        bool keepsName = IsEdit && EngineFiles.ExtensionOf(input.RelativePath) is not null;
        string name = keepsName ? input.RelativePath : Path.ChangeExtension(input.RelativePath, OutputExtension);
        return input.Path is null
            ? throw new CliException("--out-dir needs files or folders, since standard input has no name.")
            : Path.Join(folder, name);
    }

    /// <summary>Returns what to do with each of the inputs. It is called from many threads.</summary>
    protected abstract Func<Input, Outcome> Prepare(ParseResult arguments, IReadOnlyList<Input> inputs);

    /// <summary>"--chekc" would pass for a path, and the other files would be edited.</summary>
    private Token? FindUnknownOption(ParseResult arguments)
    {
        IEnumerable<Token> beforeDoubleDash = arguments.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash);
        return (arguments.GetResult(_paths)?.Tokens ?? [])
            .Where(path => path.Value is ['-', _, ..])
            .FirstOrDefault(path => beforeDoubleDash.Any(token => ReferenceEquals(token, path)));
    }

    private ExitStatus Run(ParseResult arguments)
    {
        CheckFlags(arguments);
        Reporter reporter = new();
        List<Input> found = FindInputs(arguments, reporter);
        List<Input> planned = found.ConvertAll(input => input with { OutputPath = OutputPathOf(input, arguments) });
        List<Input> inputs = OutputPlanner.Check(planned, IsEdit, reporter);
        reporter.AnnounceSites(inputs);
        new Batch(inputs, Prepare(arguments, inputs), reporter).Run();
        reporter.Flush();
        return reporter.Status;
    }

    private List<Input> FindInputs(ParseResult arguments, Reporter reporter)
    {
        FolderTree folders = new();
        List<SettingValue> overrides = Flags.Read(arguments);
        SettingsFinder settings = new(_config.Read(arguments), overrides, folders) { FindsSite = FindsSite };
        InputFilter filter = new(new Exclusions(arguments.GetValue(_exclude) ?? []), settings, folders);
        InputFinder finder = new(settings, filter, folders, reporter)
        {
            Extensions = InputExtensions,
            ReadsMarkdown = ReadsMarkdown,
            OutputFolder = OutputFolder.Read(arguments) is { } output ? folders.At(output) : null,
            StandardInputPath = _stdinPath.Read(arguments),
        };
        return finder.Find(arguments.GetValue(_paths) ?? []);
    }
}
