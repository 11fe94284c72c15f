using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>
/// What the parser asks while it reads. Override only what you need. The writer and the editor ask too, and the same question
/// may come more than once, so each answer must depend on the arguments alone.
/// </summary>
public class ParserCallbacks
{
    // Without a public property here, the configuration binder's generator writes code that does not compile.

    /// <summary>The callbacks that apply when none are given. They have no state.</summary>
    public static ParserCallbacks Default { get; } = new();

    /// <summary>
    /// Called for each quote whose first line starts with <c>[!tag]</c>. Return an admonition, whose children are ignored,
    /// or null to leave it a quote. The default does as github.com does: it accepts GitHub's five kinds in any letter case,
    /// alone on their line, in a quote at the top level.
    /// </summary>
    /// <param name="tag">What stands between <c>[!</c> and the matching <c>]</c>.</param>
    /// <param name="rest">The rest of the line, without trailing spaces. If you accept, it is no part of the content.</param>
    /// <param name="isNested">Whether the quote lies inside another container.</param>
    public virtual Admonition? ReadAdmonition(ReadOnlySpan<char> tag, ReadOnlySpan<char> rest, bool isNested) =>
        !isNested && rest.IsEmpty && Admonition.GitHubKind(tag) is { } kind ? new(kind) : null;

    /// <summary>Called for a reference that has no definition. Return its target, or null to leave it text, as the default does.</summary>
    /// <param name="label">The label as it is written.</param>
    public virtual LinkTarget? ResolveReference(ReadOnlySpan<char> label) => null;
}
