namespace Markwright.Cli;

/// <summary>Where something is wrong, as far as that is known. Lines and columns count from 1.</summary>
internal readonly record struct Place(string? File, int? Line = null, int? Column = null)
{
    /// <summary>The place just past the end of a text.</summary>
    public static Place After(ReadOnlySpan<char> text)
    {
        int lineEndings = text.Count('\n') + text.Count('\r') - text.Count("\r\n");
        int lineStart = text.LastIndexOfAny('\r', '\n') + 1;
        return new(null, lineEndings + 1, text.Length - lineStart + 1);
    }

    public override string ToString() => Line is null ? $"{File}" : $"{File}:{Line}:{Column ?? 1}";
}
