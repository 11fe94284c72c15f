using System.CommandLine;
using Markwright.Cli.Configuration;
using Markwright.Cli.Running;
using Markwright.Highlighting;
using Markwright.Html;

namespace Markwright.Cli.Commands;

internal sealed class HtmlCommand : ConvertCommand
{
    private readonly Option<bool> _unsafe = new("--unsafe") { Description = "Let raw HTML and every URL through. Only for text that you trust." };
    private readonly Option<bool> _page = new("--page") { Description = "Write a whole page with a stylesheet, instead of a fragment." };
    private readonly Option<bool> _highlight = new("--highlight") { Description = "Colour code blocks by their language." };

    public HtmlCommand()
        : base("html", "Render Markdown as HTML, which is safe by default.")
    {
        Add(_unsafe);
        Add(_page);
        Add(_highlight);
        AddSettingFlag("--title", "html.title", "text", "The title of the page. The default is the first heading.");
    }

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("--page --highlight docs --out-dir site", "Render a folder as pages that link to each other."),
        ("< comment.md", "Print a fragment without raw HTML or dangerous URLs."),
        ("--unsafe README.md --output README.html", "Render a file that you trust, with its raw HTML."),
    ];

    protected override string OutputExtension => ".html";

    protected override IEnumerable<SettingValue> Overrides(ParseResult arguments)
    {
        return
        [
            .. base.Overrides(arguments),
            .. Switch(_unsafe, "html.raw-html", "allow", "omit"),
            .. Switch(_unsafe, "html.allow-dangerous-urls"),
            .. Switch(_page, "html.page"),
            .. Switch(_highlight, "html.highlight"),
        ];

        // "--page=false" overrides the configuration too.
        SettingValue[] Switch(Option<bool> flag, string key, string on = "true", string off = "false") =>
            arguments.GetResult(flag) is { Implicit: false } ? [SettingValue.FromFlag(flag.Name, key, arguments.GetValue(flag) ? on : off)] : [];
    }

    protected override Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        PageLinks links = new(inputs);
        Dictionary<HighlightOptions, TextMateHighlighter> highlighters = inputs.Select(input => HighlightingOf(input.Settings)).OfType<HighlightOptions>()
            .Distinct().ToDictionary(options => options, options => new TextMateHighlighter(options));
        return (input, text, output) =>
        {
            Settings settings = input.Settings;
            HtmlOptions html = settings.Options.Html with { Highlighter = HighlightingOf(settings) is { } colors ? highlighters[colors] : null };
            if (settings.IsPage)
            {
                html = html with
                {
                    Page = input.Path is null ? settings.Page : settings.Page with { FallbackTitle = Path.GetFileNameWithoutExtension(input.Path) },
                    RewriteUrl = (url, kind) => kind == UrlKind.Link ? links.Rewrite(input, url) : url,
                };
            }

            new HtmlRenderer(settings.Options with { Html = html }).Render(text, output);
        };
    }

    /// <summary>A fragment has no place for a stylesheet, so its colours are inline.</summary>
    private static HighlightOptions? HighlightingOf(Settings settings) => settings.Highlights ? settings.Highlighting with { InlineStyles = !settings.IsPage } : null;
}
