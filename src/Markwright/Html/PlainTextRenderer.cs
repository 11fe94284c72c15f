using System.Globalization;
using Markwright.Events;
using Markwright.Html.Elements;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Renders text to be read without markup, such as the plain part of an e-mail. Blank lines part blocks, items keep their bullets
/// and numbers, tabs part cells, and footnotes come last. Destinations, raw HTML and front matter are left out, and nothing is escaped.
/// </summary>
/// <param name="options">The flavor, limits and parser callbacks.</param>
public sealed class PlainTextRenderer(MarkdownOptions? options = null) : MarkdownRenderer(options)
{
    /// <summary>Lines deep inside lists get no more indentation than this, so that it cannot multiply the input.</summary>
    private const int MaxIndent = 32;

    private readonly Stack<int> _outerIndents = [];
    private int _indent;

    // Line endings are owed until there is text to follow them, so that empty blocks leave no gaps.
    private int _newlines;
    private bool _isAfterMarker;
    private bool _isInHtml;
    private int _openCells;

    internal override void Start(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.ListItem:
                string marker = RenderState.Lists is [.., { IsOrdered: true } list] ? string.Create(CultureInfo.InvariantCulture, $"{list.Number}. ") : "- ";
                StartIndented(marker);
                Text(e.IsChecked switch { true => "[x] ", false => "[ ] ", null => "" });
                _isAfterMarker = true;
                break;
            case NodeKind.FootnoteDefinition:
                StartIndented(FootnoteMark() + " ");
                break;
            case NodeKind.DefinitionDescription:
                StartIndented("  ");
                break;
            case NodeKind.Admonition:
                Text(AdmonitionMarkup.TitleOf((Admonition)e.Node!));
                Part(1);
                break;
            case NodeKind.TableCell:
                Text(RenderState.TableColumn > 0 ? "\t" : "");
                _openCells++;
                _isAfterMarker = true;
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                Text(RenderState.AltText);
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
            case NodeKind.Document when Buffer.Length > 0:
                Buffer.Append('\n');
                break;
            case NodeKind.ListItem or NodeKind.FootnoteDefinition or NodeKind.DefinitionDescription:
                (_indent, _isAfterMarker) = (_outerIndents.Pop(), false);
                Part(1);
                break;
            case NodeKind.TableCell:
                (_newlines, _isAfterMarker) = (_isAfterMarker ? _newlines : 0, false);
                _openCells--;
                break;
            case NodeKind.TableRow or NodeKind.DefinitionTerm:
                Part(1);
                break;
            case NodeKind.BulletList or NodeKind.OrderedList:
                Part(RenderState.Lists is [.., { IsTight: true }, _] ? 1 : 2);
                break;
            case NodeKind.HtmlBlock:
                _isInHtml = false;
                break;
            case NodeKind.Paragraph or NodeKind.Heading or NodeKind.CodeBlock:
                Part(RenderState.IsTight ? 1 : 2);
                break;
            case NodeKind.Table or NodeKind.DefinitionList or NodeKind.Admonition:
                Part(2);
                break;
        }
    }

    internal override void Leaf(in MarkdownEvent e)
    {
        switch (e.Kind)
        {
            case NodeKind.SoftBreak or NodeKind.HardBreak:
                Text("\n");
                break;
            case NodeKind.InlineCode or NodeKind.Autolink or NodeKind.InlineMath:
                Text(e.Text);
                break;
            case NodeKind.MathBlock:
                Text(e.Text);
                Part(RenderState.IsTight ? 1 : 2);
                break;
            case NodeKind.FootnoteReference:
                Text(FootnoteMark());
                break;
        }
    }

    internal override void Text(ReadOnlySpan<char> text)
    {
        if (_isInHtml)
        {
            return;
        }

        for (int end; (end = text.IndexOf('\n')) >= 0; text = text[(end + 1)..])
        {
            WriteWithinLine(text[..end]);
            _newlines++;
        }

        WriteWithinLine(text);
    }

    private protected override void Reset()
    {
        _outerIndents.Clear();
        (_indent, _newlines, _isAfterMarker, _isInHtml, _openCells) = (0, 0, false, false, 0);
    }

    private string FootnoteMark() => string.Create(CultureInfo.InvariantCulture, $"[{RenderState.FootnoteNumber}]");

    /// <summary>Asks for at least this many line endings before the next text.</summary>
    private void Part(int newlines) => _newlines = _isAfterMarker ? _newlines : Math.Max(_newlines, newlines);

    private void StartIndented(string marker)
    {
        Text(marker);
        _outerIndents.Push(_indent);
        (_indent, _isAfterMarker) = (Math.Min(_indent + marker.Length, MaxIndent), true);
    }

    private void WriteWithinLine(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return;
        }

        if (_newlines > 0 && Buffer.Length > 0)
        {
            // The blocks of a cell stay on its row.
            bool isInsideCell = _openCells > 0 && !_isAfterMarker;
            Buffer.Append(isInsideCell ? ' ' : '\n', isInsideCell ? 1 : _newlines);
            Buffer.Append(' ', isInsideCell ? 0 : _indent);
        }

        (_newlines, _isAfterMarker) = (0, false);
        HtmlEscaper.AppendRaw(Buffer, text);
    }
}
