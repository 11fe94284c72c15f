namespace Markwright.Syntax;

/// <summary>Metadata at the very top of a document. It is kept verbatim and not rendered.</summary>
public sealed record FrontMatter : Block
{
    /// <summary>Creates front matter.</summary>
    public FrontMatter(string value, FrontMatterFormat format = FrontMatterFormat.Yaml)
    {
        Value = value;
        Format = format;
    }

    /// <summary>The lines between the fences, joined by <c>\n</c>.</summary>
    public string Value { get; init => field = Lines.Normalize(Require.NotNull(value)); }

    /// <summary>The language of <see cref="Value"/>.</summary>
    public FrontMatterFormat Format { get; init; }

    internal override NodeKind NodeKind => NodeKind.FrontMatter;
}

/// <summary>The languages of front matter.</summary>
public enum FrontMatterFormat
{
    /// <summary>Between <c>---</c> lines.</summary>
    Yaml,

    /// <summary>Between <c>+++</c> lines.</summary>
    Toml,
}
