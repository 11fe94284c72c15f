using System.Text;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.TaskLists;
using Markwright.Extensions;
using Markwright.Syntax;
using LeafBlock = Markdig.Syntax.LeafBlock;
using TheirAbbreviation = Markdig.Extensions.Abbreviations.AbbreviationInline;
using Theirs = Markdig.Syntax.Inlines;

namespace Markwright.Markdig;

/// <summary>Converts Markdig's inlines.</summary>
internal sealed class InlineConverter(Conversion conversion)
{
    /// <summary>The inlines of a block, without a task's box. A block built by hand may have only lines, which are plain text.</summary>
    public NodeList<Inline> ContentOf(LeafBlock block)
    {
        if (block.Inline is null)
        {
            return block.Lines.Count == 0 ? [] : [block.Lines.ToString()];
        }

        // With trivia, the line ending of the last line is an inline too.
        Theirs.Inline[] inlines = [.. block.Inline.Where(inline => inline is not FootnoteLink { IsBackLink: true })];
        if (inlines is [.., Theirs.LineBreakInline { IsHard: false } last] && !Attributes.AreTyped(last))
        {
            inlines = [.. inlines.SkipLast(1)];
        }

        if (ListConverter.BoxOf(block) is not { } box)
        {
            return ConvertAll(inlines);
        }

        // The item stands for the box, but not for attributes on it.
        NodeList<Inline> fromBox = [.. conversion.Convert<TaskList, Inline>(box, _ => [])];
        NodeList<Inline> rest = ConvertAll(inlines.SkipWhile(inline => inline != box).Skip(1));
        return WithoutLeadingSpace([.. fromBox, .. rest]);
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

    private static NodeList<Inline> WithoutLeadingSpace(NodeList<Inline> inlines)
    {
        if (inlines is not [Text first, ..])
        {
            return inlines;
        }

        string text = first.Value.TrimStart(' ', '\t');
        return text.Length > 0 ? inlines.ReplaceAt(0, text) : inlines[1..];
    }

    /// <summary>With trivia, parsed text keeps the indentation of its line.</summary>
    private static string TextOf(Theirs.LiteralInline literal)
    {
        bool startsBlock = literal is { PreviousSibling: null, Parent.ParentBlock: not null };
        bool startsLine = startsBlock || literal.PreviousSibling is Theirs.LineBreakInline;
        bool isParsed = !literal.Span.IsEmpty;
        return startsLine && isParsed ? literal.Content.ToString().TrimStart(' ', '\t') : literal.Content.ToString();
    }

    private static Inline WithAttributes(Inline inline, Theirs.Inline source) =>
        Attributes.AreTyped(source) ? new Attributed(inline, Attributes.Of(source)) : inline;

    /// <summary>Null if there is no counterpart.</summary>
    private IEnumerable<Inline>? Convert(Theirs.Inline inline) => inline switch
    {
        Theirs.LiteralInline literal => [TextOf(literal)],
        Theirs.HtmlEntityInline entity => [entity.Transcoded.ToString()],
        Theirs.CodeInline code => [WithAttributes(new InlineCode(code.Content), code)],
        Theirs.LineBreakInline lineBreak => [lineBreak.IsHard ? new HardBreak() : new SoftBreak()],
        Theirs.HtmlInline html => [new HtmlInline(html.Tag)],
        Theirs.AutolinkInline link => [new Autolink(link.Url)],
        Theirs.LinkInline link => [WithAttributes(Link(link), link)],
        Theirs.EmphasisInline emphasis => Emphasis(emphasis) is { } converted ? [converted] : null,
        MathInline math => [new InlineMath(math.Content.ToString()) { IsDisplay = math.DelimiterCount > 1 }],
        TheirAbbreviation { Abbreviation: { Label: { } label } word } when conversion.Options.Flavor.Abbreviations =>
            [new Abbreviation(label, word.Text.ToString())],
        FootnoteLink link => link.IsBackLink ? [] : [new FootnoteReference(conversion.Definitions.LabelOf(link.Footnote))],

        // Markdig finds a box anywhere in an item, as in "- see [x] here". GitHub shows those characters.
        TaskList task => [task.Checked ? "[x]" : "[ ]"],

        // A "[" that opened no link holds the rest of its paragraph.
        Theirs.DelimiterInline unmatched => [unmatched.ToLiteral(), .. ConvertAll(unmatched)],
        Theirs.ContainerInline group when group.GetType() == typeof(Theirs.ContainerInline) => ConvertAll(group),
        _ => null,
    };

    /// <summary>Null for a delimiter of some other extension.</summary>
    private Inline? Emphasis(Theirs.EmphasisInline emphasis)
    {
        MarkdownFlavor flavor = conversion.Options.Flavor;
        return (emphasis.DelimiterChar, emphasis.DelimiterCount) switch
        {
            ('*' or '_' or '\0', <= 1) => new Emphasis(Content()),
            ('*' or '_' or '\0', 2) => new Strong(Content()),
            ('~', 2) => new Strikethrough(Content()),
            ('~', 1) => flavor.Subscript ? new Subscript(Content()) : new HtmlElement("sub", Content()),
            ('^', 1) => flavor.Superscript ? new Superscript(Content()) : new HtmlElement("sup", Content()),
            ('+', 2) => flavor.Insert ? new Insert(Content()) : new HtmlElement("ins", Content()),
            ('=', 2) => flavor.Mark ? new Mark(Content()) : new HtmlElement("mark", Content()),
            _ => null,
        };

        NodeList<Inline> Content() => ConvertAll(emphasis);
    }

    private Inline Link(Theirs.LinkInline link)
    {
        string url = link.GetDynamicUrl?.Invoke() ?? link.Url ?? "";
        NodeList<Inline> text = ConvertAll(link);
        if (LabelOf(link, url) is { } label)
        {
            Reference reference = link.IsImage ? new ReferenceImage(label) : new ReferenceLink(label);
            return reference with { Inlines = text, Form = link.IsShortcut ? ReferenceForm.Shortcut : ReferenceForm.Full };
        }

        // No attributes can follow an address.
        if (link.IsAutoLink && text is [Text address] && !Attributes.AreTyped(link))
        {
            Autolink autolink = new(address.Value) { IsBare = true };
            if (autolink.Url == url)
            {
                return autolink;
            }
        }

        return link.IsImage ? new Image(url, text) { Title = link.Title } : new Link(url, text) { Title = link.Title };
    }

    /// <summary>Null if it is no reference, or was edited after parsing and no longer says what its definition does.</summary>
    private string? LabelOf(Theirs.LinkInline link, string url)
    {
        if (link.Reference is not { } definition)
        {
            return null;
        }

        bool isUnchanged = (definition.Url ?? "") == url && (definition.Title ?? "") == (link.Title ?? "");
        return isUnchanged ? conversion.Definitions.LabelOf(definition) : null;
    }
}
