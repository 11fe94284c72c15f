using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Tests.Streaming;

/// <summary>What a user shows who knows nothing of a document but its updates.</summary>
internal sealed class Screen
{
    private readonly List<KeyedBlock> _blocks = [];
    private readonly Dictionary<int, string> _patched = [];
    private string _footnotes = "";

    public string Html => string.Concat(_blocks.Select(block => block.Html)) + _footnotes;

    public Document Tree => new([.. _blocks.Select(block => block.Node)]);

    public void Apply(DocumentUpdate update)
    {
        foreach (int key in update.Removed)
        {
            Assert.Equal(1, _blocks.RemoveAll(block => block.Key == key));
            _patched.Remove(key);
        }

        foreach (HtmlPatch patch in update.Patches)
        {
            Assert.False(patch.Tail is [>= '\uDC00' and <= '\uDFFF', ..]);
            _patched[patch.Key] = patch.Apply(_patched.GetValueOrDefault(patch.Key));
        }

        Assert.Equal(update.Changed.Select(block => block.Key), update.Patches.Select(patch => patch.Key));
        Assert.All(update.Changed, block => Assert.Equal(block.Html, _patched[block.Key]));
        foreach (KeyedBlock block in update.Changed)
        {
            if (block.Key == _blocks.Count)
            {
                _blocks.Add(block);
                continue;
            }

            Assert.NotEqual(_blocks[block.Key], block);
            _blocks[block.Key] = block;
        }

        _footnotes = update.FootnotesHtml ?? _footnotes;
    }
}
