using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Markwright.Cli;
using Markwright.Cli.Commands;
using Markwright.Cli.Running;

// A RootCommand would take its name from the assembly.
Command root = new("markwright", "Formats, renders, converts and edits Markdown.")
{
    new FormatCommand(),
    new HtmlCommand(),
    new ToJsonCommand(),
    new FromJsonCommand(),
    new RelinkCommand(),
    new TocCommand(),
    new HelpOption { Action = new HelpWithExamples() },
    new VersionOption(),
};

// "@types/README.md" is a path, not a file of arguments.
ParseResult arguments = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (arguments.Action is ParseErrorAction)
{
    string command = arguments.CommandResult.Command is FileCommand chosen ? $"markwright {chosen.Name}" : "markwright";
    Terminal.WriteError($"{string.Concat(arguments.Errors.Select(error => $"markwright: {error.Message}\n"))}Run '{command} --help' for usage.");
    return (int)ExitStatus.Error;
}

try
{
    return arguments.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
{
    Terminal.WriteError(CliException.Describe(error, "markwright"));
    return (int)ExitStatus.Error;
}
