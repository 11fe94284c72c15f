using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>What a custom block, or a processor of a block, writes with. It gathers one line at a time, so that text is escaped for its place.</summary>
internal sealed class CustomBlockOutput : MarkdownOutput
{
    private readonly BlockWriter _writer;
    private readonly Block _block;
    private readonly List<Inline> _line = [];
    private readonly Stack<Flow> _outerFlows = [];
    private Flow _flow;
    private int _blankLines;
    private bool _started;

    private CustomBlockOutput(BlockWriter writer, Flow flow, Block block) => (_writer, _flow, _block) = (writer, flow, block);

    public override MarkdownOptions Options => _writer.Context.Options;

    public static void Write(BlockWriter writer, Flow flow, CustomBlock block)
    {
        CustomBlockOutput output = new(writer, flow, block);
        writer.Context.Enter(block);
        writer.Context.RunExtension(block, () =>
        {
            block.WriteMarkdown(output);
            output.FlushLine();
            return true;
        });
        writer.Context.Leave();
        output.Finish();
    }

    public static bool TryProcess(BlockWriter writer, Flow flow, Block block)
    {
        CustomBlockOutput output = new(writer, flow, block);
        bool processed = writer.Context.TryProcess(block, output);
        output.Finish();
        return processed;
    }

    private protected override void AddRaw(string markdown)
    {
        string[] lines = Lines.Normalize(markdown).Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            if (index > 0 && !FlushLine() && _started)
            {
                _blankLines++;
            }

            if (lines[index] is not "")
            {
                _line.Add(new RawMarkdown(lines[index]));
            }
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
        if (node is Inline inline)
        {
            _line.Add(inline);
            return;
        }

        BeforeBlocks();
        _writer.WriteDefault(_flow, node as Block ?? throw new MarkdownWriteException(ErrorCodes.InvalidStructure, $"A {node.GetType().Name} cannot be written on its own."));
    }

    public override IDisposable PushPrefix(string prefix)
    {
        if (Require.NotNull(prefix, nameof(prefix)).AsSpan().ContainsAny('\n', '\r'))
        {
            throw new ArgumentException("A prefix cannot hold a line ending.", nameof(prefix));
        }

        FlushLine();
        BeginLine(prefix);
        _writer.Lines.Push(prefix);
        _outerFlows.Push(_flow);
        _flow = new(NodeKind.CustomBlock);
        return new Prefix(this, _outerFlows.Count);
    }

    private void BeforeBlocks()
    {
        FlushLine();
        WriteBlankLines();
        _started = true;
    }

    /// <summary>The node's first line is kept apart from the block above. Its other lines are as it writes them.</summary>
    private void BeginLine(ReadOnlySpan<char> start)
    {
        if (!_started)
        {
            ReadOnlySpan<char> text = start.TrimStart(' ');
            bool interrupts = LineGuard.FindMarker(text, continues: true, Options.Flavor) >= 0 && BlockStarts.SetextLevel(text) == 0;
            _writer.Separator.Begin(_flow, _block, interrupts ? Opening.Interrupting : Opening.Text, text.StartsWith('>') ? '>' : '\0', start.Length - text.Length);
        }

        WriteBlankLines();
        _started = true;
    }

    /// <summary>Blank lines wait for more to follow, so that those at the end do not add to the style's.</summary>
    private void WriteBlankLines()
    {
        for (; _blankLines > 0; _blankLines--)
        {
            _writer.Lines.WriteBlankLine();
            (_flow.Ending, _flow.IsGlued) = (_flow.Ending with { Open = Open.Nothing }, true);
        }
    }

    private bool FlushLine()
    {
        if (_line.Count == 0)
        {
            return false;
        }

        InlineWriter inlines = _writer.Inlines;
        Inline[] line = [.. _line];
        _line.Clear();
        inlines.Prepare(null, line, Place.CustomLine);
        if (inlines.IsEmpty)
        {
            return false;
        }

        BeginLine(inlines.FirstLine);
        bool inHtml = _flow.IsGlued && _flow.Ending.Open == Open.Html;
        _flow.Ending = new(inHtml || HtmlBlocks.EndingOf(inlines.FirstLine).Open == Open.Html ? Open.Html : Open.Paragraph, inlines.FirstLine.StartsWith('>') ? '>' : '\0');
        (_flow.Previous, _flow.IsGlued) = (_block, true);
        inlines.Print(_writer.Lines);
        _writer.Lines.EndLine();
        return true;
    }

    private void PopTo(int depth)
    {
        FlushLine();
        while (_outerFlows.Count > depth)
        {
            _writer.Lines.Pop();
            _flow = _outerFlows.Pop();
            (_flow.Ending, _flow.IsGlued) = (new(Open.LazyParagraph, '>'), true);
        }
    }

    private void Finish()
    {
        PopTo(0);
        _flow.IsGlued &= !_started;
    }

    private sealed class Prefix(CustomBlockOutput output, int depth) : IDisposable
    {
        private bool _disposed;

        public void Dispose()
        {
            if (!_disposed)
            {
                _disposed = true;
                output.PopTo(depth - 1);
            }
        }
    }
}
