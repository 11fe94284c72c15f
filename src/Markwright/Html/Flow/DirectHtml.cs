using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Html.Elements;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// Writes text, code spans, paragraphs, cells and emphasis straight from the parser, unless the dispatcher is holding a
/// container. All else goes to the dispatcher. It is only for our own renderer, with no subclass or sanitizer.
/// </summary>
internal sealed class DirectHtml(Dispatcher dispatcher, ElementWriter elements, MarkdownRenderer renderer) : EventSink
{
    private readonly RenderState _state = renderer.RenderState;
    private readonly CharBuffer _buffer = renderer.Buffer;

    public override void Take(in MarkdownEvent e) => dispatcher.DispatchOne(e);

    public override bool TryTakeLeaf(NodeKind kind, string source, Slice content)
    {
        bool isCode = kind == NodeKind.InlineCode;
        bool isPlain = isCode || (kind == NodeKind.Text && elements.TakesPlainText);
        if (!isPlain || dispatcher.IsHolding)
        {
            return false;
        }

        if (isCode)
        {
            elements.StartProse(NodeKind.InlineCode);
        }

        HtmlEscaper.AppendStartOf(_buffer, source.AsSpan(content.Start), content.Length);
        if (isCode)
        {
            elements.EndProse(NodeKind.InlineCode);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryTakeStart(NodeKind kind)
    {
        if (!Takes(kind))
        {
            return false;
        }

        _state.EnterProse(kind);
        elements.StartProse(kind);
        return true;
    }

    public override bool TryTakeEnd(NodeKind kind)
    {
        if (!Takes(kind))
        {
            return false;
        }

        elements.EndProse(kind);
        _state.LeaveProse();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Takes(NodeKind kind) =>
        kind is NodeKind.Paragraph or NodeKind.Emphasis or NodeKind.Strong or NodeKind.TableCell
        && !dispatcher.IsHolding;
}
