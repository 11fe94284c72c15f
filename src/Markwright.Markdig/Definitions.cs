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

    private readonly Dictionary<LinkReferenceDefinition, string> _links = [];
    private readonly Dictionary<Footnote, string> _footnotes = [];
    private readonly List<Footnote> _footnotesInOrder = [];
    private readonly List<Block> _convertedLinks = [];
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
            string label = Unique(Escape(definition.Label ?? ""));
            _links.Add(definition, label);
            _convertedLinks.Add(new LinkDefinition(label, definition.Url ?? "") { Title = definition.Title });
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
        _footnotesInOrder.Add(footnote);
        return label;
    }

    public IEnumerable<Block> ConvertAll(BlockConverter blocks)
    {
        // A footnote may refer to one that has not been seen yet.
        List<Block> footnotes = [];
        for (int index = 0; index < _footnotesInOrder.Count; index++)
        {
            Footnote footnote = _footnotesInOrder[index];
            footnotes.Add(new FootnoteDefinition(_footnotes[footnote], blocks.ConvertAll(footnote)));
        }

        return [.. _convertedLinks, .. footnotes];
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
