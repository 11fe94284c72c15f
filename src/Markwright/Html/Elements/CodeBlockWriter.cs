using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>Code blocks, and the fences that are something else: raw HTML for a backend, math and diagrams.</summary>
internal sealed class CodeBlockWriter(TagWriter tags, RawHtmlWriter raw, Session session, MarkdownOptions options)
{
    private readonly HtmlOptions _html = options.Html;
    private readonly CodeLineWriter _lines = new(tags);
    private Fence _fence;

    /// <summary>The last line ending of a formula must not come before its closing delimiter.</summary>
    private bool _owesLineEnding;

    private enum Fence
    {
        Code,

        /// <summary>Code with line numbers or a highlighter's tokens.</summary>
        DecoratedCode,
        Math,
        Diagram,
    }

    /// <summary>Whether the text of the open block must go through <see cref="Write"/>.</summary>
    public bool TakesText => _fence is Fence.DecoratedCode or Fence.Math;

    public void Reset()
    {
        _fence = Fence.Code;
        _owesLineEnding = false;
    }

    /// <param name="e">The start of the block.</param>
    /// <param name="code">The whole code, if there is a highlighter.</param>
    public void Start(in MarkdownEvent e, ReadOnlySpan<char> code)
    {
        ReadOnlySpan<char> info = e.Info;
        IReadOnlyList<HtmlAttribute> attributes = [];
        if (options.Flavor.Attributes && AttributeBlock.TryReadAtEnd(info, out int start, out IReadOnlyList<HtmlAttribute> found))
        {
            info = info[..start];
            attributes = found;
        }

        ReadOnlySpan<char> language = info.IndexOfAny(" \t\n\r\f") is >= 0 and int end ? info[..end] : info;
        if (_html.BackendBlocks && language is ['=', _, ..])
        {
            StartBackend(language[1..]);
        }
        else if (language is "math" && (options.Flavor.Math || options.Flavor.LatexMath))
        {
            _fence = Fence.Math;
            tags.AddFromDocument(attributes);
            MathMarkup.StartBlock(tags);
        }
        else if (language is "mermaid" && _html.Diagrams)
        {
            _fence = Fence.Diagram;
            tags.AddFromDocument(attributes);
            tags.Line();
            _lines.WriteTag("pre", new CodeStyle("mermaid"));
        }
        else
        {
            StartCode(e, language.IsEmpty ? _html.DefaultLanguage : language, code, attributes);
        }
    }

    public void Write(ReadOnlySpan<char> text)
    {
        if (_fence == Fence.Math)
        {
            tags.WriteTextButLastLineEnding(text, ref _owesLineEnding);
        }
        else
        {
            _lines.Write(text);
        }
    }

    public void End()
    {
        if (raw.IsOpen)
        {
            raw.EndBlock();
            return;
        }

        switch (_fence)
        {
            case Fence.Math:
                MathMarkup.EndBlock(tags);
                break;
            case Fence.Diagram:
                tags.WriteLine("</pre>");
                break;
            case Fence.DecoratedCode:
                _lines.EndLine();
                tags.WriteLine("</code></pre>");
                break;
            default:
                tags.WriteLine("</code></pre>");
                break;
        }

        Reset();
    }

    private void StartBackend(ReadOnlySpan<char> format)
    {
        if (format.Equals("html", StringComparison.OrdinalIgnoreCase))
        {
            raw.StartBlock();
        }
        else
        {
            raw.StartDropped();
        }
    }

    private IReadOnlyList<CodeToken>? Highlight(
        in MarkdownEvent e,
        ReadOnlySpan<char> language,
        ReadOnlySpan<char> code)
    {
        if (language.IsEmpty || _html.Highlighter is null)
        {
            return null;
        }

        ReadOnlySpan<char> finished = code[..^UnfinishedLength(e, code)];
        return session.Code is { } memory
            ? memory.Highlight(e.Node, finished, language.ToString())
            : _html.Highlighter.Highlight(finished.ToString(), language.ToString());
    }

    /// <summary>
    /// The length of the last line if it is still arriving, and otherwise 0. That line stays plain: its colours would
    /// change with each piece, and finding them again each time costs many times as much as all the rest.
    /// </summary>
    private int UnfinishedLength(in MarkdownEvent e, ReadOnlySpan<char> code)
    {
        (string? source, int end) = e.Node switch
        {
            null when options.Partial => (e.Source, e.SourceEnd),
            { IsPristine: true, Source: { Options.Partial: true } parsed } node => (parsed.Text, node.SourceEnd),
            _ => (null, 0),
        };
        if (source is null || code.IsEmpty || source.AsSpan(end).ContainsAny('\n', '\r'))
        {
            return 0;
        }

        // After the closing fence, the text ends with that and not with the last line of the code.
        ReadOnlySpan<char> lastLine = code[(code[..^1].LastIndexOf('\n') + 1)..];
        ReadOnlySpan<char> content = lastLine.Trim(" \n");
        bool endsText = !content.IsEmpty && source.AsSpan(0, end).TrimEnd(' ').EndsWith(content);
        return endsText ? lastLine.Length : 0;
    }

    private void StartCode(
        in MarkdownEvent e,
        ReadOnlySpan<char> language,
        ReadOnlySpan<char> code,
        IReadOnlyList<HtmlAttribute> attributes)
    {
        IReadOnlyList<CodeToken>? tokens = Highlight(e, language, code);
        if (tokens is not null || _html.LineNumbers)
        {
            _fence = Fence.DecoratedCode;
            _lines.Start(tokens ?? [], linesBefore: session.Code?.PlaceOf(e.Node).LinesBefore ?? 0);
        }

        tags.Line();
        _lines.WriteTag("pre", tokens is null ? default : _html.Highlighter!.BlockStyle);
        tags.AddFromDocument(attributes);
        tags.Open("code");
        if (!language.IsEmpty && _html.CodeClassPrefix is { } prefix)
        {
            tags.OpenValue("class");
            tags.AppendValue(prefix);
            tags.AppendValue(language);
            tags.CloseValue("class");
        }

        tags.Close();
    }
}
