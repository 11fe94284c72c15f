namespace Markwright.Streaming.Incremental;

/// <summary>What the user sees of a document, and how it has changed since the last update.</summary>
internal sealed class PublishedBlocks
{
    private readonly List<KeyedBlock> _blocks = [];
    private readonly List<KeyedBlock> _changed = [];
    private int[] _removed = [];
    private string? _changedFootnotes;

    public PublishedBlocks() => Blocks = _blocks.AsReadOnly();

    public IReadOnlyList<KeyedBlock> Blocks { get; }

    public string FootnotesHtml { get; private set; } = "";

    /// <summary>Stretches must come in order.</summary>
    public void Publish(Stretch stretch)
    {
        for (int index = 0; index < stretch.Blocks.Length; index++)
        {
            Publish(new KeyedBlock(stretch.FirstKey + index, stretch.Blocks[index], stretch.Html[index]));
        }
    }

    public void PublishFootnotes(string html)
    {
        if (html != FootnotesHtml)
        {
            FootnotesHtml = html;
            _changedFootnotes = html;
        }
    }

    public void RemoveFrom(int key)
    {
        if (key < _blocks.Count)
        {
            _removed = [.. Enumerable.Range(key, _blocks.Count - key)];
            _blocks.RemoveRange(key, _removed.Length);
        }
    }

    public DocumentUpdate TakeUpdate()
    {
        DocumentUpdate update = new(_changed.ToArray(), _removed, _changedFootnotes);
        _changed.Clear();
        _removed = [];
        _changedFootnotes = null;
        return update;
    }

    private void Publish(KeyedBlock block)
    {
        if (block.Key == _blocks.Count)
        {
            _blocks.Add(block);
            _changed.Add(block);
            return;
        }

        KeyedBlock before = _blocks[block.Key];
        if (before.Html != block.Html || before.Node != block.Node)
        {
            _changed.Add(block);
        }

        // Even an equal block may end elsewhere, as a code block does once its closing fence has come.
        _blocks[block.Key] = block;
    }
}
