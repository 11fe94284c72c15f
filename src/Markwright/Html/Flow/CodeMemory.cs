using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// The code of a document whose blocks are rendered again and again. It keeps the colours of each line, so that none
/// is highlighted twice, and knows where a block goes on that is rendered without its first lines.
/// </summary>
internal sealed class CodeMemory(CodeHighlighter? highlighter)
{
    private readonly Dictionary<string, HighlightedLine?> _topByLanguage = [];
    private readonly Dictionary<Node, CodePlace> _places = new(ReferenceEqualityComparer.Instance);
    private (string? Code, string? Language, IReadOnlyList<CodeToken>? Tokens) _latestWhole;

    /// <summary>Forgets the places of the blocks so far, but not their colours.</summary>
    public void ForgetBlocks() => _places.Clear();

    /// <summary>Says that a block is what is left of a longer one from a place on.</summary>
    public void Resume(Node block, CodePlace place) => _places[block] = place;

    public CodePlace PlaceOf(Node? block) => block is null ? default : _places.GetValueOrDefault(block);

    /// <summary>What <see cref="CodeHighlighter.Highlight"/> gives for these lines of the block.</summary>
    public IReadOnlyList<CodeToken>? Highlight(Node? block, ReadOnlySpan<char> code, string language)
    {
        CodePlace place = PlaceOf(block);
        HighlightedLine? above = place.Above ?? TopOf(language);
        if (block is not null)
        {
            Resume(block, place with { Above = above, NeedsAllLines = above is null });
        }

        // Without a line to ask about, only the highlighter itself can say whether it knows the language.
        bool hasNoLines = code.IsEmpty && place.LinesBefore == 0;
        if (above is null || hasNoLines)
        {
            return HighlightWhole(code, language);
        }

        List<CodeToken> tokens = [];
        return above.Pass(code, tokens).IsPlain ? null : tokens;
    }

    /// <summary>Most pieces end no line, and so ask what the one before did.</summary>
    private IReadOnlyList<CodeToken>? HighlightWhole(ReadOnlySpan<char> code, string language)
    {
        if (language != _latestWhole.Language || !code.SequenceEqual(_latestWhole.Code))
        {
            string copy = code.ToString();
            _latestWhole = (copy, language, highlighter!.Highlight(copy, language));
        }

        return _latestWhole.Tokens;
    }

    private HighlightedLine? TopOf(string language)
    {
        if (!_topByLanguage.TryGetValue(language, out HighlightedLine? top))
        {
            top = highlighter!.StartLines(language) is { } first ? new(first, []) : null;
            _topByLanguage.Add(language, top);
        }

        return top;
    }
}

/// <summary>The start of a line in a code block.</summary>
/// <param name="LinesBefore">How many lines come before it.</param>
/// <param name="Above">The line before it, if the block is highlighted a line at a time.</param>
/// <param name="NeedsAllLines">Whether the block's highlighter cannot start in the middle.</param>
internal readonly record struct CodePlace(int LinesBefore, HighlightedLine? Above, bool NeedsAllLines)
{
    public CodePlace After(ReadOnlySpan<char> lines) =>
        this with { LinesBefore = LinesBefore + lines.Count('\n'), Above = Above?.Pass(lines, []) };
}
