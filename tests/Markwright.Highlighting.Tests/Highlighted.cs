using Markwright.Html;

namespace Markwright.Highlighting.Tests;

/// <summary>Renders one fenced block.</summary>
internal static class Highlighted
{
    /// <summary>Options under which a busy machine cannot change the result.</summary>
    public static HighlightOptions Patient { get; } = new() { TimeLimit = TimeSpan.FromMinutes(10) };

    public static HighlightOptions LightOnly { get; } = Patient with { Theme = HighlightTheme.Light };

    public static string Render(string language, string code, HighlightOptions? options = null, HtmlOptions? html = null) =>
        Markdown.ToHtml(Fence(language, code),
            new() { Html = (html ?? new()) with { Highlighter = new TextMateHighlighter(options ?? Patient) } });

    public static string Plain(string language, string code) => Markdown.ToHtml(Fence(language, code));

    private static string Fence(string language, string code) => $"~~~~{language}\n{code}\n~~~~\n";
}
