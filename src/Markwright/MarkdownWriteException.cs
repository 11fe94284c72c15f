namespace Markwright;

/// <summary>A tree that cannot be written. Throw it from a custom node or a processor, and the writer fills in the path.</summary>
/// <param name="code">One of <see cref="ErrorCodes"/>, or a code of your own.</param>
/// <param name="reason">What is wrong, without the place.</param>
/// <param name="innerException">The cause, if there is one.</param>
public sealed class MarkdownWriteException(string code, string reason, Exception? innerException = null) : MarkdownException(code, reason, innerException)
{
    /// <summary>The same failure with <paramref name="context"/> before its reason, and this one as its cause.</summary>
    public MarkdownWriteException WithContext(string context) => new(Code, $"{context}: {Reason}", this) { Path = Path, Line = Line, Column = Column };

    /// <summary>Whether an exception from user code should be wrapped by <see cref="FromExtension"/>.</summary>
    internal static bool NeedsPath(Exception exception) =>
        exception is not (IOException or OperationCanceledException or OutOfMemoryException or MarkdownLimitException or MarkdownException { Path: not null });

    internal static MarkdownWriteException FromExtension(Exception exception, string path) => exception is MarkdownException coded
        ? new(coded.Code, coded.Reason, coded) { Path = path }
        : new(ErrorCodes.ExtensionFailed, exception.Message, exception) { Path = path };
}
