namespace Markwright.Syntax;

/// <summary>A link or an image of any kind, with the target that readers get.</summary>
/// <param name="Node">The link, image, reference, autolink or rule's node in the tree.</param>
/// <param name="Url">The decoded destination: for a reference, that of its definition.</param>
/// <param name="Title">The title, or null if there is none.</param>
/// <param name="IsImage">Whether the target is shown in the page, and not followed.</param>
public sealed record ResolvedLink(Inline Node, string Url, string? Title, bool IsImage);
