using System.CommandLine;
using Markwright.Cli.Files;

namespace Markwright.Cli.Commands;

/// <summary>An option whose value is a file or a folder.</summary>
internal sealed class PathOption : Option<string>
{
    public PathOption(string name, string kind, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = kind;
        Description = description;
    }

    public void Check(ParseResult arguments)
    {
        if (arguments.GetValue(this) is "")
        {
            throw new CliException($"{Name} needs a {HelpName}, and is given an empty string.");
        }
    }

    public string? Read(ParseResult arguments) =>
        arguments.GetValue(this) is { } path ? Paths.FromArgument(path) : null;
}
