using Markwright.Streaming.LongBlocks;

namespace Markwright.Streaming.Incremental;

/// <summary>What the user sees of a document, and how it has changed since the last update.</summary>
internal sealed class PublishedBlocks
{
    private readonly List<KeyedBlock> _blocks = [];
    private readonly List<KeyedBlock> _changed = [];
    private readonly List<HtmlPatch> _patches = [];
    private int[] _removed = [];
    private string? _changedFootnotes;

    public PublishedBlocks() => Blocks = _blocks.AsReadOnly();

    public IReadOnlyList<KeyedBlock> Blocks { get; }

    public string FootnotesHtml { get; private set; } = "";

    /// <summary>Stretches must come in order.</summary>
    public void Publish(Stretch stretch, LongBlock? longBlock = null)
    {
        for (int index = 0; index < stretch.Blocks.Length; index++)
        {
            BlockContent content = index == longBlock?.Index
                ? longBlock.Advance(stretch)
                : new(stretch.Blocks[index], stretch.Html[index]);
            Publish(new KeyedBlock(stretch.FirstKey + index, content));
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
        DocumentUpdate update = new(_changed.ToArray(), _patches.ToArray(), _removed, _changedFootnotes);
        _changed.Clear();
        _patches.Clear();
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
            _patches.Add(new(block.Key, 0, block.Html));
            return;
        }

        BlockContent before = _blocks[block.Key].Content;
        HtmlPatch patch = block.Content.PatchFrom(before, block.Key);
        if (before.IsChangedBy(patch) || !block.Content.HasNodeOf(before))
        {
            _changed.Add(block);
            _patches.Add(patch);
        }

        // Even an equal block may end elsewhere, as a code block does once its closing fence has come.
        _blocks[block.Key] = block;
    }
}
