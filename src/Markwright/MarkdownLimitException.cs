namespace Markwright;

/// <summary>An input or a tree that is past one of the <see cref="MarkdownLimits"/>.</summary>
public sealed class MarkdownLimitException : MarkdownException
{
    internal MarkdownLimitException(string code, string reason, int limit)
        : base(code, reason) => Limit = limit;

    /// <summary>The value of the limit that <see cref="MarkdownException.Code"/> names.</summary>
    public int Limit { get; }
}
