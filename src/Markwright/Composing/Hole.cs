using System.Globalization;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Composing;

/// <summary>One <c>{value}</c> of a template.</summary>
internal sealed class Hole
{
    private readonly SourceText _template;
    private readonly int _offset;
    private readonly ValueFormat _format;
    private readonly Lazy<object?> _resolved;
    private object? _given;

    /// <param name="template">The template's format string.</param>
    /// <param name="offset">Where the hole starts in that.</param>
    /// <param name="number">Its place among the holes, from 1.</param>
    /// <param name="value">The caller's value.</param>
    /// <param name="format">Its alignment and format.</param>
    public Hole(SourceText template, int offset, int number, object? value, ValueFormat format)
    {
        _template = template;
        _offset = offset;
        _format = format;
        _given = value;
        _resolved = new(() => Guard(() => Values.Resolve(_given, _format)));
        Number = number;
        bool isFinite = value is double and > double.MinValue and < double.MaxValue;
        IsScalar = format is { Alignment: 0, Format: null } && (isFinite || value is bool or int or long or decimal);
    }

    public int Number { get; }

    /// <summary>Null, formatted text, a node, a <see cref="Phrase"/>, or an array of these.</summary>
    public object? Value => _resolved.Value;

    /// <summary>
    /// Whether the value ticks a task's box. Null unless it is a Boolean, <c>x</c>, a space or empty.
    /// </summary>
    public bool? TaskState => _given switch
    {
        bool isDone => isDone,
        "x" or "X" or 'x' or 'X' => true,
        "" or " " or ' ' => false,
        _ => null,
    };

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
        string? listed = Values.Listed(Value) as string;
        phrase = listed ?? "";
        return listed is not null;
    }

    /// <summary>
    /// Makes a row of the tuple that the value is, or of each that it holds. Call it before the value is read.
    /// </summary>
    public void SpreadTuples() => _given = Tuples.AsRows(_given);

    /// <summary>Runs a conversion of the value, and names this hole if that fails.</summary>
    public T Guard<T>(Func<T> convert)
    {
        try
        {
            return convert();
        }
        catch (MarkdownException misfit) when (misfit.Code == ErrorCodes.InvalidStructure)
        {
            throw Refuse($"holds what does not fit there: {misfit.Reason.TrimEnd('.')}", misfit);
        }
    }

    /// <summary>The value for a place that takes only characters, such as code or a destination.</summary>
    public string AsText(string place) => Value switch
    {
        null => "",
        string text => text,
        Node node => throw Refuse($"holds a {node.GetType().Name}, and {place} takes only text"),
        Phrase => throw Refuse($"holds inlines, and {place} takes only text"),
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
}
