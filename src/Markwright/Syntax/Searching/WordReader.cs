using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>What a node adds to plain text by itself, apart from its children.</summary>
internal enum TextPart
{
    None,

    /// <summary>Its content, as it is.</summary>
    Content,
    LineBreak,

    /// <summary>Its content is raw HTML.</summary>
    Html,
}

/// <summary>Lays out what a <see cref="WordReader"/> finds.</summary>
internal interface IWordSink
{
    void Write(ReadOnlySpan<char> text);

    void BreakLine();

    /// <summary>Makes the next text start a line, unless it would anyway.</summary>
    void PartBlocks();
}

/// <summary>
/// Decides which characters of a document are its text, for every kind of plain text. Raw HTML gives its words.
/// </summary>
internal sealed class WordReader(IWordSink sink)
{
    private string? _hiddenElement;
    private Gap _gap = Gap.StartOfBlock;
    private bool _isPreformatted;

    /// <summary>What lies between the latest word and the next.</summary>
    private enum Gap
    {
        None,
        Space,
        Cell,
        StartOfBlock,

        /// <summary>A tag has broken the line, so a line ending or a space after it adds nothing.</summary>
        AfterTag,
    }

    /// <summary>Whether any word has come since <see cref="EndBlock"/>.</summary>
    public bool HasWords { get; private set; }

    // There is no default arm, so that a new kind fails the build until it has its row.
    public static TextPart PartOf(NodeKind kind) => kind switch
    {
        NodeKind.Text or NodeKind.InlineCode or NodeKind.InlineMath or NodeKind.Autolink => TextPart.Content,
        NodeKind.CodeBlock or NodeKind.MathBlock or NodeKind.Admonition => TextPart.Content,
        NodeKind.CustomBlock or NodeKind.CustomInline => TextPart.Content,
        NodeKind.SoftBreak or NodeKind.HardBreak => TextPart.LineBreak,
        NodeKind.HtmlInline or NodeKind.HtmlBlock => TextPart.Html,
        NodeKind.Unknown or NodeKind.Document or NodeKind.Paragraph or NodeKind.Heading or NodeKind.BlockQuote => TextPart.None,
        NodeKind.BulletList or NodeKind.OrderedList or NodeKind.ListItem or NodeKind.BlockTitle => TextPart.None,
        NodeKind.Table or NodeKind.TableRow or NodeKind.TableCell => TextPart.None,
        NodeKind.DefinitionList or NodeKind.DefinitionTerm or NodeKind.DefinitionDescription => TextPart.None,
        NodeKind.ThematicBreak or NodeKind.FrontMatter or NodeKind.LinkDefinition => TextPart.None,
        NodeKind.FootnoteDefinition or NodeKind.FootnoteReference => TextPart.None,
        NodeKind.Emphasis or NodeKind.Strong or NodeKind.Strikethrough or NodeKind.HtmlElement => TextPart.None,
        NodeKind.Link or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage => TextPart.None,
    };

    /// <summary>Reads what a node adds by itself. An HTML block must come whole.</summary>
    public void Read(NodeKind kind, ReadOnlySpan<char> content)
    {
        switch (PartOf(kind))
        {
            case TextPart.Html:
                ReadHtml(content);
                break;
            case TextPart.Content when _hiddenElement is null:
                Write(_gap == Gap.AfterTag ? content.TrimStart(' ') : content);
                break;
            case TextPart.LineBreak when _hiddenElement is null && _gap != Gap.AfterTag:
                sink.BreakLine();
                break;
        }
    }

    public void ReadTag(ReadOnlySpan<char> tag, bool isStart)
    {
        if (tag.Equals("br", StringComparison.OrdinalIgnoreCase))
        {
            sink.BreakLine();
            _gap = Gap.AfterTag;
        }
        else if (tag is ['t' or 'T', 'd' or 'D' or 'h' or 'H'])
        {
            _gap = _gap < Gap.Cell ? Gap.Cell : _gap;
        }
        else if (HtmlText.PartsBlocks(tag))
        {
            sink.PartBlocks();
            _gap = Gap.AfterTag;
            _isPreformatted = isStart && tag.Equals("pre", StringComparison.OrdinalIgnoreCase);
        }
    }

    /// <summary>
    /// Forgets what raw HTML left open, so that a stray <c>&lt;script&gt;</c> hides no more than the rest of its block.
    /// </summary>
    public void EndBlock()
    {
        _hiddenElement = null;
        _gap = Gap.StartOfBlock;
        _isPreformatted = false;
        HasWords = false;
    }

    private void ReadHtml(ReadOnlySpan<char> html)
    {
        HtmlTokenizer tokens = new(html, _hiddenElement);
        while (tokens.Read())
        {
            if (tokens.Token != HtmlToken.Text)
            {
                ReadTag(tokens.Value, isStart: tokens.Token == HtmlToken.StartTag);
            }
            else if (_isPreformatted)
            {
                Write(HtmlText.Decode(_gap == Gap.AfterTag ? tokens.Value.TrimStart('\n') : tokens.Value));
            }
            else
            {
                WriteCollapsed(HtmlText.Decode(tokens.Value));
            }
        }

        _hiddenElement = tokens.HiddenElement;
    }

    private void WriteCollapsed(ReadOnlySpan<char> text)
    {
        foreach (Range word in text.SplitAny(HtmlTokenizer.Whitespace))
        {
            bool followsSpace = word.Start.Value > 0;
            if (followsSpace && _gap == Gap.None)
            {
                _gap = Gap.Space;
            }

            Write(text[word]);
        }
    }

    private void Write(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return;
        }

        if (_gap is Gap.Space or Gap.Cell)
        {
            sink.Write(_gap == Gap.Cell ? "\t" : " ");
        }

        sink.Write(text);
        _gap = Gap.None;
        HasWords = true;
    }
}
