using System.Text;
using System.Text.Json;
using Markwright.Grammar;

namespace Markwright.Mdast;

/// <summary>
/// mdast splits a label in two: <c>identifier</c> keeps the escapes and is what matches, and <c>label</c> keeps the letter case.
/// </summary>
internal static class MdastLabels
{
    public static void Write(Utf8JsonWriter json, string label)
    {
        json.WriteString("identifier", Labels.Normalize(label));
        json.WriteString("label", Escapes.Decode(label));
    }

    public static string Read(JsonNode node)
    {
        string? label = node.String("label");
        string identifier = Spell(node.String("identifier") ?? label ?? node.RequiredString("identifier"));
        label = Spell(label ?? identifier);
        return Labels.Normalize(label) == Labels.Normalize(identifier) ? label : identifier;
    }

    /// <summary>Puts the label on one line, and escapes its brackets.</summary>
    private static string Spell(string label)
    {
        label = string.Join(' ', label.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        StringBuilder spelled = new(label.Length);
        for (int index = 0; index < label.Length; index++)
        {
            if (Escapes.IsEscape(label, index))
            {
                spelled.Append(label[index++]);
            }
            else if (label[index] is '[' or ']')
            {
                spelled.Append('\\');
            }

            spelled.Append(label[index]);
        }

        return spelled.ToString();
    }
}
