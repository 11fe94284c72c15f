using System.Runtime.ExceptionServices;

namespace Markwright;

/// <summary>
/// A tree that cannot be written. Throw it from a rule, a custom node or a processor, and the writer or renderer fills
/// in the path. An exception of a type that you derive from it arrives as itself.
/// </summary>
/// <param name="code">One of <see cref="ErrorCodes"/>, or a code of your own.</param>
/// <param name="reason">What is wrong, without the place.</param>
/// <param name="innerException">The cause, if there is one.</param>
public class MarkdownWriteException(string code, string reason, Exception? innerException = null)
    : MarkdownException(code, reason, innerException)
{
    // A node that is rendered from text has no ancestors, so its path alone would not find it.
    private protected override string? Place =>
        Path is not null && Position is not null ? $"{Path}, {Position}" : base.Place;

    /// <summary>The same failure with <paramref name="context"/> before its reason, and this one as its cause.</summary>
    public MarkdownWriteException WithContext(string context) =>
        new(Code, $"{context}: {Reason}", this) { Path = Path, Line = Line, Column = Column };

    /// <summary>Whether an exception from user code should go through <see cref="FromExtension"/>.</summary>
    internal static bool NeedsPath(Exception exception) => exception switch
    {
        IOException or OperationCanceledException or OutOfMemoryException or MarkdownLimitException => false,
        MarkdownException coded => coded.Path is null,
        _ => true,
    };

    /// <summary>The failure to report for an exception from user code.</summary>
    internal static MarkdownWriteException FromExtension(Exception exception, string path)
    {
        MarkdownWriteException failure = exception switch
        {
            MarkdownWriteException own when own.GetType() != typeof(MarkdownWriteException) => own,
            MarkdownException coded => new(coded.Code, coded.Reason, coded),
            _ => new(ErrorCodes.ExtensionFailed, exception.Message, exception),
        };
        failure.SetPath(path);
        return failure;
    }

    /// <summary>
    /// In lenient mode warns of this failure and returns, so that the caller repairs the node. Otherwise throws it.
    /// </summary>
    internal void ThrowUnlessLenient(MarkdownOptions options)
    {
        if (!options.Writer.Lenient)
        {
            // A user's own exception has been thrown before, and keeps its stack trace.
            ExceptionDispatchInfo.Throw(this);
        }

        options.Writer.OnWarning?.Invoke(new(Code, Reason, Path ?? ""));
    }
}
