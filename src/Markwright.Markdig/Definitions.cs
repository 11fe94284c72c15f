using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Footnotes;
using Markdig.Syntax;
using Markwright.Syntax;
using Block = Markwright.Syntax.Block;

namespace Markwright.Markdig;

/// <summary>Gathers the link definitions and footnotes of a document, and gives each a label that can be written.</summary>
internal sealed class Definitions
{
    private static readonly char[] NotInFootnoteLabels = [' ', '\t', '\r', '\n', '[', ']', '\\'];

    private readonly OrderedDictionary<LinkReferenceDefinition, string> _links = [];
    private readonly OrderedDictionary<Footnote, string> _footnotes = [];
    private readonly Dictionary<string, int> _uses = new(StringComparer.OrdinalIgnoreCase);

    public Definitions(MarkdownDocument document)
    {
        IEnumerable<LinkReferenceDefinitionGroup> groups = document.OfType<LinkReferenceDefinitionGroup>();
        foreach (LinkReferenceDefinition definition in groups.SelectMany(group => group.OfType<LinkReferenceDefinition>()))
        {
            Add(definition);
        }
    }

    public void Add(LinkReferenceDefinition definition)
    {
        // This is the only way to a footnote that is never used: Markdig takes it out of the tree.
        if (definition is FootnoteLinkReferenceDefinition footnote)
        {
            LabelOf(footnote.Footnote);
        }
        else if (definition is not HeadingLinkReferenceDefinition && !_links.ContainsKey(definition))
        {
            _links.Add(definition, Unique(Escape(definition.Label ?? "")));
        }
    }

    /// <summary>Null if the document does not have this definition, or if an extension made it up.</summary>
    public string? LabelOf(LinkReferenceDefinition definition) => _links.GetValueOrDefault(definition);

    /// <summary>Markdig's footnote labels start with <c>^</c> and may hold spaces, which GitHub's may not.</summary>
    public string LabelOf(Footnote footnote)
    {
        if (_footnotes.TryGetValue(footnote, out string? known))
        {
            return known;
        }

        string[] words = (footnote.Label ?? "").TrimStart('^').Split(NotInFootnoteLabels, StringSplitOptions.RemoveEmptyEntries);
        string name = words.Length == 0 ? "note" : string.Join('-', words);

        // With the caret it cannot clash with the label of a link.
        string label = Unique($"^{name}")[1..];
        _footnotes.Add(footnote, label);
        return label;
    }

    public IEnumerable<Block> ConvertAll(BlockConverter blocks)
    {
        // A footnote may refer to one that has not been seen yet.
        List<Block> footnotes = [];
        for (int index = 0; index < _footnotes.Count; index++)
        {
            (Footnote footnote, string label) = _footnotes.GetAt(index);
            footnotes.Add(new FootnoteDefinition(label, blocks.ConvertAll(footnote)));
        }

        IEnumerable<Block> links = _links.Select(link => new LinkDefinition(link.Value, link.Key.Url ?? "") { Title = link.Key.Title });
        return [.. links, .. footnotes];
    }

    /// <summary>Markdig keeps labels without their escapes.</summary>
    private static string Escape(string label) =>
        string.Concat(label.ReplaceLineEndings(" ").Select(c => c is '[' or ']' or '\\' ? $"\\{c}" : $"{c}"));

    private string Unique(string label)
    {
        string unique = label;
        while (_uses.ContainsKey(unique))
        {
            _uses[label]++;
            unique = $"{label}-{_uses[label]}";
        }

        _uses.Add(unique, 1);
        return unique;
    }
}
