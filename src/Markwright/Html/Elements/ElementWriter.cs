using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>The built-in HTML for each event. What takes more than a tag or two is in a file of its own beside this one.</summary>
internal sealed class ElementWriter
{
    private readonly TagWriter _tags;
    private readonly ExtensionOutput _extensions;
    private readonly RenderState _state;
    private readonly Session _session;
    private readonly MarkdownOptions _options;
    private readonly RawHtmlWriter _raw;
    private readonly CodeBlockWriter _code;

    public ElementWriter(TagWriter tags, ExtensionOutput extensions, Session session, MarkdownOptions options)
    {
        (_tags, _extensions, _state, _session, _options) = (tags, extensions, session.State, session, options);
        _raw = new(tags, options);
        _code = new(tags, _raw);
    }

    /// <summary>Whether text is now the content of an HTML block or a backend block.</summary>
    public bool IsInRawHtml => _raw.IsOpen;

    /// <summary>Whether text now needs nothing but its escapes.</summary>
    public bool TakesPlainText => !_raw.IsOpen && !_code.IsDecorating;

    public void Reset()
    {
        _raw.Reset();
        _code.Reset();
    }

    public void Text(ReadOnlySpan<char> text)
    {
        if (_raw.IsOpen)
        {
            _raw.WriteLines(text);
        }
        else if (_code.IsDecorating)
        {
            _code.WriteDecorated(text);
        }
        else
        {
            _tags.WriteText(text);
        }
    }

    public void Start(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.Document:
                Pages.Start(_tags, _session.Source!, _options);
                break;
            case NodeKind.Paragraph when !_state.IsTight:
                _tags.Line();
                _tags.Tag("<p>");
                break;
            case NodeKind.Heading:
                Headings.Start(_tags, e, _session);
                break;
            case NodeKind.BlockQuote:
                _tags.TagLine("<blockquote>");
                break;
            case NodeKind.Admonition:
                Admonitions.Start(_tags, (Admonition)e.Node!);
                break;
            case NodeKind.BulletList:
                _tags.TagLine("<ul>");
                break;
            case NodeKind.OrderedList:
                Lists.StartOrdered(_tags, e.Value);
                break;
            case NodeKind.ListItem:
                Lists.StartItem(_tags, e.IsChecked);
                break;
            case NodeKind.CodeBlock:
                _code.Start(e.Info, _state.Content.Span);
                break;
            case NodeKind.HtmlBlock:
                _raw.StartBlock();
                break;
            case NodeKind.Table:
                _tags.TagLine("<table>");
                break;
            case NodeKind.TableRow:
                Tables.StartRow(_tags, _state);
                break;
            case NodeKind.TableCell:
                Tables.StartCell(_tags, _state);
                break;
            case NodeKind.FootnoteDefinition:
                Footnotes.Start(_tags, _state.Note!);
                break;
            case NodeKind.DefinitionList:
                _tags.TagLine("<dl>");
                break;
            case NodeKind.DefinitionTerm:
                _tags.Tag("<dt>");
                break;
            case NodeKind.DefinitionDescription:
                _tags.Tag("<dd>");
                break;
            case NodeKind.Emphasis:
                _tags.Tag("<em>");
                break;
            case NodeKind.Strong:
                _tags.Tag("<strong>");
                break;
            case NodeKind.Strikethrough:
                _tags.Tag("<del>");
                break;
            case NodeKind.Link or NodeKind.ReferenceLink:
                Links.Start(_tags, e);
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                Links.WriteImage(_tags, e, _state.AltText);
                break;
            case NodeKind.HtmlElement:
                StructuredElements.Start(_tags, _raw, (HtmlElement)e.Node!, _session);
                break;
            case NodeKind.CustomBlock or NodeKind.CustomInline:
                _extensions.WriteCustom(e.Node!);
                break;
        }
    }

    public void End(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.Document:
                Pages.End(_tags);
                break;
            case NodeKind.Paragraph when !_state.IsTight:
                if (_state.Note is { NeedsBackLinks: true } note)
                {
                    _tags.Write(" ");
                    Footnotes.WriteBackLinks(_tags, note);
                }

                _tags.WriteLine("</p>");
                break;
            case NodeKind.Heading:
                Headings.End(_tags, e.Level, _state.HeadingId);
                break;
            case NodeKind.BlockQuote:
                _tags.Line();
                _tags.WriteLine("</blockquote>");
                break;
            case NodeKind.Admonition:
                Admonitions.End(_tags, (Admonition)e.Node!);
                break;
            case NodeKind.BulletList:
                _tags.WriteLine("</ul>");
                break;
            case NodeKind.OrderedList:
                _tags.WriteLine("</ol>");
                break;
            case NodeKind.ListItem:
                _tags.WriteLine("</li>");
                break;
            case NodeKind.CodeBlock:
                _code.End();
                break;
            case NodeKind.HtmlBlock:
                _raw.EndBlock();
                break;
            case NodeKind.Table:
                Tables.End(_tags, _state);
                break;
            case NodeKind.TableRow:
                Tables.EndRow(_tags, _state);
                break;
            case NodeKind.TableCell:
                _tags.WriteLine(_state.TableSection == TableSection.Head ? "</th>" : "</td>");
                break;
            case NodeKind.FootnoteDefinition:
                Footnotes.End(_tags, _state.Note!);
                break;
            case NodeKind.DefinitionList:
                _tags.WriteLine("</dl>");
                break;
            case NodeKind.DefinitionTerm:
                _tags.WriteLine("</dt>");
                break;
            case NodeKind.DefinitionDescription:
                _tags.WriteLine("</dd>");
                break;
            case NodeKind.Emphasis:
                _tags.Write("</em>");
                break;
            case NodeKind.Strong:
                _tags.Write("</strong>");
                break;
            case NodeKind.Strikethrough:
                _tags.Write("</del>");
                break;
            case NodeKind.Link or NodeKind.ReferenceLink:
                _tags.Write("</a>");
                break;
            case NodeKind.HtmlElement:
                StructuredElements.End(_tags, _raw, (HtmlElement)e.Node!);
                break;
        }
    }

    public void Leaf(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.SoftBreak when !_options.Html.SoftBreaksAsHardBreaks:
                _tags.Write("\n");
                break;
            case NodeKind.SoftBreak or NodeKind.HardBreak:
                _tags.Open("br");
                _tags.CloseEmpty();
                _tags.Line();
                break;
            case NodeKind.InlineCode:
                _tags.Tag("<code>");
                _tags.WriteContent(e);
                _tags.Write("</code>");
                break;
            case NodeKind.Autolink:
                Links.Start(_tags, e);
                _tags.WriteText(e.Content);
                _tags.Write("</a>");
                break;
            case NodeKind.HtmlInline:
                _raw.WriteInline(e.Content);
                break;
            case NodeKind.ThematicBreak:
                _tags.Line();
                _tags.Open("hr");
                _tags.CloseEmpty();
                _tags.Line();
                break;
            case NodeKind.FootnoteReference:
                Footnotes.WriteReference(_tags, _state.Cited!);
                break;
            case NodeKind.InlineMath:
                Formulas.Write(_tags, "span", e);
                break;
            case NodeKind.MathBlock:
                _tags.Line();
                Formulas.Write(_tags, "div", e);
                _tags.Line();
                break;
        }
    }
}
