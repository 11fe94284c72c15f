using System.CommandLine;

namespace Markwright.Cli.Commands;

/// <summary>
/// Settles which argument is the value of which option, where System.CommandLine would guess. It gives "--output="
/// the next argument, gives "--exclude" the option that follows, and reads "--unsafe=no" as "--unsafe" and a path.
/// </summary>
internal static class OptionValues
{
    private const string EndOfOptions = "--";

    /// <summary>Returns arguments that have one reading, or throws.</summary>
    public static List<string> Separate(Command root, IEnumerable<string> arguments)
    {
        Command command = root;
        Queue<string> rest = new(arguments);
        List<string> separated = [];
        while (rest.TryPeek(out string? argument) && argument != EndOfOptions)
        {
            rest.Dequeue();
            if (Read(root, command, argument) is { } use)
            {
                bool isSwitch = use.Option.Arity.MinimumNumberOfValues == 0;
                separated.AddRange(isSwitch ? Switch(use) : WithValue(use, rest, root, command));
                continue;
            }

            separated.Add(argument);
            command = command.Subcommands.FirstOrDefault(subcommand => subcommand.Name == argument) ?? command;
        }

        return [.. separated, .. rest];
    }

    private static string[] Switch(OptionUse use)
    {
        if (use.Value is null)
        {
            return [use.Name];
        }

        if (use.Option.Arity.MaximumNumberOfValues == 0)
        {
            throw new CliException($"{use.Name} takes no value.");
        }

        return bool.TryParse(use.Value, out _)
            ? [use.Name, use.Value]
            : throw new CliException($"{use.Name} must be true or false, not \"{use.Value}\".");
    }

    private static string[] WithValue(OptionUse use, Queue<string> rest, Command root, Command command)
    {
        if (use.Value is not null)
        {
            return use.Value is "" ? [use.Name, ""] : [$"{use.Name}={use.Value}"];
        }

        if (!rest.TryDequeue(out string? value))
        {
            return [use.Name];
        }

        // This is what "--exclude $NOTHING --check" becomes in a script.
        bool isMissing = value == EndOfOptions || (value.StartsWith('-') && Read(root, command, value) is not null);
        return isMissing
            ? throw new CliException($"{use.Name} needs a value. If that is {value}, write {use.Name}={value}.")
            : [use.Name, value];
    }

    /// <summary>Null if the argument is not an option of the command.</summary>
    private static OptionUse? Read(Command root, Command command, string argument)
    {
        string[] parts = argument.Split(['=', ':'], count: 2);
        string name = parts[0];
        IEnumerable<Option> known = command.Options.Concat(root.Options);
        Option? option = known.FirstOrDefault(candidate => candidate.Name == name || candidate.Aliases.Contains(name));
        return option is null ? null : new(option, name, parts.ElementAtOrDefault(1));
    }

    /// <summary>An option as it was typed, with the value that is joined to it, if any.</summary>
    private sealed record OptionUse(Option Option, string Name, string? Value);
}
