namespace Markwright.Syntax;

/// <summary>
/// A node inside a paragraph, heading or cell. To add a kind of your own, derive from <see cref="CustomInline"/>.
/// </summary>
public abstract record Inline : Node
{
    /// <summary>Plain text.</summary>
    public static implicit operator Inline(string text) => new Text(text);
}
