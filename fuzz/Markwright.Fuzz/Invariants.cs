using System.Reflection;
using System.Text.RegularExpressions;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Fuzz;

/// <summary>Which invariant an input breaks, and in which flavor.</summary>
internal sealed record Fault(string Flavor, string Broken);

/// <summary>What must hold for every input.</summary>
internal static partial class Invariants
{
    public static OrderedDictionary<string, MarkdownOptions> Flavors { get; } = new()
    {
        ["commonmark"] = Unsafe(MarkdownFlavor.CommonMark),
        ["gfm"] = Unsafe(MarkdownFlavor.Gfm),
        ["github"] = Unsafe(MarkdownFlavor.GitHub),
        ["everything"] = Unsafe(EverySwitch()),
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

        MarkdownOptions partial = options with { Partial = true };
        if (Markdown.Parse(text, partial).ToHtml() != Markdown.ToHtml(text, partial))
        {
            return "the tree of a partial text renders differently from the text";
        }

        if (document.ToMarkdown(options) != text)
        {
            return "an unedited round trip differs";
        }

        if (document.Rewrite<Node>(node => node with { }).ToMarkdown(options) != text)
        {
            return "an edit that changes nothing changes the text";
        }

        // A footnote whose label also names a link can be read, but is refused in a built tree.
        bool isAmbiguous = document.Descendants<FootnoteReference>().Any(note => document.FindDefinition("^" + note.Label) is not null);
        if (!isAmbiguous && WithFlatAltText(Markdown.ToHtml(WriteWithoutSource(text, options), options)) != WithFlatAltText(html))
        {
            return "writing the tree without its source changes the meaning";
        }

        string formatted = Markdown.Format(text, options);
        if (WithoutSeparators(Markdown.ToHtml(formatted, options)) != WithoutSeparators(html))
        {
            return "formatting changes the meaning";
        }

        return Markdown.Format(formatted, options) == formatted ? null : "formatting is not stable";
    }

    private static string WriteWithoutSource(string text, MarkdownOptions options) =>
        Markdown.Read(text, options).ToDocument(options).Rewrite<Text>(parsed => new Text(parsed.Value))
            .ToMarkdown(options with { Writer = new() { ExactWhitespace = true } });

    /// <summary>The writer puts an empty comment between nodes that would otherwise merge, and a <c>wbr</c> before a tag that would start a block.</summary>
    private static string WithoutSeparators(string html) =>
        html.Replace("<!-- -->\n", "", StringComparison.Ordinal).Replace("<!-- -->", "", StringComparison.Ordinal).Replace("<wbr>", "", StringComparison.Ordinal);

    /// <summary>A line feed in built text is a soft break, which is a space in the description of an image.</summary>
    private static string WithFlatAltText(string html) => AltText().Replace(WithoutSeparators(html), alt => alt.Value.Replace('\n', ' '));

    [GeneratedRegex("alt=\"[^\"]*")]
    private static partial Regex AltText();

    private static MarkdownFlavor EverySwitch()
    {
        MarkdownFlavor flavor = new();
        foreach (PropertyInfo property in typeof(MarkdownFlavor).GetProperties().Where(one => one.PropertyType == typeof(bool)))
        {
            property.SetValue(flavor, true);
        }

        return flavor;
    }

    private static MarkdownOptions Unsafe(MarkdownFlavor flavor) =>
        new() { Flavor = flavor, Html = new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true } };
}
