using System.CommandLine;
using System.Text;
using Markwright.Cli.Files;
using Markwright.Cli.Running;
using Markwright.Import;
using Markwright.Syntax;

namespace Markwright.Cli.Commands;

internal sealed class FromHtmlCommand : ConvertCommand
{
    private readonly Option<string> _select = new("--select")
    {
        HelpName = "selector",
        Description = "Take only the parts that match this CSS selector. The default is the body.",
    };

    private readonly Option<string> _baseUrl = new("--base-url")
    {
        HelpName = "url",
        Description = "The page's address, against which links and images are resolved.",
    };

    public FromHtmlCommand()
        : base("from-html", "Convert HTML to Markdown. No script is run and nothing is fetched.")
    {
        Add(_select);
        Add(_baseUrl);
    }

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("page.html --output page.md", "Write a page as Markdown."),
        ("--select main --base-url https://example.com/docs/ < page.html", "Print one part, with absolute links."),
        ("site --out-dir docs", "Write a .md file for each .html file."),
    ];

    protected override IReadOnlyList<string> InputExtensions => [".html", ".htm", ".xhtml"];

    protected override string OutputExtension => ".md";

    protected override Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        ImportOptions import = ReadOptions(arguments);
        return (input, html, output) =>
        {
            // The importer has collapsed the whitespace as a browser does, so what is left has a meaning.
            MarkdownOptions options = input.Settings.Options;
            options = options with { Writer = options.Writer with { ExactWhitespace = true } };
            Document document = HtmlImporter.Import(html, import with { Markdown = options });
            output.Write(TextEncoding.Utf8.Encode(document.ToMarkdown(options)));
        };
    }

    protected override string Read(Input input)
    {
        using FileBytes content = input.ReadBytes();
        return TextFile.Decode(content.Span, input.Settings.Encoding ?? OwnEncodingOf(content.Span)).Text;
    }

    private static Encoding? OwnEncodingOf(ReadOnlySpan<byte> page) =>
        HtmlImporter.FindEncoding(page) is { } declared ? TextEncoding.Find($"{declared.CodePage}") : null;

    private ImportOptions ReadOptions(ParseResult arguments)
    {
        Uri? baseUrl = arguments.GetValue(_baseUrl) is { } url ? ReadUrl(url) : null;
        try
        {
            return new() { Selector = arguments.GetValue(_select), BaseUrl = baseUrl };
        }
        catch (ArgumentException error)
        {
            throw new CliException($"{_select.Name}: {CliException.Cause(error)}");
        }
    }

    /// <summary>.NET would take "/docs/" for the absolute URL of a local folder.</summary>
    private Uri ReadUrl(string text)
    {
        if (Uri.TryCreate(text, UriKind.Absolute, out Uri? url)
            && text.StartsWith($"{url.Scheme}:", StringComparison.OrdinalIgnoreCase))
        {
            return url;
        }

        throw new CliException($"{_baseUrl.Name} must be a whole URL, such as https://example.com/, not \"{text}\".");
    }
}
