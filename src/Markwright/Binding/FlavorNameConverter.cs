using System.ComponentModel;
using System.Globalization;

namespace Markwright.Binding;

/// <summary>Lets configuration give a flavor by its name: <c>"Flavor": "chat"</c>.</summary>
internal sealed class FlavorNameConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    // Json.NET writes only the result of ToString for a type whose converter offers a string.
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string name ? MarkdownFlavor.FromName(name) : base.ConvertFrom(context, culture, value);
}
