namespace Markwright.Cli;

/// <summary>A failure that the user can put right.</summary>
internal sealed class CliException(string reason, Place place = default) : Exception(reason)
{
    public Place Place => place;

    /// <summary>
    /// Any failure as <c>file:line:column: what is wrong</c>, in <paramref name="file"/> unless it names its own.
    /// </summary>
    public static string Describe(Exception error, string file) => error switch
    {
        CliException own => $"{own.Place with { File = own.Place.File ?? file }}: {own.Message}",
        MarkdownException markdown => $"{new Place(file, markdown.Line, markdown.Column)}: {Cause(markdown)}",
        IOException or UnauthorizedAccessException => $"{file}: {Cause(error)}",
        OutOfMemoryException => $"{file}: There is not enough memory.",
        _ => $"{file}: This is a fault in markwright ({error.GetType().Name}): {error.Message}",
    };

    /// <summary>
    /// Why something failed, without what .NET adds: a parameter's name, or a path that may be a temporary file's.
    /// </summary>
    public static string Cause(Exception error) => error switch
    {
        MarkdownException { Path: { } path } markdown => $"{markdown.Reason} (at {path})",
        MarkdownException markdown => markdown.Reason,
        FileNotFoundException or DirectoryNotFoundException => "There is no such file or folder.",
        UnauthorizedAccessException => "Permission is denied.",
        ArgumentException => error.Message.Split(" (Parameter '")[0],
        _ => error.Message.Split(" : '")[0].TrimEnd('.') + ".",
    };
}
