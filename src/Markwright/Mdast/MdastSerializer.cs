using System.Text;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Converts trees to and from mdast, the JSON format of unified and remark.</summary>
public static class MdastSerializer
{
    /// <summary>Writes a tree as compact JSON. Parsed nodes get a <c>position</c>.</summary>
    /// <exception cref="MarkdownWriteException">The tree holds a custom node that has no rule, or a rule failed.</exception>
    /// <exception cref="MarkdownLimitException">The tree is nested too deeply.</exception>
    public static string Serialize(Node node, MarkdownOptions? options = null)
    {
        using MemoryStream json = new();
        Serialize(node, json, options);
        return Encoding.UTF8.GetString(json.GetBuffer(), 0, (int)json.Length);
    }

    /// <summary>Writes a tree to a stream as compact JSON in UTF-8. Parsed nodes get a <c>position</c>.</summary>
    /// <exception cref="MarkdownWriteException">The tree holds a custom node that has no rule, or a rule failed.</exception>
    /// <exception cref="MarkdownLimitException">The tree is nested too deeply.</exception>
    public static void Serialize(Node node, Stream output, MarkdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(node);
        ArgumentNullException.ThrowIfNull(output);
        options ??= node.Source?.Options ?? MarkdownOptions.Shared;
        MdastWriter.Write(node, output, options.Limits);
    }

    /// <summary>
    /// Reads JSON as a tree. A block or an inline at the top is put in a document. Unknown fields and positions are ignored.
    /// The nodes of all built-in rules are read whatever the flavor, and so are those of the options' rules.
    /// </summary>
    /// <exception cref="MarkdownException">
    /// It is not JSON or not mdast, or a rule failed. The exception has the JSON path, the line and the column.
    /// </exception>
    public static Document Deserialize(string json, MarkdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(json);
        options ??= MarkdownOptions.Shared;
        MarkdownLimits limits = options.Limits;
        if (json.Length > limits.MaxInputLength)
        {
            throw limits.TooLong();
        }

        JsonSource source = new(json, limits);
        return new MdastReader(source, options).ReadDocument(MdastObjectParser.Parse(source));
    }
}
