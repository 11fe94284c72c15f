using System.Collections;
using System.Runtime.CompilerServices;

namespace Markwright.Syntax.Building;

/// <summary>What a value in a hole or a cell stands for, alike in templates, interpolated strings and tables.</summary>
internal static class Values
{
    /// <summary>
    /// A value that formats itself is one value, even if it can be enumerated, as Json.NET's numbers can.
    /// </summary>
    public static bool IsSequence(object? value) => value is IEnumerable and not (string or Node or IFormattable);

    public static object?[] ElementsOf(object sequence) => [.. ((IEnumerable)sequence).Cast<object?>()];

    /// <summary>Null, formatted text, a node, a <see cref="Phrase"/>, or an array of these.</summary>
    public static object? Resolve(object? value, ValueFormat format)
    {
        // A list may hold itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value switch
        {
            null or Node or Phrase => value,
            NodeContent content => content.Value,
            _ when IsSequence(value) => ResolveSequence(value, format),
            _ => ValueText.Of(value, format),
        };
    }

    /// <summary>
    /// For a place within a line: a string, or else content with nodes. A sequence with a text of its own, such as a
    /// JSON array, keeps that unless it holds nodes.
    /// </summary>
    public static object InLine(object? value, ValueFormat format)
    {
        bool mayKeepItsText = IsSequence(value) && string.IsNullOrEmpty(format.Format) && !HoldsNodes(value!);
        if (mayKeepItsText && ValueText.OwnText(value!, format) is { } own)
        {
            return format.Pad(own);
        }

        return Listed(Resolve(value ?? "", format));
    }

    /// <summary>
    /// A resolved value as one string, in which commas part the elements, or as it is if it holds a node.
    /// </summary>
    public static object Listed(object? resolved)
    {
        if (resolved is not object?[] values)
        {
            return resolved ?? "";
        }

        object[] listed = [.. values.OfType<object>().Select(Listed)];
        return Array.TrueForAll(listed, value => value is string) ? string.Join(", ", listed) : listed;
    }

    private static bool HoldsNodes(object sequence) =>
        sequence is IEnumerable<Node?>
        || (sequence is IReadOnlyCollection<object?> values
            && values.Any(value => value is Node or NodeContent or IEnumerable<Node>));

    private static object? ResolveSequence(object sequence, ValueFormat format)
    {
        object?[] elements = ElementsOf(sequence);
        if (format.SeparatorOf(elements) is { } separator)
        {
            ValueFormat ofEach = format with { Format = null };
            return Join([.. elements.OfType<object>().Select(element => Listed(Resolve(element, ofEach)))], separator);
        }

        // A node's own inlines are one line, and none are empty text. Other sequences may stand for items or rows.
        bool isOneLine = sequence is NodeList<Inline> || (elements is [] && IsOfMixedInlines(sequence));
        if (isOneLine)
        {
            return elements is [] ? null : new Phrase([.. elements.Cast<Node>()]);
        }

        return Array.ConvertAll(elements, element => Resolve(element, format));
    }

    /// <summary>
    /// Whether its type is that of a line's parts, as a <c>List&lt;Inline&gt;</c> is and a <c>Link[]</c> is not.
    /// </summary>
    private static bool IsOfMixedInlines(object sequence) =>
        sequence is Array ? sequence.GetType() == typeof(Inline[]) : sequence is ICollection<Inline>;

    private static object Join(object[] parts, string separator)
    {
        if (Array.TrueForAll(parts, part => part is string))
        {
            return string.Join(separator, parts);
        }

        IEnumerable<Node> separated = parts.SelectMany(part => Content.ToFlow(part).Prepend(new Text(separator)));
        return new Phrase([.. separated.Skip(1)]);
    }
}
