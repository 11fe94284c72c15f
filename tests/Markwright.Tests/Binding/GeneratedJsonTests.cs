using System.Text.Json;
using System.Text.Json.Serialization;

namespace Markwright.Tests.Binding;

/// <summary>The serializer's source generator names the converters in the user's code, so they are public.</summary>
public partial class GeneratedJsonTests
{
    [Fact]
    public void Generated_code_reads_a_flavor() =>
        Assert.Equal(MarkdownFlavor.Chat, JsonSerializer.Deserialize("\"chat\"", Generated.Default.MarkdownFlavor));

    [Fact]
    public void Generated_code_reads_the_options_that_it_wrote()
    {
        MarkdownOptions options = new() { Flavor = MarkdownFlavor.Hugo };
        string json = JsonSerializer.Serialize(options, Generated.Default.MarkdownOptions);
        Assert.Equal(options, JsonSerializer.Deserialize(json, Generated.Default.MarkdownOptions));
    }

    [JsonSerializable(typeof(MarkdownOptions))]
    private sealed partial class Generated : JsonSerializerContext;
}
