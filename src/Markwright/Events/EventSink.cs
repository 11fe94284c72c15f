using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>
/// Takes what the parser finds as soon as it is found. The commonest nodes are offered without an event, which would
/// cost as much to write and to read back as their HTML does. What the sink declines, it then gets as an event.
/// </summary>
internal abstract class EventSink
{
    public abstract void Take(in MarkdownEvent e);

    /// <summary>Offers a leaf whose content, if it has any, the source spells as it is.</summary>
    public abstract bool TryTakeLeaf(NodeKind kind, string source, Slice content);

    /// <summary>Offers the start of a container that has nothing but its kind.</summary>
    public abstract bool TryTakeStart(NodeKind kind);

    /// <summary>Offers the end of any container.</summary>
    public abstract bool TryTakeEnd(NodeKind kind);
}
