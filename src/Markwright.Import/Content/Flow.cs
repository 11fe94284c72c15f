using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>
/// The content of one container while it is read. Text gathers into a paragraph until a block comes. Items, terms and
/// descriptions are collected like blocks, since pages put them anywhere; the list around them sorts that out.
/// </summary>
internal sealed class Flow(ParagraphBuilder paragraph, Anchors anchors)
{
    private readonly List<Node> _nodes = [];
    private IndentedLists? _lists;

    public ParagraphBuilder Paragraph => paragraph;

    public bool IsEmpty => _nodes.Count == 0 && _lists is null && paragraph.IsEmpty;

    /// <summary>The state of a check box that came before any content.</summary>
    public bool? IsChecked { get; set; }

    /// <summary>Whether the text so far stands in a <c>p</c> or the like, and not loose in a <c>div</c>.</summary>
    public bool IsInParagraph { get; set; }

    public void AddBreak(TextFormat format)
    {
        // Mail and old pages have no paragraphs but "a<br><br>b".
        if (paragraph.WaitingBreaks > 0 && !IsInParagraph)
        {
            EndParagraph();
        }
        else
        {
            paragraph.AddBreak(format);
        }
    }

    /// <summary>Adds a block, an item, a term or a description.</summary>
    public void Add(Node node)
    {
        EndParagraph();
        Append(node);
    }

    /// <summary>Adds a block that has no text for the waiting anchors to stand in, and puts them above it.</summary>
    public void AddLeaf(Block block)
    {
        EndWithAnchors();
        Append(block);
    }

    /// <summary>Adds a list that goes into the list above it if it is indented further.</summary>
    public void AddIndented(ListBlock list, double indent)
    {
        EndParagraph();
        _lists ??= new();
        _lists.Add(list, indent);
    }

    /// <summary>Whether a paragraph with this indentation would stand under the text of an item above it.</summary>
    public bool HasItemOver(double indent) => paragraph.IsEmpty && _lists is not null && _lists.Takes(indent);

    public void AddToItem(NodeList<Block> blocks, double indent) => _lists!.Continue(blocks, indent);

    public void AddRange(IEnumerable<Node> nodes)
    {
        foreach (Node node in nodes)
        {
            Add(node);
        }
    }

    /// <summary>Ends the text so far. If it is only spaces it is a spacer, and is dropped.</summary>
    public void EndParagraph()
    {
        if (paragraph.IsEmpty)
        {
            return;
        }

        bool isSpacer = paragraph.IsBlank;
        NodeList<Inline> inlines = paragraph.Take();
        if (!isSpacer)
        {
            Append(new Paragraph(inlines));
        }
    }

    /// <summary>Ends the text so far, and gives the anchors that still wait a line of their own.</summary>
    public void EndWithAnchors()
    {
        EndParagraph();
        if (anchors.AreWaiting)
        {
            Append(new Paragraph(anchors.Take()));
        }
    }

    public List<Node> ToNodes()
    {
        EndParagraph();
        EndLists();
        return _nodes;
    }

    public NodeList<Block> ToBlocks() => BlocksOf(ToNodes());

    /// <summary>Puts a list around the items, terms and descriptions that have none.</summary>
    public static NodeList<Block> BlocksOf(List<Node> nodes)
    {
        List<Block> blocks = new(nodes.Count);
        for (int index = 0; index < nodes.Count;)
        {
            switch (nodes[index])
            {
                case ListItem:
                    blocks.Add(new BulletList(TakeRun<ListItem>(nodes, ref index)));
                    break;
                case DefinitionListItem:
                    blocks.Add(new DefinitionList(TakeRun<DefinitionListItem>(nodes, ref index)));
                    break;
                default:
                    blocks.Add((Block)nodes[index]);
                    index++;
                    break;
            }
        }

        return [.. blocks];
    }

    private static NodeList<T> TakeRun<T>(List<Node> nodes, ref int index)
        where T : Node
    {
        List<T> run = [];
        for (; index < nodes.Count && nodes[index] is T node; index++)
        {
            run.Add(node);
        }

        return [.. run];
    }

    private void Append(Node node)
    {
        EndLists();
        _nodes.Add(node);
    }

    private void EndLists()
    {
        if (_lists is not null)
        {
            _nodes.AddRange(_lists.ToLists());
            _lists = null;
        }
    }
}
