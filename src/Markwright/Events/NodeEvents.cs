using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Makes the event for one node.</summary>
internal static class NodeEvents
{
    public static MarkdownEvent Create(Node node, EventType type)
    {
        MarkdownEvent plain = new() { Kind = node.NodeKind, Type = type, Node = node };
        return node switch
        {
            Text or Paragraph => plain,
            Heading heading => plain with { Level = heading.Level },
            OrderedList list => plain with { Number = list.Start, Flags = If(list.IsTight, EventFlags.Tight) },
            BulletList list => plain with { Flags = If(list.IsTight, EventFlags.Tight) },
            DefinitionList list => plain with { Flags = If(list.IsTight, EventFlags.Tight) },
            ListItem item => plain with { Number = item.Number, Flags = FlagsOf(item) },
            InlineMath math => plain with { Flags = If(math.IsDisplay, EventFlags.Display) },
            Autolink link => plain with { Flags = If(link.IsBare, EventFlags.Bare) },
            Reference reference => plain with { Parts = PartsOf(reference), Flags = FlagsOf(reference) },
            _ => plain,
        };
    }

    /// <summary>A reference's event with the target of its definition.</summary>
    public static MarkdownEvent Resolved(in MarkdownEvent reference, string url, string? title) => reference with
    {
        Parts = reference.Parts! with { Url = url, Title = title },
        Flags = reference.Flags & ~EventFlags.Undefined,
    };

    private static LinkParts PartsOf(Reference reference) =>
        new(reference.Fallback?.Url ?? "", reference.Fallback?.Title, reference.Label, reference);

    private static EventFlags FlagsOf(ListItem item) => item.IsChecked switch
    {
        true => EventFlags.Task | EventFlags.Checked,
        false => EventFlags.Task,
        null => EventFlags.None,
    };

    private static EventFlags FlagsOf(Reference reference) =>
        If(reference.Form == ReferenceForm.Collapsed, EventFlags.Collapsed)
        | If(reference.Form == ReferenceForm.Shortcut, EventFlags.Shortcut)
        | If(reference.Fallback is null, EventFlags.Undefined);

    private static EventFlags If(bool condition, EventFlags flag) => condition ? flag : EventFlags.None;
}
