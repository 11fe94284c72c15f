// Writes what the libraries make of the examples in specifications (*.txt) and of pages (*.md), to compare runtimes.
// Usage: outputs RESULT FILE...
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Markwright;
using Markwright.Highlighting;
using Markwright.Html;
using Markwright.Import;
using Markwright.Markdig;
using Markwright.Mdast;
using Markwright.Streaming;
using Markwright.Syntax;
using Markwright.Writing;

// Its decimal comma and its dotless i must change nothing.
CultureInfo.CurrentCulture = new CultureInfo(Environment.GetEnvironmentVariable("OUTPUTS_CULTURE") ?? "");

MarkdownOptions rich = new()
{
    Flavor = MarkdownFlavor.Markdig with { CjkEmphasis = true },
    Html = new() { RawHtml = RawHtml.Sanitize, HeadingIds = true, SmartPunctuation = true, Emoji = true },
    Writer = new() { Wrap = Wrapping.Column, WrapColumn = 60 },
};
(string Name, Func<string, string> Run)[] jobs =
[
    ("html", text => Markdown.ToHtml(text)),
    ("rich html", text => Markdown.ToHtml(text, rich)),
    ("format", text => Markdown.Format(text)),
    ("wrap", text => Markdown.Format(text, rich)),
    ("edit", text => Markdown.Parse(text).Rewrite<Link>(link => link with { Url = link.Url + "#é" }).ToMarkdown()),
    ("mdast", text => MdastSerializer.Deserialize(MdastSerializer.Serialize(Markdown.Parse(text))).ToMarkdown()),
    ("preview", text => Markdown.Parse(text).CutToCharacters(300).ToHtml()),
    ("import", text => HtmlImporter.Import(Markdown.ToHtml(text)).ToMarkdown()),
];

using StreamWriter result = new(args[0], append: false, new UTF8Encoding(false)) { NewLine = "\n" };
int count = 0;
foreach (string file in args.Skip(1))
{
    foreach (string text in TextsIn(file))
    {
        count++;
        foreach ((string name, Func<string, string> run) in jobs)
        {
            result.WriteLine($"== {Path.GetFileName(file)}, {name}");
            result.WriteLine(ResultOf(run, text));
        }
    }
}

foreach (double number in new[] { 1234.5, 0.1 + 0.2, 1e21, -0.0, -0.001, 2.675, 0.125, 0.375, 2.5, 3.5, 1e-7 })
{
    FormattableString formats = $"{number} {(float)number / 3} {number:F0} {number:N2} {number:P1} {number:0.0}";
    result.WriteLine(Markdown.Template(formats).ToMarkdown());
}

result.WriteLine(Markdown.Format("| 🫩 | ꟋİI |\n|-|-|\n| 👨‍👩‍👧 | *🫩*a |\n"));
result.WriteLine(Markdown.ToHtml("# ꟋİI 𐵐\n\na*🫩*b [ẞ]\n\n[SS]: /é\n", rich));
result.WriteLine(Markdig.Markdown.Parse("* [a](/b)").ToDocument().ToMarkdown());
result.WriteLine(Markdown.ToHtml("```json\n[1, true]\n```", new() { Html = new() { Highlighter = new TextMateHighlighter() } }));
Console.WriteLine($"{count} texts on {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}");

static IEnumerable<string> TextsIn(string file)
{
    string text = File.ReadAllText(file);
    return file.EndsWith(".md", StringComparison.Ordinal)
        ? [text]
        : Regex.Matches(text, @"^`{32} example.*\n((?:.*\n)*?)\.\n", RegexOptions.Multiline)
            .Cast<Match>()
            .Select(example => example.Groups[1].Value.Replace('→', '\t'));
}

static string ResultOf(Func<string, string> run, string text)
{
    try
    {
        return run(text);
    }
    catch (MarkdownException refusal)
    {
        return refusal.Message;
    }
}
