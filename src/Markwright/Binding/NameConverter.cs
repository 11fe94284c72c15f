using System.ComponentModel;
using System.Globalization;

namespace Markwright.Binding;

/// <summary>Lets configuration give a value by its name.</summary>
internal abstract class NameConverter(Func<string, object> fromName) : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string name ? fromName(name) : base.ConvertFrom(context, culture, value);
}
