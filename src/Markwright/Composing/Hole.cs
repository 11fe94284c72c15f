using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Composing;

/// <summary>One <c>{value}</c> of a template.</summary>
internal sealed class Hole
{
    private readonly SourceText _template;
    private readonly int _offset;

    /// <param name="template">The template's format string.</param>
    /// <param name="offset">Where the hole starts in that.</param>
    /// <param name="number">Its place among the holes, from 1.</param>
    /// <param name="value">The caller's value.</param>
    /// <param name="format">A format string for that value alone, such as <c>{0,5:F2}</c>.</param>
    public Hole(SourceText template, int offset, int number, object? value, string format)
    {
        _template = template;
        _offset = offset;
        Number = number;
        Value = Resolve(value, format);
        IsScalar = format is "{0}" && value is bool or int or long or decimal or (double and > double.MinValue and < double.MaxValue);
    }

    public int Number { get; }

    /// <summary>Null, formatted text, a node, or an array of these.</summary>
    public object? Value { get; }

    /// <summary>
    /// Whether it was a Boolean or a finite number without a format, which front matter takes without quotes.
    /// </summary>
    public bool IsScalar { get; }

    /// <summary>Whether the value has found its place in the tree.</summary>
    public bool IsFilled { get; set; }

    /// <summary>Whether the value is a <typeparamref name="T"/> or a sequence that holds one.</summary>
    public bool Holds<T>() => Holds<T>(Value);

    /// <summary>Whether the value is text within a line, where a sequence of strings is listed with commas.</summary>
    public bool TryGetPhrase(out string phrase)
    {
        object?[] values = Value as object?[] ?? [Value];
        bool isText = Array.TrueForAll(values, value => value is null or string);
        phrase = isText ? string.Join(", ", values.OfType<string>()) : "";
        return isText;
    }

    /// <summary>The value for a place that takes only characters, such as code or a destination.</summary>
    public string AsText(string place) => Value switch
    {
        null => "",
        string text => text,
        Node node => throw Refuse($"holds a {node.GetType().Name}, and {place} takes only text"),
        _ => throw Refuse($"holds a sequence, and {place} takes only text"),
    };

    public MarkdownException Refuse(string why, Exception? cause = null)
    {
        SourcePoint place = _template.PointAt(_offset);
        string reason = string.Create(CultureInfo.InvariantCulture, $"Hole {Number} of the template {why}.");
        return new(ErrorCodes.InvalidHole, reason, cause) { Line = place.Line, Column = place.Column };
    }

    public MarkdownException RefusePlace(string place) => Refuse($"stands in {place}, where its value cannot be kept inert");

    private static bool Holds<T>(object? value) =>
        value is T || (value is object?[] values && Array.Exists(values, Holds<T>));

    private static object? Resolve(object? value, string format)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value switch
        {
            null or Node => value,
            NodeContent content => Content.ToFlow(content).ToArray<object?>(),

            // No inlines are empty text, while an empty sequence may stand for no items or rows.
            IReadOnlyCollection<Inline> { Count: 0 } => null,
            _ when Content.IsSequence(value) => ((IEnumerable)value).Cast<object?>().Select(item => Resolve(item, format)).ToArray(),
            _ => string.Format(CultureInfo.InvariantCulture, format, value),
        };
    }
}
