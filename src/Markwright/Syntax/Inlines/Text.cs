namespace Markwright.Syntax;

/// <summary>Plain text. Readers see exactly these characters, whatever they look like.</summary>
public sealed record Text : Inline
{
    /// <summary>
    /// Null while the source spells the value and nobody has asked for it, as is so for most text that is only
    /// formatted or kept.
    /// </summary>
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

    /// <summary>
    /// The text with an inline in the place of each occurrence of a string, for <c>RewriteMany</c>. Without one, just
    /// this instance.
    /// </summary>
    public NodeList<Inline> ReplaceAll(string oldValue, Inline replacement)
    {
        ArgumentException.ThrowIfNullOrEmpty(oldValue);
        ArgumentNullException.ThrowIfNull(replacement);
        string[] pieces = Value.Split(oldValue);
        if (pieces.Length == 1)
        {
            return [this];
        }

        List<Inline> inlines = [];
        foreach (string piece in pieces)
        {
            if (piece is not "")
            {
                inlines.Add(new Text(piece));
            }

            inlines.Add(replacement);
        }

        return [.. inlines.SkipLast(1)];
    }

    /// <summary>Whether both have the same value.</summary>
    public bool Equals(Text? other) => other is not null && Span.SequenceEqual(other.Span);

    /// <inheritdoc/>
    public override int GetHashCode() => string.GetHashCode(Span);
}
