using System.CommandLine;
using Markwright.Syntax;

namespace Markwright.Cli.Commands;

internal sealed class RelinkCommand : EditCommand
{
    private readonly Option<string> _from = new("--from")
    {
        HelpName = "prefix",
        Required = true,
        Description = "Change the destinations that start with this.",
    };

    private readonly Option<string> _to = new("--to")
    {
        HelpName = "prefix",
        Required = true,
        Description = "What to put in its place.",
    };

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

    protected override bool FindsSite => true;

    protected override Edit CreateEdit(ParseResult arguments)
    {
        string from = arguments.GetRequiredValue(_from);
        string to = arguments.GetRequiredValue(_to);
        return (text, input) => (Markdown.Parse(text, input.Settings.Options).RewriteUrls(Move).ToMarkdown(), null);

        string Move(string url) => url.StartsWith(from, StringComparison.Ordinal) ? to + url[from.Length..] : url;
    }
}
