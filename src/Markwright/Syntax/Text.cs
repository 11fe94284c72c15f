namespace Markwright.Syntax;

/// <summary>Plain text. Readers see exactly these characters, whatever they look like.</summary>
public sealed record Text : Inline
{
    /// <summary>Null while the source spells the value and nobody has asked for it, as is so for most text that is only formatted or kept.</summary>
    private string? _value;

    /// <summary>Creates text.</summary>
    public Text(string value) => Value = value;

    /// <summary>Creates the text that a part of a source spells without any escape.</summary>
    internal Text(SourceText source, int start, int end) => SetSource(source, start, end);

    /// <summary>The characters, without escapes. A line ending among them is a soft break.</summary>
    public string Value { get => _value ??= Raw.ToString(); init => _value = Require.NotNull(value); }

    /// <summary>The <see cref="Value"/>, without making a string of it.</summary>
    internal ReadOnlySpan<char> Span => _value is null ? Raw : _value;

    internal override NodeKind NodeKind => NodeKind.Text;

    /// <summary>Whether both have the same value.</summary>
    public bool Equals(Text? other) => other is not null && Span.SequenceEqual(other.Span);

    /// <inheritdoc/>
    public override int GetHashCode() => string.GetHashCode(Span);
}
