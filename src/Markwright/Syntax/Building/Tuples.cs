using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Markwright.Syntax.Building;

/// <summary>Takes tuples and the pairs of a dictionary apart, since each of them is a row of a table.</summary>
internal static class Tuples
{
    /// <summary>A longer tuple keeps the rest in a tuple of its own.</summary>
    private const int MostFields = 7;

    /// <summary>The fields of a tuple or a pair, or null for any other value.</summary>
    public static object?[]? FieldsOf(object? value) => value switch
    {
        DictionaryEntry entry => [entry.Key, entry.Value],
        Array => null,
        IStructuralEquatable tuple when IsNamed(tuple, "System", "ValueTuple`") || IsNamed(tuple, "System", "Tuple`") =>
            FieldsOfTuple(tuple),
        ValueType and not IFormattable when IsNamed(value, "System.Collections.Generic", "KeyValuePair`") =>
            [PropertyOfPair(value, "Key"), PropertyOfPair(value, "Value")],
        _ => null,
    };

    /// <summary>
    /// The value with a sequence of cells in the place of the tuple that it is, or of each that it holds.
    /// </summary>
    public static object? AsRows(object? value) => value switch
    {
        IEnumerable<Node?> => value,
        _ when FieldsOf(value) is { } fields => new object?[] { fields },
        _ when Values.IsSequence(value) => Array.ConvertAll(Values.ElementsOf(value!), row => FieldsOf(row) ?? row),
        _ => value,
    };

    private static bool IsNamed(object value, string space, string prefix) =>
        value.GetType().Namespace == space && value.GetType().Name.StartsWith(prefix, StringComparison.Ordinal);

    /// <summary>.NET Standard has no <c>ITuple</c>, but every tuple shows its fields to a comparer.</summary>
    private static object?[] FieldsOfTuple(IStructuralEquatable tuple)
    {
        FieldCollector collector = new();
        _ = tuple.Equals(tuple, collector);
        object?[] fields = [.. collector.Fields];
        return fields.Length > MostFields ? [.. fields.Take(MostFields), .. FieldsOf(fields[MostFields])!] : fields;
    }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<,>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The dependency above keeps both properties.")]
    private static object? PropertyOfPair(object pair, string name) => pair.GetType().GetProperty(name)!.GetValue(pair);

    private sealed class FieldCollector : IEqualityComparer
    {
        public List<object?> Fields { get; } = [];

        bool IEqualityComparer.Equals(object? x, object? y)
        {
            Fields.Add(x);
            return true;
        }

        int IEqualityComparer.GetHashCode(object obj) => 0;
    }
}
