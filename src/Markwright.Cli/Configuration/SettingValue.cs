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

    private string[] OtherChoices { get; init; } = [];

    public static SettingValue FromFlag(string flag, string key, string text) =>
        new(key, text, $"\"{text}\"") { Flag = flag };

    public SettingValue At(Place key, Place value) => this with { KeyPlace = key, ValuePlace = value };

    public bool Is(string word) => word.Equals(Value as string, StringComparison.OrdinalIgnoreCase);

    /// <summary>The same value, for a key that also takes these words. An error then lists them too.</summary>
    public SettingValue Besides(params string[] words) => this with { OtherChoices = words };

    public bool Boolean() => Value switch
    {
        bool value => value,
        "true" or "false" when Flag is not null => Value is "true",
        _ => throw Invalid("true or false"),
    };

    public int Integer(int least, int most = int.MaxValue)
    {
        long? number = Value switch
        {
            long value => value,
            string text when Flag is not null => ParseInteger(text),
            _ => null,
        };
        string upperEnd = most == int.MaxValue ? "up" : $"to {most}";
        return number >= least && number <= most
            ? (int)number
            : throw Invalid($"a whole number from {least} {upperEnd}");
    }

    public string String() => Value as string ?? throw Invalid("a string");

    public string[] Strings() => Value switch
    {
        object?[] items when items.All(item => item is string) => [.. items.Cast<string>()],
        string text when Flag is not null =>
            text.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        _ => throw Invalid("an array of strings"),
    };

    public char Character(string choices) => Choice([.. choices.Select(choice => (choice.ToString(), choice))]);

    public T Choice<T>(params (string Name, T Value)[] choices)
    {
        foreach ((string name, T value) in choices)
        {
            if (Is(name))
            {
                return value;
            }
        }

        throw MustBe($"one of {Quote([.. choices.Select(choice => choice.Name), .. OtherChoices])}");
    }

    public CliException Invalid(string expected) =>
        MustBe(OtherChoices is [] ? expected : $"{Quote(OtherChoices)} or {expected}");

    /// <summary>The error for a value that the library does not accept.</summary>
    public CliException Refused(ArgumentException error) =>
        new($"{Flag ?? Key}: {CliException.Cause(error)}", ValuePlace);

    private static long? ParseInteger(string text) => long.TryParse(text, out long number) ? number : null;

    private static string Quote(IEnumerable<string> words) => string.Join(", ", words.Select(word => $"\"{word}\""));

    private CliException MustBe(string expected) =>
        new($"{Flag ?? Key} must be {expected}, not {Spelling}.", ValuePlace);
}
