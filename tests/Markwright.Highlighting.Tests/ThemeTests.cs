using System.Globalization;
using System.Text.RegularExpressions;
using Markwright.Html;
using static Markwright.Highlighting.Tests.Highlighted;

namespace Markwright.Highlighting.Tests;

public class ThemeTests
{
    private const string Sample = "// c\nconst a = f(\"s\", 1);\n";

    [Fact]
    public void Inline_styles_need_no_stylesheet()
    {
        HighlightOptions options = LightOnly with { InlineStyles = true };
        Assert.Empty(new TextMateHighlighter(options).Stylesheet);
        Assert.Equal(
            """
            <pre style="color:#1f242b;background:#f5f7f9"><code class="language-json"><span style="color:#a04a00">1</span>
            </code></pre>

            """,
            Render("json", "1", options));
    }

    [Fact]
    public void Inline_styles_switch_between_light_and_dark() => Assert.Contains(
        """<span style="color:#a04a00;color:light-dark(#a04a00,#f5b573)">1</span>""",
            Render("json", "1", Patient with { InlineStyles = true }), StringComparison.Ordinal);

    [Fact]
    public void Every_theme_has_a_background_and_a_rule_for_each_class_that_it_gives() => Assert.All(HighlightTheme.Names, name =>
    {
        TextMateHighlighter highlighter = new(Patient with { Theme = HighlightTheme.FromName(name), DarkTheme = HighlightTheme.Dark });
        string[] classes = [.. highlighter.Highlight(Sample, "js")!.SelectMany(token => token.Style.Class!.Split(' ')).Distinct()];
        Assert.True(classes.Count(given => given.StartsWith("hl-", StringComparison.Ordinal)) >= 3);
        Assert.All(classes, given => Assert.Contains($".{given}{{", highlighter.Stylesheet, StringComparison.Ordinal));
        Assert.Equal(2, Regex.Count(highlighter.Stylesheet, @"pre\.hl\{color:#\w+;background:#\w+\}"));
    });

    [Fact]
    public void A_theme_has_the_rules_of_the_one_that_it_includes() =>
        Assert.Contains("""<span class="hl-6a9955">// c</span>""",
            Render("js", "// c", Patient with { Theme = HighlightTheme.FromName("Dark-Plus") }), StringComparison.Ordinal);

    [Fact]
    public void An_unknown_theme_is_refused_with_the_names_that_work() =>
        Assert.Contains("monokai", Assert.Throws<ArgumentException>(() => HighlightTheme.FromName("mine")).Message,
            StringComparison.Ordinal);

    [Fact]
    public void The_most_specific_rule_wins_for_colour_and_font_apart()
    {
        HighlightTheme theme = HighlightTheme.FromJson("""
            { "tokenColors": [
              { "scope": "meta.structure.array constant.numeric", "settings": { "foreground": "#333" } },
              { "scope": ["constant.numeric"], "settings": { "foreground": "#222" } },
              { "scope": "constant", "settings": { "foreground": "#111", "fontStyle": "bold italic" } },
              { "scope": "meta.struct constant", "settings": { "foreground": "#444" } }
            ] }
            """);
        Assert.Equal(
            ["hl-222 hl-italic hl-bold", "hl-333 hl-italic hl-bold", "hl-111 hl-italic hl-bold"],
            new TextMateHighlighter(Patient with { Theme = theme }).Highlight("1 [2, true]\n", "json")!.Select(token => token.Style.Class));
    }

    [Fact]
    public void A_theme_cannot_put_anything_but_colours_into_a_page()
    {
        HighlightTheme theme = HighlightTheme.FromJson("""
            { "colors": { "editor.background": "url(x)" },
              "tokenColors": [{ "scope": "constant", "settings": { "foreground": "#</style>" } }] }
            """);
        string page = Render("json", "1", Patient with { Theme = theme }, new() { Page = new() });
        Assert.DoesNotContain("url(", page, StringComparison.Ordinal);
        Assert.Contains("""<code class="language-json">1""", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{")]
    [InlineData("[]")]
    public void What_is_no_theme_is_refused(string json) => Assert.Throws<FormatException>(() => HighlightTheme.FromJson(json));

    [Fact]
    public void A_page_embeds_the_stylesheet() =>
        Assert.Contains(new TextMateHighlighter().Stylesheet + "</style>",
            Render("js", "1", html: new HtmlOptions { Page = new() }), StringComparison.Ordinal);

    [Fact]
    public void The_default_colours_are_readable_on_their_backgrounds() => Assert.All([HighlightTheme.Light, HighlightTheme.Dark], theme =>
    {
        string css = new TextMateHighlighter(new() { Theme = theme }).Stylesheet;
        double background = Luminance(Regex.Match(css, @"background:#(\w+)").Groups[1].Value);
        double[] colours = [.. Regex.Matches(css, @"color:#(\w+)").Select(match => Luminance(match.Groups[1].Value))];
        Assert.NotEmpty(colours);
        Assert.All(colours, colour =>
            Assert.InRange((Math.Max(colour, background) + 0.05) / (Math.Min(colour, background) + 0.05), 4.5, 21));
    });

    /// <summary>Relative luminance, as WCAG defines it.</summary>
    private static double Luminance(string hex)
    {
        double Channel(int index) =>
            int.Parse(hex.AsSpan(index * 2, 2), NumberStyles.HexNumber,
            CultureInfo.InvariantCulture) / 255.0 is var value && value <= 0.04045
            ? value / 12.92
            : Math.Pow((value + 0.055) / 1.055, 2.4);
        return (0.2126 * Channel(0)) + (0.7152 * Channel(1)) + (0.0722 * Channel(2));
    }
}
