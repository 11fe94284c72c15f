using System.CommandLine;
using Markwright.Cli.Configuration;
using Markwright.Cli.Running;
using Markwright.Highlighting;
using Markwright.Html;

namespace Markwright.Cli.Commands;

internal sealed class HtmlCommand : ConvertCommand
{
    private readonly Option<bool> _unsafe;
    private readonly Option<bool> _sanitize;
    private readonly Option<bool> _partial = new("--partial")
    {
        Description = "Read the text as the start of one that is still arriving, so that no unfinished markup shows.",
    };

    public HtmlCommand()
        : base("html", "Render Markdown as HTML, which is safe by default.")
    {
        _sanitize = Flags.AddSwitch(
            "--sanitize",
            "Keep the harmless part of raw HTML, about as github.com does.",
            new("html.raw-html", On: "sanitize", Off: "omit"),
            new("html.allow-dangerous-urls", On: "false"));
        _unsafe = Flags.AddSwitch(
            "--unsafe",
            "Let raw HTML and every URL through. Only for text that you trust.",
            new("html.raw-html", On: "allow", Off: "omit"),
            new("html.allow-dangerous-urls"));
        Flags.AddSwitch("--page", "Write a whole page with a stylesheet.", new SwitchedKey("html.page"));
        Flags.AddSwitch("--highlight", "Colour code blocks by their language.", new SwitchedKey("html.highlight"));
        Flags.AddValue("--title", "html.title", "text", "The title of the page. The default is the first heading.");
        Add(_partial);
    }

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("--page --highlight docs --out-dir site", "Render a folder as pages that link to each other."),
        ("--sanitize < comment.md", "Print a fragment without scripts, forms or dangerous URLs."),
        ("--unsafe README.md --output README.html", "Render a file that you trust, with its raw HTML."),
    ];

    protected override string OutputExtension => ".html";

    protected override void CheckFlags(ParseResult arguments)
    {
        base.CheckFlags(arguments);
        Forbid(arguments, _unsafe, _sanitize);
    }

    protected override Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        bool isPartial = arguments.GetValue(_partial);
        PageLinks links = new(inputs);
        Dictionary<HighlightOptions, TextMateHighlighter> highlighters = inputs
            .Select(input => HighlightingOf(input.Settings))
            .OfType<HighlightOptions>()
            .Distinct()
            .ToDictionary(options => options, options => new TextMateHighlighter(options));
        return (input, text, output) =>
        {
            Settings settings = input.Settings;
            HtmlOptions html = settings.IsPage ? AsPage(input, links) : settings.Options.Html;
            if (HighlightingOf(settings) is { } colors)
            {
                html = html with { Highlighter = highlighters[colors] };
            }

            HtmlRenderer renderer = new(settings.Options with { Html = html, Partial = isPartial });
            renderer.Render(text, output);
        };
    }

    private static HtmlOptions AsPage(Input input, PageLinks links)
    {
        HtmlPage page = input.Settings.Page;
        if (input.Path is not null)
        {
            page = page with { FallbackTitle = Path.GetFileNameWithoutExtension(input.Path) };
        }

        return input.Settings.Options.Html with
        {
            Page = page,
            RewriteUrl = (url, kind) => kind == UrlKind.Link ? links.Rewrite(input, url) : url,
        };
    }

    /// <summary>A fragment has no place for a stylesheet, so its colours are inline.</summary>
    private static HighlightOptions? HighlightingOf(Settings settings) =>
        settings.Highlights ? settings.Highlighting with { InlineStyles = !settings.IsPage } : null;
}
