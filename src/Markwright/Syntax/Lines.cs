namespace Markwright.Syntax;

/// <summary>Verbatim content is stored with <c>\n</c> alone, whatever it was given with.</summary>
internal static class Lines
{
    public static string Normalize(string text) =>
        text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;

    /// <summary>The text on one line, with a space for each line ending.</summary>
    public static string Join(string text) => Normalize(text).Replace('\n', ' ');

    public static string Terminate(string text) =>
        text is "" or [.., '\n' or '\r'] ? Normalize(text) : Normalize(text) + "\n";
}
