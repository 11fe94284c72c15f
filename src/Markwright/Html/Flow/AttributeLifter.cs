using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// Takes the <see cref="BlockAttributes"/> out of a paragraph, to wait for the start tag of the next block.
/// </summary>
internal static class AttributeLifter
{
    /// <summary>Whether the paragraph that starts here must be seen whole before its tag can be written.</summary>
    public static bool MayHaveAny(in MarkdownEvent start, MarkdownFlavor flavor)
    {
        if (flavor.BlockAttributes || start.Node is not Paragraph paragraph)
        {
            return flavor.BlockAttributes;
        }

        foreach (Inline inline in paragraph.Inlines.Span)
        {
            if (inline is BlockAttributes)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The events of a paragraph without its attributes, or none if it has nothing else.</summary>
    public static ReadOnlySpan<MarkdownEvent> Lift(ReadOnlySpan<MarkdownEvent> paragraph, Session session)
    {
        List<HtmlAttribute>? found = null;
        foreach (ref readonly MarkdownEvent e in paragraph)
        {
            if (e.Node is BlockAttributes node)
            {
                found ??= [];
                found.AddRange(node.Attributes);
            }
        }

        if (found is null)
        {
            return paragraph;
        }

        SetWaiting(session, new(found, earlier: session.State.WaitingAttributes));
        return WithoutAttributes(paragraph);
    }

    /// <summary>
    /// The id among the attributes that wait, or null. It is the own id of a heading that has no other.
    /// </summary>
    public static string? WaitingId(Session session) =>
        Waiting(session) is [{ Name: "id" } id, ..] ? id.Value : null;

    /// <summary>
    /// Forgets the attributes that wait. Call it after each event, whether or not that had a tag for them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Drop(Session session)
    {
        if (session.State.WaitingAttributes is not null)
        {
            SetWaiting(session, null);
        }
    }

    /// <summary>The attributes that wait, as one list.</summary>
    public static IReadOnlyList<HtmlAttribute> Waiting(Session session)
    {
        if (session.State.WaitingAttributes is not { } latest)
        {
            return [];
        }

        Stack<List<HtmlAttribute>> inOrder = [];
        for (WaitingAttributes? waiting = latest; waiting is not null; waiting = waiting.Earlier)
        {
            inOrder.Push(waiting.Attributes);
        }

        return AttributeBlock.Normalize(inOrder.SelectMany(attributes => attributes));
    }

    /// <summary>A growing document renders its last blocks again, and they must find what they found before.</summary>
    private static void SetWaiting(Session session, WaitingAttributes? waiting)
    {
        WaitingAttributes? before = session.State.WaitingAttributes;
        session.Journal?.Record(() => session.State.WaitingAttributes = before);
        session.State.WaitingAttributes = waiting;
    }

    private static MarkdownEvent[] WithoutAttributes(ReadOnlySpan<MarkdownEvent> paragraph)
    {
        List<MarkdownEvent> kept = [paragraph[0]];
        foreach (ref readonly MarkdownEvent e in paragraph[1..])
        {
            bool isBlank = e.Kind == NodeKind.SoftBreak || (e.Kind == NodeKind.Text && e.Text.Trim(" \t\n").IsEmpty);
            bool isDropped = e.Node is BlockAttributes || (isBlank && kept.Count == 1);
            if (!isDropped)
            {
                kept.Add(kept.Count == 1 ? WithoutLeadingSpace(e) : e);
            }
        }

        return kept is [_, _] ? [] : [.. kept];
    }

    /// <summary>
    /// The whitespace of <c>{.a} b</c> may be an event of its own, or the start of the text after it.
    /// </summary>
    private static MarkdownEvent WithoutLeadingSpace(in MarkdownEvent e) =>
        e is { Kind: NodeKind.Text, Text: [' ' or '\t' or '\n', ..] }
            ? MarkdownEvent.Leaf(new Text(e.Text.TrimStart(" \t\n").ToString()))
            : e;
}

/// <summary>The attributes of one paragraph, and of those before it that had nothing else.</summary>
internal sealed class WaitingAttributes(List<HtmlAttribute> attributes, WaitingAttributes? earlier)
{
    public List<HtmlAttribute> Attributes => attributes;

    public WaitingAttributes? Earlier => earlier;
}
