namespace Markwright;

/// <summary>An input or a tree that is past one of the <see cref="MarkdownLimits"/>.</summary>
public sealed class MarkdownLimitException : MarkdownException
{
    /// <summary>Creates one, for code that applies the limits to input of its own.</summary>
    /// <param name="code">The code of the limit, from <see cref="ErrorCodes"/>.</param>
    /// <param name="reason">What is wrong, without the place.</param>
    /// <param name="limit">The value of the limit.</param>
    public MarkdownLimitException(string code, string reason, int limit)
        : base(code, reason) => Limit = limit;

    /// <summary>The value of the limit that <see cref="MarkdownException.Code"/> names.</summary>
    public int Limit { get; }
}
