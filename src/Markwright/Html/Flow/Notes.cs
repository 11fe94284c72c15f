using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>Numbers the footnotes of one document by first use, and keeps their events until the end.</summary>
internal sealed class Notes(Journal? journal)
{
    private readonly Dictionary<string, Note> _byLabel = [];
    private readonly List<Note> _used = [];
    private readonly List<MarkdownEvent> _events = [];
    private readonly Stack<(Note Note, int Start)> _open = [];

    /// <summary>
    /// Whether the footnotes themselves are being rendered. Their references were counted when they were kept.
    /// </summary>
    public bool IsClosed { get; private set; }

    /// <summary>Counts a reference that is about to be rendered.</summary>
    public Note Cite(ReadOnlySpan<char> label)
    {
        Note note = Use(label);
        note.References += IsClosed ? 0 : 1;
        note.Rendered++;
        return note;
    }

    /// <summary>The number that a reference is going to show. Ask in the order in which references are rendered.</summary>
    public int NumberOf(ReadOnlySpan<char> label) => Use(label).Number;

    /// <summary>Keeps a definition and any inside it. The first of each label wins.</summary>
    public void Keep(ReadOnlySpan<MarkdownEvent> definition)
    {
        journal?.Record(TruncateTo(_events));
        foreach (ref readonly MarkdownEvent e in definition)
        {
            _events.Add(e);
            if (e.Kind == NodeKind.FootnoteReference && !e.Has(EventFlags.Undefined))
            {
                Use(e.Label).References++;
            }
            else if (e is { Kind: NodeKind.FootnoteDefinition, Type: EventType.Start })
            {
                _open.Push((Change(e.Label), _events.Count - 1));
            }
            else if (e.Kind == NodeKind.FootnoteDefinition)
            {
                (Note note, int start) = _open.Pop();
                bool isDefinedEarlier = note.Events?.Start.Value < start;
                note.Events = isDefinedEarlier ? note.Events : start.._events.Count;
            }
        }
    }

    /// <summary>The footnotes that are both used and defined, in order.</summary>
    public List<Note> Close()
    {
        journal?.Record(() => IsClosed = false);
        IsClosed = true;
        List<Note> notes = _used.FindAll(note => note.Events is not null);
        for (int index = 0; index < notes.Count; index++)
        {
            notes[index].IsFirst = index == 0;
            notes[index].IsLast = index == notes.Count - 1;
        }

        return notes;
    }

    public ReadOnlySpan<MarkdownEvent> EventsOf(Note note) => CollectionsMarshal.AsSpan(_events)[note.Events!.Value];

    /// <summary>What gives the list the length that it has now.</summary>
    private static Action TruncateTo<T>(List<T> list)
    {
        int count = list.Count;
        return () => list.RemoveRange(count, list.Count - count);
    }

    private Note Use(ReadOnlySpan<char> label)
    {
        Note note = Change(label);
        if (note.Number == 0)
        {
            journal?.Record(TruncateTo(_used));
            _used.Add(note);
            note.Number = _used.Count;
        }

        return note;
    }

    /// <summary>The footnote of this label, which is about to be changed.</summary>
    private Note Change(ReadOnlySpan<char> label)
    {
        string key = Labels.Normalize(label);
        if (_byLabel.TryGetValue(key, out Note? note))
        {
            journal?.Record(note.Snapshot());
            return note;
        }

        note = new(label.SequenceEqual(key) ? key : label.ToString());
        _byLabel.Add(key, note);
        journal?.Record(Removal(key));
        return note;
    }

    private Action Removal(string key) => () => _byLabel.Remove(key);
}
