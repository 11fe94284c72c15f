namespace Markwright.Syntax;

/// <summary>A horizontal rule.</summary>
public sealed record ThematicBreak : Block
{
    internal override NodeKind NodeKind => NodeKind.ThematicBreak;
}
