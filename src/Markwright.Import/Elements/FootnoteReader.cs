using System.Globalization;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>
/// Reads footnotes and the references to them, both or neither. The notes come last, even those outside the selected
/// part. One that nothing refers to stays where it is, since a definition would not be shown.
/// </summary>
internal sealed class FootnoteReader
{
    private const int LongestLabel = 100;

    /// <summary>Some sites end each id with a dash and this many hexadecimal digits.</summary>
    private const int HashLength = 32;

    private readonly Conversion _conversion;
    private readonly Dictionary<Element, Element> _notesByReference = [];
    private readonly HashSet<Element> _notes = [];

    /// <summary>The links back, the notes' own numbers, and the rule above the notes.</summary>
    private readonly HashSet<Element> _furniture = [];

    private readonly HashSet<string> _takenLabels = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Element, string> _labels = [];
    private readonly List<Element> _referred = [];
    private readonly List<Element> _setAside = [];

    private int _lastNumber;
    private bool _isInNote;

    public FootnoteReader(LocalLinks links, Conversion conversion)
    {
        _conversion = conversion;
        FootnoteFinder finder = new(links);

        // Notes come after their references, so one that only another note refers to is found in its turn.
        foreach ((Element link, Element target) in links.All)
        {
            if (!_furniture.Contains(link) && finder.NoteOf(link, target) is { } note && links.IsRead(link, IsNote))
            {
                _notesByReference.Add(link, note);
                _furniture.UnionWith(finder.LinksBackTo(link).Where(back => back.Ancestors().Contains(note)));
                AddNote(note, target);
            }
        }
    }

    public bool IsNote(Element element) => _notes.Contains(element);

    /// <summary>Whether a link leads to or from a footnote, and so will be no link.</summary>
    public bool Replaces(Element link) => _notesByReference.ContainsKey(link) || _furniture.Contains(link);

    /// <summary>Whether an element only numbers the notes, sets them off, or leads back from them.</summary>
    public bool IsFurniture(Element element) =>
        _furniture.Contains(element) || (_isInNote && element.Is(Role.FootnoteLabel));

    /// <summary>Keeps a note for the end.</summary>
    public void SetAside(Element note) => _setAside.Add(note);

    /// <summary>The footnote that a link refers to, or null.</summary>
    public Element? NoteOf(Element link) =>
        _notesByReference.TryGetValue(link, out Element? note) && IsNote(note) ? note : null;

    public void ReadReference(Element link, Element note, Flow flow, TextFormat format)
    {
        format = format.Without(MarkKind.Superscript).Without(MarkKind.Link) with { IsCode = false };
        flow.Paragraph.Add(new FootnoteReference(LabelOf(note, link)), format);
    }

    public void ReadDefinitions(Flow flow)
    {
        _isInNote = true;
        int defined = Define(0, flow);

        // The callback may have dropped a reference. Its note is text then.
        for (int index = 0; index < _setAside.Count; index++)
        {
            Element note = _setAside[index];
            if (!_labels.ContainsKey(note) && IsNote(note))
            {
                _notes.Remove(note);
                flow.AddRange(ContentOf(note));
                defined = Define(defined, flow);
            }
        }
    }

    /// <summary>
    /// The label that the author chose, from an id such as <c>user-content-fn-why</c> or <c>fn:why</c>.
    /// </summary>
    private static string AuthorsLabel(string id)
    {
        id = id.StartsWith("user-content-", StringComparison.Ordinal) ? id["user-content-".Length..] : id;
        bool isLabelled = id is ['f', 'n', '-' or ':' or (>= '0' and <= '9'), ..];
        string label = isLabelled ? Uri.UnescapeDataString(id["fn".Length..]).TrimStart('-', ':') : "";
        bool endsInHash = label.Length > HashLength
            && label[^(HashLength + 1)] == '-'
            && label[^HashLength..].All(Uri.IsHexDigit);
        return endsInHash ? label[..^(HashLength + 1)] : label;
    }

    private static bool IsWritable(string label) => label.Length <= LongestLabel && Anchors.IsPlainName(label);

    private void AddNote(Element note, Element target)
    {
        bool isNew = _notes.Add(note);
        if (!isNew)
        {
            return;
        }

        if (target.Name == "dt")
        {
            _furniture.Add(target);
        }

        foreach (Element above in note.Ancestors().Take(1).Prepend(note))
        {
            if (above.Neighbour(-1) is { Name: "hr" } rule)
            {
                _furniture.Add(rule);
            }
        }
    }

    /// <summary>A note may refer to another, so the list grows while it is read. Returns its length.</summary>
    private int Define(int start, Flow flow)
    {
        for (int index = start; index < _referred.Count; index++)
        {
            flow.Add(new FootnoteDefinition(_labels[_referred[index]], ContentOf(_referred[index])));
        }

        return _referred.Count;
    }

    private NodeList<Block> ContentOf(Element note)
    {
        _conversion.LocalLinks.Reach(note);
        return _conversion.BlocksIn(note, TextFormat.None);
    }

    private string LabelOf(Element note, Element reference)
    {
        if (_labels.TryGetValue(note, out string? known))
        {
            return known;
        }

        string label = AuthorsLabel(reference["href"]!.Trim().TrimStart('#'));
        while (!IsWritable(label) || _takenLabels.Contains(label))
        {
            _lastNumber++;
            label = _lastNumber.ToString(CultureInfo.InvariantCulture);
        }

        _takenLabels.Add(label);
        _labels.Add(note, label);
        _referred.Add(note);
        return label;
    }
}
