using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>Numbers the footnotes of one document by first use, and keeps their events until the end.</summary>
internal sealed class Notes
{
    private readonly Dictionary<string, Note> _byLabel = [];
    private readonly List<Note> _used = [];
    private readonly List<MarkdownEvent> _events = [];
    private readonly Stack<(Note Note, int Start)> _open = [];

    /// <summary>Whether the footnotes themselves are being rendered. Their references were counted when they were kept.</summary>
    public bool IsClosed { get; private set; }

    /// <summary>Counts a reference that is about to be rendered.</summary>
    public Note Cite(ReadOnlySpan<char> label)
    {
        Note note = Use(label);
        note.References += IsClosed ? 0 : 1;
        note.Rendered++;
        return note;
    }

    /// <summary>Keeps a definition and any inside it. The first of each label wins.</summary>
    public void Keep(ReadOnlySpan<MarkdownEvent> definition)
    {
        foreach (ref readonly MarkdownEvent e in definition)
        {
            _events.Add(e);
            if (e.Kind == NodeKind.FootnoteReference && !e.Has(EventFlags.Undefined))
            {
                Use(e.Label).References++;
            }
            else if (e is { Kind: NodeKind.FootnoteDefinition, Type: EventType.Start })
            {
                _open.Push((Find(e.Label), _events.Count - 1));
            }
            else if (e.Kind == NodeKind.FootnoteDefinition)
            {
                (Note note, int start) = _open.Pop();
                note.Events = note.Events?.Start.Value < start ? note.Events : start.._events.Count;
            }
        }
    }

    /// <summary>The footnotes that are both used and defined, in order.</summary>
    public List<Note> Close()
    {
        IsClosed = true;
        List<Note> notes = _used.FindAll(note => note.Events is not null);
        if (notes.Count > 0)
        {
            notes[0].IsFirst = notes[^1].IsLast = true;
        }

        return notes;
    }

    public ReadOnlySpan<MarkdownEvent> EventsOf(Note note) => CollectionsMarshal.AsSpan(_events)[note.Events!.Value];

    private Note Use(ReadOnlySpan<char> label)
    {
        Note note = Find(label);
        if (note.Number == 0)
        {
            _used.Add(note);
            note.Number = _used.Count;
        }

        return note;
    }

    private Note Find(ReadOnlySpan<char> label)
    {
        string key = Labels.Normalize(label);
        return CollectionsMarshal.GetValueRefOrAddDefault(_byLabel, key, out _) ??= new(label.SequenceEqual(key) ? key : label.ToString());
    }
}
