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

    public static string ReadLink(MdastObject node) => Read(node, SpellLink);

    public static string ReadFootnote(MdastObject node) => Read(node, SpellFootnote);

    /// <summary>The label if it matches the identifier, and otherwise the identifier.</summary>
    private static string Read(MdastObject node, Func<string, string> spell)
    {
        string identifier = node.String("identifier") ?? node.String("label") ?? node.RequiredString("identifier");
        string spelledIdentifier = spell(identifier);
        string spelledLabel = spell(node.String("label") ?? identifier);
        return Labels.Normalize(spelledLabel) == Labels.Normalize(spelledIdentifier) ? spelledLabel : spelledIdentifier;
    }

    /// <summary>Puts the label on one line, and escapes its brackets and a last backslash.</summary>
    private static string SpellLink(string label)
    {
        label = string.Join(' ', label.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        StringBuilder spelled = new(label.Length);
        for (int index = 0; index < label.Length; index++)
        {
            bool isLastBackslash = label[index] == '\\' && index == label.Length - 1;
            if (Escapes.IsEscape(label, index))
            {
                spelled.Append('\\');
                index++;
            }
            else if (label[index] is '[' or ']' || isLastBackslash)
            {
                spelled.Append('\\');
            }

            spelled.Append(label[index]);
        }

        return spelled.ToString();
    }

    /// <summary>
    /// remark reads <c>[^a\]b]</c> as a footnote, but GitHub allows no bracket or space in one, escaped or not.
    /// Both read <c>[^a&amp;#93;b]</c>, and remark finds the same label in it.
    /// </summary>
    private static string SpellFootnote(string label) => SpellLink(label)
        .Replace("\\[", "&#91;", StringComparison.Ordinal)
        .Replace("\\]", "&#93;", StringComparison.Ordinal)
        .Replace(" ", "&#32;", StringComparison.Ordinal)
        .Replace("\t", "&#9;", StringComparison.Ordinal);
}
