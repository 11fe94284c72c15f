using System.Globalization;

namespace Markwright;

/// <summary>A failure with a stable code and a place: a line and column, or a path.</summary>
/// <param name="code">One of <see cref="ErrorCodes"/>, or a code of your own.</param>
/// <param name="reason">What is wrong, without the place.</param>
/// <param name="innerException">The cause, if there is one.</param>
public class MarkdownException(string code, string reason, Exception? innerException = null) : Exception(reason, innerException)
{
    /// <summary>One of <see cref="ErrorCodes"/>, or a code of your own.</summary>
    public string Code { get; } = Require.NotNull(code);

    /// <summary>What is wrong, without the place.</summary>
    public string Reason { get; } = Require.NotNull(reason);

    /// <summary>The line in the source, from 1.</summary>
    public int? Line { get; init; }

    /// <summary>The column in the source, from 1, in UTF-16 code units.</summary>
    public int? Column { get; init; }

    /// <summary>The place in a tree, such as <c>Document/BulletList[2]/Item[0]/Heading</c>, or in JSON.</summary>
    public string? Path { get; init; }

    /// <summary>The reason, followed by the place.</summary>
    public override string Message =>
        Path is not null ? $"{Reason} (at {Path})"
        : Line is not null ? string.Create(CultureInfo.InvariantCulture, $"{Reason} (at line {Line}, column {Column ?? 1})")
        : Reason;
}
