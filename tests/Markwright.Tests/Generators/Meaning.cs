using System.Text.RegularExpressions;
using Markwright.Extensions;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Generators;

/// <summary>
/// Spells out what a tree means, so that two can be compared where equality is too strict: adjacent texts are one,
/// an emphasis is the same as its HTML tags, and the comments that part two nodes count for nothing.
/// </summary>
internal static partial class Meaning
{
    public static string Of(Node node) => node switch
    {
        Text text => Escape(text.Value),
        SoftBreak => "\n",
        HardBreak or HtmlInline { Html: "<br />" } => "<br>",
        HtmlInline { Html: "<!-- -->" or "<wbr>" } or HtmlBlock { Html: "<!-- -->" } => "",
        HtmlInline { Html: ['<', '!', '-', '-', '`', ..] } => "",
        HtmlInline html => html.Html,
        HtmlElement element => Tag(element.Tag, element.Inlines),
        Emphasis emphasis => Tag("em", emphasis.Inlines),
        Strong strong => Tag("strong", strong.Inlines),
        Strikethrough struck => Tag("del", struck.Inlines),
        InlineCode code => $"<code>{Escape(code.Code)}</code>",
        InlineMath math => Group(math.IsDisplay ? "display" : "math", [], math.Value),
        Link link => Group("link", link.Inlines, link.Url, link.Title),
        Autolink link => Group("link", [new Text(link.Address)], link.Url, null),
        Image image => Group("image", image.Inlines, image.Url, image.Title),
        Reference reference => Group(reference.GetType().Name, reference.Inlines, Label(reference.Label)),
        FootnoteReference note => Group("note", [], Label(note.Label)),
        Paragraph paragraph => Group("p", paragraph.Inlines),
        Heading heading => Group($"h{heading.Level}", heading.Inlines, [.. heading.Attributes.Cast<object>()]),
        BlockQuote quote => Group("quote", quote.Blocks),
        Admonition admonition => Group(admonition.Kind, admonition.Blocks, admonition.Title, admonition.Fold),
        ListBlock list => Group(list is OrderedList ordered ? $"ol{ordered.Start}{ordered.Numerals}" : "ul", list.Items, Spacing(list.IsTight)),
        ListItem item => Group("li", item.Blocks, item.IsChecked),
        CodeBlock { Info: "math", Code: [.. var tex, '\n'] } => Group("mathblock", [], tex),
        CodeBlock code => Group("pre", [], code.Info, code.Code),
        HtmlBlock html => Group("html", [], html.Html.Trim()),
        Table table => Group("table", table.Rows, [.. table.Alignments.Cast<object>()]),
        TableRow row => Group("tr", row.Cells),
        TableCell cell => Group("td", [.. cell.Inlines, .. cell.Blocks]),
        LinkDefinition definition => Group("def", [], Label(definition.Label), definition.Url, definition.Title),
        FootnoteDefinition footnote => Group("footnote", footnote.Blocks, Label(footnote.Label)),
        DefinitionList list => Group("dl", list.Items, Spacing(list.IsTight)),
        DefinitionTerm term => Group("dt", term.Inlines),
        DefinitionDescription description => Group("dd", description.Blocks),
        MathBlock math => Group("mathblock", [], math.Value),
        FrontMatter matter => Group($"{matter.Format}", [], matter.Value),
        Document document => string.Concat(document.Blocks.Select(Of)),
        ThematicBreak => Group("hr", []),
        BlockTitle title => Group("title", title.Inlines),
        CustomInline custom => OfCustom(custom),
        CustomBlock custom => OfCustom(custom),
        _ => throw Unknown(node),
    };

    /// <summary>The meaning where wrapping may have moved the soft breaks.</summary>
    public static string Unwrapped(Node node) => Of(node).Replace('\n', ' ');

    /// <summary>
    /// The meaning where whitespace may have been tidied, and emphasis that held nothing else dropped.
    /// </summary>
    public static string Tidied(Node node)
    {
        string text = Whitespace().Replace(Of(node), "");
        for (string before = ""; before != text;)
        {
            (before, text) = (text, EmptyTags().Replace(text, ""));
        }

        return text;
    }

    private static string OfCustom(CustomInline node) => node switch
    {
        RuleInline { Rule: DelimiterSyntax rule } => Tag(rule.Tag, node.Inlines),
        WikiLink link => Group("wiki", link.Inlines, link.Target),
        WikiEmbed embed => Group("embed", [], embed.Target, embed.Description),
        TemplateTag tag => Group("template", [], tag.Value),
        Attributed attributed => Group("attributed", attributed.Inlines, [.. attributed.Attributes.Cast<object>()]),
        Abbreviation word => Group("abbr", [], word.Label, word.Description),
        BlockAttributes block => Group("attributes", [], [.. block.Attributes.Cast<object>()]),
        Gloss => Tag("dfn", node.Inlines),
        Sample => Tag("samp", node.Inlines),
        _ => throw Unknown(node),
    };

    private static string OfCustom(CustomBlock node) => node switch
    {
        Container container => Titled(container, [container.Name, .. container.Attributes.Cast<object>()]),
        IndentedContainer container => Titled(container, container.Name, container.Fold),
        ContentTab tab => Titled(tab, tab.IsSelected, tab.StartsSet),
        Details details => Titled(details, details.IsOpen),
        Box or Thinking or GridRow => Titled((RuleBlock)node),
        GridTable table => Titled(table, [table.HeaderRows, .. table.Alignments.Cast<object>()]),
        GridCell cell => Titled(cell, cell.ColumnSpan, cell.RowSpan),
        AbbreviationDefinition definition => Group("abbr", [], definition.Label, definition.Description),
        TemplateBlock template => Group("template", [], template.Opening, template.Body, template.Closing),
        Quotation => Group("quote", node.Blocks),
        _ => throw Unknown(node),
    };

    private static string Titled(RuleBlock block, params object?[] facts) =>
        Group(block.GetType().Name, block.Title is null ? [.. block.Blocks] : [block.Title, .. block.Blocks], facts);

    private static NotSupportedException Unknown(Node node) =>
        new($"{nameof(Meaning)} must be taught what a {node.GetType().Name} means.");

    private static string Escape(string text) => text.Replace("<", "‹", StringComparison.Ordinal);

    private static string Label(string label) =>
        string.Join(' ', label.ToUpperInvariant().Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));

    private static string Spacing(bool isTight) => isTight ? "tight" : "loose";

    private static string Tag(string tag, IEnumerable<Node> children) =>
        $"<{tag}>{string.Concat(children.Select(Of))}</{tag}>";

    private static string Group(string name, IEnumerable<Node> children, params object?[] facts) =>
        $"«{name}{string.Concat(facts.Select(fact => $"¦{fact}"))}:{string.Concat(children.Select(Of))}»";

    [GeneratedRegex(@"\s|<br>")]
    private static partial Regex Whitespace();

    [GeneratedRegex(@"<(em|strong|del|mark|ins|sup|sub|s)></\1>")]
    private static partial Regex EmptyTags();
}
