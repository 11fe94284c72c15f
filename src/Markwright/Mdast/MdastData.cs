using System.Text.Json;
using System.Text.Json.Nodes;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>The field <c>data</c>, in which remark's plugins tell rehype what HTML a node is, and mark a title.</summary>
internal static class MdastData
{
    private const string TitleFlag = "directiveLabel";

    public static void Write(Utf8JsonWriter json, Node node)
    {
        switch (node)
        {
            case MathBlock math:
                WriteMathBlock(json, math);
                break;
            case InlineMath math:
                WriteInlineMath(json, math);
                break;
            case BlockTitle:
                json.WriteStartObject("data");
                json.WriteBoolean(TitleFlag, true);
                json.WriteEndObject();
                break;
        }
    }

    /// <summary>Whether this is the paragraph that stands for a <see cref="BlockTitle"/>, as in remark-directive.</summary>
    public static bool IsTitle(MdastObject node) =>
        node.Type == "paragraph"
        && node.OwnFields()["data"] is JsonObject data
        && data[TitleFlag]?.GetValueKind() == JsonValueKind.True;

    private static void WriteMathBlock(Utf8JsonWriter json, MathBlock math)
    {
        json.WriteStartObject("data");
        json.WriteString("hName", "pre");
        json.WriteStartArray("hChildren");
        json.WriteStartObject();
        json.WriteString("type", "element");
        json.WriteString("tagName", "code");
        WriteClasses(json, "properties", "math-display");
        WriteText(json, "children", math.Value);
        json.WriteEndObject();
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>remark sets <c>$$x$$</c> within a paragraph inline too.</summary>
    private static void WriteInlineMath(Utf8JsonWriter json, InlineMath math)
    {
        json.WriteStartObject("data");
        json.WriteString("hName", "code");
        WriteClasses(json, "hProperties", "math-inline");
        WriteText(json, "hChildren", math.Value);
        json.WriteEndObject();
    }

    private static void WriteClasses(Utf8JsonWriter json, string field, string mode)
    {
        json.WriteStartObject(field);
        json.WriteStartArray("className");
        json.WriteStringValue("language-math");
        json.WriteStringValue(mode);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteText(Utf8JsonWriter json, string field, string text)
    {
        json.WriteStartArray(field);
        json.WriteStartObject();
        json.WriteString("type", "text");
        json.WriteValue(text);
        json.WriteEndObject();
        json.WriteEndArray();
    }
}
