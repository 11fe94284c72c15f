using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Custom;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>
/// What a custom block, or a processor of a block, writes with. It gathers one line at a time, and follows the fences
/// and HTML blocks that raw lines open, so that text is escaped for its place.
/// </summary>
internal sealed class CustomBlockOutput : MarkdownOutput
{
    private readonly BlockWriter _writer;
    private readonly Block _block;
    private readonly RawHtmlBlock _html;
    private readonly List<Inline> _line = [];
    private readonly Stack<Flow> _outerFlows = [];
    private Flow _flow;
    private RawFence? _fence;

    /// <summary>Blank lines wait for more to follow, so that those at the end do not add to the style's.</summary>
    private int _blankLines;
    private bool _hasStarted;

    /// <summary>Whether the line before is one that the next would continue as a paragraph.</summary>
    private bool _inParagraph;

    private CustomBlockOutput(BlockWriter writer, Flow flow, Block block)
    {
        _writer = writer;
        _flow = flow;
        _block = block;
        _html = new(block, writer.Context);
    }

    public override MarkdownOptions Options => Context.Options;

    private WriteContext Context => _writer.Context;

    public static void Write(BlockWriter writer, Flow flow, CustomBlock block)
    {
        CustomBlockOutput output = new(writer, flow, block);
        writer.Context.Enter(block);
        try
        {
            writer.Context.RunExtension(block, () =>
            {
                block.WriteMarkdown(output);
                output.EndLine();
            });
        }
        finally
        {
            output.Close();
        }

        writer.Context.Leave();
        output.Finish();
    }

    public static bool TryProcess(BlockWriter writer, Flow flow, Block block)
    {
        CustomBlockOutput output = new(writer, flow, block);
        bool isProcessed;
        try
        {
            isProcessed = writer.Context.TryProcess(block, output);
        }
        finally
        {
            output.Close();
        }

        output.Finish();
        return isProcessed;
    }

    public override IDisposable PushPrefix(string prefix)
    {
        ThrowIfClosed();
        if (Require.NotNull(prefix, nameof(prefix)).AsSpan().ContainsAny('\n', '\r'))
        {
            throw new ArgumentException("A prefix cannot hold a line ending.", nameof(prefix));
        }

        WriteAllGathered();
        BeginLine(prefix);
        _writer.Lines.Push(prefix);
        _outerFlows.Push(_flow);
        _flow = new(NodeKind.CustomBlock);
        return new Prefix(this, _outerFlows.Count);
    }

    private protected override void AddRaw(string markdown)
    {
        string[] lines = Lines.Normalize(markdown).Split('\n');
        AddToLine(lines[0]);
        foreach (string line in lines.AsSpan(1))
        {
            bool hadContent = EndLine();
            if (!hadContent)
            {
                AddBlankLine();
            }

            AddToLine(line);
        }
    }

    private protected override void AddInlines(NodeList<Inline> inlines) => _line.AddRange(inlines.Span);

    private protected override void AddBlocks(NodeList<Block> blocks)
    {
        BeforeBlocks();
        _writer.Write(_flow, blocks.Span);
    }

    private protected override void AddDefault(Node node)
    {
        switch (node)
        {
            case Inline inline:
                _line.Add(new UnprocessedInline(inline));
                break;
            case Block block:
                BeforeBlocks();
                _writer.WriteDefault(_flow, block);
                break;
            default:
                string reason = $"A {node.GetType().Name} cannot be written on its own.";
                throw new MarkdownWriteException(ErrorCodes.InvalidStructure, reason);
        }
    }

    /// <summary>
    /// Where a line's own syntax starts, after its indentation and the raw markers of quotes and items.
    /// </summary>
    private static int SkipContainerMarkers(ReadOnlySpan<char> line)
    {
        int start = 0;
        int markerLength;
        do
        {
            start = Characters.SkipSpaces(line, start);
            ReadOnlySpan<char> rest = line[start..];
            markerLength = rest is ['>', ..] ? 1 : BlockStarts.ListMarkerLength(rest, interruptsParagraph: false);
            start += markerLength;
        }
        while (markerLength > 0);
        return start;
    }

    private void AddToLine(string raw)
    {
        if (raw is not "")
        {
            _line.Add(new RawMarkdown(raw));
        }
    }

    private void AddBlankLine()
    {
        _inParagraph = false;
        _html.AddBlankLine();
        if (_fence is not null)
        {
            _fence.Add(new([]));
        }
        else if (_hasStarted)
        {
            _blankLines++;
        }
    }

    /// <summary>Writes the line that was gathered. Returns false if it came to nothing.</summary>
    private bool EndLine()
    {
        if (_line.Count == 0)
        {
            return false;
        }

        List<Inline> pieces = [.. _line];
        _line.Clear();
        Skeleton line = new(pieces);
        if (_fence is not null)
        {
            AddToFence(_fence, line);
            return true;
        }

        int start = SkipContainerMarkers(line.Text);
        if (!_html.IsOpen)
        {
            _fence = RawFence.Open(line, start, Context.Flavor);
            _html.Start(line.Text.AsSpan(start), _inParagraph);
        }

        _inParagraph = false;
        if (_fence is not null)
        {
            return true;
        }

        return _html.IsOpen ? WriteHtml(line) : WriteMarkdown(pieces, line.Text.AsSpan(start));
    }

    private void AddToFence(RawFence fence, Skeleton line)
    {
        bool isWhole = fence.Add(line);
        if (!isWhole)
        {
            Context.Report(ErrorCodes.InvalidStructure, "A line of text would close the fence around it.", _block);
        }

        if (fence.IsClosed)
        {
            WriteFence(fence);
            _fence = null;
        }
    }

    private void WriteFence(RawFence fence)
    {
        foreach (string line in fence.TakeLines())
        {
            WriteVerbatim(line, Open.Paragraph);
        }
    }

    /// <summary>A line of nothing but empty text is left out, since a blank line would end the HTML.</summary>
    private bool WriteHtml(Skeleton line)
    {
        _writer.Context.RequireTags(_block);
        string html = _html.Fill(line);
        bool isRawBlank = Characters.IsBlank(line.Text);
        if (isRawBlank)
        {
            _html.AddBlankLine();
        }

        if (isRawBlank || !Characters.IsBlank(html))
        {
            WriteVerbatim(html, HtmlBlockSyntax.EndsAtBlankLine(_html.Kind) ? Open.Html : Open.Paragraph);
        }

        return true;
    }

    private void WriteVerbatim(string line, Open open)
    {
        BeginLine(line);
        _writer.Lines.WriteLine(line);
        NoteEnding(line, open);
    }

    private bool WriteMarkdown(List<Inline> pieces, ReadOnlySpan<char> ownSyntax)
    {
        // A line ending in the text would end a heading, a row or the first line of a container.
        bool isHeading = BlockStarts.AtxLevel(ownSyntax) > 0;
        bool isOneLine = isHeading
            || ownSyntax is ['|', ..]
            || LineStarts.IsRuleLine(ownSyntax, continues: false, Context);
        InlineWriter inlines = _writer.Inlines;
        Place place = isOneLine ? Place.CustomOneLine : Place.CustomLine;
        inlines.Prepare(null, [.. InlineHoles.Fill(pieces, _block, Context)], place);
        if (inlines.IsEmpty)
        {
            return false;
        }

        if (isHeading)
        {
            inlines.GuardHeadingEnd(isAtx: true, hasAttributes: false);
        }

        BeginLine(inlines.FirstLine);
        NoteEnding(inlines.FirstLine, Open.Paragraph);
        inlines.Print(_writer.Lines);
        _writer.Lines.EndLine();
        _inParagraph = !isOneLine;
        return true;
    }

    private void NoteEnding(ReadOnlySpan<char> line, Open open)
    {
        _flow.Ending = new(open, line.StartsWith('>') ? '>' : '\0');
        _flow.Previous = _block;
        _flow.IsGlued = true;
    }

    private void WriteAllGathered()
    {
        EndLine();
        if (_fence is not null)
        {
            WriteFence(_fence);
        }
    }

    private void BeforeBlocks()
    {
        WriteAllGathered();
        WriteBlankLines();

        // Blocks are kept apart from open HTML by a blank line.
        _html.AddBlankLine();
        _inParagraph = false;
        _hasStarted = true;
    }

    /// <summary>
    /// The node's first line is kept apart from the block above. Its other lines are as it writes them.
    /// </summary>
    private void BeginLine(ReadOnlySpan<char> line)
    {
        if (!_hasStarted)
        {
            ReadOnlySpan<char> text = line.TrimStart(' ');
            bool interrupts = LineStarts.StartsBlock(text, continues: true, Context)
                && BlockStarts.SetextLevel(text) == 0;
            Opening opening = interrupts ? Opening.Interrupting : Opening.Text;
            char marker = text.StartsWith('>') ? '>' : '\0';
            _writer.Separator.Begin(_flow, _block, opening, marker, indent: line.Length - text.Length);
        }

        WriteBlankLines();
        _hasStarted = true;
    }

    private void WriteBlankLines()
    {
        for (; _blankLines > 0; _blankLines--)
        {
            _writer.Lines.WriteBlankLine();
            _flow.Ending = _flow.Ending with { Open = Open.Nothing };
            _flow.IsGlued = true;
        }
    }

    private void PopTo(int depth)
    {
        WriteAllGathered();
        while (_outerFlows.Count > depth)
        {
            _writer.Lines.Pop();
            _flow = _outerFlows.Pop();
            _flow.Ending = new(Open.LazyParagraph, '>');
            _flow.IsGlued = true;
        }
    }

    private void Finish()
    {
        PopTo(0);
        _flow.IsGlued &= !_hasStarted;
    }

    private sealed class Prefix(CustomBlockOutput output, int depth) : IDisposable
    {
        private bool _isDisposed;

        public void Dispose()
        {
            if (!_isDisposed && !output.IsClosed)
            {
                _isDisposed = true;
                output.PopTo(depth - 1);
            }
        }
    }
}
