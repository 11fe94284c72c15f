namespace Markwright.Writing;

/// <summary>Something that keeps a tree from being written as it is.</summary>
/// <param name="Code">One of <see cref="ErrorCodes"/>, or a code of your own.</param>
/// <param name="Reason">What is wrong.</param>
/// <param name="Path">The node, such as <c>Document/BulletList[2]/Item[0]/Heading</c>.</param>
public sealed record MarkdownProblem(string Code, string Reason, string Path);
