using Markwright.Syntax;

namespace Markwright.Cli;

/// <summary>Where something is wrong, as far as that is known. Lines and columns count from 1.</summary>
internal readonly record struct Place(string? File, int? Line = null, int? Column = null)
{
    public static Place Of(Node node) => new(null, node.Position?.Start.Line, node.Position?.Start.Column);

    /// <summary>The place just past the end of a text.</summary>
    public static Place After(ReadOnlySpan<char> text) =>
        new(null, 1 + text.Count('\n') + text.Count('\r') - text.Count("\r\n"), text.Length - text.LastIndexOfAny('\r', '\n'));

    public override string ToString() => Line is null ? $"{File}" : $"{File}:{Line}:{Column ?? 1}";
}
