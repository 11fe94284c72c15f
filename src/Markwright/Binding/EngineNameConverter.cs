using System.ComponentModel;
using System.Globalization;

namespace Markwright.Binding;

/// <summary>Lets configuration give a flavor's engine by its name.</summary>
internal sealed class EngineNameConverter : TypeConverter
{
    public static SiteEngine FromName(string name) =>
        SiteEngine.Find(name)
            ?? throw new ArgumentException(
                $"There is no engine \"{name}\". The engines are: {string.Join(", ", SiteEngine.All)}.");

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string name ? FromName(name) : base.ConvertFrom(context, culture, value);
}
