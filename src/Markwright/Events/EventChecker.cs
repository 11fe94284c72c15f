using System.Globalization;
using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Refuses an event stream that is unbalanced, wrongly nested or too deep. The parser's own events need no check.</summary>
internal sealed class EventChecker(MarkdownLimits limits)
{
    /// <summary>The open containers, each with its latest child, since a cell holds blocks or inlines but not both.</summary>
    private readonly List<(NodeKind Kind, NodeKind Child)> _open = [];
    private long _count;

    /// <summary>The number of open containers.</summary>
    public int Depth => _open.Count;

    public void Check(in MarkdownEvent e)
    {
        _count++;
        (NodeKind parent, NodeKind sibling) = _open.Count == 0 ? (NodeKind.Document, NodeKind.Unknown) : _open[^1];
        if (e.Type == EventType.End)
        {
            if (parent != e.Kind)
            {
                throw Invalid(_open.Count == 0 ? $"it ends a {e.Kind} that was never started" : $"it ends a {e.Kind} while a {parent} is open", e);
            }

            _open.RemoveAt(_open.Count - 1);
            return;
        }

        if (!Nesting.CanHold(parent, e.Kind) || (sibling != NodeKind.Unknown && Nesting.IsInline(sibling) != Nesting.IsInline(e.Kind)))
        {
            throw Invalid($"a {e.Kind} cannot stand here in a {parent}", e);
        }

        if (_open.Count > 0)
        {
            _open[^1] = (parent, e.Kind);
        }

        if (e.Type == EventType.Start)
        {
            if (_open.Count >= limits.MaxDepth)
            {
                throw limits.TooDeep(path: $"Document/{_open[0].Kind}/…/{e.Kind}");
            }

            _open.Add((e.Kind, NodeKind.Unknown));
        }
    }

    /// <summary>Call after the last event.</summary>
    public void CheckEnd()
    {
        if (_open.Count > 0)
        {
            throw new MarkdownException(ErrorCodes.InvalidEvents, $"The events stop while a {_open[^1].Kind} is open.") { Path = Path() };
        }
    }

    private string Path() => string.Join('/', _open.Select(open => open.Kind).Prepend(NodeKind.Document));

    private MarkdownException Invalid(string why, in MarkdownEvent e)
    {
        SourcePoint? point = e.Source is null ? null : new SourceText(e.Source).PointAt(e.SourceStart);
        return new(ErrorCodes.InvalidEvents, string.Create(CultureInfo.InvariantCulture, $"Event {_count} is invalid: {why}.")) { Path = Path(), Line = point?.Line, Column = point?.Column };
    }
}
