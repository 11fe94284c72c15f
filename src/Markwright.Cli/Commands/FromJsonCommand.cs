using System.CommandLine;
using Markwright.Cli.Files;
using Markwright.Cli.Running;
using Markwright.Mdast;

namespace Markwright.Cli.Commands;

internal sealed class FromJsonCommand : ConvertCommand
{
    private readonly Option<bool> _exactWhitespace = new("--exact-whitespace")
    {
        Description = "Keep all whitespace, with character references where Markdown would lose it.",
    };

    public FromJsonCommand()
        : base("from-json", "Convert mdast, the JSON tree of unified and remark, to Markdown.") =>
        Add(_exactWhitespace);

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("tree.json --output README.md", "Write a tree as Markdown."),
        ("--flavor commonmark trees --out-dir docs", "Write a .md file for each .json file."),
    ];

    protected override IReadOnlyList<string> InputExtensions => [".json"];

    protected override string OutputExtension => ".md";

    protected override Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        bool isExact = arguments.GetValue(_exactWhitespace);
        return (input, json, output) =>
        {
            MarkdownOptions options = input.Settings.Options;
            options = options with { Writer = options.Writer with { ExactWhitespace = isExact } };
            string markdown = MdastSerializer.Deserialize(json, options).ToMarkdown(options);
            output.Write(TextEncoding.Utf8.Encode(markdown));
        };
    }
}
