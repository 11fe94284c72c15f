using System.Text;
using Markwright.Html;

namespace Markwright.Highlighting;

/// <summary>Spells looks as classes with a stylesheet, or as inline styles. A class names its colour, so the HTML says what it needs.</summary>
internal static class Css
{
    public const string BlockClass = "hl";

    private const string LightPrefix = "hl-";
    private const string DarkPrefix = "hd-";
    private const string DarkScreen = "screen and (prefers-color-scheme: dark)";

    private static readonly (FontStyles Font, string Class, string Declaration)[] Fonts =
    [
        (FontStyles.Italic, "italic", "font-style:italic"),
        (FontStyles.Bold, "bold", "font-weight:bold"),
        (FontStyles.Underline, "underline", "text-decoration:underline"),
        (FontStyles.Strikethrough, "strike", "text-decoration:line-through"),
    ];

    public static CodeStyle Classes(Look light, Look dark) => new(Join(' ', [.. ClassesOf(light, LightPrefix), .. ClassesOf(dark, DarkPrefix)]));

    /// <summary>The font styles are those of the light theme, since CSS can switch only colours inside an attribute.</summary>
    public static CodeStyle Inline(Look light, Look? dark) =>
        new(null, Join(';', [.. Declare("color", light.Colour, (dark ?? light).Colour), .. Fonts.Where(font => light.Font.HasFlag(font.Font)).Select(font => font.Declaration)]));

    public static CodeStyle InlineBlock(Palette light, Palette dark) =>
        new(null, Join(';', [.. Declare("color", light.Foreground, dark.Foreground), .. Declare("background", light.Background, dark.Background)]));

    public static string Stylesheet(Palette light, Palette? dark) => dark is null
        ? Rules(light, LightPrefix)
        : $"@media not {DarkScreen} {{\n{Rules(light, LightPrefix)}}}\n@media {DarkScreen} {{\n{Rules(dark, DarkPrefix)}}}\n";

    private static string Rules(Palette palette, string prefix)
    {
        StringBuilder css = new($"pre.{BlockClass}{{{InlineBlock(palette, palette).Css}}}\n");
        foreach ((string name, string declaration) in palette.Colours.Select(colour => (colour[1..], "color:" + colour)).Concat(Fonts.Select(font => (font.Class, font.Declaration))))
        {
            css.Append('.').Append(prefix).Append(name).Append('{').Append(declaration).Append("}\n");
        }

        return css.ToString();
    }

    private static IEnumerable<string> ClassesOf(Look look, string prefix) =>
        Fonts.Where(font => look.Font.HasFlag(font.Font)).Select(font => font.Class).Prepend(look.Colour?[1..]).OfType<string>().Select(name => prefix + name);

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
}
