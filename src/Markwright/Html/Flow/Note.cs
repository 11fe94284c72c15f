namespace Markwright.Html.Flow;

/// <summary>A footnote, known from a reference to it, from its definition, or both.</summary>
internal sealed class Note(string label)
{
    /// <summary>
    /// The label that its ids are made from: the first spelling met, so that <c>[^A]</c> and <c>[^a]</c> agree.
    /// </summary>
    public string Label { get; } = label;

    /// <summary>Its place in order of first use, from 1, or 0 while nothing refers to it.</summary>
    public int Number { get; set; }

    /// <summary>The number of references to it, including those in footnotes that are still to be rendered.</summary>
    public int References { get; set; }

    /// <summary>The number of references to it that have been rendered.</summary>
    public int Rendered { get; set; }

    /// <summary>Where the events of its definition are kept, from its start to its end.</summary>
    public Range? Events { get; set; }

    public bool IsFirst { get; set; }

    public bool IsLast { get; set; }

    /// <summary>
    /// Whether the links back to its references are due at the end of the next paragraph, or else at its own end.
    /// </summary>
    public bool NeedsBackLinks { get; set; }

    /// <summary>What puts its number, counts and definition back as they are now.</summary>
    public Action Snapshot()
    {
        var before = (Note)MemberwiseClone();
        return () =>
        {
            Number = before.Number;
            References = before.References;
            Rendered = before.Rendered;
            Events = before.Events;
        };
    }
}
