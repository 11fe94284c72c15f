using System.Diagnostics;
using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>
/// The elements that are no more than a pair of tags, and that both the renderer and the Markdown writer spell.
/// </summary>
internal static class PlainTags
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TagPair Of(NodeKind kind) => kind switch
    {
        NodeKind.DefinitionList => new("<dl>", "</dl>"),
        NodeKind.DefinitionTerm => new("<dt>", "</dt>"),
        NodeKind.DefinitionDescription => new("<dd>", "</dd>"),
        NodeKind.Strikethrough => new("<del>", "</del>"),
        _ => throw new UnreachableException(),
    };
}
