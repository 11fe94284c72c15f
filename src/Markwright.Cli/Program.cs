using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Markwright.Cli;
using Markwright.Cli.Commands;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

try
{
    UnixFiles.UseLoadedLibrary();
    MarkwrightCommand root = new();

    // "@types/README.md" is a path, not a file of arguments.
    ParserConfiguration configuration = new() { ResponseFileTokenReplacer = null };
    ParseResult arguments = root.Parse(OptionValues.Separate(root, args), configuration);
    return arguments.Action is ParseErrorAction
        ? ReportUsageErrors(arguments)
        : arguments.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
{
    Terminal.WriteError(CliException.Describe(error, "markwright"));
    return (int)ExitStatus.Error;
}

static int ReportUsageErrors(ParseResult arguments)
{
    foreach (ParseError error in arguments.Errors)
    {
        Terminal.WriteError($"markwright: {error.Message}");
    }

    string command = arguments.CommandResult.Command is FileCommand chosen ? $"markwright {chosen.Name}" : "markwright";
    Terminal.WriteError($"Run '{command} --help' for usage.");
    return (int)ExitStatus.Error;
}
