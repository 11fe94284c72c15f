namespace Markwright.Syntax;

/// <summary>Plain text. Readers see exactly these characters, whatever they look like.</summary>
public sealed record Text : Inline
{
    /// <summary>Creates text.</summary>
    public Text(string value) => Value = value;

    /// <summary>The characters, without escapes. A line ending among them is a soft break.</summary>
    public string Value { get; init => field = Require.NotNull(value); }

    internal override NodeKind NodeKind => NodeKind.Text;
}
