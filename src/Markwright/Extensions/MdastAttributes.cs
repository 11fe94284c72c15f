using System.Text.Json.Nodes;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>Attributes as remark-directive has them: one object, in which an attribute without a value has an empty one.</summary>
internal static class MdastAttributes
{
    public static JsonObject Write(IReadOnlyList<HtmlAttribute> attributes)
    {
        JsonObject json = [];
        foreach ((string name, string? value) in attributes)
        {
            json[name] = value ?? "";
        }

        return json;
    }

    public static HtmlAttribute[] Read(JsonNode? json) =>
        [.. (json?.AsObject() ?? []).Select(pair => new HtmlAttribute(pair.Key, pair.Value?.ToString()))];
}
