using System.CommandLine;
using Markwright.Cli.Running;
using Markwright.Syntax;

namespace Markwright.Cli.Commands;

internal sealed class RelinkCommand : EditCommand
{
    private readonly Option<string> _from = new("--from") { HelpName = "prefix", Required = true, Description = "Change the destinations that start with this." };
    private readonly Option<string> _to = new("--to") { HelpName = "prefix", Required = true, Description = "What to put in its place." };

    public RelinkCommand()
        : base("relink", "Change the destinations of links, images, autolinks and definitions, and nothing else.")
    {
        Options.Insert(0, _from);
        Options.Insert(1, _to);
    }

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("--from /v1/ --to /v2/ docs", "Point every link into /v1/ at /v2/."),
        ("--from http:// --to https:// --diff .", "Show what would change."),
    ];

    protected override (string Text, string? Note) Edit(string text, Input input, ParseResult arguments)
    {
        (string from, string to) = (arguments.GetRequiredValue(_from), arguments.GetRequiredValue(_to));
        Document document = Markdown.Parse(text, input.Settings.Options);
        return (document.RewriteUrls(url => url.StartsWith(from, StringComparison.Ordinal) ? to + url[from.Length..] : url).ToMarkdown(), null);
    }
}
