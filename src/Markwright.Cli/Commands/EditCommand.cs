using System.CommandLine;
using Markwright.Cli.Diffs;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Commands;

/// <summary>A command that changes Markdown, in place unless told otherwise. The result keeps the input's encoding.</summary>
internal abstract class EditCommand : FileCommand
{
    private readonly Option<bool> _check = new("--check") { Description = "Change nothing. Name the files that would change, and exit with 1 if there are any." };
    private readonly Option<bool> _diff = new("--diff") { Description = "Change nothing. Print a unified diff of what would change." };

    protected EditCommand(string name, string description)
        : base(name, description)
    {
        Add(_check);
        Add(_diff);
    }

    protected sealed override string OutputExtension => ".md";

    protected sealed override bool IsEdit => true;

    /// <summary>Returns the new text, and anything that the user should know about it.</summary>
    protected abstract (string Text, string? Note) Edit(string text, Input input, ParseResult arguments);

    protected sealed override void CheckFlags(ParseResult arguments)
    {
        base.CheckFlags(arguments);
        Forbid(arguments, _check, OutputFolder);
        Forbid(arguments, _diff, OutputFolder);
    }

    protected sealed override Func<Input, Outcome> Prepare(ParseResult arguments, IReadOnlyList<Input> inputs) => input =>
    {
        DateTime lastWrite = input.Path is null ? default : File.GetLastWriteTimeUtc(Paths.Resolve(input.Path));
        TextFile file = input.Read();
        (string edited, string? note) = Edit(file.Text, input, arguments);
        Outcome outcome = arguments.GetValue(_check) || arguments.GetValue(_diff) ? Compare(input, file, edited, arguments) : Save(input, file, edited, lastWrite);
        return outcome with { Message = note is null ? null : $"{input.Name}: {note}" };
    };

    private static Outcome Save(Input input, TextFile file, string edited, DateTime lastWrite)
    {
        if (input.Path is null)
        {
            return new(Output: file.Encoding.Encode(edited));
        }

        if (input.OutputPath is { } path)
        {
            OutputFile.Write(path, output => output.Write(file.Encoding.Encode(edited)));
        }
        else if (edited != file.Text)
        {
            OutputFile.Replace(input.Path, file.Encoding.Encode(edited), lastWrite);
        }

        return new();
    }

    private Outcome Compare(Input input, TextFile file, string edited, ParseResult arguments)
    {
        if (edited == file.Text)
        {
            return new();
        }

        // git will not patch a symbolic link, only the file behind it.
        string name = input.Path is null ? input.Name : Paths.Relative(Paths.Resolve("."), Paths.Resolve(input.Path));
        byte[] report = arguments.GetValue(_diff)
            ? UnifiedDiff.Create(name, file, edited, color: !Console.IsOutputRedirected && Terminal.AllowsColor)
            : TextEncoding.Utf8.Encode(input.Name + "\n");
        return new(arguments.GetValue(_check) ? ExitStatus.Different : ExitStatus.Done, report);
    }
}
