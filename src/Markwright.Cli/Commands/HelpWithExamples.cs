using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Markwright.Cli.Commands;

/// <summary>The usual help, followed by the command's examples, or by the first example of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int status = new HelpAction().Invoke(parseResult);
        Command shown = parseResult.CommandResult.Command;
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (FileCommand command in shown.Subcommands.DefaultIfEmpty(shown).Cast<FileCommand>())
        {
            int count = command == shown ? command.Examples.Count : 1;
            foreach ((string arguments, string purpose) in command.Examples.Take(count))
            {
                output.WriteLine($"  markwright {command.Name} {arguments}");
                output.WriteLine($"      {purpose}");
            }
        }

        output.WriteLine();
        output.WriteLine("Exit status: 0 done, 1 --check found a difference, 2 an error.");
        return status;
    }
}
