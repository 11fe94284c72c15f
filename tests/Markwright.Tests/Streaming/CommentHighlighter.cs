using Markwright.Html;

namespace Markwright.Tests.Streaming;

/// <summary>Colours each line from one with <c>/*</c> to one with <c>*/</c>.</summary>
internal sealed class CommentHighlighter : CodeHighlighter
{
    public bool GoesByLines { get; init; } = true;

    public Action<string>? OnLine { get; init; }

    public override CodeStyle BlockStyle => new("coloured");

    public override IReadOnlyList<CodeToken>? Highlight(string code, string language)
    {
        List<CodeToken> all = [];
        LineHighlighter? lines = new Lines(this, isInComment: false);
        int start = 0;
        foreach (string line in code.Split('\n')[..^1])
        {
            List<CodeToken> tokens = [];
            lines = lines?.Highlight(line + "\n", tokens);
            all.AddRange(tokens.Select(token => token with { Start = start + token.Start }));
            start += line.Length + 1;
        }

        return lines is null ? null : all;
    }

    public override LineHighlighter? StartLines(string language) =>
        GoesByLines ? new Lines(this, isInComment: false) : null;

    private sealed class Lines(CommentHighlighter owner, bool isInComment) : LineHighlighter
    {
        public override LineHighlighter? Highlight(string line, ICollection<CodeToken> tokens)
        {
            owner.OnLine?.Invoke(line);
            bool isComment = isInComment || line.Contains("/*", StringComparison.Ordinal);
            if (isComment)
            {
                tokens.Add(new(0, line.Length - 1, new("comment")));
            }

            // It gives up on a block that has a heading, as a real one does at a limit.
            bool goesOn = isComment && !line.Contains("*/", StringComparison.Ordinal);
            return line.StartsWith("# ", StringComparison.Ordinal) ? null : new Lines(owner, goesOn);
        }
    }
}
