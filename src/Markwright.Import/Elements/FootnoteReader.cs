using System.Globalization;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads footnotes and the references to them. The notes come last, even those outside the selected part.</summary>
internal sealed class FootnoteReader(Conversion conversion)
{
    private const int LongestLabel = 100;

    /// <summary>GitHub ends each id with a dash and this many hexadecimal digits.</summary>
    private const int HashLength = 32;

    private readonly Dictionary<string, IElement> _notesById = [];
    private readonly HashSet<IElement> _sections = [];
    private readonly HashSet<string> _labels = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The labels of the notes that were met or referred to, in that order.</summary>
    private readonly OrderedDictionary<IElement, string> _wanted = [];

    private int _lastNumber;
    private IElement? _current;

    /// <summary>Finds the notes, since references come before them.</summary>
    public void FindIn(IDocument page, string html)
    {
        // All markup for notes has one of these words, so most pages are spared the search.
        if (!html.Contains("footnote", StringComparison.Ordinal) && !html.Contains("endnotes", StringComparison.Ordinal))
        {
            return;
        }

        foreach (IElement note in page.AllElements().Where(IsNote))
        {
            _notesById.TryAdd(KeyOf(note.Id!), note);
            IElement parent = note.ParentElement!;
            if (note.LocalName != "aside")
            {
                _sections.Add(note.LocalName == "li" ? parent.ParentElement! : parent);
            }
        }
    }

    /// <summary>Keeps a note for the end, and drops what only leads to and from notes. False for any other element.</summary>
    public bool TrySetAside(IElement element)
    {
        if (_notesById.Count == 0 || element == _current)
        {
            return false;
        }

        if (IsNote(element) && _notesById.GetValueOrDefault(KeyOf(element.Id!)) == element)
        {
            LabelOf(element);
            return true;
        }

        IElement? parent = element.ParentElement;
        bool isRuleAboveNotes = element.LocalName == "hr" && parent is not null && _sections.Contains(parent);
        bool isSphinxNumber = parent == _current && element.HasClass("label", "backrefs");
        return isRuleAboveNotes || isSphinxNumber || (_current is not null && IsBackLink(element));
    }

    public bool TryReadLink(IElement link, string fragment, Flow flow, TextFormat format)
    {
        if (!_notesById.TryGetValue(KeyOf(fragment), out IElement? note) || !IsReference(link))
        {
            return false;
        }

        flow.Paragraph.Add(new FootnoteReference(LabelOf(note)), format.Without(MarkKind.Superscript).Without(MarkKind.Link));
        return true;
    }

    public List<Block> ReadDefinitions()
    {
        // A note may refer to another, so the list grows while it is read.
        List<Block> definitions = [];
        for (int index = 0; index < _wanted.Count; index++)
        {
            (_current, string label) = _wanted.GetAt(index);
            definitions.Add(new FootnoteDefinition(label, WithoutLastSpace(conversion.BlocksIn(_current, TextFormat.None))));
        }

        return definitions;
    }

    private static bool IsNote(IElement element) => !string.IsNullOrEmpty(element.Id) && element.LocalName switch
    {
        "li" => element.ParentElement is { LocalName: "ol", ParentElement: { } outer } && IsSection(outer),
        "aside" => element.HasClass("footnote") || element.Has("role", "doc-footnote"),

        // DocBook and Word.
        "div" => element.Id.StartsWith("ftn", StringComparison.Ordinal)
            && (element.HasClass("footnote") || new InlineStyle(element)["mso-element"] is "footnote"),
        _ => false,
    };

    /// <summary>The form in which an id and a link to it are equal. Word links to <c>_ftn1</c> for the note <c>ftn1</c>.</summary>
    private static string KeyOf(string id) => Uri.UnescapeDataString(id).TrimStart('_');

    private static bool IsSection(IElement element) =>
        element.HasAttribute("data-footnotes") || element.HasClass("footnotes", "footnote") || element.Has("role", "doc-endnotes");

    /// <summary>A link in words, such as "see the note", stays a link.</summary>
    private static bool IsReference(IElement link) =>
        link.HasAttribute("data-footnote-ref") || link.Has("role", "doc-noteref") || link.HasClass("footnote-ref", "footnote-reference")
        || link.ParentElement?.LocalName == "sup" || link.Elements().Any(child => child.LocalName == "sup")
        || IsWordsLink(link);

    private static bool IsBackLink(IElement element) =>
        element.HasAttribute("data-footnote-backref") || element.Has("role", "doc-backlink")
        || element.HasClass("footnote-backref", "footnote-back", "footnote-back-ref", "reversefootnote")
        || (element.LocalName == "a" && element.HasClass("para", "simpara"))
        || IsWordsLink(element);

    private static bool IsWordsLink(IElement element) => !new InlineStyle(element)["mso-footnote-id"].IsEmpty;

    /// <summary>Many tools put a no-break space before the link back.</summary>
    private static NodeList<Block> WithoutLastSpace(NodeList<Block> blocks)
    {
        if (blocks is not [.., Paragraph { Inlines: [.. var before, Text last] }] || !last.Value.EndsWith('\u00A0'))
        {
            return blocks;
        }

        string text = last.Value.TrimEnd();
        NodeList<Inline> inlines = text.Length > 0 ? before.Add(new Text(text)) : before;
        return blocks.ReplaceAt(blocks.Count - 1, new Paragraph(inlines));
    }

    /// <summary>The label that the author chose, from an id such as <c>user-content-fn-why</c> or <c>fn:why</c>.</summary>
    private static string AuthorsLabel(string id)
    {
        int prefix = id.IndexOf("fn", StringComparison.Ordinal);
        string label = prefix < 0 ? "" : Uri.UnescapeDataString(id[(prefix + "fn".Length)..]).TrimStart('-', ':');
        bool endsInHash = label.Length > HashLength && label[^(HashLength + 1)] == '-' && label[^HashLength..].All(char.IsAsciiHexDigit);
        return endsInHash ? label[..^(HashLength + 1)] : label;
    }

    private static bool IsWritable(string label) =>
        label.Length is > 0 and <= LongestLabel && label.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ':');

    private string LabelOf(IElement note)
    {
        if (_wanted.TryGetValue(note, out string? known))
        {
            return known;
        }

        string label = AuthorsLabel(note.Id!);
        while (!IsWritable(label) || _labels.Contains(label))
        {
            _lastNumber++;
            label = _lastNumber.ToString(CultureInfo.InvariantCulture);
        }

        _labels.Add(label);
        _wanted.Add(note, label);
        return label;
    }
}
