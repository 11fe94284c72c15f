namespace Markwright.Syntax;

/// <summary>A node that takes whole lines. To add a kind of your own, derive from <see cref="CustomBlock"/>.</summary>
public abstract record Block : Node
{
    /// <summary>A paragraph of plain text.</summary>
    public static implicit operator Block(string text) => new Paragraph(text);
}
