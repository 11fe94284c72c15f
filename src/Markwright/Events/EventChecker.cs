using System.Globalization;
using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Refuses an event stream that is unbalanced, wrongly nested or too deep. The parser's own events need no check.</summary>
internal sealed class EventChecker(MarkdownLimits limits)
{
    private readonly List<OpenContainer> _open = [];
    private long _count;

    /// <summary>The number of open containers.</summary>
    public int Depth => _open.Count;

    private OpenContainer Parent => _open.Count == 0 ? new(NodeKind.Document) : _open[^1];

    public void Check(in MarkdownEvent e)
    {
        _count++;
        if (e.Type == EventType.End)
        {
            Close(e);
            return;
        }

        if (!Parent.CanTake(e.Kind))
        {
            throw Invalid($"a {e.Kind} cannot stand here in a {Parent.Kind}", e);
        }

        if (_open.Count > 0)
        {
            _open[^1] = Parent with { LastChild = e.Kind };
        }

        if (e.Type == EventType.Start)
        {
            Open(e);
        }
    }

    /// <summary>Call after the last event.</summary>
    public void CheckEnd()
    {
        if (_open.Count > 0)
        {
            throw new MarkdownException(ErrorCodes.InvalidEvents, $"The events stop while a {Parent.Kind} is open.") { Path = Path() };
        }
    }

    private void Open(in MarkdownEvent e)
    {
        if (_open.Count >= limits.MaxDepth)
        {
            throw limits.TooDeep(path: $"Document/{_open[0].Kind}/…/{e.Kind}");
        }

        _open.Add(new(e.Kind) { TakesTitle = e.Kind == NodeKind.CustomBlock && e.Rule is not null });
    }

    private void Close(in MarkdownEvent e)
    {
        if (_open.Count == 0)
        {
            throw Invalid($"it ends a {e.Kind} that was never started", e);
        }

        if (Parent.Kind != e.Kind)
        {
            throw Invalid($"it ends a {e.Kind} while a {Parent.Kind} is open", e);
        }

        _open.RemoveAt(_open.Count - 1);
    }

    private string Path() => string.Join('/', _open.Select(open => open.Kind).Prepend(NodeKind.Document));

    private MarkdownException Invalid(string why, in MarkdownEvent e)
    {
        SourcePoint? point = e.Source is null ? null : new SourceText(e.Source).PointAt(e.SourceStart);
        string reason = string.Create(CultureInfo.InvariantCulture, $"Event {_count} is invalid: {why}.");
        return new(ErrorCodes.InvalidEvents, reason) { Path = Path(), Line = point?.Line, Column = point?.Column };
    }

    private readonly record struct OpenContainer(NodeKind Kind)
    {
        public NodeKind LastChild { get; init; }

        public bool TakesTitle { get; init; }

        public bool CanTake(NodeKind child)
        {
            bool isFirst = LastChild == NodeKind.Unknown;
            if (child == NodeKind.BlockTitle)
            {
                return TakesTitle && isFirst;
            }

            // A cell holds blocks or inlines, but not both.
            return Nesting.CanHold(Kind, child) && (isFirst || Nesting.IsInline(LastChild) == Nesting.IsInline(child));
        }
    }
}
