using System.Text.Json;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Markwright.Mdast;

/// <summary>
/// One JSON object, before its meaning is known: <c>type</c> may come last. A field that is null counts as missing,
/// and its type is checked only when it is asked for, so that other tools may use its name on other nodes.
/// </summary>
/// <param name="source">The JSON that it is part of.</param>
/// <param name="parent">The object around it.</param>
/// <param name="array">The name of the parent's array that it is in.</param>
/// <param name="index">Its place in that array.</param>
/// <param name="offset">The offset of its opening brace.</param>
internal sealed class MdastObject(JsonSource source, MdastObject? parent, string array, int index, int offset)
{
    /// <summary><see cref="JsonObject"/> would throw only later, when it is asked for a field.</summary>
    private static readonly JsonDocumentOptions WithoutDuplicates = new() { AllowDuplicateProperties = false };

    private readonly List<(string Name, object Value)> _fields = [];

    public int Offset => offset;

    /// <summary>The offset after its closing brace.</summary>
    public int End { get; set; }

    /// <summary>The bytes of the value of <c>children</c>, if it has that field.</summary>
    public Range? ChildrenRange { get; set; }

    public string Type => RequiredString("type");

    public bool HasChildren => Find("children") is not null;

    public IReadOnlyList<MdastObject> Children => Objects("children");

    public string Path
    {
        get
        {
            Stack<string> steps = [];
            for (MdastObject node = this; node.Parent is not null; node = node.Parent)
            {
                steps.Push(node.Step);
            }

            return "$" + string.Concat(steps);
        }
    }

    private MdastObject? Parent => parent;

    private string Step => Invariant($".{array}[{index}]");

    /// <summary>Sets a string, a boolean, a double, or a list of those and objects. The last of two with one name wins.</summary>
    public void Set(string field, object? value)
    {
        _fields.RemoveAll(old => old.Name == field);
        if (value is not null)
        {
            _fields.Add((field, value));
        }
    }

    public string? String(string field) => Find(field) switch
    {
        null => null,
        string text => text,
        _ => throw Expected(field, "a string"),
    };

    public string RequiredString(string field) => String(field) ?? throw Error($"The field \"{field}\" is missing.");

    public bool? Boolean(string field) => Find(field) switch
    {
        null => null,
        bool flag => flag,
        _ => throw Expected(field, "true or false"),
    };

    public bool IsTrue(string field) => Boolean(field) == true;

    public int? Integer(string field) => Find(field) switch
    {
        null => null,
        double number when number == (int)number => (int)number,
        _ => throw Expected(field, "a whole number"),
    };

    public IReadOnlyList<object?> Array(string field) => Find(field) switch
    {
        null => [],
        List<object?> items => items,
        _ => throw Expected(field, "an array"),
    };

    public IReadOnlyList<MdastObject> Objects(string field) =>
        [.. Array(field).Select((item, at) => item as MdastObject ?? throw Expected(Invariant($"{field}[{at}]"), "an object"))];

    /// <summary>
    /// All fields but <c>type</c>, <c>children</c> and <c>position</c>, for a rule. They are read again from the source,
    /// with the children cut out, so that nested nodes are not read once for each level.
    /// </summary>
    public JsonObject OwnFields()
    {
        byte[] json = ChildrenRange is { } children
            ? [.. source.Utf8.AsSpan(offset..children.Start), .. "null"u8, .. source.Utf8.AsSpan(children.End..End)]
            : source.Utf8.AsSpan(offset..End).ToArray();
        try
        {
            JsonObject fields = [];
            foreach (JsonProperty field in JsonElement.Parse(json).EnumerateObject())
            {
                if (!MdastRules.IsReserved(field.Name))
                {
                    fields[field.Name] = JsonNode.Parse(field.Value.GetRawText(), documentOptions: WithoutDuplicates);
                }
            }

            return fields;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw source.NotJson(error, Path, offset);
        }
    }

    public MarkdownException Error(string reason, string code = ErrorCodes.InvalidMdast, Exception? cause = null) =>
        source.Error(reason, Path, offset, code, cause);

    public MarkdownException Expected(string field, string expected) =>
        source.Error($"The value of \"{field}\" must be {expected}.", $"{Path}.{field}", offset);

    private object? Find(string field)
    {
        foreach ((string name, object value) in _fields)
        {
            if (name == field)
            {
                return value;
            }
        }

        return null;
    }
}
