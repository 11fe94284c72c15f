using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>Gives a node that came as events the children that it writes itself.</summary>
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

    /// <summary>
    /// The start of a rule's block, with the title that these events spell, or with none if there are no events.
    /// </summary>
    public static MarkdownEvent WithTitle(in MarkdownEvent start, ReadOnlySpan<MarkdownEvent> title)
    {
        var block = (RuleBlock)start.Node!;
        if (title.IsEmpty)
        {
            return block.Title is null ? start : start with { Node = block with { Title = null } };
        }

        return start with { Node = block with { Title = (BlockTitle)Build(title) } };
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
