namespace Markwright.Cli.Configuration;

/// <summary>What a configuration file or a flag gives for one key.</summary>
/// <param name="Key">The dotted key, such as <c>style.bullet</c>.</param>
/// <param name="Value">A string, a boolean, a long, an array of values, or null for any other type.</param>
/// <param name="Spelling">The value as the user wrote it.</param>
internal sealed record SettingValue(string Key, object? Value, string Spelling)
{
    public Place KeyPlace { get; private init; }

    public Place ValuePlace { get; private init; }

    /// <summary>The flag that gave it, if one did. A flag's value is text that may stand for any type.</summary>
    private string? Flag { get; init; }

    public static SettingValue FromFlag(string flag, string key, string text) => new(key, text, $"\"{text}\"") { Flag = flag };

    public SettingValue At(Place key, Place value) => this with { KeyPlace = key, ValuePlace = value };

    public bool Boolean() => Value switch
    {
        bool value => value,
        "true" or "false" when Flag is not null => Value is "true",
        _ => throw Invalid("true or false"),
    };

    public int Integer(int least, int most = int.MaxValue, string otherChoices = "") =>
        (Flag is not null && long.TryParse(Value as string, out long parsed) ? parsed : Value) is long number && number >= least && number <= most
            ? (int)number
            : throw Invalid($"{otherChoices}a whole number from {least} {(most == int.MaxValue ? "up" : $"to {most}")}");

    public string String() => Value as string ?? throw Invalid("a string");

    public string[] Strings() => Value switch
    {
        object?[] items when items.All(item => item is string) => [.. items.Cast<string>()],
        string text when Flag is not null => text.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        _ => throw Invalid("an array of strings"),
    };

    public char Character(string choices) => Choice([.. choices.Select(choice => (choice.ToString(), choice))]);

    public T Choice<T>(params (string Name, T Value)[] choices) =>
        Array.FindIndex(choices, choice => choice.Name.Equals(Value as string, StringComparison.OrdinalIgnoreCase)) is int index and >= 0
            ? choices[index].Value
            : throw Invalid($"one of {string.Join(", ", choices.Select(choice => $"\"{choice.Name}\""))}");

    public CliException Invalid(string expected) => new($"{Flag ?? Key} must be {expected}, not {Spelling}.", ValuePlace);
}
