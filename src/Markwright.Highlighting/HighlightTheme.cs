using TextMateSharp.Grammars;
using TextMateSharp.Internal.Themes.Reader;
using TextMateSharp.Themes;

namespace Markwright.Highlighting;

/// <summary>Colours and font styles for the scopes that grammars find. It is immutable.</summary>
public sealed class HighlightTheme
{
    private static readonly (string Name, ThemeName Theme)[] Bundled =
    [
        ("abyss", ThemeName.Abbys),
        ("atom-one-dark", ThemeName.AtomOneDark),
        ("atom-one-light", ThemeName.AtomOneLight),
        ("dark-plus", ThemeName.DarkPlus),
        ("dark-vs", ThemeName.Dark),
        ("dimmed-monokai", ThemeName.DimmedMonokai),
        ("dracula", ThemeName.Dracula),
        ("high-contrast-dark", ThemeName.HighContrastDark),
        ("high-contrast-light", ThemeName.HighContrastLight),
        ("kimbie-dark", ThemeName.KimbieDark),
        ("light-plus", ThemeName.LightPlus),
        ("light-vs", ThemeName.Light),
        ("monokai", ThemeName.Monokai),
        ("one-dark", ThemeName.OneDark),
        ("quiet-light", ThemeName.QuietLight),
        ("red", ThemeName.Red),
        ("solarized-dark", ThemeName.SolarizedDark),
        ("solarized-light", ThemeName.SolarizedLight),
        ("tomorrow-night-blue", ThemeName.TomorrowNightBlue),
        ("visual-studio-dark", ThemeName.VisualStudioDark),
        ("visual-studio-light", ThemeName.VisualStudioLight),
    ];

    private HighlightTheme(Palette palette) => Palette = palette;

    /// <summary>The theme that matches a standalone page in light.</summary>
    public static HighlightTheme Light { get; } = new(PageThemes.Create(isDark: false));

    /// <summary>The theme that matches a standalone page in dark.</summary>
    public static HighlightTheme Dark { get; } = new(PageThemes.Create(isDark: true));

    /// <summary>The names that <see cref="FromName"/> takes.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Bundled.Select(theme => theme.Name)];

    internal Palette Palette { get; }

    /// <summary>One of TextMateSharp's themes, such as <c>monokai</c>.</summary>
    /// <exception cref="ArgumentException">The name is not one of <see cref="Names"/>, in any letter case.</exception>
    public static HighlightTheme FromName(string name)
    {
        int index = Array.FindIndex(Bundled, theme => theme.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? FromRaw(BuiltIn.Resources.LoadTheme(Bundled[index].Theme))
            : throw new ArgumentException($"There is no theme \"{name}\". The themes are: {string.Join(", ", Names)}.", nameof(name));
    }

    /// <summary>Reads the text of a Visual Studio Code colour theme. Colours that are not in <c>#</c> notation are ignored.</summary>
    /// <exception cref="FormatException">The text is not a JSON object.</exception>
    public static HighlightTheme FromJson(string json) => FromRaw(ReadRaw(Json.Normalize(json, "theme")));

    internal static IRawTheme ReadRaw(string json)
    {
        using StreamReader reader = BuiltIn.ReaderOf(json);
        return ThemeReader.ReadThemeSync(reader);
    }

    private static HighlightTheme FromRaw(IRawTheme theme)
    {
        Palette palette = new();
        Add(theme, palette);
        return new(palette);
    }

    private static void Add(IRawTheme theme, Palette palette)
    {
        if (theme.GetInclude() is { Length: > 0 } include && BuiltIn.Resources.GetTheme(include) is { } parent)
        {
            Add(parent, palette);
        }

        foreach (IRawThemeSetting rule in (theme.GetSettings() ?? []).Concat(theme.GetTokenColors() ?? []))
        {
            IThemeSetting? setting = rule.GetSetting();
            string selectors = rule.GetScope() switch
            {
                IEnumerable<object> list => string.Join(',', list),
                string one => one,
                _ => "",
            };
            if (selectors.Length == 0)
            {
                palette.SetDefaults(setting?.GetForeground(), setting?.GetBackground());
            }
            else
            {
                palette.Add(selectors, setting?.GetForeground(), setting?.GetFontStyle() as string);
            }
        }

        Dictionary<string, object> editor = (theme.GetGuiColors() ?? []).ToDictionary();
        string? foreground = editor.GetValueOrDefault("editor.foreground") as string;
        string? background = editor.GetValueOrDefault("editor.background") as string;
        palette.SetDefaults(foreground, background);
    }
}
