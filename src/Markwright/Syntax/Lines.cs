namespace Markwright.Syntax;

/// <summary>Verbatim content is stored with <c>\n</c> alone, whatever it was given with.</summary>
internal static class Lines
{
    public static string Normalize(string text) => text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;

    public static string Terminate(string text) => text is "" or [.., '\n' or '\r'] ? Normalize(text) : Normalize(text) + "\n";
}
