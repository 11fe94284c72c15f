using System.Net;
using System.Text;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

/// <summary>Spells events with pulldown-cmark's markup, so that its examples judge what the parser recognises and nothing else.</summary>
internal sealed class PulldownHtml
{
    private readonly StringBuilder _html = new();
    private readonly List<MarkdownEvent> _open = [];
    private readonly List<string> _footnotes = [];
    private int _row;

    public static string Render(string markdown, MarkdownOptions options)
    {
        PulldownHtml renderer = new();
        foreach (MarkdownEvent e in Markdown.Read(markdown, options))
        {
            renderer.Add(e);
        }

        return renderer._html.ToString();
    }

    private static string Escape(ReadOnlySpan<char> text) => WebUtility.HtmlEncode(text.ToString());

    private void Add(in MarkdownEvent e)
    {
        if (e.Type == EventType.Leaf)
        {
            _html.Append(Leaf(e));
        }
        else if (e.Type == EventType.Start)
        {
            _row = e.Kind switch { NodeKind.Table => 0, NodeKind.TableRow => _row + 1, _ => _row };
            _html.Append(Markup(e).Start);
            _open.Add(e);
        }
        else
        {
            _open.RemoveAt(_open.Count - 1);
            _html.Append(Markup(e).End);
        }
    }

    private string Leaf(in MarkdownEvent e) => e.Kind switch
    {
        NodeKind.Text => _open[^1].Kind == NodeKind.HtmlBlock ? e.Text.ToString() : Escape(e.Text),
        NodeKind.HtmlInline => e.Text.ToString(),
        NodeKind.SoftBreak => "\n",
        NodeKind.HardBreak => "<br>\n",
        NodeKind.ThematicBreak => "<hr>",
        NodeKind.InlineCode => $"<code>{Escape(e.Text)}</code>",
        NodeKind.Autolink => $"""<a href="{Escape(e.Url)}">{Escape(e.Text)}</a>""",
        NodeKind.InlineMath => $"""<span class="math math-{(e.IsDisplay ? "display" : "inline")}">{Escape(e.Text)}</span>""",
        NodeKind.MathBlock => $"{Paragraph().Start}<span class=\"math math-display\">\n{Escape(e.Text)}\n</span>{Paragraph().End}",
        NodeKind.FootnoteReference => $"""<sup class="footnote-reference"><a href="#{Escape(e.Label)}">{Number(e.Label)}</a></sup>""",
        NodeKind.LinkDefinition or NodeKind.FrontMatter => "",
        _ => throw new NotSupportedException(e.ToString()),
    };

    private (string Start, string End) Markup(in MarkdownEvent e) => e.Kind switch
    {
        NodeKind.Paragraph => Paragraph(),
        NodeKind.Heading => ($"<h{e.Level}{string.Concat(e.Attributes.Select(pair => $" {pair.Name}=\"{Escape(pair.Value)}\""))}>", $"</h{e.Level}>"),
        NodeKind.BlockQuote => ("<blockquote>", "</blockquote>"),
        NodeKind.Admonition => ($"""<blockquote class="markdown-alert-{e.AdmonitionKind}">""", "</blockquote>"),
        NodeKind.BulletList => ("<ul>", "</ul>"),
        NodeKind.OrderedList => (e.Number == 1 ? "<ol>" : $"""<ol start="{e.Number}">""", "</ol>"),
        NodeKind.ListItem => ("<li>", "</li>"),
        NodeKind.CodeBlock => (e.Info.IsEmpty ? "<pre><code>" : $"""<pre><code class="language-{Escape(e.Info)}">""", "</code></pre>"),
        NodeKind.HtmlBlock => ("", ""),
        NodeKind.Table => ("<table>", "</tbody></table>"),
        NodeKind.TableRow => _row == 1 ? ("<thead><tr>", "</tr></thead><tbody>") : ("<tr>", "</tr>"),
        NodeKind.TableCell => _row == 1 ? ("<th>", "</th>") : ("<td>", "</td>"),
        NodeKind.DefinitionList => ("<dl>", "</dl>"),
        NodeKind.DefinitionTerm => ("<dt>", "</dt>"),
        NodeKind.DefinitionDescription => ("<dd>", "</dd>"),
        NodeKind.FootnoteDefinition =>
            ($"""<div class="footnote-definition" id="{Escape(e.Label)}"><sup class="footnote-definition-label">{Number(e.Label)}</sup>""", "</div>"),
        NodeKind.Emphasis => ("<em>", "</em>"),
        NodeKind.Strong => ("<strong>", "</strong>"),
        NodeKind.Strikethrough => ("<del>", "</del>"),
        NodeKind.Link or NodeKind.ReferenceLink => (e.Title.IsEmpty ? $"""<a href="{Escape(e.Url)}">""" : $"""<a href="{Escape(e.Url)}" title="{Escape(e.Title)}">""", "</a>"),
        NodeKind.Image or NodeKind.ReferenceImage => ($"<img src=\"{Escape(e.Url)}\" alt=\"", "\">"),
        _ => throw new NotSupportedException(e.ToString()),
    };

    private (string Start, string End) Paragraph() => _open is [.., { IsTight: true }, _] ? ("", "") : ("<p>", "</p>");

    private int Number(ReadOnlySpan<char> label)
    {
        string key = label.ToString().ToUpperInvariant();
        if (!_footnotes.Contains(key))
        {
            _footnotes.Add(key);
        }

        return _footnotes.IndexOf(key) + 1;
    }
}
