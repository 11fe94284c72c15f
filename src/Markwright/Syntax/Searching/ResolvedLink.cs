namespace Markwright.Syntax;

/// <summary>A link or an image of any kind, with the target that readers get.</summary>
public sealed record ResolvedLink
{
    internal ResolvedLink(Inline node, string url, string? title, bool isImage)
    {
        Node = node;
        Url = url;
        Title = title;
        IsImage = isImage;
    }

    /// <summary>The link, image, reference, autolink or rule's node in the tree.</summary>
    public Inline Node { get; }

    /// <summary>The decoded destination: for a reference, that of its definition.</summary>
    public string Url { get; }

    /// <summary>The title, or null if there is none.</summary>
    public string? Title { get; }

    /// <summary>Whether the target is shown in the page, and not followed.</summary>
    public bool IsImage { get; }
}
