using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Fuzz;

/// <summary>Which invariant an input breaks, and in which flavor.</summary>
internal sealed record Fault(string Flavor, string Broken);

/// <summary>What must hold for every input.</summary>
internal static class Invariants
{
    public static OrderedDictionary<string, MarkdownOptions> Flavors { get; } = new()
    {
        ["commonmark"] = Unsafe(MarkdownFlavor.CommonMark),
        ["gfm"] = Unsafe(MarkdownFlavor.Gfm),
        ["github"] = Unsafe(MarkdownFlavor.GitHub),
        ["everything"] = Unsafe(MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true }),
    };

    public static Fault? Check(string text) => Check(text, "commonmark") ?? Check(text, "github") ?? Check(text, "everything");

    public static Fault? Check(string text, string flavor)
    {
        try
        {
            return FindBroken(text, Flavors[flavor]) is { } broken ? new(flavor, broken) : null;
        }
        catch (MarkdownLimitException)
        {
            return null;
        }
        catch (Exception exception)
        {
            return new(flavor, $"{exception.GetType().Name} {(exception as MarkdownException)?.Code ?? exception.TargetSite?.Name}");
        }
    }

    private static string? FindBroken(string text, MarkdownOptions options)
    {
        string html = Markdown.ToHtml(text, options);
        Document document = Markdown.Parse(text, options);
        if (document.ToHtml(options) != html)
        {
            return "the tree renders differently from the text";
        }

        if (document.ToMarkdown(options) != text)
        {
            return "an unedited round trip differs";
        }

        string formatted = Markdown.Format(text, options);
        if (WithoutSeparators(Markdown.ToHtml(formatted, options)) != WithoutSeparators(html))
        {
            return "formatting changes the meaning";
        }

        return Markdown.Format(formatted, options) == formatted ? null : "formatting is not stable";
    }

    /// <summary>The writer puts an empty comment between nodes that would otherwise merge.</summary>
    private static string WithoutSeparators(string html) =>
        html.Replace("<!-- -->\n", "", StringComparison.Ordinal).Replace("<!-- -->", "", StringComparison.Ordinal);

    private static MarkdownOptions Unsafe(MarkdownFlavor flavor) => new() { Flavor = flavor, Html = new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true } };
}
