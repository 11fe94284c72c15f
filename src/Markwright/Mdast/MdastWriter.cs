using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Writes nodes as mdast, with the fields that remark gives them.</summary>
internal sealed class MdastWriter(Utf8JsonWriter json, Node root, MarkdownLimits limits)
{
    private const int ChunkSize = 32 * 1024;

    private static readonly JsonWriterOptions JsonOptions = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = int.MaxValue };

    private readonly StringBuilder _text = new();

    public static void Write(Node root, Stream output, MarkdownLimits limits)
    {
        using Utf8JsonWriter json = new(output, JsonOptions);
        new MdastWriter(json, root, limits).Write(root, isLoose: false, depth: root is Document ? 0 : 1);
    }

    private static string? TypeOf(Node node) => node switch
    {
        Document => "root",
        Paragraph => "paragraph",
        Heading => "heading",
        ThematicBreak => "thematicBreak",
        BlockQuote or Admonition => "blockquote",
        ListBlock => "list",
        ListItem => "listItem",
        CodeBlock => "code",
        HtmlBlock or HtmlInline => "html",
        LinkDefinition => "definition",
        FootnoteDefinition => "footnoteDefinition",
        Table => "table",
        TableRow => "tableRow",
        TableCell => "tableCell",
        MathBlock => "math",
        FrontMatter matter => matter.Format == FrontMatterFormat.Toml ? "toml" : "yaml",
        DefinitionList => "defList",
        DefinitionTerm => "defListTerm",
        DefinitionDescription => "defListDescription",
        Text or SoftBreak => "text",
        Emphasis => "emphasis",
        Strong => "strong",
        Strikethrough => "delete",
        InlineCode => "inlineCode",
        HardBreak => "break",
        Link or Autolink => "link",
        Image => "image",
        ReferenceLink => "linkReference",
        ReferenceImage => "imageReference",
        FootnoteReference => "footnoteReference",
        InlineMath => "inlineMath",
        HtmlElement => "htmlElement",
        _ => null,
    };

    private static string? ValueOf(Node node) => node switch
    {
        Text text => text.Value,
        SoftBreak => "\n",
        InlineCode code => code.Code,
        CodeBlock code => code.Code.Length > 0 ? code.Code[..^1] : "",
        HtmlBlock html => html.Html,
        HtmlInline html => html.Html,
        MathBlock math => math.Value,
        InlineMath math => math.Value,
        FrontMatter matter => matter.Value,
        _ => null,
    };

    private void Write(Node node, bool isLoose, int depth)
    {
        json.WriteStartObject();
        json.WriteString("type", TypeOf(node) ?? throw new MarkdownWriteException(ErrorCodes.UnknownNode, $"mdast has no node for {node.GetType().Name}.")
        {
            Path = new NodePaths(root).Of(node),
        });
        MdastFields.Write(json, node, isLoose);
        if (ValueOf(node) is { } value)
        {
            WriteValue(value);
        }
        else if (node is not (ThematicBreak or HardBreak or LinkDefinition or Image or ReferenceImage or FootnoteReference))
        {
            WriteChildren(node, depth);
        }

        End(node.Position);
    }

    private void WriteChildren(Node parent, int depth)
    {
        if (parent is not Autolink && !limits.AllowsRecursionTo(depth))
        {
            throw limits.TooDeep(path: new NodePaths(root).Of(parent));
        }

        json.WriteStartArray("children");
        if (parent is Autolink link)
        {
            WriteText(link.Address, link.Position);
        }
        else if (parent is Admonition admonition)
        {
            Write(MdastAdmonitions.Marker(admonition), isLoose: false, depth);
        }

        bool isLoose = parent is ListBlock { IsTight: false } or DefinitionList { IsTight: false };
        for (ReadOnlySpan<Node> rest = parent.Children; !rest.IsEmpty;)
        {
            if (rest[0] is Text or SoftBreak)
            {
                rest = rest[WriteTextRun(rest)..];
            }
            else
            {
                Write(rest[0], isLoose, depth + 1);
                rest = rest[1..];
            }
        }

        json.WriteEndArray();
    }

    /// <summary>Joins the text and soft breaks that start <paramref name="nodes"/> into one node, and returns how many there were.</summary>
    private int WriteTextRun(ReadOnlySpan<Node> nodes)
    {
        int count = 0;
        for (_text.Clear(); count < nodes.Length && nodes[count] is Text or SoftBreak; count++)
        {
            _text.Append(ValueOf(nodes[count]));
        }

        (Node first, Node last) = (nodes[0], nodes[count - 1]);
        bool isOneRange = first.Source == last.Source && first.SourceStart <= last.SourceStart;
        WriteText(_text.ToString(), isOneRange ? first.Source?.PositionOf(first.SourceStart, last.SourceEnd) : null);
        return count;
    }

    private void WriteText(string text, SourcePosition? position)
    {
        json.WriteStartObject();
        json.WriteString("type", "text");
        WriteValue(text);
        End(position);
    }

    /// <summary>In pieces, because <see cref="Utf8JsonWriter"/> refuses a string of over 166 MB.</summary>
    private void WriteValue(ReadOnlySpan<char> value)
    {
        json.WritePropertyName("value");
        for (; value.Length > ChunkSize; value = value[ChunkSize..])
        {
            json.WriteStringValueSegment(value[..ChunkSize], isFinalSegment: false);
            json.Flush();
        }

        json.WriteStringValueSegment(value, isFinalSegment: true);
    }

    private void End(SourcePosition? position)
    {
        if (position is var (start, end))
        {
            json.WriteStartObject("position");
            WritePoint("start", start);
            WritePoint("end", end);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        if (json.BytesPending > ChunkSize)
        {
            json.Flush();
        }
    }

    private void WritePoint(string name, SourcePoint point)
    {
        json.WriteStartObject(name);
        json.WriteNumber("line", point.Line);
        json.WriteNumber("column", point.Column);
        json.WriteNumber("offset", point.Offset);
        json.WriteEndObject();
    }
}
