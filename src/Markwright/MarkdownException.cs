using System.Globalization;

namespace Markwright;

/// <summary>A failure with a stable code and a place: a line and column, or a path.</summary>
/// <param name="code">One of <see cref="ErrorCodes"/>, or a code of your own.</param>
/// <param name="reason">What is wrong, without the place.</param>
/// <param name="innerException">The cause, if there is one.</param>
public class MarkdownException(string code, string reason, Exception? innerException = null) : Exception(reason, innerException)
{
    private int? _line;
    private int? _column;
    private string? _path;

    /// <summary>One of <see cref="ErrorCodes"/>, or a code of your own.</summary>
    public string Code { get; } = Require.NotNull(code);

    /// <summary>What is wrong, without the place.</summary>
    public string Reason { get; } = Require.NotNull(reason);

    /// <summary>The line in the source, from 1.</summary>
    public int? Line { get => _line; init => _line = value; }

    /// <summary>The column in the source, from 1, in UTF-16 code units.</summary>
    public int? Column { get => _column; init => _column = value; }

    /// <summary>The place in a tree, such as <c>Document/BulletList[2]/Item[0]/Heading</c>, or in JSON.</summary>
    public string? Path { get => _path; init => _path = value; }

    /// <summary>The reason, followed by the place.</summary>
    public override string Message => Place is { } place ? $"{Reason} (at {place})" : Reason;

    private protected virtual string? Place => Path ?? Position;

    private protected string? Position =>
        Line is null ? null : string.Create(CultureInfo.InvariantCulture, $"line {Line}, column {Column ?? 1}");

    /// <summary>Gives a place to an exception that user code has made.</summary>
    internal void SetPath(string path) => _path = path;

    /// <inheritdoc cref="SetPath"/>
    internal void SetPosition(int line, int column)
    {
        _line = line;
        _column = column;
    }
}
