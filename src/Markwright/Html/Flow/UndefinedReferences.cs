using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// A reference in a tree that has no definition for it. Readers see its brackets, as they would in its Markdown.
/// </summary>
internal static class UndefinedReferences
{
    public static string TextOf(in MarkdownEvent e) => e switch
    {
        { Kind: NodeKind.FootnoteReference } => $"[^{Escapes.Decode(e.Label)}]",
        { Type: EventType.Start } => e.Kind == NodeKind.ReferenceImage ? "![" : "[",
        { Form: ReferenceForm.Shortcut } => "]",
        { Form: ReferenceForm.Collapsed } => "][]",
        _ => $"][{Escapes.Decode(e.Label)}]",
    };
}
