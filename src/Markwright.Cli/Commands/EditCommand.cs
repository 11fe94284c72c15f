using System.CommandLine;
using Markwright.Cli.Diffs;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Commands;

/// <summary>
/// A command that changes Markdown, in place unless told otherwise. The result keeps the input's encoding.
/// </summary>
internal abstract class EditCommand : FileCommand
{
    private readonly Option<bool> _check = new("--check")
    {
        Description = "Change nothing. Name the files that would change, and exit with 1 if there are any.",
    };

    private readonly Option<bool> _diff = new("--diff")
    {
        Description = "Change nothing. Print a unified diff of what would change.",
    };

    protected EditCommand(string name, string description)
        : base(name, description)
    {
        Add(_check);
        Add(_diff);
    }

    /// <summary>Returns the new text, and anything that the user should know about it.</summary>
    protected delegate (string Text, string? Note) Edit(string text, Input input);

    protected sealed override string OutputExtension => ".md";

    protected sealed override bool IsEdit => true;

    protected abstract Edit CreateEdit(ParseResult arguments);

    /// <summary>
    /// Whether the new text is neither saved nor shown, so that all that matters is whether it differs.
    /// </summary>
    protected bool OnlyChecks(ParseResult arguments) => arguments.GetValue(_check) && !arguments.GetValue(_diff);

    protected sealed override void CheckFlags(ParseResult arguments)
    {
        base.CheckFlags(arguments);
        Forbid(arguments, _check, OutputFolder);
        Forbid(arguments, _diff, OutputFolder);
    }

    protected sealed override Func<Input, Outcome> Prepare(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        Edit edit = CreateEdit(arguments);
        bool checks = arguments.GetValue(_check);
        bool showsDiff = arguments.GetValue(_diff);
        return input =>
        {
            TextFile file = input.ReadText(isReplaced: !checks && !showsDiff);
            (string edited, string? note) = input.IsExcluded ? (file.Text, null) : edit(file.Text, input);
            Outcome outcome = checks || showsDiff
                ? Compare(input, file, edited, checks, showsDiff)
                : Save(input, file, edited);
            return outcome with { Message = note is null ? null : $"{input.Name}: {note}" };
        };
    }

    private static Outcome Save(Input input, TextFile file, string edited)
    {
        if (input.OutputPath is { } path)
        {
            OutputFile.Write(path, output => output.Write(file.Encoding.Encode(edited)));
        }
        else if (input.IsStandardInput)
        {
            return new(Output: file.Encoding.Encode(edited));
        }
        else if (edited != file.Text)
        {
            OutputFile.Replace(input.Name, file.Encoding.Encode(edited), file.LastWrite);
        }

        return new();
    }

    private static Outcome Compare(Input input, TextFile file, string edited, bool checks, bool showsDiff)
    {
        if (edited == file.Text)
        {
            return new();
        }

        byte[] report = showsDiff ? Diff(input, file, edited) : TextEncoding.Utf8.Encode(input.Name + "\n");
        return new(checks ? ExitStatus.Different : ExitStatus.Done, report);
    }

    private static byte[] Diff(Input input, TextFile file, string edited)
    {
        // git will not patch a symbolic link, only the file behind it.
        string name = input.FindRealPath() is { } real ? Paths.Relative(Paths.Resolve("."), real) : input.Name;
        return UnifiedDiff.Create(name, file, edited, color: Terminal.ColorsOutput);
    }
}
