namespace Markwright.Syntax;

/// <summary><c>[label]: url "title"</c>, the target of references.</summary>
public sealed record LinkDefinition : Block
{
    private readonly MatchedLabel _label;

    /// <summary>Creates a definition.</summary>
    public LinkDefinition(string label, string url)
    {
        Label = label;
        Url = url;
    }

    /// <summary>The label as it is written, escapes included.</summary>
    public string Label { get => _label.Text; init => _label = new(Require.NotNull(value)); }

    /// <summary>The destination, without escapes.</summary>
    public string Url { get; init => field = Require.NotNull(value); }

    /// <summary>The title. An empty one is the same as none.</summary>
    public string? Title { get; init => field = string.IsNullOrEmpty(value) ? null : value; }

    internal Spelling<LinkLayout> Layout { get; init; }

    internal override NodeKind NodeKind => NodeKind.LinkDefinition;
}
