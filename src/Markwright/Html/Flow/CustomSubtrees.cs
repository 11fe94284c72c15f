using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>Gives a custom node that came as events its children, since it writes them itself.</summary>
internal static class CustomSubtrees
{
    /// <param name="events">The events from the node's start to its end.</param>
    public static Node Build(ReadOnlySpan<MarkdownEvent> events)
    {
        TreeBuilder builder = new();
        foreach (ref readonly MarkdownEvent e in events)
        {
            builder.Add(Detach(e));
        }

        Node node = builder.Take<Node>()[0];
        builder.Release();
        return node;
    }

    /// <summary>The subtree has no definitions, so each reference takes along what it resolved to.</summary>
    private static MarkdownEvent Detach(in MarkdownEvent e) => e.Kind switch
    {
        NodeKind.ReferenceLink or NodeKind.ReferenceImage when !e.Has(EventFlags.Undefined) =>
            NodeEvents.Create((Reference)e.ToNode() with { Fallback = new(e.Url.ToString(), e.Title.ToString()) }, e.Type),
        NodeKind.FootnoteReference when e.Has(EventFlags.Undefined) => MarkdownEvent.Leaf(new Text(UndefinedReferences.TextOf(e))),
        _ => e,
    };
}
