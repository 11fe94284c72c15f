namespace Markwright.Html;

/// <summary>
/// A <see cref="CodeHighlighter"/> at the start of a line, with all that it has to know of the lines above. It is
/// immutable, since blocks that start alike share it and then give it different lines.
/// </summary>
public abstract class LineHighlighter
{
    /// <summary>Finds the colours of one line.</summary>
    /// <param name="line">The line, ending in <c>\n</c>.</param>
    /// <param name="tokens">Takes its styled parts, in order and without overlap, counted from its start.</param>
    /// <returns>The highlighter for the next line, or null to leave the whole block plain.</returns>
    public abstract LineHighlighter? Highlight(string line, ICollection<CodeToken> tokens);
}
