namespace Markwright.Html.Flow;

/// <summary>The colours of a line of code, and of each line that has been seen below it.</summary>
/// <param name="next">What highlights the line below, or null if the block stays plain.</param>
/// <param name="tokens">The styled parts of this line.</param>
internal sealed class HighlightedLine(LineHighlighter? next, List<CodeToken> tokens)
{
    private readonly List<CodeToken> _tokens = tokens;
    private readonly Dictionary<string, HighlightedLine> _below = [];

    public bool IsPlain => next is null;

    /// <summary>Adds the tokens of the lines below this one, and returns the last of those lines.</summary>
    public HighlightedLine Pass(ReadOnlySpan<char> lines, List<CodeToken> found)
    {
        HighlightedLine line = this;
        int start = 0;
        while (start < lines.Length && !line.IsPlain)
        {
            int length = lines[start..].IndexOf('\n') + 1;
            length = length > 0 ? length : lines.Length - start;
            line = line.Below(lines.Slice(start, length).ToString());
            foreach (CodeToken token in line._tokens)
            {
                found.Add(token with { Start = start + token.Start });
            }

            start += length;
        }

        return line;
    }

    private HighlightedLine Below(string text)
    {
        if (_below.TryGetValue(text, out HighlightedLine? known))
        {
            return known;
        }

        List<CodeToken> found = [];
        HighlightedLine line = new(next!.Highlight(text, found), found);
        _below.Add(text, line);
        return line;
    }
}
