using System.Text.Json;

namespace Markwright.Mdast;

/// <summary>Reads JSON in one pass, and keeps only the fields that mean something in mdast.</summary>
internal ref struct MdastObjectParser
{
    /// <summary>What JSON nests beyond the containers that the limit counts: the root, a leaf, and an autolink's text.</summary>
    private const int UncountedLevels = 3;

    private static readonly string[] Fields =
    [
        "type", "children", "value", "url", "title", "alt", "depth", "lang", "meta", "ordered", "start", "spread",
        "numerals", "checked", "align", "identifier", "label", "referenceType", "admonition", "attributes", "name",
        "selfClosing", "display", "blankLine",
    ];

    /// <summary>Stands for an object or array where no field may have one.</summary>
    private static readonly object Skipped = new();

    private readonly JsonSource _source;
    private Utf8JsonReader _json;
    private MdastObject? _current;

    private MdastObjectParser(JsonSource source)
    {
        _source = source;
        _json = new(source.Utf8, new JsonReaderOptions { MaxDepth = int.MaxValue });
    }

    private readonly int TokenStart => (int)_json.TokenStartIndex;

    private readonly int TokenEnd => (int)_json.BytesConsumed;

    public static MdastObject Parse(JsonSource source) => new MdastObjectParser(source).ReadRoot();

    private MdastObject ReadRoot()
    {
        try
        {
            if (NextToken() != JsonTokenType.StartObject)
            {
                throw _source.Error("An mdast tree must be a JSON object.", "$", TokenStart);
            }

            MdastObject root = ReadObject("", 0, depth: 1);

            // Throws if anything follows the object.
            _json.Read();
            return root;
        }
        catch (JsonException error)
        {
            int offset = _source.OffsetOf(error.LineNumber ?? 0, error.BytePositionInLine ?? 0);
            throw _source.NotJson(error, _current?.Path ?? "$", offset);
        }
        catch (InvalidOperationException error)
        {
            // "\ud800" is half a character.
            throw _source.NotJson(error, _current?.Path ?? "$", TokenStart);
        }
    }

    private MdastObject ReadObject(string array, int index, int depth)
    {
        if (!_source.Limits.AllowsRecursionTo(depth - UncountedLevels))
        {
            throw _source.TooDeep(TokenStart);
        }

        MdastObject? parent = _current;
        MdastObject node = new(_source, parent, array, index, TokenStart);
        _current = node;
        while (NextToken() != JsonTokenType.EndObject)
        {
            ReadField(node, depth);
        }

        node.End = TokenEnd;
        _current = parent;
        return node;
    }

    private void ReadField(MdastObject node, int depth)
    {
        if (KnownField() is not { } field)
        {
            _json.Skip();
            return;
        }

        bool isArray = NextToken() == JsonTokenType.StartArray;
        int start = TokenStart;
        node.Set(field, isArray ? ReadArray(field, depth) : ReadScalar());
        if (field == "children")
        {
            node.ChildrenRange = start..TokenEnd;
        }
    }

    private List<object?> ReadArray(string field, int depth)
    {
        List<object?> items = [];
        while (NextToken() != JsonTokenType.EndArray)
        {
            bool isObject = _json.TokenType == JsonTokenType.StartObject;
            items.Add(isObject ? ReadObject(field, items.Count, depth + 1) : ReadScalar());
        }

        return items;
    }

    /// <summary>The reader has all the text, so it throws if that ends too early.</summary>
    private JsonTokenType NextToken()
    {
        _json.Read();
        return _json.TokenType;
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
        if (_json.ValueSpan.Length > name.Length)
        {
            return null;
        }

        int length = _json.CopyString(name);
        foreach (string field in Fields)
        {
            if (name[..length].SequenceEqual(field))
            {
                return field;
            }
        }

        return null;
    }
}
