using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>The definitions in the text so far, and which stretches have asked for each label, defined or not.</summary>
internal sealed class LiveDefinitions() : DefinitionIndex(new Document())
{
    private readonly Dictionary<Key, Block> _definitions = [];
    private readonly Stack<(Key Key, int Offset)> _inTextOrder = [];
    private readonly Dictionary<Key, HashSet<int>> _askers = [];
    private readonly GrowingRuleDefinitions _ofRules = new();

    // What each label that was withdrawn or added since the last call of TryTakeChanges had meant before.
    private readonly Dictionary<Key, Block?> _before = [];

    /// <summary>The index of the finished stretch that is being read, if any. The open one is read again anyway.</summary>
    public int? Asker { get; set; }

    /// <summary>The length of the whole text.</summary>
    public int TextLength { get; set; }

    /// <summary>
    /// The parser adds this to the length of a stretch, which so may use all of the expansion that the whole text is
    /// allowed.
    /// </summary>
    public override long TargetLength => TextLength;

    public override RuleDefinitions OfRules => _ofRules.Ask(Asker);

    public override LinkDefinition? FindLink(ReadOnlySpan<char> label) => (LinkDefinition?)Ask(Key.OfLink(label));

    public override FootnoteDefinition? FindFootnote(ReadOnlySpan<char> label) =>
        (FootnoteDefinition?)Ask(Key.OfFootnote(label));

    /// <summary>Forgets the definitions from an offset on, which are about to be read again.</summary>
    public void WithdrawFrom(int offset)
    {
        _ofRules.WithdrawFrom(offset);
        while (_inTextOrder.Count > 0 && _inTextOrder.Peek().Offset >= offset)
        {
            Key key = _inTextOrder.Pop().Key;
            _definitions.Remove(key, out Block? definition);
            _before.TryAdd(key, definition);
        }
    }

    /// <summary>Adds the definitions of a tree that follows all earlier ones.</summary>
    public void AddFrom(Document document)
    {
        if (document.Source!.Options!.RuleTable is { HasDefinitions: true })
        {
            _ofRules.AddFrom(document);
        }

        if (!document.Raw.Contains("]:", StringComparison.Ordinal))
        {
            return;
        }

        foreach (Block block in AllIn(document))
        {
            if (block is LinkDefinition link)
            {
                Add(Key.OfLink(link.Label), link);
            }
            else if (block is FootnoteDefinition footnote)
            {
                Add(Key.OfFootnote(footnote.Label), footnote);
            }
        }
    }

    /// <summary>Whether the meaning of any label has changed since the last call.</summary>
    /// <param name="affected">The indices, in order, of the finished stretches that asked for such a label.</param>
    public bool TryTakeChanges(out int[] affected)
    {
        affected = [];
        IEnumerable<int>? consulted = _ofRules.TakeChanges();
        if (_before.Count == 0 && consulted is null)
        {
            return false;
        }

        Key[] changed = [.. _before.Keys.Where(key => !ReadAlike(_before[key], _definitions.GetValueOrDefault(key)))];
        affected = [.. changed.SelectMany(key => _askers.GetValueOrDefault(key) ?? []).Union(consulted ?? []).Order()];
        _before.Clear();
        _before.TrimExcess();
        return changed.Length > 0 || consulted is not null;
    }

    /// <summary>A reference shows nothing of its footnote's content.</summary>
    private static bool ReadAlike(Block? before, Block? now) =>
        before is FootnoteDefinition ? now is not null : before == now;

    private void Add(Key key, Block definition)
    {
        bool isFirst = _definitions.TryAdd(key, definition);
        if (isFirst)
        {
            _inTextOrder.Push((key, StretchParser.OffsetOf(definition)));
            _before.TryAdd(key, null);
        }
    }

    private Block? Ask(Key key)
    {
        if (Asker is { } asker)
        {
            HashSet<int> askers = _askers.GetValueOrDefault(key) ?? [];
            _askers[key] = askers;
            askers.Add(asker);
        }

        return _definitions.GetValueOrDefault(key);
    }

    private readonly record struct Key(string Label, bool IsFootnote)
    {
        public static Key OfLink(ReadOnlySpan<char> label) => new(Labels.Normalize(label), IsFootnote: false);

        public static Key OfFootnote(ReadOnlySpan<char> label) => new(Labels.Normalize(label), IsFootnote: true);
    }
}
