using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Makes the event for one node.</summary>
internal static class NodeEvents
{
    public static MarkdownEvent Create(Node node, EventType type)
    {
        MarkdownEvent plain = new() { Kind = node.NodeKind, Type = type, Detail = node };
        return node switch
        {
            Text or Paragraph => plain,
            Heading heading => plain with { Value = heading.Level },
            OrderedList list => plain with { Value = list.Start, Flags = If(list.IsTight, EventFlags.Tight) },
            BulletList list => plain with { Flags = If(list.IsTight, EventFlags.Tight) },
            DefinitionList list => plain with { Flags = If(list.IsTight, EventFlags.Tight) },
            ListItem item => plain with { Value = item.Number ?? -1, Flags = If(item.IsChecked is not null, EventFlags.Task) | If(item.IsChecked is true, EventFlags.Checked) },
            InlineMath math => plain with { Flags = If(math.IsDisplay, EventFlags.Display) },
            Autolink link => plain with { Flags = If(link.IsBare, EventFlags.Bare) },
            Reference reference => plain with
            {
                Detail = new LinkParts(reference.Fallback?.Url ?? "", reference.Fallback?.Title, reference.Label, reference),
                Flags = If(reference.Form == ReferenceForm.Collapsed, EventFlags.Collapsed) | If(reference.Form == ReferenceForm.Shortcut, EventFlags.Shortcut)
                    | If(reference.Fallback is null, EventFlags.Undefined),
            },
            _ => plain,
        };
    }

    /// <summary>A reference's event with the target of its definition.</summary>
    public static MarkdownEvent Resolved(in MarkdownEvent reference, string url, string? title) =>
        reference with { Detail = (LinkParts)reference.Detail! with { Url = url, Title = title }, Flags = reference.Flags & ~EventFlags.Undefined };

    private static EventFlags If(bool condition, EventFlags flag) => condition ? flag : EventFlags.None;
}
