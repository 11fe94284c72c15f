using System.Reflection;
using CsCheck;

namespace Markwright.Tests.Generators;

/// <summary>
/// Options that differ in their syntax: every preset, and random sets of switches with and without a user's rules.
/// All of them read HTML, without which not every tree can be written. <see cref="WithLiteralTags"/> has the others.
/// </summary>
internal static class Syntaxes
{
    private const int RandomSets = 40;

    private static readonly PropertyInfo[] Switches =
        [.. typeof(MarkdownFlavor).GetProperties().Where(property => property.PropertyType == typeof(bool)).OrderBy(one => one.Name)];

    private static readonly PropertyInfo[] Presets =
    [
        .. typeof(MarkdownFlavor).GetProperties().Where(property => property.PropertyType == typeof(MarkdownFlavor)).OrderBy(one => one.Name),
    ];

    /// <summary>Every switch, and a user's rules.</summary>
    public static MarkdownOptions Everything { get; } = new() { Flavor = FlavorWith(_ => true), Rules = UserSyntax.Rules };

    public static MarkdownOptions[] All { get; } = [.. MakeAll()];

    public static MarkdownOptions[] WithLiteralTags { get; } =
        [.. All.Select(options => options with { Flavor = options.Flavor with { LiteralTags = true } })];

    public static Gen<MarkdownOptions> Any { get; } = Seeded.Pick(All);

    /// <summary>The name of a preset, or the switches that are on.</summary>
    public static string Describe(MarkdownOptions options)
    {
        string? preset = Array.Find(Presets, property => options.Flavor.Equals(property.GetValue(null)))?.Name;
        IEnumerable<string> on = Switches.Where(property => (bool)property.GetValue(options.Flavor)!).Select(property => property.Name);
        return (preset ?? string.Join('+', on)) + (options.Rules.Count > 0 ? "+Rules" : "");
    }

    private static IEnumerable<MarkdownOptions> MakeAll()
    {
        yield return Everything;
        foreach (PropertyInfo preset in Presets)
        {
            yield return new() { Flavor = (MarkdownFlavor)preset.GetValue(null)! with { LiteralTags = false } };
        }

        Random random = new(2026);
        for (int index = 0; index < RandomSets; index++)
        {
            yield return new() { Flavor = FlavorWith(_ => random.Next(2) == 0), Rules = index % 3 == 0 ? UserSyntax.Rules : [] };
        }
    }

    private static MarkdownFlavor FlavorWith(Func<PropertyInfo, bool> isOn)
    {
        MarkdownFlavor flavor = new();
        foreach (PropertyInfo property in Switches)
        {
            property.SetValue(flavor, isOn(property));
        }

        return flavor with { LiteralTags = false };
    }
}
