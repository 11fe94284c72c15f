using Markwright.Html;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// Gives stretches their HTML, with the heading ids and footnote numbers that they have in the whole document.
/// </summary>
internal sealed class StretchRenderer(HtmlRenderer renderer, LiveDefinitions definitions)
{
    private readonly BlockRenderer _renderer = new(renderer, definitions);

    /// <inheritdoc cref="BlockRenderer.Code"/>
    public CodeMemory Code => _renderer.Code;

    /// <inheritdoc cref="BlockRenderer.MayKeepState"/>
    public bool MayKeepState => _renderer.MayKeepState;

    /// <summary>
    /// Whether a stretch that takes part in the numbering was rendered or taken back since the footnotes were rendered.
    /// </summary>
    public bool FootnotesMayDiffer { get; private set; }

    /// <summary>Takes back the numbering of a stretch and all after it.</summary>
    public void RewindTo(Stretch stretch)
    {
        FootnotesMayDiffer |= _renderer.Mark != stretch.Mark;
        _renderer.Rewind(stretch.Mark);
    }

    /// <summary>Renders a stretch as the next one.</summary>
    public void Render(Stretch stretch)
    {
        stretch.Mark = _renderer.Mark;
        stretch.Html = Render(stretch.Blocks);
        stretch.Numbering = _renderer.Mark - stretch.Mark;
        FootnotesMayDiffer |= stretch.IsNumbered;
    }

    /// <summary>Passes over a stretch that takes no part in the numbering.</summary>
    public void Skip(Stretch stretch) => stretch.Mark = _renderer.Mark;

    /// <summary>Renders a stretch out of turn. That fails if it takes part in the numbering.</summary>
    public bool TryRenderAlone(Stretch stretch)
    {
        int mark = _renderer.Mark;
        stretch.Html = Render(stretch.Blocks);
        stretch.Numbering = _renderer.Mark - mark;
        _renderer.Rewind(mark);
        return !stretch.IsNumbered;
    }

    /// <summary>For each block, whether it lies in an element that sanitized HTML has opened in an earlier one.</summary>
    public bool[] FindEnclosed(ReadOnlySpan<Block> blocks)
    {
        bool[] enclosed = new bool[blocks.Length];
        if (renderer.Options.Html.RawHtml != RawHtml.Sanitize)
        {
            return enclosed;
        }

        int mark = _renderer.Mark;
        for (int index = 1; index < blocks.Length; index++)
        {
            _renderer.Write(blocks[index - 1]);
            enclosed[index] = !_renderer.IsBalanced;
        }

        _renderer.Take();
        _renderer.Rewind(mark);
        return enclosed;
    }

    public string RenderFootnotes()
    {
        FootnotesMayDiffer = false;
        return _renderer.RenderFootnotes();
    }

    /// <summary>Gives the renderer back to its owner.</summary>
    public void Release() => _renderer.Release();

    private string[] Render(ReadOnlySpan<Block> blocks)
    {
        _renderer.Restart();
        string[] html = new string[blocks.Length];
        int first = 0;
        for (int index = 0; index < blocks.Length; index++)
        {
            html[index] = "";
            _renderer.Write(blocks[index]);
            if (_renderer.IsBalanced || index == blocks.Length - 1)
            {
                html[first] = _renderer.Take();
                first = index + 1;
            }
        }

        return html;
    }
}
