using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>
/// Word processors write no list inside another, but only indent it further. This nests a run of them.
/// </summary>
internal sealed class IndentedLists
{
    /// <summary>Margins that differ by less than this many points look the same.</summary>
    private const double Slack = 9;

    /// <summary>No editor has more levels. A deeper list joins the deepest.</summary>
    private const int MostLevels = 12;

    private readonly List<Block> _finished = [];

    /// <summary>The lists that can still get items, outermost first.</summary>
    private readonly List<OpenList> _open = [];

    public void Add(ListBlock list, double indent)
    {
        CloseDeeperThan(indent);
        bool isBeside = _open.Count == MostLevels || (_open.Count > 0 && _open[^1].Indent > indent - Slack);
        if (isBeside && !_open[^1].IsContinuedBy(list))
        {
            CloseInnermost();
            isBeside = false;
        }

        if (!isBeside)
        {
            _open.Add(new(list, indent));
        }

        _open[^1].Items.AddRange(list.Items.Select(item => (item, item.Blocks.ToList())));
    }

    /// <summary>Whether a paragraph is indented at least as far as the outermost items.</summary>
    public bool Takes(double indent) => indent > Slack && indent > _open[0].Indent - Slack;

    public void Continue(NodeList<Block> blocks, double indent)
    {
        CloseDeeperThan(indent);
        _open[^1].Items[^1].Blocks.AddRange(blocks);
        _open[^1].IsLoose |= blocks.Count > 0;
    }

    public List<Block> ToLists()
    {
        CloseDeeperThan(double.NegativeInfinity);
        return _finished;
    }

    private void CloseDeeperThan(double indent)
    {
        while (_open.Count > 0 && _open[^1].Indent >= indent + Slack)
        {
            CloseInnermost();
        }
    }

    private void CloseInnermost()
    {
        ListBlock list = _open[^1].ToList();
        _open.RemoveAt(_open.Count - 1);
        (_open.Count > 0 ? _open[^1].Items[^1].Blocks : _finished).Add(list);
    }

    private sealed class OpenList(ListBlock first, double indent)
    {
        public double Indent => indent;

        public bool IsLoose { get; set; }

        public List<(ListItem Item, List<Block> Blocks)> Items { get; } = [];

        public bool IsContinuedBy(ListBlock next) =>
            first is OrderedList ? next is OrderedList { Start: not 1 } : next is BulletList;

        public ListBlock ToList() => first with
        {
            Items = [.. Items.Select(entry => entry.Item with { Blocks = [.. entry.Blocks] })],
            IsTight = first.IsTight && !IsLoose,
        };
    }
}
