using System.CommandLine;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Commands;

/// <summary>A command that makes something else of its input, in UTF-8, and prints it or writes it to a file.</summary>
internal abstract class ConvertCommand : FileCommand
{
    private readonly PathOption _output = new("--output", "file", "Write the result of one input to this file.", "-o");

    protected ConvertCommand(string name, string description)
        : base(name, description) => Add(_output);

    /// <summary>Writes the result for one input, whose text is given.</summary>
    protected delegate void Conversion(Input input, string text, Stream output);

    protected sealed override bool IsEdit => false;

    protected abstract Conversion CreateConversion(ParseResult arguments, IReadOnlyList<Input> inputs);

    protected override void CheckFlags(ParseResult arguments)
    {
        base.CheckFlags(arguments);
        Forbid(arguments, _output, OutputFolder);
    }

    protected sealed override string? OutputPathOf(Input input, ParseResult arguments) =>
        _output.Read(arguments) is { } file and not Input.StandardStream ? file : base.OutputPathOf(input, arguments);

    protected sealed override Func<Input, Outcome> Prepare(ParseResult arguments, IReadOnlyList<Input> inputs)
    {
        Conversion convert = CreateConversion(arguments, inputs);
        return input => Convert(convert, input, isAlone: inputs.Count == 1);
    }

    /// <summary>The text of an input, and a warning about it if there is one.</summary>
    protected virtual (string Text, string? Warning) Read(Input input) => (input.ReadText().Text, null);

    private Outcome Convert(Conversion convert, Input input, bool isAlone)
    {
        (string text, string? warning) = Read(input);
        if (input.OutputPath is { } path)
        {
            OutputFile.Write(path, output => convert(input, text, output));
            return new(Message: warning);
        }

        // A lone result has no turn to wait for, so it need not be held in memory.
        MemoryStream waiting = new();
        convert(input, text, isAlone ? Terminal.Output : waiting);
        return new(Output: waiting.GetBuffer().AsMemory(0, (int)waiting.Length), Message: warning);
    }
}
