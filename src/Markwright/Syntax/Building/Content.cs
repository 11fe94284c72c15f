using System.Collections;
using System.Runtime.CompilerServices;

namespace Markwright.Syntax.Building;

/// <summary>Turns what callers pass as content into inlines and blocks. <see cref="NodeContent"/> states the rules.</summary>
internal static class Content
{
    /// <summary>The arguments of a call that ends in <c>params</c>, as the caller wrote them.</summary>
    public static object?[] Arguments(object? first, object?[]? more)
    {
        // C# passes a second argument that is null or a string[] as the whole array.
        bool isOneArgument = more is null || more.GetType() != typeof(object[]);
        return isOneArgument ? [first, more] : [first, .. more!];
    }

    public static NodeList<Inline> ToInlines(object? first, object?[]? more = null) =>
        TryTakeInlines(first, more, out NodeList<Inline> inlines) ? inlines : InlinesOf(Flatten(first, more));

    public static NodeList<Block> ToBlocks(object? first, object?[]? more = null) => BlocksOf(Flatten(first, more));

    /// <summary>For a whole document, in which the labels of its parts meet.</summary>
    public static NodeList<Block> ToDocumentBlocks(object? first, object?[]? more) =>
        LabelScopes.KeepApartWithin(ToBlocks(first, more));

    /// <summary>For an item or a cell: inlines if that is all there is, and otherwise blocks.</summary>
    public static NodeList<Node> ToInlinesOrBlocks(object? first, object?[]? more = null)
    {
        if (TryTakeInlines(first, more, out NodeList<Inline> inlines))
        {
            return inlines.AsNodes();
        }

        List<object> pieces = Flatten(first, more);
        return pieces.Exists(HasBlock) ? BlocksOf(pieces).AsNodes() : InlinesOf(pieces).AsNodes();
    }

    /// <summary>
    /// For a place within a line. A lone paragraph gives its inlines, and other blocks are left for the caller to
    /// place.
    /// </summary>
    public static NodeList<Node> ToFlow(object? content)
    {
        NodeList<Node> nodes = ToInlinesOrBlocks(content);
        return nodes is [Paragraph paragraph] ? paragraph.Inlines.AsNodes() : nodes;
    }

    public static MarkdownException CannotHold(Node node, string place) =>
        new(ErrorCodes.InvalidStructure, $"A {node.GetType().Name} cannot stand among {place}.") { Path = node.GetType().Name };

    /// <summary>Nearly every call has only strings and inlines, and needs no list of pieces.</summary>
    private static bool TryTakeInlines(object? first, ReadOnlySpan<object?> more, out NodeList<Inline> result)
    {
        result = default;
        Inline[] inlines = new Inline[1 + more.Length];
        for (int index = 0; index < inlines.Length; index++)
        {
            object? argument = index == 0 ? first : more[index - 1];
            switch (argument is NodeContent content ? content.Value : argument)
            {
                case string text:
                    inlines[index] = new Text(text);
                    break;
                case Inline inline:
                    inlines[index] = inline;
                    break;
                default:
                    return false;
            }
        }

        result = new(inlines);
        return true;
    }

    private static bool HasBlock(object piece) =>
        piece is Block || (piece is Phrase phrase && Array.Exists(phrase.Nodes, node => node is Block));

    /// <summary>Each piece is a string, a <see cref="Phrase"/> or a node.</summary>
    private static List<object> Flatten(object? first, object?[]? more)
    {
        List<object> pieces = [];
        AddPieces(first, pieces);
        foreach (object? value in more ?? [])
        {
            AddPieces(value, pieces);
        }

        return pieces.Exists(piece => piece is Document) ? WithoutDocuments(pieces) : pieces;
    }

    /// <summary>
    /// Each document gives its blocks. This is the last moment at which it is known which labels are its own.
    /// </summary>
    private static List<object> WithoutDocuments(List<object> pieces)
    {
        Node[] nodes = [.. pieces.OfType<Node>()];
        bool mayClash = nodes.Length > 1 && nodes.OfType<Document>().Any(LabelScopes.HasDefinition);
        Queue<Node?> admitted = new(mayClash ? LabelScopes.KeepApart(nodes) : nodes);
        List<object> flat = [];
        foreach (object piece in pieces)
        {
            object? kept = piece is Node ? admitted.Dequeue() : piece;
            if (kept is Document document)
            {
                flat.AddRange(document.Blocks);
            }
            else if (kept is not null)
            {
                flat.Add(kept);
            }
        }

        return flat;
    }

    private static void AddPieces(object? value, List<object> pieces)
    {
        switch (value)
        {
            case null:
                break;
            case NodeContent content:
                AddPieces(content.Value, pieces);
                break;
            case TableCell or DefinitionListItem or BlockTitle:
                pieces.AddRange(((Node)value).Children.ToArray());
                break;
            case string or Phrase or Node:
                pieces.Add(value);
                break;
            case IEnumerable sequence when Values.IsSequence(value):
                // A list may hold itself.
                RuntimeHelpers.EnsureSufficientExecutionStack();
                foreach (object? item in sequence)
                {
                    AddPieces(item, pieces);
                }

                break;
            default:
                pieces.Add(ValueText.Of(value, ValueFormat.Invariant));
                break;
        }
    }

    private static NodeList<Inline> InlinesOf(List<object> pieces)
    {
        List<Inline> inlines = new(pieces.Count);
        Node? previous = null;
        foreach (Node node in pieces.SelectMany(NodesOf))
        {
            // The last word of one paragraph must not run into the first of the next.
            if (node is Paragraph && previous is Paragraph)
            {
                inlines.Add(new SoftBreak());
            }

            if (node is Paragraph paragraph)
            {
                inlines.AddRange(paragraph.Inlines.Span);
            }
            else
            {
                inlines.Add(node as Inline ?? throw CannotHold(node, "inlines"));
            }

            previous = node;
        }

        return new([.. inlines]);
    }

    private static NodeList<Block> BlocksOf(List<object> pieces)
    {
        List<Block> blocks = new(pieces.Count);
        List<object> run = [];
        foreach (object piece in pieces)
        {
            if (piece is Node and not Inline || HasBlock(piece))
            {
                AddParagraphs(run, blocks);
                AddBlock(piece, blocks);
            }
            else
            {
                run.Add(piece);
            }
        }

        AddParagraphs(run, blocks);
        return new([.. blocks]);
    }

    private static void AddBlock(object piece, List<Block> blocks)
    {
        if (piece is Phrase phrase)
        {
            blocks.AddRange(BlocksOf([.. phrase.Nodes]).Span);
        }
        else
        {
            blocks.Add(piece as Block ?? throw CannotHold((Node)piece, "blocks"));
        }
    }

    /// <summary>
    /// Empties a run of strings and inlines. Strings alone are a paragraph each; with an inline they make one together.
    /// </summary>
    private static void AddParagraphs(List<object> run, List<Block> blocks)
    {
        if (run.Exists(piece => piece is Inline))
        {
            blocks.Add(new Paragraph(InlinesOf(run)));
        }
        else
        {
            foreach (object piece in run)
            {
                blocks.Add(new Paragraph(NodeList<Inline>.Cast(NodesOf(piece))));
            }
        }

        run.Clear();
    }

    private static Node[] NodesOf(object piece) => piece switch
    {
        string text => [new Text(text)],
        Phrase phrase => phrase.Nodes,
        _ => [(Node)piece],
    };
}
