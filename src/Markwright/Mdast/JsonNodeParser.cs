using System.Text.Json;

namespace Markwright.Mdast;

/// <summary>Reads JSON in one pass, and keeps only the fields that mean something in mdast.</summary>
internal ref struct JsonNodeParser
{
    /// <summary>JSON nests three levels more than the containers that the limit counts: the root, a leaf, and the text of an autolink.</summary>
    private const int UncountedLevels = 3;

    private static readonly string[] Fields =
    [
        "type", "children", "value", "url", "title", "alt", "depth", "lang", "meta", "ordered", "start", "spread", "checked", "align",
        "identifier", "label", "referenceType", "admonition", "attributes", "name", "selfClosing", "display", "blankLine",
    ];

    /// <summary>Stands for an object or array where no field may have one.</summary>
    private static readonly object Skipped = new();

    private readonly JsonSource _source;
    private Utf8JsonReader _json;
    private JsonNode? _current;

    private JsonNodeParser(JsonSource source)
    {
        _source = source;
        _json = new(source.Utf8, new JsonReaderOptions { MaxDepth = int.MaxValue });
    }

    public static JsonNode Parse(JsonSource source) => new JsonNodeParser(source).ReadRoot();

    /// <summary>Without its place, which is counted from 0, and its advice about reader options.</summary>
    private static string FirstSentence(string message) => message.IndexOf(". ", StringComparison.Ordinal) is int end and >= 0 ? message[..(end + 1)] : message;

    private JsonNode ReadRoot()
    {
        try
        {
            _json.Read();
            if (_json.TokenType != JsonTokenType.StartObject)
            {
                throw _source.Error("An mdast tree must be a JSON object.", "$", (int)_json.TokenStartIndex);
            }

            JsonNode root = ReadObject("", 0, depth: 1);

            // Throws if anything follows the object.
            _json.Read();
            return root;
        }
        catch (JsonException error)
        {
            throw NotJson(error, _source.OffsetOf(error.LineNumber ?? 0, error.BytePositionInLine ?? 0));
        }
        catch (InvalidOperationException error)
        {
            // "\ud800" is half a character.
            throw NotJson(error, (int)_json.TokenStartIndex);
        }
    }

    private readonly MarkdownException NotJson(Exception error, int offset) =>
        _source.Error($"This is not valid JSON. {FirstSentence(error.Message)}", _current?.Path ?? "$", offset, cause: error);

    private JsonNode ReadObject(string name, int index, int depth)
    {
        if (!_source.Limits.AllowsRecursionTo(depth - UncountedLevels))
        {
            throw _source.TooDeep((int)_json.TokenStartIndex);
        }

        JsonNode? parent = _current;
        JsonNode node = _current = new(_source, parent, name, index, (int)_json.TokenStartIndex);
        while (_json.Read() && _json.TokenType != JsonTokenType.EndObject)
        {
            if (KnownField() is { } field)
            {
                _json.Read();
                node.Set(field, _json.TokenType == JsonTokenType.StartArray ? ReadArray(field, depth) : ReadScalar());
            }
            else
            {
                _json.Skip();
            }
        }

        _current = parent;
        return node;
    }

    private List<object?> ReadArray(string field, int depth)
    {
        List<object?> items = [];
        while (_json.Read() && _json.TokenType != JsonTokenType.EndArray)
        {
            items.Add(_json.TokenType == JsonTokenType.StartObject ? ReadObject(field, items.Count, depth + 1) : ReadScalar());
        }

        return items;
    }

    private object? ReadScalar()
    {
        _json.Skip();
        return _json.TokenType switch
        {
            JsonTokenType.String => _json.GetString(),
            JsonTokenType.Number => _json.TryGetDouble(out double number) ? number : Skipped,
            JsonTokenType.True or JsonTokenType.False => _json.GetBoolean(),
            JsonTokenType.Null => null,
            _ => Skipped,
        };
    }

    private readonly string? KnownField()
    {
        // No known name is longer than this, even with every character escaped.
        Span<char> name = stackalloc char[128];
        name = _json.ValueSpan.Length <= name.Length ? name[.._json.CopyString(name)] : default;
        foreach (string field in Fields)
        {
            if (name.SequenceEqual(field))
            {
                return field;
            }
        }

        return null;
    }
}
