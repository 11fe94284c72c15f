using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>What the block pass and the inline pass share while one text is read.</summary>
internal sealed class ParseContext
{
    private long _expansionBudget;

    public ParseContext() => Leaf = new(this);

    /// <summary>The caller's text, which events point into.</summary>
    public string Source { get; private set; } = "";

    /// <summary>
    /// The text to read: the source with U+FFFD for each NUL, at the same offsets. While the source is still arriving,
    /// the first half of a surrogate pair at its end is left out.
    /// </summary>
    public string Text { get; private set; } = "";

    public MarkdownOptions Options { get; private set; } = MarkdownOptions.Shared;

    public MarkdownFlavor Flavor => Options.Flavor;

    public MarkdownLimits Limits => Options.Limits;

    /// <summary>The definitions of the document that the text is a piece of, if any.</summary>
    public DefinitionIndex? Outer { get; private set; }

    /// <summary>False for a piece that has other text above it, and so no front matter.</summary>
    public bool IsAtTop { get; private set; }

    /// <summary>The rules in force, or null if there are none.</summary>
    public RuleTable? Rules { get; private set; }

    /// <summary>How much output the input does not spell out.</summary>
    public long Expansion { get; private set; }

    public Definitions Definitions { get; } = new();

    public LeafText Leaf { get; }

    public Landmarks Landmarks { get; } = new();

    public void Begin(string source, MarkdownOptions options, DefinitionIndex? outer, bool isAtTop)
    {
        Source = source;
        bool endsInsidePair = options.Partial && source is [.., char last] && char.IsHighSurrogate(last);
        string text = endsInsidePair ? source[..^1] : source;
        Landmarks.Find(text);
        Text = Landmarks.HasNul ? text.Replace('\0', '\uFFFD') : text;
        Options = options;
        Outer = outer;
        IsAtTop = isAtTop;
        Rules = options.RuleTable;
        Expansion = 0;
        _expansionBudget = options.Limits.ExpansionBudget(source.Length + (outer?.TargetLength ?? 0));
    }

    /// <summary>Counts output that the input does not spell out at <paramref name="offset"/>.</summary>
    public void Expand(long length, int offset)
    {
        Expansion += length;
        if (Expansion > _expansionBudget)
        {
            SourcePoint point = PointAt(offset);
            throw Limits.TooExpanded(point.Line, point.Column);
        }
    }

    public MarkdownLimitException TooDeep(int offset)
    {
        SourcePoint point = PointAt(offset);
        return Limits.TooDeep(point.Line, point.Column);
    }

    /// <summary>A rule's failure with its place in the text.</summary>
    public MarkdownException Placed(MarkdownException failure, int offset)
    {
        SourcePoint point = PointAt(offset);
        return new(failure.Code, failure.Reason, failure.InnerException) { Line = point.Line, Column = point.Column };
    }

    public void Clear(bool release)
    {
        Source = "";
        Text = "";
        Rules = null;
        Options = MarkdownOptions.Shared;
        Outer = null;
        Definitions.Clear(release);
        Leaf.Clear(release);
        Landmarks.Clear(release);
    }

    private SourcePoint PointAt(int offset) => new SourceText(Source).PointAt(offset);
}
