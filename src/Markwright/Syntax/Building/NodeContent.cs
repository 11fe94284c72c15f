using System.ComponentModel;
using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>
/// One argument of a container's constructor: a string, a node, or an interpolated string whose holes may hold nodes.
/// C# makes it for you. The constructors that take objects follow the same rules, and take sequences and other values too.
/// </summary>
/// <remarks>
/// A string is text, null is left out, a sequence gives its elements, and any other value becomes text in the invariant culture.
/// In a hole, a sequence of values is listed with commas, and a format in single quotes is the separator:
/// <c>{links:' or '}</c>.
/// A <see cref="Document"/> gives its blocks, with other labels where those clash, and among inlines a
/// <see cref="Paragraph"/> gives its inlines.
/// Among blocks each string is a paragraph, unless it stands in a run with an inline: such a run is one paragraph.
/// A node that cannot stand in its place gets a <see cref="MarkdownException"/>. So does a value that has no text: a
/// task, a delegate, or an object without a <c>ToString</c> of its own.
/// </remarks>
[InterpolatedStringHandler]
public sealed class NodeContent
{
    private Interpolation? _pending;

    /// <summary>No content.</summary>
    public NodeContent()
    {
    }

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NodeContent(int literalLength, int formattedCount) => Continue(Interpolation.Begin(literalLength, formattedCount));

    /// <summary>Null, a string, a node or a <see cref="Phrase"/>.</summary>
    internal object? Value { get; private set; }

    /// <summary>Plain text, or nothing for null.</summary>
    public static implicit operator NodeContent(string? text) => new() { Value = text };

    /// <summary>A node, or nothing for null.</summary>
    public static implicit operator NodeContent(Node? node) => new() { Value = node };

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string value) => Continue(Interpolation.Pending(_pending).AddLiteral(value));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        Continue(Interpolation.Pending(_pending).AddHole(value, alignment, format));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
        Continue(Interpolation.Pending(_pending).AddHole(value, alignment));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
        AppendFormatted<string?>(value, alignment, format);

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value, int alignment = 0, string? format = null) =>
        AppendFormatted<object?>(value, alignment, format);

    private void Continue(Interpolation interpolation)
    {
        _pending = interpolation.IsComplete ? null : interpolation;
        if (_pending is null)
        {
            Value = interpolation.Finish();
        }
    }
}
