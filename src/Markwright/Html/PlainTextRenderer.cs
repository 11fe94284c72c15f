using System.Diagnostics;
using System.Globalization;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Html.Elements;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Renders text to be read without markup, such as the plain part of an e-mail. Blank lines part blocks, items keep
/// their bullets and numbers, tabs part cells, and footnotes come last. Raw HTML gives its words. Destinations and
/// front matter are left out, and nothing is escaped. For only the words of a node, as in a title or a search index,
/// use <see cref="NodeExtensions.ToPlainText"/>.
/// </summary>
public sealed class PlainTextRenderer : MarkdownRenderer
{
    private readonly TextLayout _layout;
    private readonly WordReader _words;

    /// <summary>The lines of the open HTML block, whose tags may span them.</summary>
    private readonly CharBuffer _html = new();
    private bool _isInHtml;

    /// <summary>Creates a renderer.</summary>
    /// <param name="options">The flavor, limits and parser callbacks.</param>
    public PlainTextRenderer(MarkdownOptions? options = null)
        : base(options)
    {
        _layout = new(Buffer);
        _words = new(_layout);
    }

    internal override void Start(in MarkdownEvent e)
    {
        if (!Nesting.IsInline(e.Kind))
        {
            _words.EndBlock();
        }

        switch (e.Kind)
        {
            case NodeKind.ListItem:
                _layout.StartIndented(ItemMarker());
                _layout.WriteMarker(e.IsChecked switch { true => "[x] ", false => "[ ] ", null => "" });
                break;
            case NodeKind.FootnoteDefinition:
                _layout.StartIndented(FootnoteMark() + " ");
                break;
            case NodeKind.DefinitionDescription:
                _layout.StartIndented("  ");
                break;
            case NodeKind.Admonition:
                _words.Read(e.Kind, AdmonitionMarkup.TitleOf((Admonition)e.Node!));
                _layout.Part(1);
                break;
            case NodeKind.TableCell:
                _layout.StartCell(RenderState.TableColumn);
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                Text(RenderState.AltText);
                break;
            case NodeKind.HtmlElement:
                _words.ReadTag(((HtmlElement)e.Node!).Tag, isStart: true);
                break;
            case NodeKind.HtmlBlock:
                _isInHtml = true;
                break;
        }
    }

    internal override void End(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.Document:
                _layout.Finish();
                break;
            case NodeKind.ListItem or NodeKind.FootnoteDefinition or NodeKind.DefinitionDescription:
                _layout.EndIndented();
                break;
            case NodeKind.TableCell:
                _layout.EndCell();
                break;
            case NodeKind.HtmlBlock:
                EndHtmlBlock();
                break;
        }

        _layout.Part(LineEndingsAfter(e.Kind));
    }

    internal override void Leaf(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.FootnoteReference)
        {
            Text(FootnoteMark());
            return;
        }

        if (!Nesting.IsInline(e.Kind))
        {
            _words.EndBlock();
        }

        _words.Read(e.Kind, e.Text);
        _layout.Part(LineEndingsAfter(e.Kind));
    }

    internal override void Text(ReadOnlySpan<char> text)
    {
        if (_isInHtml)
        {
            _html.Append(text);
        }
        else
        {
            _words.Read(NodeKind.Text, text);
        }
    }

    private protected override void Reset()
    {
        _layout.Reset();
        _words.EndBlock();
        _html.Release();
        _isInHtml = false;
    }

    // There is no default arm, so that a new kind fails the build until it has its row.
    private int LineEndingsAfter(NodeKind kind) => kind switch
    {
        NodeKind.Paragraph or NodeKind.Heading or NodeKind.CodeBlock or NodeKind.MathBlock => BlockGap(),
        NodeKind.HtmlBlock or NodeKind.CustomBlock => _words.HasWords ? BlockGap() : 0,
        NodeKind.BulletList or NodeKind.OrderedList => RenderState.Lists is [.., { IsTight: true }, _] ? 1 : 2,
        NodeKind.Table or NodeKind.DefinitionList or NodeKind.Admonition => 2,
        NodeKind.ListItem or NodeKind.FootnoteDefinition or NodeKind.DefinitionDescription => 1,
        NodeKind.TableRow or NodeKind.DefinitionTerm or NodeKind.BlockTitle => 1,
        NodeKind.Document or NodeKind.BlockQuote or NodeKind.TableCell => 0,
        NodeKind.ThematicBreak or NodeKind.LinkDefinition or NodeKind.FrontMatter => 0,
        NodeKind.Text or NodeKind.InlineCode or NodeKind.InlineMath or NodeKind.Autolink or NodeKind.FootnoteReference => 0,
        NodeKind.SoftBreak or NodeKind.HardBreak or NodeKind.HtmlInline or NodeKind.HtmlElement or NodeKind.CustomInline => 0,
        NodeKind.Emphasis or NodeKind.Strong or NodeKind.Strikethrough => 0,
        NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage => 0,
        NodeKind.Unknown => throw new UnreachableException("An unknown node has no events."),
    };

    private int BlockGap() => RenderState.IsTight ? 1 : 2;

    private string ItemMarker() =>
        RenderState.Lists is [.., { IsOrdered: true } list] ? ListTypes.Count(list.Numerals, list.Number) + ". " : "- ";

    private string FootnoteMark() => string.Create(CultureInfo.InvariantCulture, $"[{RenderState.FootnoteNumber}]");

    private void EndHtmlBlock()
    {
        _words.Read(NodeKind.HtmlBlock, _html.Span);
        _html.Length = 0;
        _isInHtml = false;
    }
}
