namespace Markwright.Syntax.Building;

/// <summary>
/// The one place where a caller's value becomes text. What would print as the name of a type is refused.
/// </summary>
internal static class ValueText
{
    /// <exception cref="MarkdownException">The value has no text of its own.</exception>
    public static string Of(object value, ValueFormat format)
    {
        if (value is string text)
        {
            return format.Pad(text);
        }

        foreach (object? part in (value as FormattableString)?.GetArguments() ?? Tuples.FieldsOf(value) ?? [])
        {
            CheckPart(part, value);
        }

        return format.Pad(OwnText(value, format) ?? throw NoText(value));
    }

    /// <summary>What the value's own <c>ToString</c> gives, or null if it has none that shows what it holds.</summary>
    public static string? OwnText(object value, ValueFormat format)
    {
        if (value is IFormattable formattable)
        {
            return FloatingPointText.Of(formattable, format.Format, format.Culture);
        }

        if (PrintsNoContent(value))
        {
            return null;
        }

        string text = Convert.ToString(value, format.Culture) ?? "";
        return text == value.GetType().ToString() && InheritsToString(value) ? null : text;
    }

    /// <summary>A tuple prints its fields, and would print a node among them as a record.</summary>
    private static void CheckPart(object? part, object whole)
    {
        if (part is Node)
        {
            throw Refuse(whole, $"would print the {NameOf(part)} in it as a record. Pass that node by itself");
        }

        _ = Of(part ?? "", ValueFormat.Invariant);
    }

    private static bool InheritsToString(object value)
    {
        Type? owner = new Func<string?>(value.ToString).Method.DeclaringType;
        return owner == typeof(object) || owner == typeof(ValueType);
    }

    /// <summary>
    /// An unfinished <c>ValueTask</c> prints nothing, a query its expression, memory its length, and a collection of F#
    /// its first three elements.
    /// </summary>
    private static bool PrintsNoContent(object value) =>
        value is IQueryable || IsTask(value) || IsMemory(value) || IsIn(value, "Microsoft.FSharp.Collections");

    private static bool IsTask(object value) =>
        value is Task || (IsIn(value, "System.Threading.Tasks") && NameOf(value) is "ValueTask");

    private static bool IsMemory(object value) =>
        value is not (Memory<char> or ReadOnlyMemory<char>)
        && value.GetType().Name is "Memory`1" or "ReadOnlyMemory`1"
        && IsIn(value, "System");

    private static bool IsIn(object value, string space) => value.GetType().Namespace == space;

    private static MarkdownException NoText(object value) => Refuse(value, value switch
    {
        _ when IsTask(value) => "is no content. Await it",
        Delegate => "is no content. Call it",
        _ when NameOf(value) is nameof(TableBuilder) => "is no content. Call its Build method",
        _ => "has no text of its own. Pass a string or a node, or give the type a ToString",
    });

    private static MarkdownException Refuse(object value, string why) =>
        new(ErrorCodes.InvalidStructure, $"A value of the type {NameOf(value)} {why}.") { Path = NameOf(value) };

    /// <summary>The task of an async method is of a type that only the runtime knows.</summary>
    private static string NameOf(object value)
    {
        string name = value is Task ? nameof(Task) : value.GetType().Name;
        int arity = name.IndexOf('`');
        return arity < 0 ? name : name[..arity];
    }
}
