using System.Text.Json;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Writes the fields of a node other than <c>type</c>, <c>value</c>, <c>data</c>, <c>children</c> and <c>position</c>.</summary>
internal static class MdastFields
{
    /// <summary>mdast spreads a loose list over its items, so <paramref name="isLoose"/> tells of the node's parent.</summary>
    public static void Write(Utf8JsonWriter json, Node node, bool isLoose)
    {
        switch (node)
        {
            case Heading heading:
                json.WriteNumber("depth", heading.Level);
                WriteAttributes(json, heading.Attributes);
                break;
            case Admonition:
                json.WriteBoolean("admonition", true);
                break;
            case ListBlock list:
                WriteList(json, list);
                break;
            case ListItem item:
                WriteItem(json, item, isLoose);
                break;
            case DefinitionDescription:
                json.WriteBoolean("spread", isLoose);
                break;
            case CodeBlock code:
                WriteCode(json, code);
                break;
            case Table table:
                WriteAlignments(json, table);
                break;
            case MathBlock:
                json.WriteNull("meta");
                break;
            case InlineMath { IsDisplay: true }:
                json.WriteBoolean("display", true);
                break;
            case LinkDefinition definition:
                MdastLabels.Write(json, definition.Label);
                WriteTarget(json, definition.Url, definition.Title);
                break;
            case FootnoteDefinition footnote:
                MdastLabels.Write(json, footnote.Label);
                break;
            case FootnoteReference footnote:
                MdastLabels.Write(json, footnote.Label);
                break;
            case Link link:
                WriteTarget(json, link.Url, link.Title);
                break;
            case Autolink link:
                WriteTarget(json, link.Url, null);
                break;
            case Image image:
                WriteTarget(json, image.Url, image.Title);
                json.WriteString("alt", image.ToPlainText());
                break;
            case Reference reference:
                WriteReference(json, reference);
                break;
            case HtmlElement element:
                json.WriteString("name", element.Tag);
                json.WriteBoolean("selfClosing", element.IsSelfClosing);
                WriteAttributes(json, element.Attributes);
                break;
        }
    }

    private static void WriteList(Utf8JsonWriter json, ListBlock list)
    {
        json.WriteBoolean("ordered", list is OrderedList);
        if (list is OrderedList ordered)
        {
            json.WriteNumber("start", ordered.Start);
            if (ordered.Numerals != ListNumerals.Digits)
            {
                json.WriteString("numerals", ListTypes.Of(ordered.Numerals));
            }
        }
        else
        {
            json.WriteNull("start");
        }

        json.WriteBoolean("spread", !list.IsTight && list.Items.Count > 1);
    }

    private static void WriteItem(Utf8JsonWriter json, ListItem item, bool isLoose)
    {
        json.WriteBoolean("spread", isLoose && item.Blocks.Count > 1);
        if (item.IsChecked is { } isChecked)
        {
            json.WriteBoolean("checked", isChecked);
        }
        else
        {
            json.WriteNull("checked");
        }
    }

    private static void WriteCode(Utf8JsonWriter json, CodeBlock code)
    {
        json.WriteString("lang", code.Language);
        string? meta = code.Info?[code.Language!.Length..].TrimStart(' ', '\t');
        json.WriteString("meta", meta is "" ? null : meta);

        // The value has no last line ending, so one blank line would read back as no lines.
        if (code.Code == "\n")
        {
            json.WriteBoolean("blankLine", true);
        }
    }

    private static void WriteAlignments(Utf8JsonWriter json, Table table)
    {
        json.WriteStartArray("align");
        int columns = table.Rows.Count > 0 ? table.Rows[0].Cells.Count : 0;
        for (int column = 0; column < columns; column++)
        {
            json.WriteStringValue(ColumnAlignments.NameOf(table.AlignmentOf(column)));
        }

        json.WriteEndArray();
    }

    private static void WriteTarget(Utf8JsonWriter json, string url, string? title)
    {
        json.WriteString("url", url);
        json.WriteString("title", title);
    }

    private static void WriteReference(Utf8JsonWriter json, Reference reference)
    {
        MdastLabels.Write(json, reference.Label);
        json.WriteString("referenceType", reference.Form switch
        {
            ReferenceForm.Collapsed => "collapsed",
            ReferenceForm.Shortcut => "shortcut",
            _ => "full",
        });
        if (reference is ReferenceImage)
        {
            json.WriteString("alt", reference.ToPlainText());
        }
    }

    private static void WriteAttributes(Utf8JsonWriter json, IReadOnlyList<HtmlAttribute> attributes)
    {
        if (attributes.Count == 0)
        {
            return;
        }

        json.WriteStartArray("attributes");
        foreach ((string name, string? value) in attributes)
        {
            json.WriteStartObject();
            json.WriteString("name", name);
            json.WriteString("value", value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
