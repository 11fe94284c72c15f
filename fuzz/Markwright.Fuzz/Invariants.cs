using System.Reflection;
using System.Text.RegularExpressions;
using Markwright.Extensions;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Fuzz;

/// <summary>Which invariant an input breaks, and in which flavor.</summary>
internal sealed record Fault(string Flavor, string Broken);

/// <summary>What must hold for every input.</summary>
internal static partial class Invariants
{
    private static readonly string[] Sites = ["mkdocs", "docfx", "vitepress", "docusaurus", "jekyll", "hugo", "obsidian"];

    /// <summary>The options of HTML that add a pass of their own.</summary>
    public static HtmlOptions Polished { get; } =
        new() { RawHtml = RawHtml.Sanitize, Emoji = true, SmartPunctuation = true, Diagrams = true };

    public static OrderedDictionary<string, MarkdownOptions> Flavors { get; } = new()
    {
        ["commonmark"] = Unsafe(MarkdownFlavor.CommonMark),
        ["gfm"] = Unsafe(MarkdownFlavor.Gfm),
        ["github"] = Unsafe(MarkdownFlavor.GitHub),
        ["everything"] = Unsafe(EverySwitch()),

        // Literal tags hide all raw HTML from the other switches.
        ["everything-with-html"] = Unsafe(EverySwitch() with { LiteralTags = false }),
        ["chat"] = Unsafe(MarkdownFlavor.Chat),
        ["markdig"] = Unsafe(MarkdownFlavor.Markdig),
        ["mkdocs"] = Unsafe(MarkdownFlavor.MkDocs),
        ["docfx"] = Unsafe(MarkdownFlavor.DocFx),
        ["vitepress"] = Unsafe(MarkdownFlavor.VitePress),
        ["docusaurus"] = Unsafe(MarkdownFlavor.Docusaurus),
        ["jekyll"] = Unsafe(MarkdownFlavor.Jekyll),
        ["hugo"] = Unsafe(MarkdownFlavor.Hugo),
        ["obsidian"] = Unsafe(MarkdownFlavor.Obsidian),
    };

    /// <summary>
    /// Checks four flavors, one of the sites and one other preset. The length chooses those, so that a replay chooses
    /// the same.
    /// </summary>
    public static Fault? Check(string text) =>
        Check(text, "commonmark") ?? Check(text, "github") ?? Check(text, "everything")
        ?? Check(text, "everything-with-html")
        ?? Check(text, Sites[text.Length % Sites.Length])
        ?? Check(text, text.Length / Sites.Length % 2 == 0 ? "chat" : "markdig");

    public static Fault? Check(string text, string flavor)
    {
        try
        {
            return FindBroken(text, flavor) is { } broken ? new(flavor, broken) : null;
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

    private static string? FindBroken(string text, string flavor)
    {
        MarkdownOptions options = Flavors[flavor];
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

        MarkdownOptions polished = options with { Html = Polished };
        if (document.ToHtml(polished) != Markdown.ToHtml(text, polished))
        {
            return "the tree is sanitized or typeset differently from the text";
        }

        if (document.ToMarkdown(options) != text)
        {
            return "an unedited round trip differs";
        }

        if (document.Rewrite<Node>(node => node with { }).ToMarkdown(options) != text)
        {
            return "an edit that changes nothing changes the text";
        }

        // A site's engine lacks spellings that our parser has, such as a break in a heading, so HTML stands in for them.
        if (!Sites.Contains(flavor) && !IsWrittenWithItsMeaning(document, text, html, options))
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

    private static bool IsWrittenWithItsMeaning(Document document, string text, string html, MarkdownOptions options)
    {
        // A footnote whose label also names a link can be read, but is refused in a built tree.
        if (document.Descendants<FootnoteReference>().Any(note => document.FindDefinition("^" + note.Label) is not null))
        {
            return true;
        }

        if (WriteWithoutSource(text, options) is not { } written)
        {
            return true;
        }

        return Comparable(Markdown.ToHtml(written, options)) == Comparable(html) || MayPairAnew(document, written);

        // Words take no escape, so built text becomes an abbreviation wherever it spells one.
        // A grid's column is drawn wider if its text needs it, so the shares of the columns are no part of the meaning.
        static string Comparable(string page) =>
            ColumnShare().Replace(AddedTag().Replace(WithPlainLineFeeds(page), ""), "<col");
    }

    /// <summary>
    /// A <c>{% raw %}</c> that starts a line makes a block with any end tag below it, unless an indentation or a reference kept
    /// it from that in the source. The writer hides neither tag, since a template engine pairs them and a builder means it to.
    /// </summary>
    private static bool MayPairAnew(Document document, string written) =>
        EndTag().IsMatch(written)
        && document.Descendants<TemplateTag>().Any(tag => IsLeftOpen(tag.Value.Split('\n')[0]));

    private static bool IsLeftOpen(string line) => OpeningTag().IsMatch(line) && !EndTag().IsMatch(line);

    [GeneratedRegex(@"^(\{%[\s+-]*(raw|highlight)|\{\{<)")]
    private static partial Regex OpeningTag();

    [GeneratedRegex(@"\{%[\s+-]*end(raw|highlight)|\{\{<[\s+-]*/")]
    private static partial Regex EndTag();

    /// <summary>Null if only HTML can say the tree, and the flavor reads tags as text.</summary>
    private static string? WriteWithoutSource(string text, MarkdownOptions options)
    {
        try
        {
            return Markdown.Read(text, options).ToDocument(options).Rewrite<Text>(parsed => new Text(parsed.Value))
                .ToMarkdown(options with { Writer = new() { ExactWhitespace = true } });
        }
        catch (MarkdownWriteException refusal) when (refusal.Code == ErrorCodes.NeedsHtml && options.Flavor.LiteralTags)
        {
            return null;
        }
    }

    /// <summary>
    /// The writer puts an empty comment between nodes that would otherwise merge, and a <c>wbr</c> before a tag that would
    /// start a block.
    /// </summary>
    private static string WithoutSeparators(string html) => html
        .Replace("<!-- -->\n", "", StringComparison.Ordinal)
        .Replace("<!-- -->", "", StringComparison.Ordinal)
        .Replace("<wbr>", "", StringComparison.Ordinal);

    /// <summary>
    /// A line feed in built text is a soft break, which is a space in the description of an image. In HTML that stands in for a
    /// node it is a reference, since a blank line would end the block.
    /// </summary>
    private static string WithPlainLineFeeds(string html) =>
        AltText().Replace(WithoutSeparators(html).Replace("&#10;", "\n", StringComparison.Ordinal), alt => alt.Value.Replace('\n', ' '));

    /// <summary>An abbreviation's tag, or the comment that closes a stray backtick in a cell.</summary>
    [GeneratedRegex("<abbr title=\"[^\"]*\">|</abbr>|<!--`+-->(?=</t[dh]>)")]
    private static partial Regex AddedTag();

    [GeneratedRegex("<col style=\"width:[0-9.]+%\"")]
    private static partial Regex ColumnShare();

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
