namespace Markwright.Highlighting;

/// <summary>How a <see cref="TextMateHighlighter"/> colours code.</summary>
public sealed record HighlightOptions
{
    /// <summary>
    /// The theme. Null, the default, is <see cref="HighlightTheme.Light"/> with <see cref="HighlightTheme.Dark"/> as the dark theme.
    /// </summary>
    public HighlightTheme? Theme { get; init; }

    /// <summary>The theme for a dark screen. Without one, a <see cref="Theme"/> that you set serves everyone.</summary>
    public HighlightTheme? DarkTheme { get; init; }

    /// <summary>Whether colours are in <c>style</c> attributes, so that no stylesheet is needed. Otherwise they are classes.</summary>
    public bool InlineStyles { get; init; }

    /// <summary>Languages of your own. They come before the built-in ones.</summary>
    public IReadOnlyList<HighlightGrammar> Grammars
    {
        get;
        init => field = [.. value ?? throw new ArgumentNullException(nameof(value))];
    } = [];

    /// <summary>A block with more characters than this stays plain. The default is 100,000.</summary>
    public int MaxLength { get; init => field = Positive(value); } = 100_000;

    /// <summary>
    /// A block with a longer line than this stays plain, since grammars take quadratic time in a line. The default is 1,000.
    /// </summary>
    public int MaxLineLength { get; init => field = Positive(value); } = 1_000;

    /// <summary>
    /// A block that takes longer than this stays plain. That includes waiting for other blocks of its language, and for the
    /// first of them compiling the grammar. The default is 5 seconds.
    /// </summary>
    public TimeSpan TimeLimit { get; init => field = Positive(value); } = TimeSpan.FromSeconds(5);

    private static T Positive<T>(T value)
        where T : struct, IComparable<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, default);
        return value;
    }
}
