using System.Globalization;

namespace Markwright.Mdast;

/// <summary>
/// One JSON object, before its meaning is known: <c>type</c> may come last. A field that is null counts as missing,
/// and its type is checked only when it is asked for, so that other tools may use its name on other nodes.
/// </summary>
internal sealed class JsonNode(JsonSource source, JsonNode? parent, string name, int index, int offset)
{
    private readonly List<(string Name, object Value)> _fields = [];

    public int Offset => offset;

    public string Type => RequiredString("type");

    public IReadOnlyList<JsonNode> Children => Objects("children");

    public string Path
    {
        get
        {
            Stack<string> steps = [];
            for (JsonNode node = this; node.Parent is not null; node = node.Parent)
            {
                steps.Push(node.Step);
            }

            return "$" + string.Concat(steps);
        }
    }

    private JsonNode? Parent => parent;

    private string Step => string.Create(CultureInfo.InvariantCulture, $".{name}[{index}]");

    /// <summary>Sets a string, a boolean, a double, a list of values or a node. The last of two fields with one name wins.</summary>
    public void Set(string field, object? value)
    {
        _fields.RemoveAll(old => old.Name == field);
        if (value is not null)
        {
            _fields.Add((field, value));
        }
    }

    public string? String(string field) => Find(field) is { } value ? value as string ?? throw Expected(field, "a string") : null;

    public string RequiredString(string field) => String(field) ?? throw Error($"The field \"{field}\" is missing.");

    public bool? Boolean(string field) => Find(field) is { } value ? value as bool? ?? throw Expected(field, "true or false") : null;

    public int? Integer(string field) => Find(field) switch
    {
        null => null,
        double number when number == (int)number => (int)number,
        _ => throw Expected(field, "a whole number"),
    };

    public IReadOnlyList<object?> Array(string field) => Find(field) is { } value ? value as List<object?> ?? throw Expected(field, "an array") : [];

    public IReadOnlyList<JsonNode> Objects(string field) =>
        [.. Array(field).Select((item, at) => item as JsonNode ?? throw Expected(string.Create(CultureInfo.InvariantCulture, $"{field}[{at}]"), "an object"))];

    public MarkdownException Error(string reason, string code = ErrorCodes.InvalidMdast) => source.Error(reason, Path, offset, code);

    public MarkdownException Expected(string field, string expected) => source.Error($"The value of \"{field}\" must be {expected}.", $"{Path}.{field}", offset);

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
