using System.CommandLine;
using Markwright.Cli.Running;
using Markwright.Mdast;

namespace Markwright.Cli.Commands;

internal sealed class ToJsonCommand()
    : ConvertCommand("to-json", "Convert Markdown to mdast, the JSON tree of unified and remark.")
{
    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("README.md", "Print the tree as one line of JSON."),
        ("docs --out-dir trees", "Write a .json file for each Markdown file."),
    ];

    protected override string OutputExtension => ".json";

    protected override Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs) => Convert;

    private static void Convert(Input input, string text, Stream output)
    {
        MdastSerializer.Serialize(Markdown.Parse(text, input.Settings.Options), output);
        output.Write("\n"u8);
    }
}
