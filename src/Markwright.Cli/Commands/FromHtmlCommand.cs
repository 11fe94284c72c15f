using System.CommandLine;
using System.Text;
using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Markwright.Cli.Running;
using Markwright.Import;

namespace Markwright.Cli.Commands;

internal sealed class FromHtmlCommand : ConvertCommand
{
    private readonly Option<string> _select = new("--select")
    {
        HelpName = "selector",
        Description = "Take only the parts that match this CSS selector. The default is the body.",
    };

    private readonly Option<string[]> _remove = new("--remove")
    {
        HelpName = "selector",
        Description = "Leave out the parts that match this CSS selector. Can be repeated.",
    };

    private readonly Option<bool> _main = new("--main") { Description = "Take only the article, with its title." };

    private readonly Option<bool> _plain = new("--plain")
    {
        Description = "Write no HTML and no disguised text. Simplify what Markdown cannot say.",
    };

    private readonly Option<bool> _replaceInvalid = new("--replace-invalid")
    {
        Description = "Read a byte that the encoding lacks as U+FFFD and warn, instead of failing.",
    };

    private readonly Option<string> _baseUrl = new("--base-url")
    {
        HelpName = "url",
        Description = "The page's address, against which links and images are resolved.",
    };

    private bool _replacesInvalid;

    public FromHtmlCommand()
        : base("from-html", "Convert HTML to Markdown. No script is run and nothing is fetched.")
    {
        Add(_select);
        Add(_remove);
        Add(_main);
        Add(_plain);
        Add(_baseUrl);
        Add(_replaceInvalid);
    }

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("page.html --output page.md", "Write a page as Markdown."),
        ("--select main --base-url https://example.com/docs/ < page.html", "Print one part, with absolute links."),
        ("--main --plain --remove .ad news.html", "Print the article alone, for a search index or a language model."),
        ("site --out-dir docs", "Write a .md file for each .html file."),
    ];

    protected override IReadOnlyList<string> InputExtensions => [".html", ".htm", ".xhtml"];

    protected override string OutputExtension => ".md";

    protected override Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        ImportOptions import = ReadOptions(arguments);
        _replacesInvalid = arguments.GetValue(_replaceInvalid);
        return (input, html, output) =>
        {
            string markdown = HtmlImporter.ToMarkdown(html, import with { Markdown = input.Settings.Options });
            output.Write(TextEncoding.Utf8.Encode(markdown));
        };
    }

    protected override (string Text, string? Warning) Read(Input input)
    {
        using FileBytes content = input.ReadBytes();
        Encoding? declared = input.Settings.EncodingName is { } label
            ? EncodingNames.FindForPage(label)
            : EncodingNames.DeclaredBy(content.Span);
        TextEncoding encoding = TextEncoding.Detect(content.Span, declared);
        try
        {
            return (encoding.Decode(content.Span), null);
        }
        catch (CliException error) when (_replacesInvalid)
        {
            string name = encoding.Encoding.WebName.ToUpperInvariant();
            string reason = $"This and any later bytes that are not valid {name} became U+FFFD.";
            string warning = CliException.Describe(new CliException(reason, error.Place), input.Name);
            return (Lenient(encoding).Decode(content.Span), warning);
        }
        catch (CliException error)
        {
            throw new CliException($"{error.Message} {_replaceInvalid.Name} reads on past such bytes.", error.Place);
        }
    }

    private static TextEncoding Lenient(TextEncoding strict)
    {
        Encoding lenient = (Encoding)strict.Encoding.Clone();
        lenient.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return strict with { Encoding = lenient };
    }

    private ImportOptions ReadOptions(ParseResult arguments)
    {
        string[] removed = arguments.GetValue(_remove) ?? [];
        return new()
        {
            Selector = arguments.GetValue(_select) is { } selector ? CheckSelector(selector, _select) : null,
            Remove = removed.Length > 0 ? string.Join(", ", removed.Select(one => CheckSelector(one, _remove))) : null,
            MainContent = arguments.GetValue(_main),
            Plain = arguments.GetValue(_plain),
            BaseUrl = arguments.GetValue(_baseUrl) is { } url ? ReadUrl(url) : null,
        };
    }

    private static string? CheckSelector(string selector, Option flag)
    {
        try
        {
            return new ImportOptions { Selector = selector }.Selector;
        }
        catch (ArgumentException error)
        {
            throw new CliException($"{flag.Name}: {CliException.Cause(error)}");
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
