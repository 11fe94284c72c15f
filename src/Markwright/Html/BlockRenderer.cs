using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Renders a document one top-level block at a time, with heading ids and footnote numbers carried on, and can go back
/// to an earlier block. All that it gives, followed by its footnotes, is the HTML of the whole document without a
/// page's frame. After an exception it cannot be used again.
/// </summary>
internal sealed class BlockRenderer
{
    private readonly Journal _journal = new();
    private readonly DefinitionIndex _definitions;
    private readonly HtmlRenderer _renderer;

    // How many characters at the start of the buffer have been taken already.
    private int _kept;

    /// <param name="renderer">The renderer, which is busy until <see cref="Release"/>.</param>
    /// <param name="definitions">The only place where references are looked up. It may change between calls.</param>
    public BlockRenderer(HtmlRenderer renderer, DefinitionIndex definitions)
    {
        renderer.Acquire();
        _definitions = definitions;
        _renderer = renderer;
        Code = new(renderer.Options.Html.Highlighter);
        _renderer.Session.Journal = _journal;
        _renderer.Session.Code = Code;
    }

    public CodeMemory Code { get; }

    /// <summary>Whether the renderer is a subclass, which may count or collect what it has written.</summary>
    public bool MayKeepState => _renderer.GetType() != typeof(HtmlRenderer);

    /// <summary>Whether raw HTML has left nothing open that the next block would lie in.</summary>
    public bool IsBalanced => _renderer.Sanitizer?.IsBalanced ?? true;

    /// <summary>
    /// A place to <see cref="Rewind"/> to. It grows when an id is taken, or a footnote is cited or defined.
    /// </summary>
    public int Mark => _journal.Mark;

    /// <summary>
    /// Starts a row of blocks. A subclass is shown an empty document, to reset its state, and what it writes is
    /// dropped.
    /// </summary>
    public void Restart()
    {
        if (MayKeepState)
        {
            Document empty = new();
            _renderer.Session.BeginPart(empty, _definitions);
            _renderer.Start(new() { Kind = NodeKind.Document, Type = EventType.Start, Node = empty });
            _renderer.End(new() { Kind = NodeKind.Document, Type = EventType.End, Node = empty });
        }

        _renderer.Buffer.Length = 0;
        _kept = 0;
    }

    public void Release() => _renderer.Finish();

    public void Write(Block block)
    {
        _renderer.Session.BeginPart(block, _definitions);
        _renderer.Session.RenderInside([block], skipsProcessors: false);
    }

    /// <summary>Closes what raw HTML has left open, and returns the HTML since the last call.</summary>
    public string Take()
    {
        _renderer.Sanitizer?.CloseAll();
        _renderer.RenderState.Reset();
        string html = _renderer.Buffer.Take();
        int taken = _kept;

        // After an override's "</div>", the next block starts with a line ending. The last character tells it so.
        _kept = html is [.., not '\n'] ? 1 : 0;
        _renderer.Buffer.Append(html.AsSpan(html.Length - _kept));
        return html[taken..];
    }

    /// <summary>Forgets the ids and footnotes since the mark. Call <see cref="Take"/> first.</summary>
    public void Rewind(int mark) => _journal.Rewind(mark);

    /// <summary>The footnotes that would end the document now, or nothing. Call <see cref="Take"/> first.</summary>
    public string RenderFootnotes()
    {
        int mark = Mark;
        _renderer.Session.RenderNotes();
        string html = Take();
        Rewind(mark);
        return html;
    }
}
