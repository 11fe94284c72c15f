using System.CommandLine;
using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Commands;

internal sealed class FlavorCommand : FileCommand
{
    public FlavorCommand()
        : base("flavor", "Say which flavor fmt gives each file, and why.") => OutputFolder.Hidden = true;

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("docs", "Print a line for each page in a folder."),
        ("--stdin-path docs/new.mdx < draft.md", "Ask about a file that does not exist yet."),
    ];

    protected override string OutputExtension => ".txt";

    protected override bool IsEdit => false;

    protected override bool FindsSite => true;

    protected override void CheckFlags(ParseResult arguments)
    {
        base.CheckFlags(arguments);
        if (OutputFolder.Read(arguments) is not null)
        {
            throw new CliException($"{Name} writes no files, so it takes no {OutputFolder.Name}.");
        }
    }

    protected override Func<Input, Outcome> Prepare(ParseResult arguments, IReadOnlyList<Input> inputs) =>
        input => new(Output: TextEncoding.Utf8.Encode($"{input.Name}: {Explain(input)}\n"));

    private static string Explain(Input input)
    {
        Settings settings = input.Settings;
        return settings switch
        {
            { NamedFlavor: { } named } => $"{named.Value}, because {named.KeyPlace.File ?? "a flag"} names it",
            { IsByExtension: true } => $"{settings.Options.Flavor.Engine}, because of its extension",
            { Site: { } site } => $"{site.FlavorName}, because of {site.Marker}",
            _ => ExplainGuess(input.ReadText().Text),
        };
    }

    private static string ExplainGuess(string text)
    {
        List<string> guesses = [];
        foreach (SiteEngine engine in SiteEngine.All)
        {
            if (engine.FindTell(text) is { } tell)
            {
                guesses.Add($"{engine} because of line {tell.Start.Line}");
            }
        }

        return guesses is []
            ? "github, because no marker is above it and it shows no engine's syntax"
            : $"github, with the caution of {string.Join(" and of ", guesses)}";
    }
}
