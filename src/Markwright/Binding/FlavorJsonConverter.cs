using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Markwright.Binding;

/// <summary>
/// Reads a flavor from its name or from an object of switches, and writes the object. The serializer finds it without
/// help; it is public for the code that the serializer's source generator writes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class FlavorJsonConverter : JsonConverter<MarkdownFlavor>
{
    private static readonly PropertyInfo[] Properties =
        typeof(MarkdownFlavor).GetProperties(BindingFlags.Public | BindingFlags.Instance);

    /// <summary>A new flavor that has the switches which the JSON leaves out.</summary>
    private protected virtual MarkdownFlavor CreateBase() => new();

    /// <inheritdoc/>
    public override MarkdownFlavor Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonElement json = JsonElement.ParseValue(ref reader);
        try
        {
            return json.ValueKind switch
            {
                JsonValueKind.String => MarkdownFlavor.FromName(json.GetString()!),
                JsonValueKind.Object => ReadSwitches(json, options),
                _ => throw new JsonException($"A flavor is a name or an object of switches, not {json.GetRawText()}."),
            };
        }
        catch (ArgumentException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, MarkdownFlavor value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (PropertyInfo property in Properties)
        {
            writer.WritePropertyName(NameOf(property, options));
            object? setting = property.GetValue(value);
            if (setting is bool isOn)
            {
                writer.WriteBooleanValue(isOn);
            }
            else
            {
                writer.WriteStringValue(setting?.ToString());
            }
        }

        writer.WriteEndObject();
    }

    private static string NameOf(PropertyInfo property, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(property.Name) ?? property.Name;

    private static PropertyInfo FindProperty(string name, JsonSerializerOptions options) =>
        Array.Find(Properties, property => NameOf(property, options).Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new JsonException($"A flavor has no switch \"{name}\".");

    private static object? ReadSetting(JsonProperty member, Type type) => member.Value.ValueKind switch
    {
        JsonValueKind.True or JsonValueKind.False when type == typeof(bool) => member.Value.GetBoolean(),
        JsonValueKind.Null when type == typeof(SiteEngine) => null,
        JsonValueKind.String when type == typeof(SiteEngine) => EngineNameConverter.FromName(member.Value.GetString()!),
        _ => throw new JsonException($"A flavor's \"{member.Name}\" cannot be {member.Value.GetRawText()}."),
    };

    private MarkdownFlavor ReadSwitches(JsonElement json, JsonSerializerOptions options)
    {
        MarkdownFlavor flavor = CreateBase();
        foreach (JsonProperty member in json.EnumerateObject())
        {
            PropertyInfo property = FindProperty(member.Name, options);
            property.SetValue(flavor, ReadSetting(member, property.PropertyType));
        }

        return flavor;
    }

    /// <summary>
    /// The same for <see cref="MarkdownOptions.Flavor"/>, where a switch that is left out keeps its default.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class OverDefault : FlavorJsonConverter
    {
        private protected override MarkdownFlavor CreateBase() => MarkdownFlavor.GitHub;
    }
}
