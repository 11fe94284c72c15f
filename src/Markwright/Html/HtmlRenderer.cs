using Markwright.Events;
using Markwright.Html.Elements;
using Markwright.Html.Markup;
using Markwright.Html.Sanitizing;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Renders HTML. To change it, derive a class and override <see cref="WriteStart"/>, <see cref="WriteEnd"/>,
/// <see cref="WriteLeaf"/> or <see cref="WriteText"/>, calling the base for whatever stays as it is.
/// </summary>
public class HtmlRenderer : MarkdownRenderer
{
    // Taken while in use, so a hook that renders on the same thread gets a renderer of its own.
    [ThreadStatic]
    private static HtmlRenderer? t_idle;

    private readonly TagWriter _tags;
    private readonly ExtensionOutput _output;
    private readonly ExtensionCalls _extensions;
    private readonly ElementWriter _elements;
    private readonly bool _isDerived;

    /// <summary>Whether events go straight to their markup, with neither a subclass nor the sanitizer in between.</summary>
    private readonly bool _isDirect;

    /// <summary>Creates a renderer.</summary>
    public HtmlRenderer(MarkdownOptions? options = null)
        : this(options, escapesLineEndings: false)
    {
    }

    /// <param name="options">The options.</param>
    /// <param name="escapesLineEndings">Whether the HTML is to stand in Markdown, where a blank line would end it.</param>
    internal HtmlRenderer(MarkdownOptions? options, bool escapesLineEndings)
        : base(options, typesets: true)
    {
        _tags = new(Buffer, Options.Html, escapesLineEndings) { Fragments = FragmentLinks.For(Session, Options) };
        Sanitizer = Options.Html.RawHtml == RawHtml.Sanitize ? new(_tags) : null;
        _output = new(_tags, Session, Sanitizer, Options);
        _extensions = new(_tags, _output, Session);
        _elements = new(_tags, _extensions, Session, Sanitizer, Options);
        _isDerived = GetType() != typeof(HtmlRenderer);
        _isDirect = !_isDerived && Sanitizer is null;
        if (_isDirect && !escapesLineEndings)
        {
            Session.WriteDirectly(_elements);
        }
    }

    internal Sanitizer? Sanitizer { get; }

    internal override bool WritesCustomNodes => true;

    // A custom node that a user's syntax makes may look for soft breaks among its children.
    internal override bool JoinsLines => !_isDerived && !Options.Html.SoftBreaksAsHardBreaks && !HasOwnSyntax;

    /// <summary>Where the renderer is in the document.</summary>
    protected RenderState State => RenderState;

    /// <summary>What an override writes with. It escapes text, attributes and URLs.</summary>
    protected HtmlOutput Output => _output;

    private bool HasOwnSyntax => Options.InlineSyntaxes.Count > 0 || Options.Rules.Count > 0;

    /// <summary>Renders text with a renderer that the thread keeps, so that a short text costs no set-up.</summary>
    internal static string RenderShared(string markdown, MarkdownOptions options)
    {
        HtmlRenderer renderer = t_idle is { } idle && idle.Options == options ? idle : new(options);
        t_idle = null;
        string html = renderer.Render(markdown);

        // User code that has kept the output must not be able to write into a later caller's document.
        if (!renderer._extensions.HasSharedOutput)
        {
            t_idle = renderer;
        }

        return html;
    }

    /// <summary>The HTML that user code writes for a node, outside any document.</summary>
    internal string Capture(Node node, Action<Node, HtmlOutput> write)
    {
        Session.BeginPart(node, definitions: null);
        write(node, _output);
        _output.Settle();
        return Buffer.Take();
    }

    internal sealed override void Start(in MarkdownEvent e)
    {
        if (_isDirect)
        {
            _elements.Start(e);
            return;
        }

        bool isShown = Sanitizer?.Enter(e, RenderState.IsTight) ?? true;
        if (isShown)
        {
            WriteStart(e);
            EndEvent();
        }
    }

    internal sealed override void End(in MarkdownEvent e)
    {
        if (_isDirect)
        {
            _elements.End(e);
            return;
        }

        bool isShown = Sanitizer?.Leave(e.Kind) ?? true;
        if (isShown)
        {
            WriteEnd(e);
            EndEvent();
        }

        if (e.Kind is NodeKind.CodeBlock or NodeKind.HtmlBlock)
        {
            // An override may call the base for the start alone.
            _elements.Reset();
        }
    }

    internal sealed override void Leaf(in MarkdownEvent e)
    {
        if (_isDirect)
        {
            _elements.Leaf(e);
            return;
        }

        bool isShown = Sanitizer?.MakeRoomFor(e.Kind) ?? true;
        if (isShown)
        {
            WriteLeaf(e);
            EndEvent();
        }
    }

    internal sealed override void Text(in MarkdownEvent e)
    {
        bool isPlain = _isDirect || (!_isDerived && Sanitizer!.TakesPlainText);
        if (isPlain && _elements.TakesPlainText)
        {
            _tags.WriteContent(e);
        }
        else
        {
            Text(e.Content);
        }
    }

    internal sealed override void Text(ReadOnlySpan<char> text)
    {
        if (_isDirect || _elements.IsInRawHtml)
        {
            _elements.Text(text);
            return;
        }

        if (Sanitizer is not null)
        {
            text = Sanitizer.MakeRoomForText(text);
        }

        if (Sanitizer is null || !text.IsEmpty)
        {
            WriteText(text);
            EndEvent();
        }
    }

    internal sealed override bool TryProcess(in MarkdownEvent e)
    {
        bool isShown = Sanitizer?.MakeRoomFor(e.Kind) ?? true;
        return isShown && _extensions.TryProcess(e);
    }

    internal sealed override void Abandon(in MarkdownEvent start)
    {
        Sanitizer?.Leave(start.Kind);
        _elements.Reset();
    }

    /// <summary>
    /// Writes the start of a container. The first call has the kind <see cref="NodeKind.Document"/>: reset your own
    /// state there. An image, or a custom node that has no rule, is written whole by its start, and gets no calls for
    /// its content.
    /// </summary>
    protected virtual void WriteStart(in MarkdownEvent e)
    {
        _output.Settle();
        _elements.Start(e);
    }

    /// <summary>
    /// Writes the end of a container. The last call for a document has the kind <see cref="NodeKind.Document"/>.
    /// </summary>
    protected virtual void WriteEnd(in MarkdownEvent e)
    {
        _output.Settle();
        _elements.End(e);
    }

    /// <summary>Writes a node that is neither a container nor text, such as inline code, a break or an autolink.</summary>
    protected virtual void WriteLeaf(in MarkdownEvent e)
    {
        _output.Settle();
        _elements.Leaf(e);
    }

    /// <summary>
    /// Writes text, escaped. That includes the lines of code blocks, but no raw HTML. One text may come in several
    /// calls.
    /// </summary>
    protected virtual void WriteText(ReadOnlySpan<char> text)
    {
        _output.Settle();
        _elements.Text(text);
    }

    /// <summary>
    /// Adds an attribute to each <paramref name="tag"/> that is written from now until the override returns. Values of
    /// <c>class</c>, <c>rel</c> and <c>style</c> are added to the element's own; any other value replaces it.
    /// </summary>
    /// <exception cref="ArgumentException">A name is not valid in HTML.</exception>
    protected void AddAttribute(string tag, string name, string? value = null) =>
        _tags.AddForEvent(new(tag, name, value));

    private protected sealed override object Prepare(object source) => source switch
    {
        // Processors are offered nodes, so they need a tree.
        string text when Options.Processors.Count > 0 => DocumentParser.Parse(text, Options),
        IEnumerable<MarkdownEvent> events when Options.Processors.Count > 0 =>
            EventTrees.ToDocument(events, Options.Limits),

        // Finding the title reads the events a first time.
        IEnumerable<MarkdownEvent> events when Options.Html.Page is { Title: null } => events.ToList(),
        _ => source,
    };

    private protected sealed override void Reset()
    {
        _tags.Reset();
        _output.Reset();
        _extensions.Reset();
        _elements.Reset();
        Sanitizer?.Reset();
    }

    /// <summary>Finishes what an override has left.</summary>
    private void EndEvent()
    {
        if (_isDerived)
        {
            _output.Settle();
            _tags.EndEvent();
        }
    }
}
