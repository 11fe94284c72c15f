namespace Markwright.Syntax;

/// <summary>Display math between two lines of <c>$$</c>.</summary>
public sealed record MathBlock : Block
{
    private readonly Spelling<bool> _isFenced;

    /// <summary>Creates a block of TeX.</summary>
    public MathBlock(string value) => Value = value;

    /// <summary>The lines of TeX, joined by <c>\n</c>.</summary>
    public string Value { get; init => field = Lines.Normalize(Require.NotNull(value)); }

    /// <summary>Whether it was read from a true fence, which needs no blank line to part it from a paragraph.</summary>
    internal bool IsFenced { get => _isFenced.Value; init => _isFenced = new(value); }

    internal override NodeKind NodeKind => NodeKind.MathBlock;
}

/// <summary><c>$x$</c>, or <c>$$x$$</c> within a paragraph.</summary>
public sealed record InlineMath : Inline
{
    /// <summary>Creates a span of TeX.</summary>
    public InlineMath(string value) => Value = value;

    /// <summary>The TeX.</summary>
    public string Value { get; init => field = Lines.Normalize(Require.NotNull(value)); }

    /// <summary>Whether it has two dollar signs on each side, and is set on a line of its own.</summary>
    public bool IsDisplay { get; init; }

    internal override NodeKind NodeKind => NodeKind.InlineMath;
}
