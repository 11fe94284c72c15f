using System.CommandLine;
using System.CommandLine.Help;

namespace Markwright.Cli.Commands;

/// <summary>
/// The command that holds all others. A <see cref="RootCommand"/> would take its name from the assembly.
/// </summary>
internal sealed class MarkwrightCommand : Command
{
    public MarkwrightCommand()
        : base("markwright", "Formats, renders, converts and edits Markdown.")
    {
        Add(new FormatCommand());
        Add(new HtmlCommand());
        Add(new ToJsonCommand());
        Add(new FromJsonCommand());
        Add(new FromHtmlCommand());
        Add(new RelinkCommand());
        Add(new TocCommand());
        Add(new FlavorCommand());
        Add(new HelpOption { Action = new HelpWithExamples() });
        Add(new VersionOption());
    }
}
