using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Writes nodes as mdast, with the fields that remark gives them.</summary>
internal sealed class MdastWriter(Utf8JsonWriter json, Node root, MarkdownLimits limits)
{
    private static readonly JsonWriterOptions JsonOptions = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = int.MaxValue,
    };

    private readonly StringBuilder _text = new();

    public static void Write(Node root, Stream output, MarkdownLimits limits)
    {
        using Utf8JsonWriter json = new(output, JsonOptions);
        new MdastWriter(json, root, limits).Write(root, isLoose: false, depth: root is Document ? 0 : 1);
    }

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

    /// <summary>How many texts and soft breaks start the nodes.</summary>
    private static int CountText(ReadOnlySpan<Node> nodes)
    {
        int count = 0;
        while (count < nodes.Length && nodes[count] is Text or SoftBreak)
        {
            count++;
        }

        return count;
    }

    /// <summary>An image has its description in <c>alt</c>, and code and HTML have their lines in <c>value</c>.</summary>
    private static bool HasChildren(Node node) => node switch
    {
        Image or ReferenceImage or CodeBlock or HtmlBlock => false,
        _ => Nesting.IsContainer(node),
    };

    private void Write(Node node, bool isLoose, int depth)
    {
        json.WriteStartObject();
        bool hasChildren = RuleNodes.RuleOf(node) is { } rule ? WriteRuleFields(node, rule) : WriteFields(node, isLoose);
        if (node is Autolink link)
        {
            json.WriteStartArray("children");
            WriteText(link.Address, link.Position);
            json.WriteEndArray();
        }
        else if (hasChildren)
        {
            WriteChildren(node, depth);
        }

        End(node.Position);
    }

    /// <summary>Returns whether the node has children in mdast.</summary>
    private bool WriteFields(Node node, bool isLoose)
    {
        if (MdastTypes.Of(node) is not { } type)
        {
            string reason = $"mdast has no node for {node.GetType().Name}. Give it a rule, or replace it first.";
            throw new MarkdownWriteException(ErrorCodes.UnknownNode, reason) { Path = PathOf(node) };
        }

        json.WriteString("type", type);
        MdastFields.Write(json, node, isLoose);
        if (ValueOf(node) is { } value)
        {
            json.WriteValue(value);
        }

        MdastData.Write(json, node);
        return HasChildren(node);
    }

    /// <summary>Returns whether the node has children in mdast.</summary>
    private bool WriteRuleFields(Node node, SyntaxRule rule)
    {
        try
        {
            MdastRules.WriteFields(json, node, rule);
            return HasChildren(node);
        }
        catch (Exception exception) when (MarkdownWriteException.NeedsPath(exception))
        {
            throw MarkdownWriteException.FromExtension(exception, PathOf(node));
        }
    }

    private void WriteChildren(Node parent, int depth)
    {
        if (!limits.AllowsRecursionTo(depth))
        {
            throw limits.TooDeep(path: PathOf(parent));
        }

        json.WriteStartArray("children");
        if (parent is Admonition admonition)
        {
            Write(MdastAdmonitions.Marker(admonition), isLoose: false, depth);
        }

        bool isLoose = parent is ListBlock { IsTight: false } or DefinitionList { IsTight: false };
        ReadOnlySpan<Node> rest = parent.Children;
        while (!rest.IsEmpty)
        {
            int textCount = CountText(rest);
            if (textCount > 0)
            {
                WriteJoined(rest[..textCount]);
                rest = rest[textCount..];
            }
            else
            {
                Write(rest[0], isLoose, depth + 1);
                rest = rest[1..];
            }
        }

        json.WriteEndArray();
    }

    /// <summary>Writes text and soft breaks as one node.</summary>
    private void WriteJoined(ReadOnlySpan<Node> nodes)
    {
        _text.Clear();
        foreach (Node node in nodes)
        {
            _text.Append(ValueOf(node));
        }

        Node first = nodes[0];
        Node last = nodes[^1];
        bool isOneRange = first.Source == last.Source && first.SourceStart <= last.SourceStart;
        WriteText(_text.ToString(), isOneRange ? first.Source?.PositionOf(first.SourceStart, last.SourceEnd) : null);
    }

    private void WriteText(string text, SourcePosition? position)
    {
        json.WriteStartObject();
        json.WriteString("type", "text");
        json.WriteValue(text);
        End(position);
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
        if (json.BytesPending > JsonWriting.ChunkSize)
        {
            json.Flush();
        }
    }

    private string PathOf(Node node) => new NodePaths(root).Of(node);

    private void WritePoint(string name, SourcePoint point)
    {
        json.WriteStartObject(name);
        json.WriteNumber("line", point.Line);
        json.WriteNumber("column", point.Column);
        json.WriteNumber("offset", point.Offset);
        json.WriteEndObject();
    }
}
