using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary><c>[text](url "title")</c>.</summary>
public sealed record Link : Inline
{
    /// <summary>Creates a link.</summary>
    public Link(string url, params NodeList<Inline> inlines)
    {
        Url = url;
        Inlines = inlines;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Link(string url, in NodeContent? content, params NodeContent?[] more)
        : this(url, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Link(string url, object? content = null, params object?[] more)
        : this(url, Content.ToInlines(content, more))
    {
    }

    /// <summary>The destination, without escapes.</summary>
    public string Url { get; init => field = Require.NotNull(value); }

    /// <summary>The title. An empty one is the same as none.</summary>
    public string? Title { get; init => field = string.IsNullOrEmpty(value) ? null : value; }

    internal Spelling<LinkLayout> Layout { get; init; }

    /// <summary>The link text.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Link;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary><c>![description](url "title")</c>.</summary>
public sealed record Image : Inline
{
    /// <summary>Creates an image.</summary>
    public Image(string url, params NodeList<Inline> inlines)
    {
        Url = url;
        Inlines = inlines;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Image(string url, in NodeContent? content, params NodeContent?[] more)
        : this(url, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Image(string url, object? content = null, params object?[] more)
        : this(url, Content.ToInlines(content, more))
    {
    }

    /// <summary>The destination, without escapes.</summary>
    public string Url { get; init => field = Require.NotNull(value); }

    /// <summary>The title. An empty one is the same as none.</summary>
    public string? Title { get; init => field = string.IsNullOrEmpty(value) ? null : value; }

    internal Spelling<LinkLayout> Layout { get; init; }

    /// <summary>The description, whose plain text is the <c>alt</c> attribute.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Image;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary>A destination and title that a reference stands for.</summary>
/// <param name="Url">The destination, without escapes.</param>
/// <param name="Title">The title, if there is one.</param>
public sealed record LinkTarget(string Url, string? Title = null);
