using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Turns a tree into events, without recursion. A <see cref="Document"/> has no events of its own.</summary>
internal sealed class TreeWalker
{
    private readonly Stack<(Node Parent, int Next, MarkdownEvent Start)> _open = [];
    private readonly Node _root;
    private readonly DefinitionIndex _definitions;
    private readonly MarkdownLimits _limits;
    private Node? _entering;
    private long _size;
    private long _expansion;

    /// <param name="root">The node to walk.</param>
    /// <param name="limits">Bounds the expansion of references. Depth is for whoever consumes the events to bound.</param>
    /// <param name="definitions">Those of the whole tree, if <paramref name="root"/> is a part of one.</param>
    public TreeWalker(Node root, MarkdownLimits limits, DefinitionIndex? definitions = null)
    {
        _root = root;
        _limits = limits;
        _definitions = definitions ?? (root as Document)?.Definitions ?? new(root);
        if (root is Document)
        {
            _open.Push((root, 0, default));
        }
        else
        {
            _entering = root;
        }
    }

    public bool TryRead(out MarkdownEvent e)
    {
        if (_entering is { } root)
        {
            _entering = null;
            e = Enter(root);
            return true;
        }

        e = default;
        if (!_open.TryPop(out (Node Parent, int Next, MarkdownEvent Start) place))
        {
            return false;
        }

        if (place.Next < place.Parent.Children.Length)
        {
            _open.Push(place with { Next = place.Next + 1 });
            e = Enter(place.Parent.Children[place.Next]);
            return true;
        }

        if (place.Next == 0 && LiteralOf(place.Parent) is { Length: > 0 } literal)
        {
            _open.Push(place with { Next = 1 });
            e = new() { Kind = NodeKind.Text, Detail = literal };
            return true;
        }

        e = place.Start with { Type = EventType.End };
        return place.Parent is not Document;
    }

    private static string? LiteralOf(Node node) => node switch
    {
        CodeBlock code => code.Code,
        HtmlBlock { Html.Length: > 0 } html => html.Html + "\n",
        _ => null,
    };

    private MarkdownEvent Enter(Node node)
    {
        if (node.NodeKind == NodeKind.Unknown)
        {
            throw new MarkdownWriteException(ErrorCodes.UnknownNode, $"{node.GetType().Name} is no known node. Derive it from CustomBlock or CustomInline.") { Path = new NodePaths(_root).Of(node) };
        }

        bool isContainer = Nesting.IsContainer(node);
        MarkdownEvent e = NodeEvents.Create(node, isContainer ? EventType.Start : EventType.Leaf);
        _size += 1 + ((node as Text)?.Value.Length ?? 0);
        if (node is Reference reference && _definitions.FindLink(reference.Label) is { } definition)
        {
            _expansion += definition.Url.Length + (definition.Title?.Length ?? 0);
            if (_expansion > _limits.ExpansionBudget(Math.Max(_size + _definitions.TargetLength, _root.Source?.Text.Length ?? 0)))
            {
                throw _limits.TooExpanded(path: new NodePaths(_root).Of(node));
            }

            e = NodeEvents.Resolved(e, definition.Url, definition.Title);
        }
        else if (node is FootnoteReference note && _definitions.FindFootnote(note.Label) is null)
        {
            e = e with { Flags = EventFlags.Undefined };
        }

        if (isContainer)
        {
            _open.Push((node, 0, e));
        }

        return e;
    }
}
