namespace Markwright.Cli.Configuration;

/// <summary>The flavors, and the switches under <c>[syntax]</c>.</summary>
internal static class SyntaxKeys
{
    public static MarkdownFlavor ReadFlavor(SettingValue value) =>
        MarkdownFlavor.FromName(value.Choice([.. MarkdownFlavor.Names.Select(name => (name, name))]));

    public static SettingKey[] Create() =>
    [
        Key("tables", (flavor, on) => flavor with { Tables = on }),
        Key("strikethrough", (flavor, on) => flavor with { Strikethrough = on }),
        Key("task-lists", (flavor, on) => flavor with { TaskLists = on }),
        Key("extended-autolinks", (flavor, on) => flavor with { ExtendedAutolinks = on }),
        Key("tag-filter", (flavor, on) => flavor with { TagFilter = on }),
        Key("footnotes", (flavor, on) => flavor with { Footnotes = on }),
        Key("math", (flavor, on) => flavor with { Math = on }),
        Key("admonitions", (flavor, on) => flavor with { Admonitions = on }),
        Key("front-matter", (flavor, on) => flavor with { FrontMatter = on }),
        Key("heading-attributes", (flavor, on) => flavor with { HeadingAttributes = on }),
        Key("definition-lists", (flavor, on) => flavor with { DefinitionLists = on }),
        Key("containers", (flavor, on) => flavor with { Containers = on }),
        Key("indented-containers", (flavor, on) => flavor with { IndentedContainers = on }),
        Key("mark", (flavor, on) => flavor with { Mark = on }),
        Key("insert", (flavor, on) => flavor with { Insert = on }),
        Key("superscript", (flavor, on) => flavor with { Superscript = on }),
        Key("subscript", (flavor, on) => flavor with { Subscript = on }),
        Key("wiki-links", (flavor, on) => flavor with { WikiLinks = on }),
        Key("attributes", (flavor, on) => flavor with { Attributes = on }),
        Key("latex-math", (flavor, on) => flavor with { LatexMath = on }),
        Key("cjk-emphasis", (flavor, on) => flavor with { CjkEmphasis = on }),
        Key("templates", (flavor, on) => flavor with { Templates = on }),
        Key("abbreviations", (flavor, on) => flavor with { Abbreviations = on }),
        Key("lettered-lists", (flavor, on) => flavor with { LetteredLists = on }),
        Key("grid-tables", (flavor, on) => flavor with { GridTables = on }),
        Key("block-attributes", (flavor, on) => flavor with { BlockAttributes = on }),
        Key("pipes-in-code", (flavor, on) => flavor with { PipesInCode = on }),
        Key("spaced-math", (flavor, on) => flavor with { SpacedMath = on }),
        Key("two-tildes", (flavor, on) => flavor with { TwoTildes = on }),
        Key("literal-tags", (flavor, on) => flavor with { LiteralTags = on }),
        Key("thinking", (flavor, on) => flavor with { Thinking = on }),
    ];

    private static SettingKey Key(string name, Func<MarkdownFlavor, bool, MarkdownFlavor> set) => SettingKey.Option(
        $"syntax.{name}",
        (options, value) => options with { Flavor = set(options.Flavor, value.Boolean()) });
}
