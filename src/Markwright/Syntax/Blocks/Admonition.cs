using System.Runtime.CompilerServices;
using System.Text;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>A quote that starts with a marker such as <c>[!NOTE]</c>.</summary>
public sealed record Admonition : Block
{
    /// <summary>
    /// Creates one. GitHub knows the kinds <c>note</c>, <c>tip</c>, <c>important</c>, <c>warning</c> and
    /// <c>caution</c>.
    /// </summary>
    public Admonition(string kind, params NodeList<Block> blocks)
    {
        Kind = kind;
        Blocks = blocks;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Admonition(string kind, in NodeContent? content, params NodeContent?[] more)
        : this(kind, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Admonition(string kind, object? content = null, params object?[] more)
        : this(kind, Content.ToBlocks(content, more))
    {
    }

    /// <summary>The tag between <c>[!</c> and <c>]</c>. GitHub's five are kept in lower case.</summary>
    public string Kind { get; init => field = Normalize(Require.NotNull(value)); }

    /// <summary>Plain text after the marker, as Obsidian allows. GitHub does not.</summary>
    public string? Title { get; init => field = string.IsNullOrEmpty(value) ? null : value; }

    /// <summary>The fold mark after the marker, as Obsidian allows.</summary>
    public AdmonitionFold Fold { get; init; }

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get; init; }

    internal override NodeKind NodeKind => NodeKind.Admonition;

    internal override ReadOnlySpan<Node> Children => Blocks.NodeSpan;

    internal bool HasGitHubKind => GitHubKind(Kind) is not null;

    /// <summary>The tag in lower case if it is one of GitHub's five, else null.</summary>
    internal static string? GitHubKind(ReadOnlySpan<char> tag)
    {
        foreach (string kind in (ReadOnlySpan<string>)["note", "tip", "important", "warning", "caution"])
        {
            if (Ascii.EqualsIgnoreCase(tag, kind))
            {
                return kind;
            }
        }

        return null;
    }

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };

    private static string Normalize(string kind) => GitHubKind(kind) ?? kind;
}

/// <summary>Whether readers can fold an admonition.</summary>
public enum AdmonitionFold
{
    /// <summary>It cannot be folded.</summary>
    None,

    /// <summary><c>+</c>: it starts open.</summary>
    Open,

    /// <summary><c>-</c>: it starts closed.</summary>
    Closed,
}
