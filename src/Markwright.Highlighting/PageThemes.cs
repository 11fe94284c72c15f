namespace Markwright.Highlighting;

/// <summary>
/// The default themes. Each colour has a contrast of at least 4.5 with its background, which is that of code in a standalone page.
/// </summary>
internal static class PageThemes
{
    private static readonly (string Light, string Dark, string Selectors)[] Colours =
    [
        ("#626b78", "#8d98a7", "comment, punctuation.definition.comment, string.comment, string.quoted.docstring, "
            + "markup.quote, meta.diff.header"),
        ("#b4236c", "#ff8fbd", "keyword, storage, keyword.operator.new, keyword.operator.expression, "
            + "keyword.operator.word, keyword.operator.logical.python, variable.language"),
        ("#17703a", "#8bd49c", "string, markup.inserted, markup.inline.raw"),
        ("#a04a00", "#f5b573", "constant, support.constant, keyword.other.unit, string.regexp, markup.changed, "
            + "punctuation.definition.list"),
        ("#6b3fc4", "#c3a6ff", "entity.name.function, support.function, entity.other.attribute-name, entity.name.command, "
            + "meta.diff.range"),
        ("#0a6a80", "#6fd3e6", "entity.name.type, entity.name.class, entity.other.inherited-class, support.type, "
            + "support.class"),
        ("#0b5fcc", "#7db9ff", "entity.name.tag, support.type.property-name, markup.heading, markup.underline.link, "
            + "entity.name.section, keyword.other.definition.ini"),
        ("#c5222f", "#ff8f8a", "markup.deleted, invalid"),

        // What would otherwise take the colour of the keyword or string around it.
        ("#1f242b", "#dfe4ea", "keyword.operator, meta.embedded, meta.interpolation, meta.template.expression, "
            + "string variable, string.unquoted.argument, storage.modifier.import"),
    ];

    public static Palette Create(bool isDark)
    {
        Palette palette = new();
        string foreground = isDark ? "#dfe4ea" : "#1f242b";
        string background = isDark ? "#1c2128" : "#f5f7f9";
        palette.SetDefaults(foreground, background);
        foreach ((string light, string dark, string selectors) in Colours)
        {
            palette.Add(selectors, isDark ? dark : light, null);
        }

        palette.Add("markup.heading, markup.bold", null, "bold");
        palette.Add("markup.italic", null, "italic");
        return palette;
    }
}
