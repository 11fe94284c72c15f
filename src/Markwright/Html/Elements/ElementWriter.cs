using System.Diagnostics;
using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Html.Sanitizing;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>
/// The built-in HTML for each event. What takes more than a tag or two is in a file of its own beside this one.
/// </summary>
internal sealed class ElementWriter
{
    private readonly TagWriter _tags;
    private readonly ExtensionCalls _extensions;
    private readonly RenderState _state;
    private readonly Session _session;
    private readonly MarkdownOptions _options;
    private readonly RawHtmlWriter _raw;
    private readonly CodeBlockWriter _code;
    private readonly SourceLineMarkup? _lines;

    public ElementWriter(TagWriter tags, ExtensionCalls extensions, Session session, Sanitizer? sanitizer, MarkdownOptions options)
    {
        _tags = tags;
        _extensions = extensions;
        _state = session.State;
        _session = session;
        _options = options;
        _raw = new(tags, sanitizer, options);
        _code = new(tags, _raw, session, options);
        _lines = options.Html.SourceLines ? new(tags) : null;
    }

    /// <summary>Whether text is now the content of an HTML block or a backend block.</summary>
    public bool IsInRawHtml => _raw.IsOpen;

    /// <summary>Whether text now needs nothing but its escapes.</summary>
    public bool TakesPlainText => !_raw.IsOpen && !_code.TakesText;

    private bool AddsToBlocks => _lines is not null || _state.WaitingAttributes is not null;

    /// <summary>Forgets the open code or HTML block.</summary>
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
        else if (_code.TakesText)
        {
            _code.Write(text);
        }
        else
        {
            _tags.WriteText(text);
        }
    }

    public void Start(in MarkdownEvent e)
    {
        if (AddsToBlocks)
        {
            AddToBlock(e);
        }

        switch (e.Kind)
        {
            case NodeKind.Document:
                PageMarkup.Start(_tags, _session.Source!, _options);
                break;
            case NodeKind.Paragraph or NodeKind.Emphasis or NodeKind.Strong or NodeKind.TableCell:
                StartProse(e.Kind);
                break;
            case NodeKind.Heading:
                HeadingMarkup.Start(_tags, e, _session);
                break;
            case NodeKind.BlockQuote:
                _tags.TagLine("<blockquote>");
                break;
            case NodeKind.Admonition:
                AdmonitionMarkup.Start(_tags, (Admonition)e.Node!);
                break;
            case NodeKind.BulletList:
                _tags.TagLine("<ul>");
                break;
            case NodeKind.OrderedList:
                ListMarkup.StartOrdered(_tags, e.Number ?? 1, e.Numerals);
                break;
            case NodeKind.ListItem:
                ListMarkup.StartItem(_tags, e.IsChecked);
                break;
            case NodeKind.CodeBlock:
                _code.Start(e, _state.Content.Span);

                // A backend block has no tag.
                _tags.DropFromDocument();
                break;
            case NodeKind.HtmlBlock:
                _raw.StartBlock();
                break;
            case NodeKind.Table:
                TableMarkup.Start(_tags);
                break;
            case NodeKind.TableRow:
                TableMarkup.StartSection(_tags, _state.TableRow);
                _lines?.Mark(e);
                TableMarkup.StartRow(_tags);
                break;
            case NodeKind.FootnoteDefinition:
                FootnoteMarkup.StartSection(_tags, _state.Note!);
                _lines?.Mark(e);
                FootnoteMarkup.Start(_tags, _state.Note!);
                break;
            case NodeKind.DefinitionList:
                _tags.TagLine(PlainTags.Of(e.Kind).Start);
                break;
            case NodeKind.DefinitionTerm or NodeKind.DefinitionDescription or NodeKind.Strikethrough:
                _tags.Tag(PlainTags.Of(e.Kind).Start);
                break;
            case NodeKind.Link or NodeKind.ReferenceLink:
                LinkMarkup.Start(_tags, e);
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                WriteImage(e);
                break;
            case NodeKind.HtmlElement:
                HtmlElementMarkup.Start(_tags, _raw, e, _session);
                break;
            case NodeKind.CustomBlock or NodeKind.CustomInline:
                _extensions.Start(e);
                break;
            case NodeKind.BlockTitle:
                break;
            default:
                throw HasNoMarkup(e);
        }
    }

    public void End(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.Document:
                PageMarkup.End(_tags);
                _lines?.Reset();
                break;
            case NodeKind.Paragraph when !_state.IsTight && _state.Note is { NeedsBackLinks: true } note:
                _tags.Write(" ");
                FootnoteMarkup.WriteBackLinks(_tags, note);
                EndProse(e.Kind);
                break;
            case NodeKind.Paragraph or NodeKind.Emphasis or NodeKind.Strong or NodeKind.TableCell:
                EndProse(e.Kind);
                break;
            case NodeKind.Heading:
                HeadingMarkup.End(_tags, e.Level, _state.HeadingId);
                break;
            case NodeKind.BlockQuote:
                _tags.Line();
                _tags.WriteLine("</blockquote>");
                break;
            case NodeKind.Admonition:
                AdmonitionMarkup.End(_tags, (Admonition)e.Node!);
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
                TableMarkup.End(_tags, _state.TableRow + 1);
                break;
            case NodeKind.TableRow:
                TableMarkup.EndRow(_tags, _state.TableRow);
                break;
            case NodeKind.FootnoteDefinition:
                FootnoteMarkup.End(_tags, _state.Note!);
                break;
            case NodeKind.DefinitionList or NodeKind.DefinitionTerm or NodeKind.DefinitionDescription:
                _tags.WriteLine(PlainTags.Of(e.Kind).End);
                break;
            case NodeKind.Strikethrough:
                _tags.Write(PlainTags.Of(e.Kind).End);
                break;
            case NodeKind.Link or NodeKind.ReferenceLink:
                _tags.EndTag("a");
                break;
            case NodeKind.HtmlElement:
                HtmlElementMarkup.End(_tags, _raw, (HtmlElement)e.Node!);
                break;
            case NodeKind.CustomBlock or NodeKind.CustomInline:
                _extensions.End(e);
                break;
            case NodeKind.BlockTitle or NodeKind.Image or NodeKind.ReferenceImage:
                break;
            default:
                throw HasNoMarkup(e);
        }
    }

    public void Leaf(in MarkdownEvent e)
    {
        if (AddsToBlocks)
        {
            AddToBlock(e);
        }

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
                StartProse(e.Kind);
                _tags.WriteContent(e);
                EndProse(e.Kind);
                break;
            case NodeKind.Autolink:
                LinkMarkup.Start(_tags, e);
                _tags.WriteText(e.Content);
                _tags.EndTag("a");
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
                FootnoteMarkup.WriteReference(_tags, _state.Cited!);
                break;
            case NodeKind.InlineMath:
                MathMarkup.WriteInline(_tags, e.Content, e.IsDisplay);
                break;
            case NodeKind.MathBlock:
                MathMarkup.WriteBlock(_tags, e.Content);
                break;
            case NodeKind.CustomBlock or NodeKind.CustomInline:
                _extensions.WriteWhole(e);
                break;
            case NodeKind.LinkDefinition or NodeKind.FrontMatter or NodeKind.Text:
                break;
            default:
                throw HasNoMarkup(e);
        }
    }

    /// <summary>Starts a paragraph, a cell, an emphasis of either kind or a code span, which need no event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartProse(NodeKind kind)
    {
        switch (kind)
        {
            case NodeKind.Paragraph when !_state.IsTight:
                _tags.Line();
                _tags.Tag("<p>");
                break;
            case NodeKind.Emphasis:
                _tags.Tag("<em>");
                break;
            case NodeKind.Strong:
                _tags.Tag("<strong>");
                break;
            case NodeKind.InlineCode:
                _tags.Tag("<code>");
                break;
            case NodeKind.TableCell:
                TableMarkup.StartCell(_tags, _state.TableRow, _state.Alignment);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndProse(NodeKind kind)
    {
        switch (kind)
        {
            case NodeKind.Paragraph when !_state.IsTight:
                _tags.WriteLine("</p>");
                break;
            case NodeKind.Emphasis:
                _tags.Write("</em>");
                break;
            case NodeKind.Strong:
                _tags.Write("</strong>");
                break;
            case NodeKind.InlineCode:
                _tags.Write("</code>");
                break;
            case NodeKind.TableCell:
                TableMarkup.EndCell(_tags, _state.TableRow);
                break;
        }
    }

    private void WriteImage(in MarkdownEvent image)
    {
        ReadOnlySpan<char> description = _state.AltText;
        if (Reading.Of(_options.Flavor).SizesImages)
        {
            _tags.AddFromDocument(ImageSize.Read(description, out description));
        }

        LinkMarkup.WriteImage(_tags, image, description);
    }

    /// <summary>Gives a block's tag its line, and the attributes that wait.</summary>
    private void AddToBlock(in MarkdownEvent e)
    {
        if (StartsWithOwnTag(e.Kind))
        {
            _lines?.Mark(e);
            _tags.AddFromDocument(AttributeLifter.Waiting(_session));

            // A rule's start may render its title or its children, which must not get them too.
            AttributeLifter.Drop(_session);
        }
    }

    /// <summary>Whether the first tag that is written for this kind is that of a block, and the block's own.</summary>
    private bool StartsWithOwnTag(NodeKind kind) => kind switch
    {
        NodeKind.Paragraph => !_state.IsTight,
        NodeKind.HtmlBlock or NodeKind.LinkDefinition or NodeKind.FrontMatter or NodeKind.FootnoteDefinition => false,
        NodeKind.ListItem or NodeKind.DefinitionTerm or NodeKind.DefinitionDescription => true,
        _ => Nesting.IsBlock(kind),
    };

    private static UnreachableException HasNoMarkup(in MarkdownEvent e) =>
        new($"There is no HTML for the {e.Type} of a {e.Kind}.");
}
