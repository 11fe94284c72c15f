using Markwright.Cli.Files;
using Markwright.Highlighting;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Cli.Configuration;

/// <summary>Every key of <c>markwright.toml</c>, and what it sets.</summary>
internal static class SettingKeys
{
    private static readonly (string Name, Func<Settings, SettingValue, Settings> Set)[] Keys =
    [
        Option("flavor", (o, v) => o with { Flavor = v.Choice(("commonmark", MarkdownFlavor.CommonMark), ("gfm", MarkdownFlavor.Gfm), ("github", MarkdownFlavor.GitHub)) }),
        ("encoding", (s, v) => s with { Encoding = TextEncoding.Find(v.String()) ?? throw v.Invalid("a name such as utf-16le, windows-1252 or shift_jis, or a code page number") }),
        ("exclude", (s, v) => s with { Exclusions = Exclusions.From(v.Strings(), v.ValuePlace) }),

        Syntax("tables", (f, on) => f with { Tables = on }),
        Syntax("strikethrough", (f, on) => f with { Strikethrough = on }),
        Syntax("task-lists", (f, on) => f with { TaskLists = on }),
        Syntax("extended-autolinks", (f, on) => f with { ExtendedAutolinks = on }),
        Syntax("tag-filter", (f, on) => f with { TagFilter = on }),
        Syntax("footnotes", (f, on) => f with { Footnotes = on }),
        Syntax("math", (f, on) => f with { Math = on }),
        Syntax("admonitions", (f, on) => f with { Admonitions = on }),
        Syntax("front-matter", (f, on) => f with { FrontMatter = on }),
        Syntax("heading-attributes", (f, on) => f with { HeadingAttributes = on }),
        Syntax("definition-lists", (f, on) => f with { DefinitionLists = on }),

        Style("bullet", (w, v) => w with { Bullet = v.Character("-*+") }),
        Style("ordered-delimiter", (w, v) => w with { OrderedDelimiter = v.Character(".)") }),
        Style("numbering", (w, v) => w with { Numbering = v.Choice(("counting", ListNumbering.Counting), ("constant", ListNumbering.Constant)) }),
        Style("list-indent", (w, v) => w with { ListIndent = v.Integer(2, 4) }),
        Style("emphasis", (w, v) => w with { Emphasis = v.Character("*_") }),
        Style("strong", (w, v) => w with { Strong = v.Character("*_") }),
        Style("fence", (w, v) => w with { Fence = v.Character("`~") }),
        Style("fence-length", (w, v) => w with { FenceLength = v.Integer(3, 80) }),
        Style("rule", (w, v) => w with { Rule = v.Character("-*_") }),
        Style("heading-style", (w, v) => w with { HeadingStyle = v.Choice(("atx", HeadingStyle.Atx), ("setext", HeadingStyle.Setext)) }),
        Style("hard-break", (w, v) => w with { HardBreak = v.Choice(("backslash", HardBreakStyle.Backslash), ("spaces", HardBreakStyle.Spaces)) }),
        Style("line-ending", (w, v) => w with { LineEnding = v.Choice(("keep", LineEnding.Keep), ("lf", LineEnding.Lf), ("crlf", LineEnding.CrLf), ("cr", LineEnding.Cr)) }),
        Style("pad-tables", (w, v) => w with { PadTables = v.Boolean() }),
        Style("html-fallback", (w, v) => w with { HtmlFallback = v.Boolean() }),
        Style("wrap", (w, v) => v.Value switch
        {
            "keep" => w with { Wrap = Wrapping.Keep },
            "none" => w with { Wrap = Wrapping.None },
            _ => w with { Wrap = Wrapping.Column, WrapColumn = v.Integer(1, otherChoices: "\"keep\", \"none\" or ") },
        }),

        Html("raw-html", (h, v) => h with { RawHtml = v.Choice(("omit", RawHtml.Omit), ("escape", RawHtml.Escape), ("allow", RawHtml.Allow)) }),
        Html("allow-dangerous-urls", (h, v) => h with { AllowDangerousUrls = v.Boolean() }),
        Option("html.filtered-tags", (o, v) => o with { FilteredTags = v.Strings() }),
        Html("dialect", (h, v) => h with { Dialect = v.Choice(("spec", HtmlDialect.Spec), ("html", HtmlDialect.Html), ("xhtml", HtmlDialect.Xhtml)) }),
        Html("soft-breaks-as-hard-breaks", (h, v) => h with { SoftBreaksAsHardBreaks = v.Boolean() }),
        Html("compact", (h, v) => h with { Compact = v.Boolean() }),
        Html("heading-ids", (h, v) => h with { HeadingIds = v.Boolean() }),
        Html("heading-anchors", (h, v) => h with { HeadingAnchors = v.Boolean() }),
        Html("heading-classes", (h, v) => h with { HeadingClasses = v.Strings() }),
        Html("id-prefix", (h, v) => h with { IdPrefix = v.String() }),
        Html("no-follow-external-links", (h, v) => h with { NoFollowExternalLinks = v.Boolean() }),
        Html("open-external-links-in-new-tab", (h, v) => h with { OpenExternalLinksInNewTab = v.Boolean() }),
        Html("internal-hosts", (h, v) => h with { InternalHosts = v.Strings() }),
        Html("code-class-prefix", (h, v) => h with { CodeClassPrefix = v.String() }),
        Html("default-language", (h, v) => h with { DefaultLanguage = v.String() }),
        Html("line-numbers", (h, v) => h with { LineNumbers = v.Boolean() }),
        Html("backend-blocks", (h, v) => h with { BackendBlocks = v.Boolean() }),
        ("html.page", (s, v) => s with { IsPage = v.Boolean() }),
        ("html.title", (s, v) => s with { Page = s.Page with { Title = v.String() } }),
        ("html.language", (s, v) => s with { Page = s.Page with { Language = v.String() } }),
        ("html.head", (s, v) => s with { Page = s.Page with { Head = v.String() } }),
        ("html.highlight", (s, v) => s with { Highlights = v.Boolean() }),
        ("html.theme", (s, v) => s with { Highlighting = s.Highlighting with { Theme = Theme(v) } }),
        ("html.dark-theme", (s, v) => s with { Highlighting = s.Highlighting with { DarkTheme = Theme(v) } }),

        ("toc.depth", (s, v) => s with { TocDepth = v.Integer(1, 6) }),

        Option("limits.max-depth", (o, v) => o with { Limits = o.Limits with { MaxDepth = v.Integer(1) } }),
        Option("limits.max-input-length", (o, v) => o with { Limits = o.Limits with { MaxInputLength = v.Integer(1) } }),
        Option("limits.max-expansion", (o, v) => o with { Limits = o.Limits with { MaxExpansion = v.Integer(0) } }),
    ];

    public static Settings Apply(Settings settings, SettingValue value) =>
        Array.Find(Keys, key => key.Name == value.Key).Set?.Invoke(settings, value)
            ?? throw (IsTable(value.Key) ? value.Invalid("a table") : Unknown(value.Key, value.KeyPlace));

    public static bool IsTable(string name) => Keys.Any(key => key.Name.StartsWith(name + ".", StringComparison.Ordinal));

    public static CliException Unknown(string name, Place place)
    {
        string[] parts = name.Split('.');
        string table = parts.Length > 1 && IsTable(parts[0]) ? parts[0] + "." : "";
        IEnumerable<string> choices = Keys.Where(key => key.Name.StartsWith(table, StringComparison.Ordinal))
            .Select(key => key.Name[table.Length..].Split('.') is [string inner, _] ? $"[{inner}]" : key.Name[table.Length..]);
        string hint = Array.Find(Keys, key => key.Name.Split('.')[^1] == parts[^1].Replace('_', '-')).Name is { } meant && meant != name ? $" Did you mean \"{meant}\"?" : "";
        return new($"The key \"{name}\" is unknown.{hint} The choices {(table is "" ? "at the top" : $"in [{parts[0]}]")} are {string.Join(", ", choices.Distinct())}.", place);
    }

    private static HighlightTheme Theme(SettingValue value) => HighlightTheme.FromName(value.Choice([.. HighlightTheme.Names.Select(name => (name, name))]));

    private static (string, Func<Settings, SettingValue, Settings>) Option(string name, Func<MarkdownOptions, SettingValue, MarkdownOptions> set) =>
        (name, (settings, value) => settings with { Options = set(settings.Options, value) });

    private static (string, Func<Settings, SettingValue, Settings>) Syntax(string name, Func<MarkdownFlavor, bool, MarkdownFlavor> set) =>
        Option($"syntax.{name}", (options, value) => options with { Flavor = set(options.Flavor, value.Boolean()) });

    private static (string, Func<Settings, SettingValue, Settings>) Style(string name, Func<WriterOptions, SettingValue, WriterOptions> set) =>
        Option($"style.{name}", (options, value) => options with { Writer = set(options.Writer, value) });

    private static (string, Func<Settings, SettingValue, Settings>) Html(string name, Func<HtmlOptions, SettingValue, HtmlOptions> set) =>
        Option($"html.{name}", (options, value) => options with { Html = set(options.Html, value) });
}
