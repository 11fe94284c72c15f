using System.Text;
using Markwright;
using Markwright.Html;
using Markwright.Mdast;
using Markwright.Syntax;

string? Value(string flag) => Array.IndexOf(args, flag) is int at and >= 0 ? args[at + 1] : null;
MarkdownOptions options = new()
{
    Flavor = Value("--flavor") switch { "commonmark" => MarkdownFlavor.CommonMark, "gfm" => MarkdownFlavor.Gfm, _ => MarkdownFlavor.GitHub },
    Writer = new() { ExactWhitespace = args.Contains("--exact-whitespace") },
    Html = args.Contains("--unsafe") ? new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true } : new(),
};
string Move(string url) => url.StartsWith(Value("--from")!, StringComparison.Ordinal) ? Value("--to") + url[Value("--from")!.Length..] : url;
string Convert(string text) => args[0] switch
{
    "fmt" => Markdown.Format(text, options),
    "html" => Markdown.ToHtml(text, options),
    "to-json" => MdastSerializer.Serialize(Markdown.Parse(text, options)),
    "from-json" => MdastSerializer.Deserialize(text, options).ToMarkdown(options),
    _ => Markdown.Parse(text, options).Rewrite<Node>(node => node switch
    {
        Link link when Move(link.Url) != link.Url => link with { Url = Move(link.Url) },
        Image link when Move(link.Url) != link.Url => link with { Url = Move(link.Url) },
        LinkDefinition link when Move(link.Url) != link.Url => link with { Url = Move(link.Url) },
        Autolink link when Move(link.Url) != link.Url => link with { Address = Move(link.Url) },
        _ => node,
    }).ToMarkdown(),
};
if (Value("--out-dir") is not { } target)
{
    Console.Out.Write(Convert(Console.In.ReadToEnd()));
    return 0;
}

int status = 0;
string input = args[Array.IndexOf(args, "--out-dir") - 1];
Directory.CreateDirectory(target);
foreach (string file in Directory.Exists(input) ? Directory.GetFiles(input) : [input])
{
    try
    {
        string extension = args[0] switch { "html" => ".html", "to-json" => ".json", _ => ".md" };
        File.WriteAllText(Path.Combine(target, Path.GetFileNameWithoutExtension(file) + extension), Convert(Encoding.UTF8.GetString(File.ReadAllBytes(file))));
    }
    catch (MarkdownException error)
    {
        Console.Error.WriteLine($"{file}: {error.Message}");
        status = 2;
    }
}

return status;
