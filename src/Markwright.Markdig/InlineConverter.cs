using System.Text;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.TaskLists;
using Markwright.Syntax;
using LeafBlock = Markdig.Syntax.LeafBlock;
using ListItemBlock = Markdig.Syntax.ListItemBlock;
using Theirs = Markdig.Syntax.Inlines;

namespace Markwright.Markdig;

/// <summary>Converts Markdig's inlines.</summary>
internal sealed class InlineConverter(Conversion conversion)
{
    /// <summary>The inlines of a block, without the box of a task. A block built by hand may have only lines, which are plain text.</summary>
    public NodeList<Inline> ContentOf(LeafBlock block)
    {
        if (block.Inline is null)
        {
            return block.Lines.Count == 0 ? [] : [block.Lines.ToString()];
        }

        if (block is not { Inline.FirstChild: TaskList, Parent: ListItemBlock item } || item[0] != block)
        {
            return ConvertAll(block.Inline);
        }

        NodeList<Inline> rest = ConvertAll(block.Inline.Skip(1));
        return rest is not [Text first, ..] ? rest : first.Value.TrimStart(' ', '\t') is { Length: > 0 } text ? rest.ReplaceAt(0, text) : rest[1..];
    }

    /// <summary>Markdig cuts text at every character that might have been syntax. The pieces are joined.</summary>
    public NodeList<Inline> ConvertAll(IEnumerable<Theirs.Inline> inlines)
    {
        List<Inline> converted = [];
        StringBuilder text = new();
        foreach (Inline inline in inlines.SelectMany(inline => conversion.Convert<Theirs.Inline, Inline>(inline, Convert)))
        {
            if (inline is Text piece)
            {
                text.Append(piece.Value);
            }
            else
            {
                EndText();
                converted.Add(inline);
            }
        }

        EndText();
        return [.. converted];

        void EndText()
        {
            if (text.Length > 0)
            {
                converted.Add(text.ToString());
                text.Clear();
            }
        }
    }

    /// <summary>Null if there is no counterpart.</summary>
    private IEnumerable<Inline>? Convert(Theirs.Inline inline) => inline switch
    {
        Theirs.LiteralInline literal => [literal.Content.ToString()],
        Theirs.HtmlEntityInline entity => [entity.Transcoded.ToString()],
        Theirs.CodeInline code => [new InlineCode(code.Content)],
        Theirs.LineBreakInline lineBreak => [lineBreak.IsHard ? new HardBreak() : new SoftBreak()],
        Theirs.HtmlInline html => [new HtmlInline(html.Tag)],
        Theirs.AutolinkInline link => [new Autolink(link.Url)],
        Theirs.LinkInline link => [Link(link)],
        Theirs.EmphasisInline emphasis => Emphasis(emphasis) is { } converted ? [converted] : null,
        MathInline math => [new InlineMath(math.Content.ToString()) { IsDisplay = math.DelimiterCount > 1 }],
        FootnoteLink link => link.IsBackLink ? [] : [new FootnoteReference(conversion.Definitions.LabelOf(link.Footnote))],

        // Markdig finds a box anywhere in an item, as in "- see [x] here". GitHub shows those characters.
        TaskList task => [task.Checked ? "[x]" : "[ ]"],

        // A "[" that opened no link holds the rest of its paragraph.
        Theirs.DelimiterInline unmatched => [unmatched.ToLiteral(), .. ConvertAll(unmatched)],
        Theirs.ContainerInline group when group.GetType() == typeof(Theirs.ContainerInline) => ConvertAll(group),
        _ => null,
    };

    private Inline? Emphasis(Theirs.EmphasisInline emphasis) => (emphasis.DelimiterChar, emphasis.DelimiterCount) switch
    {
        ('*' or '_' or '\0', <= 1) => new Emphasis(ConvertAll(emphasis)),
        ('*' or '_' or '\0', 2) => new Strong(ConvertAll(emphasis)),
        ('~', 2) => new Strikethrough(ConvertAll(emphasis)),
        ('~', 1) => new HtmlElement("sub", ConvertAll(emphasis)),
        ('^', 1) => new HtmlElement("sup", ConvertAll(emphasis)),
        ('+', 2) => new HtmlElement("ins", ConvertAll(emphasis)),
        ('=', 2) => new HtmlElement("mark", ConvertAll(emphasis)),
        _ => null,
    };

    private Inline Link(Theirs.LinkInline link)
    {
        string url = link.GetDynamicUrl?.Invoke() ?? link.Url ?? "";
        NodeList<Inline> text = ConvertAll(link);

        // A link that was edited after parsing no longer says what its definition does.
        if (link.Reference is { } definition && (definition.Url ?? "") == url && (definition.Title ?? "") == (link.Title ?? "")
            && conversion.Definitions.LabelOf(definition) is { } label)
        {
            Reference reference = link.IsImage ? new ReferenceImage(label) : new ReferenceLink(label);
            return reference with { Inlines = text, Form = link.IsShortcut ? ReferenceForm.Shortcut : ReferenceForm.Full };
        }

        if (link.IsAutoLink && text is [Text address] && new Autolink(address.Value) { IsBare = true } is var autolink && autolink.Url == url)
        {
            return autolink;
        }

        return link.IsImage ? new Image(url, text) { Title = link.Title } : new Link(url, text) { Title = link.Title };
    }
}
