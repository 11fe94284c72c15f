using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markwright.Highlighting;

/// <summary>Checks a user's JSON, since TextMateSharp's own reader fails on bad input without saying why.</summary>
internal static class Json
{
    // Editors allow trailing commas and comments in these files.
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = 256,
    };

    /// <summary>The same object without comments and trailing commas.</summary>
    public static string Normalize(string json, string what)
    {
        ArgumentNullException.ThrowIfNull(json);
        try
        {
            return JsonNode.Parse(json, documentOptions: Lenient) is JsonObject root
                ? root.ToJsonString()
                : throw new FormatException($"The {what} is not a JSON object.");
        }
        catch (JsonException exception)
        {
            throw new FormatException($"The {what} is not JSON: {exception.Message}", exception);
        }
    }
}
