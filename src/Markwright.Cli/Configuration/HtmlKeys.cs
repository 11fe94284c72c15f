using Markwright.Highlighting;
using Markwright.Html;

namespace Markwright.Cli.Configuration;

/// <summary>The keys under <c>[html]</c>.</summary>
internal static class HtmlKeys
{
    /// <summary>In a list, this item stands for the list's default.</summary>
    private const string Defaults = "...";

    public static SettingKey[] Create() =>
    [
        Key("raw-html", (html, value) => html with { RawHtml = ReadRawHtml(value) }),
        Allowed("tags", (list, value) => list with { Tags = ReadList(value, HtmlAllowList.Default.Tags) }),
        Allowed("attributes", (list, value) => list with { Attributes = ReadList(value, HtmlAllowList.Default.Attributes) }),
        Allowed("schemes", (list, value) => list with { Schemes = ReadList(value, HtmlAllowList.Default.Schemes) }),
        Key("allow-dangerous-urls", (html, value) => html with { AllowDangerousUrls = value.Boolean() }),
        SettingKey.Option("html.filtered-tags", (options, value) => options with { FilteredTags = value.Strings() }),
        Key("dialect", (html, value) => html with { Dialect = ReadDialect(value) }),
        Key("soft-breaks-as-hard-breaks", (html, value) => html with { SoftBreaksAsHardBreaks = value.Boolean() }),
        Key("compact", (html, value) => html with { Compact = value.Boolean() }),
        Key("emoji", (html, value) => html with { Emoji = value.Boolean() }),
        Key("smart-punctuation", (html, value) => html with { SmartPunctuation = value.Boolean() }),
        Key("diagrams", (html, value) => html with { Diagrams = value.Boolean() }),
        Key("heading-ids", (html, value) => html with { HeadingIds = value.Boolean() }),
        Key("heading-id-style", (html, value) => html with
        {
            HeadingIdStyle = value.Choice(("github", HeadingIdStyle.GitHub), ("markdig", HeadingIdStyle.Markdig)),
        }),
        Key("source-lines", (html, value) => html with { SourceLines = value.Boolean() }),
        Key("heading-anchors", (html, value) => html with { HeadingAnchors = value.Boolean() }),
        Key("heading-classes", (html, value) => html with { HeadingClasses = value.Strings() }),
        Key("id-prefix", (html, value) => html with { IdPrefix = value.String() }),
        Key("prefix-fragment-links", (html, value) => html with { PrefixFragmentLinks = value.Boolean() }),
        Key("no-follow-external-links", (html, value) => html with { NoFollowExternalLinks = value.Boolean() }),
        Key("open-external-links-in-new-tab", (html, value) => html with { OpenExternalLinksInNewTab = value.Boolean() }),
        Key("internal-hosts", (html, value) => html with { InternalHosts = value.Strings() }),
        Key("code-class-prefix", (html, value) => html with { CodeClassPrefix = value.String() }),
        Key("default-language", (html, value) => html with { DefaultLanguage = value.String() }),
        Key("line-numbers", (html, value) => html with { LineNumbers = value.Boolean() }),
        Key("backend-blocks", (html, value) => html with { BackendBlocks = value.Boolean() }),
        new("html.page", (settings, value) => settings with { IsPage = value.Boolean() }),
        Page("title", (page, value) => page with { Title = value.String() }),
        Page("language", (page, value) => page with { Language = value.String() }),
        Page("head", (page, value) => page with { Head = value.String() }),
        new("html.highlight", (settings, value) => settings with { Highlights = value.Boolean() }),
        Highlighting("theme", (colors, value) => colors with { Theme = ReadTheme(value) }),
        Highlighting("dark-theme", (colors, value) => colors with { DarkTheme = ReadTheme(value) }),
    ];

    private static RawHtml ReadRawHtml(SettingValue value) => value.Choice(
        ("omit", RawHtml.Omit), ("escape", RawHtml.Escape), ("sanitize", RawHtml.Sanitize), ("allow", RawHtml.Allow));

    private static HtmlDialect ReadDialect(SettingValue value) =>
        value.Choice(("spec", HtmlDialect.Spec), ("html", HtmlDialect.Html), ("xhtml", HtmlDialect.Xhtml));

    private static HighlightTheme ReadTheme(SettingValue value) =>
        HighlightTheme.FromName(value.Choice([.. HighlightTheme.Names.Select(name => (name, name))]));

    private static string[] ReadList(SettingValue value, IReadOnlyList<string> defaults) =>
        [.. value.Strings().SelectMany(item => item == Defaults ? defaults : [item])];

    private static SettingKey Key(string name, Func<HtmlOptions, SettingValue, HtmlOptions> set) =>
        SettingKey.Option($"html.{name}", (options, value) => options with { Html = set(options.Html, value) });

    private static SettingKey Allowed(string name, Func<HtmlAllowList, SettingValue, HtmlAllowList> set) =>
        Key($"allowed-{name}", (html, value) => html with { AllowList = set(html.AllowList, value) });

    private static SettingKey Page(string name, Func<HtmlPage, SettingValue, HtmlPage> set) =>
        new($"html.{name}", (settings, value) => settings with { Page = set(settings.Page, value) });

    private static SettingKey Highlighting(string name, Func<HighlightOptions, SettingValue, HighlightOptions> set) =>
        new($"html.{name}", (settings, value) => settings with { Highlighting = set(settings.Highlighting, value) });
}
