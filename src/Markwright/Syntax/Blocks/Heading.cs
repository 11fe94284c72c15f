using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>A heading of level 1 to 6.</summary>
public sealed record Heading : Block
{
    private readonly Spelling<HeadingStyle?> _style;

    /// <summary>Creates a heading. The level is checked when it is written.</summary>
    public Heading(int level, params NodeList<Inline> inlines)
    {
        Level = level;
        Inlines = inlines;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Heading(int level, in NodeContent? content, params NodeContent?[] more)
        : this(level, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Heading(int level, object? content = null, params object?[] more)
        : this(level, Content.ToInlines(content, more))
    {
    }

    /// <summary>From 1, the highest rank, to 6.</summary>
    public int Level { get; init; }

    /// <summary>How it is written, or null to follow the options. Spelling: it takes no part in equality.</summary>
    public HeadingStyle? Style { get => _style.Value; init => _style = new(value); }

    /// <summary>
    /// The attributes of <c>{#id .class key=value}</c>: <c>id</c> first, then <c>class</c>, then the others.
    /// </summary>
    public IReadOnlyList<HtmlAttribute> Attributes
    {
        get;
        init => field = new ValueList<HtmlAttribute>([.. Require.NotNull(value).OrderBy(RankOf)]);
    } = ValueList<HtmlAttribute>.Empty;

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Heading;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };

    private static int RankOf(HtmlAttribute attribute) => attribute.Name switch
    {
        "id" => 0,
        "class" => 1,
        _ => 2,
    };
}

/// <summary>The two ways to write a heading.</summary>
public enum HeadingStyle
{
    /// <summary><c># Heading</c>.</summary>
    Atx,

    /// <summary>Underlined with <c>===</c> or <c>---</c>, for levels 1 and 2.</summary>
    Setext,
}
