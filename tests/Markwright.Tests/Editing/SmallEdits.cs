using System.Text.RegularExpressions;
using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Editing;

/// <summary>An edit of one node, and the most characters that it may remove from the text and add to it.</summary>
internal sealed record SmallEdit(Node Target, Node Replacement, int Size);

/// <summary>Edits that give no cause to touch anything else, so that their size is known.</summary>
internal static class SmallEdits
{
    private const string Letters = "zq";

    /// <summary>The delimiters and spaces that a new cell takes, with the room that a padded table gives it.</summary>
    private const int CellMarkup = 8;

    /// <summary>Between two letters, but not in a scheme such as <c>http:</c>, which decides how the text around it is read.</summary>
    private static readonly Regex InsideWord = new("(?<=[a-z])(?=[a-z])(?![a-z]*:)");

    /// <summary>The small edits that a document allows.</summary>
    public static IEnumerable<SmallEdit> In(Document document)
    {
        // The text of a short reference is its label.
        HashSet<Node> labels = new(ReferenceEqualityComparer.Instance);
        labels.UnionWith(document.Descendants<Reference>()
            .Where(link => link.Form != ReferenceForm.Full)
            .SelectMany(link => link.Descendants()));

        // A longer word may widen its column in every line of a grid.
        labels.UnionWith(document.Descendants<GridTable>().SelectMany(grid => grid.Descendants()));
        return document.Descendants().Where(node => !labels.Contains(node)).SelectMany(node => Of(node));
    }

    private static IEnumerable<SmallEdit> Of(Node node)
    {
        if (WithLongerWord(node) is { } longer && !longer.Equals(node))
        {
            yield return new(node, longer, Letters.Length);
        }

        switch (node)
        {
            case ListItem { IsChecked: bool ticked } item:
                yield return new(item, item with { IsChecked = !ticked }, " x".Length);
                break;
            case Heading { Style: HeadingStyle.Atx, Level: < 6 } heading:
                yield return new(heading, heading with { Level = heading.Level + 1 }, "##".Length);
                break;
            case Table table:
                int fillers = table.Rows.Count * table.Rows[0].Cells.Count * CellMarkup;
                yield return new(table, table.InsertColumn(0, Letters), fillers + ((table.Rows.Count + 1) * CellMarkup));
                break;
            case ListBlock { Items.Count: > 1 } list:
                // The item has a line of its own and may have a blank one, each with a margin.
                int marker = list.Items[^1].Position!.Value.Start.Column + "999999999.    \r\n".Length;
                yield return new(list, list with { Items = list.Items.Add(Letters) }, Letters.Length + (2 * marker));
                break;
        }
    }

    private static Node? WithLongerWord(Node node) => node switch
    {
        Text text => text with { Value = Lengthen(text.Value) },
        InlineCode code => code with { Code = Lengthen(code.Code) },
        InlineMath math => math with { Value = Lengthen(math.Value) },
        Link link => link with { Url = Lengthen(link.Url) },
        Image image => image with { Url = Lengthen(image.Url) },
        LinkDefinition definition => definition with { Url = Lengthen(definition.Url) },
        CodeBlock code => code with { Code = Lengthen(code.Code) },
        MathBlock math => math with { Value = Lengthen(math.Value) },
        FrontMatter matter => matter with { Value = Lengthen(matter.Value) },
        WikiLink link => link with { Target = Lengthen(link.Target) },
        WikiEmbed embed => embed with { Target = Lengthen(embed.Target) },
        Container container => container with { Name = Lengthen(container.Name) },
        IndentedContainer container => container with { Name = Lengthen(container.Name) },
        TemplateBlock block => block with { Body = Lengthen(block.Body) },
        _ => null,
    };

    private static string Lengthen(string text) => InsideWord.Replace(text, Letters, 1);
}
