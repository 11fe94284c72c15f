using System.ComponentModel;

namespace Markwright.Binding;

/// <summary>Lets configuration give a flavor by its name: <c>"Flavor": "chat"</c>.</summary>
internal sealed class FlavorNameConverter() : NameConverter(MarkdownFlavor.FromName)
{
    // Json.NET writes only the result of ToString for a type whose converter offers a string.
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;
}
