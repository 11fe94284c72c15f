using System.Text;
using Markwright.Html;

namespace Markwright.Highlighting;

/// <summary>
/// Spells looks as classes with a stylesheet, or as inline styles. A class names its colour, so the HTML says what it needs.
/// </summary>
internal static class Css
{
    public const string BlockClass = "hl";

    private const string LightPrefix = "hl-";
    private const string DarkPrefix = "hd-";
    private const string DarkScreen = "screen and (prefers-color-scheme: dark)";

    private static readonly Font[] Fonts =
    [
        new(FontStyles.Italic, "italic", "font-style:italic"),
        new(FontStyles.Bold, "bold", "font-weight:bold"),
        new(FontStyles.Underline, "underline", "text-decoration:underline"),
        new(FontStyles.Strikethrough, "strike", "text-decoration:line-through"),
    ];

    public static CodeStyle Classes(Look light, Look dark) =>
        new(Join(' ', [.. ClassesOf(light, LightPrefix), .. ClassesOf(dark, DarkPrefix)]));

    /// <summary>The font styles are those of the light theme, since CSS can switch only colours inside an attribute.</summary>
    public static CodeStyle Inline(Look light, Look? dark)
    {
        IEnumerable<string> colour = Declare("color", light.Colour, (dark ?? light).Colour);
        IEnumerable<string> fonts = FontsOf(light).Select(font => font.Declaration);
        return new(null, Join(';', [.. colour, .. fonts]));
    }

    public static CodeStyle InlineBlock(Palette light, Palette dark)
    {
        IEnumerable<string> foreground = Declare("color", light.Foreground, dark.Foreground);
        IEnumerable<string> background = Declare("background", light.Background, dark.Background);
        return new(null, Join(';', [.. foreground, .. background]));
    }

    public static string Stylesheet(Palette light, Palette? dark) => dark is null
        ? Rules(light, LightPrefix)
        : $"@media not {DarkScreen} {{\n{Rules(light, LightPrefix)}}}\n@media {DarkScreen} {{\n{Rules(dark, DarkPrefix)}}}\n";

    private static string Rules(Palette palette, string prefix)
    {
        StringBuilder css = new($"pre.{BlockClass}{{{InlineBlock(palette, palette).Css}}}\n");
        foreach (string colour in palette.Colours)
        {
            AddRule(ClassOf(colour), $"color:{colour}");
        }

        foreach (Font font in Fonts)
        {
            AddRule(font.Class, font.Declaration);
        }

        return css.ToString();

        void AddRule(string name, string declaration) =>
            css.Append('.').Append(prefix).Append(name).Append('{').Append(declaration).Append("}\n");
    }

    private static IEnumerable<string> ClassesOf(Look look, string prefix)
    {
        if (look.Colour is not null)
        {
            yield return prefix + ClassOf(look.Colour);
        }

        foreach (Font font in FontsOf(look))
        {
            yield return prefix + font.Class;
        }
    }

    private static string ClassOf(string colour) => colour.TrimStart('#');

    private static IEnumerable<Font> FontsOf(Look look) => Fonts.Where(font => look.Font.HasFlag(font.Style));

    /// <summary>The first declaration is for mail readers and older browsers, which skip the second.</summary>
    private static IEnumerable<string> Declare(string property, string? light, string? dark)
    {
        if (light is not null)
        {
            yield return $"{property}:{light}";
        }

        if (light != dark)
        {
            string unset = property == "color" ? "currentColor" : "transparent";
            yield return $"{property}:light-dark({light ?? unset},{dark ?? unset})";
        }
    }

    private static string? Join(char separator, string[] parts) => parts.Length == 0 ? null : string.Join(separator, parts);

    private sealed record Font(FontStyles Style, string Class, string Declaration);
}
