namespace Markwright.Syntax;

/// <summary>A line break that readers see.</summary>
public sealed record HardBreak : Inline
{
    internal override NodeKind NodeKind => NodeKind.HardBreak;
}

/// <summary>A line ending that readers see as a space.</summary>
public sealed record SoftBreak : Inline
{
    internal override NodeKind NodeKind => NodeKind.SoftBreak;
}
