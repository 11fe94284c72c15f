using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>Word has no lists, but paragraphs that each say their level. This nests a run of them.</summary>
internal sealed class WordList
{
    private readonly List<Entry> _entries = [];

    /// <param name="level">From 1 to 9.</param>
    /// <param name="number">The item's number, or null if it has a bullet.</param>
    /// <param name="blocks">Its content.</param>
    public void Add(int level, int? number, NodeList<Block> blocks) => _entries.Add(new(level, number, blocks));

    public List<Block> ToLists()
    {
        int next = 0;
        return ListsBelow(level: 0, ref next);
    }

    private List<Block> ListsBelow(int level, ref int next)
    {
        List<Block> lists = [];
        while (next < _entries.Count && _entries[next].Level > level)
        {
            lists.Add(ReadList(ref next));
        }

        return lists;
    }

    private ListBlock ReadList(ref int next)
    {
        Entry first = _entries[next];
        List<ListItem> items = [];
        do
        {
            Entry entry = _entries[next];
            next++;
            NodeList<Block> blocks = [.. entry.Blocks, .. ListsBelow(entry.Level, ref next)];
            items.Add(new ListItem(blocks));
        }
        while (next < _entries.Count && _entries[next].Continues(first));

        NodeList<ListItem> all = [.. items];
        return first.Number is int start ? new OrderedList(all) { Start = start } : new BulletList(all);
    }

    private readonly record struct Entry(int Level, int? Number, NodeList<Block> Blocks)
    {
        public bool Continues(Entry first) => Level == first.Level && Number.HasValue == first.Number.HasValue;
    }
}
