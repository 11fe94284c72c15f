using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>The blocks found so far, and which of them are still open.</summary>
internal sealed class BlockTree(ParseContext context)
{
    private const int NoBlankLine = int.MaxValue;

    private readonly List<object> _details = [];
    private PooledList<BlockRecord> _blocks = new();
    private PooledList<Segment> _segments = new();
    private PooledList<OpenContainer> _containers = new();
    private int _leaf;

    // The outermost open container for which the previous line was blank. A line with only ">" is blank inside the quote alone.
    private int _blankFrom;

    public ParseContext Context { get; } = context;

    public Span<BlockRecord> Blocks => _blocks.Span;

    /// <summary>The open containers, from the document inwards.</summary>
    public Span<OpenContainer> Containers => _containers.Span;

    /// <summary>How many of the <see cref="Containers"/> the current line continues or has opened.</summary>
    public int Matched { get; set; }

    public bool AllMatched => Matched == _containers.Count;

    /// <summary>The innermost container that holds the current line.</summary>
    public ref OpenContainer Current => ref _containers[Matched - 1];

    /// <summary>The kind of the open leaf, or <see cref="NodeKind.Unknown"/>.</summary>
    public NodeKind LeafKind { get; private set; }

    public ref BlockRecord Leaf => ref _blocks[_leaf];

    /// <summary>Whether the current line would continue a paragraph, and not lazily.</summary>
    public bool InParagraph => LeafKind == NodeKind.Paragraph && AllMatched;

    public bool FollowsBlankLine => _blankFrom < Matched;

    public void Begin()
    {
        _containers.Add(new(NodeKind.Document, OpenContainer.NoBlock));
        Matched = 1;
        LeafKind = NodeKind.Unknown;
        _blankFrom = NoBlankLine;
    }

    public void EndLine(bool wasBlank) => _blankFrom = wasBlank ? _containers.Last.InnermostQuote + 1 : NoBlankLine;

    public Span<Segment> SegmentsOf(in BlockRecord block) => _segments.Span.Slice(block.FirstSegment, block.SegmentCount);

    public object? DetailOf(in BlockRecord block) => block.Detail == 0 ? null : _details[block.Detail - 1];

    public void SetDetail(ref BlockRecord block, object detail)
    {
        _details.Add(detail);
        block.Detail = _details.Count;
    }

    /// <summary>Adds a block that starts on the current line, after closing whatever cannot hold it.</summary>
    public ref BlockRecord Add(NodeKind kind, int start, int end)
    {
        CloseUnmatched();
        if (EndsList(Current.Kind, kind))
        {
            CloseCurrent();
        }

        bool loosened = false;
        if (Matched > 1 && FollowsBlankLine && Current.HasChildren)
        {
            loosened = SetTight(false);
        }

        ref BlockRecord block = ref Append(kind, start, end);
        block.LoosenedList = loosened;
        return ref block;
    }

    /// <summary>Adds a block to the innermost open container, and closes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref BlockRecord Append(NodeKind kind, int start, int end)
    {
        ref OpenContainer parent = ref _containers.Last;
        parent.PreviousChild = parent.LastChild;
        parent.LastChild = _blocks.Count;
        ref BlockRecord block = ref _blocks.Next();
        block = new() { Kind = kind, Depth = _containers.Count - 1, Start = start, End = end, FirstSegment = _segments.Count };
        return ref block;
    }

    /// <summary>Adds a row to the open table.</summary>
    public void AppendRow(int start, int end)
    {
        _blocks.Add(new() { Kind = NodeKind.TableRow, Depth = _containers.Count, Start = start, End = end, Columns = Leaf.Columns });
        Leaf.End = end;
    }

    /// <summary>Takes back the block that was added last, and returns it.</summary>
    public BlockRecord RemoveLast()
    {
        ref OpenContainer parent = ref _containers.Last;
        parent.LastChild = parent.PreviousChild;
        parent.PreviousChild = OpenContainer.NoBlock;
        LeafKind = NodeKind.Unknown;
        return _blocks.Pop();
    }

    /// <summary>Makes the last child of the current container the current container.</summary>
    public ref OpenContainer EnterLastChild()
    {
        int index = Current.LastChild;
        if (_containers.Count > Context.Limits.MaxDepth)
        {
            throw Context.TooDeep(_blocks[index].Start);
        }

        NodeKind kind = _blocks[index].Kind;
        _containers.Add(new(kind, index)
        {
            InnermostQuote = kind is NodeKind.BlockQuote or NodeKind.Admonition ? _containers.Count : _containers.Last.InnermostQuote,
            InnermostRule = kind == NodeKind.CustomBlock ? _containers.Count : _containers.Last.InnermostRule,
        });
        Matched = _containers.Count;
        return ref _containers.Last;
    }

    /// <summary>Makes the block that was added last the open leaf.</summary>
    public void OpenLeaf()
    {
        _leaf = _blocks.Count - 1;
        LeafKind = Leaf.Kind;
    }

    /// <summary>Sets the tightness of the list that the current container is or is an item of, and tells whether it changed.</summary>
    public bool SetTight(bool tight)
    {
        bool isItem = Current.Kind is NodeKind.ListItem or NodeKind.DefinitionDescription;
        ref OpenContainer list = ref _containers[isItem ? Matched - 2 : Matched - 1];
        if (list.Kind is not (NodeKind.BulletList or NodeKind.OrderedList or NodeKind.DefinitionList))
        {
            return false;
        }

        ref EventFlags flags = ref _blocks[list.Block].Flags;
        bool wasTight = flags == EventFlags.Tight;
        flags = tight ? EventFlags.Tight : EventFlags.None;
        return wasTight != tight;
    }

    /// <summary>Makes tight again the list that the last block loosened, as one that is held back must not: <c>- a⏎⏎  ![</c>.</summary>
    public void UndoLoosening()
    {
        int index = _blocks.Count - 1;
        int listDepth = _blocks[index].Depth - 2;
        while (_blocks[index].Depth != listDepth)
        {
            index--;
        }

        _blocks[index].Flags = EventFlags.Tight;
    }

    /// <summary>Adds a line to the open leaf. It joins the previous one if nothing but a line feed lies between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLine(Segment line)
    {
        ref BlockRecord leaf = ref Leaf;
        if (leaf.SegmentCount > 0 && line.Padding == 0 && Adjoins(_segments.Last.End, line.Start))
        {
            _segments.Last.End = line.End;
        }
        else
        {
            _segments.Add(line);
            leaf.SegmentCount++;
        }
    }

    /// <summary>Cuts the lines of a block off at <paramref name="end"/>.</summary>
    public void Truncate(ref BlockRecord block, int end)
    {
        Span<Segment> segments = SegmentsOf(block);
        while (!segments.IsEmpty && segments[^1].Start >= end)
        {
            segments = segments[..^1];
        }

        block.SegmentCount = segments.Length;
        if (!segments.IsEmpty)
        {
            segments[^1].End = Math.Min(segments[^1].End, end);
        }
    }

    /// <summary>Closes the open leaf, and the containers that the current line does not continue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseUnmatched()
    {
        if (LeafKind != NodeKind.Unknown)
        {
            CloseLeaf();
        }

        while (_containers.Count > Matched)
        {
            CloseInnermost();
        }
    }

    /// <summary>Closes the current container too.</summary>
    public void CloseCurrent()
    {
        Matched--;
        CloseUnmatched();
    }

    public void CloseAll()
    {
        Matched = 1;
        CloseUnmatched();
    }

    public void Clear(bool release)
    {
        _details.Clear();
        _blocks.Clear(release);
        _segments.Clear(release);
        _containers.Clear(release);
    }

    /// <summary>A list holds nothing but its items, so any other block ends it.</summary>
    private static bool EndsList(NodeKind container, NodeKind next) => container switch
    {
        NodeKind.BulletList or NodeKind.OrderedList => next != NodeKind.ListItem,
        NodeKind.DefinitionList => next != NodeKind.DefinitionDescription,
        _ => false,
    };

    /// <summary>Inlines read any line ending, but code is copied as it stands, so there a CR ends the segment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Adjoins(int end, int start) => Context.Text[end] == '\n'
        ? start == end + 1
        : LeafKind == NodeKind.Paragraph && start == Characters.SkipLineEnding(Context.Text, end);

    private void CloseLeaf()
    {
        if (LeafKind == NodeKind.Paragraph)
        {
            ParagraphParser.Close(this);
        }
        else if (Leaf.Flags == EventFlags.Indented)
        {
            // Blank lines belong to indented code only if more code follows.
            Truncate(ref Leaf, Leaf.End);
        }

        LeafKind = NodeKind.Unknown;
    }

    private void CloseInnermost()
    {
        OpenContainer container = _containers.Pop();
        if (container.HasChildren)
        {
            ref int end = ref _blocks[container.Block].End;
            end = Math.Max(end, _blocks[container.LastChild].End);
        }
    }
}
