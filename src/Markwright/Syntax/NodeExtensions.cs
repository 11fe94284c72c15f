namespace Markwright.Syntax;

/// <summary>
/// Searching and editing trees. Nodes are equal by value, so whatever looks for a node here looks for that very
/// instance.
/// </summary>
public static class NodeExtensions
{
    /// <summary>The nodes directly below this one, whatever its type.</summary>
    public static NodeList<Node> Children(this Node node) => new(Require.NotNull(node, nameof(node)).Children.ToArray());

    /// <summary>Every node below this one, in document order.</summary>
    public static IEnumerable<Node> Descendants(this Node node) => node.Descendants<Node>();

    /// <summary>Every node of type <typeparamref name="T"/> below this one, in document order.</summary>
    public static IEnumerable<T> Descendants<T>(this Node node)
        where T : Node
    {
        return Walk(Require.NotNull(node, nameof(node)));

        static IEnumerable<T> Walk(Node root)
        {
            for (TreeCursor cursor = new(root); cursor.MoveNext();)
            {
                if (cursor.Current is T match)
                {
                    yield return match;
                }
            }
        }
    }

    /// <summary>Like <see cref="Descendants{T}"/>, with each node's ancestors from its parent up to this node.</summary>
    public static IEnumerable<(T Node, IEnumerable<Node> Ancestors)> DescendantsWithAncestors<T>(this Node node)
        where T : Node
    {
        return Walk(Require.NotNull(node, nameof(node)));

        static IEnumerable<(T, IEnumerable<Node>)> Walk(Node root)
        {
            Ancestors ancestors = new(root, null);
            for (TreeCursor cursor = new(root); cursor.MoveNext();)
            {
                while (!ReferenceEquals(ancestors.Parent, cursor.Parent))
                {
                    ancestors = cursor.Index == 0 ? new(cursor.Parent, ancestors) : ancestors.Outer!;
                }

                if (cursor.Current is T match)
                {
                    yield return (match, ancestors);
                }
            }
        }
    }

    /// <summary>The nodes that an instance lies in, from its parent up to <paramref name="root"/>.</summary>
    /// <exception cref="ArgumentException">The node is not in the tree.</exception>
    public static IReadOnlyList<Node> AncestorsOf(this Node root, Node node)
    {
        List<Node> ancestors = [];
        while (!ReferenceEquals(node, root))
        {
            node = PlaceOf(node, root).Parent;
            ancestors.Add(node);
        }

        return ancestors;
    }

    /// <summary>
    /// The heading that an instance lies under or in, or null if there is none. A heading lies under the last one of a
    /// higher rank. One inside a quote or an item counts only there.
    /// </summary>
    /// <exception cref="ArgumentException">The node is not in the tree.</exception>
    public static Heading? HeadingOf(this Node root, Node node) =>
        ReferenceEquals(node, root) ? null : PlaceOf(node, root).Heading;

    /// <summary>
    /// Replaces every <typeparamref name="T"/> below the root with what <paramref name="rewrite"/> returns, children
    /// before their parents. Return the node itself to keep it, or null to remove it. If all are kept, the result is
    /// the same instance.
    /// </summary>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document Rewrite<T>(this Document document, Func<T, Node?> rewrite)
        where T : Node => (Document)Rewrite((Node)document, rewrite);

    /// <inheritdoc cref="Rewrite{T}(Document, Func{T, Node})"/>
    public static Node Rewrite<T>(this Node root, Func<T, Node?> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return Rewriter.Run<T>(root, (node, rewriter) => rewriter.Put(rewrite(node)));
    }

    /// <summary>
    /// Like <see cref="Rewrite{T}(Document, Func{T, Node})"/>, and gives each node's ancestors too: from its parent up
    /// to the root, as they were before the rewrite.
    /// </summary>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document Rewrite<T>(this Document document, Func<T, IEnumerable<Node>, Node?> rewrite)
        where T : Node => (Document)Rewrite((Node)document, rewrite);

    /// <inheritdoc cref="Rewrite{T}(Document, Func{T, IEnumerable{Node}, Node})"/>
    public static Node Rewrite<T>(this Node root, Func<T, IEnumerable<Node>, Node?> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return Rewriter.Run<T>(root, (node, rewriter) => rewriter.Put(rewrite(node, rewriter.Ancestors)));
    }

    /// <summary>
    /// Like <see cref="Rewrite{T}(Document, Func{T, Node})"/>, but puts any number of nodes in the place of each.
    /// </summary>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document RewriteMany<T>(this Document document, Func<T, IEnumerable<Node>> rewrite)
        where T : Node => (Document)RewriteMany((Node)document, rewrite);

    /// <inheritdoc cref="RewriteMany{T}(Document, Func{T, IEnumerable{Node}})"/>
    public static Node RewriteMany<T>(this Node root, Func<T, IEnumerable<Node>> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return Rewriter.Run<T>(root, (node, rewriter) => rewriter.PutAll(rewrite(node)));
    }

    /// <summary>
    /// Like <see cref="Rewrite{T}(Document, Func{T, IEnumerable{Node}, Node})"/>, with any number of nodes for each.
    /// </summary>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document RewriteMany<T>(this Document document, Func<T, IEnumerable<Node>, IEnumerable<Node>> rewrite)
        where T : Node => (Document)RewriteMany((Node)document, rewrite);

    /// <inheritdoc cref="RewriteMany{T}(Document, Func{T, IEnumerable{Node}, IEnumerable{Node}})"/>
    public static Node RewriteMany<T>(this Node root, Func<T, IEnumerable<Node>, IEnumerable<Node>> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return Rewriter.Run<T>(root, (node, rewriter) => rewriter.PutAll(rewrite(node, rewriter.Ancestors)));
    }

    /// <summary>
    /// Replaces the destination of every link, image, definition and autolink with what <paramref name="rewrite"/> returns.
    /// An autolink that cannot show its new destination becomes a link with the old text.
    /// If all are kept, the result is the same instance.
    /// </summary>
    public static Document RewriteUrls(this Document document, Func<string, string> rewrite) =>
        document.Rewrite<Node>(new UrlRewriter(Require.NotNull(rewrite, nameof(rewrite))).Apply);

    /// <summary>
    /// Puts any number of nodes in the place of this very instance, however deep it lies. Equal nodes elsewhere stay.
    /// </summary>
    /// <remarks>
    /// A document gathers its replacements until it is next read, so a loop of them takes linear time. Any other root
    /// is rebuilt by each call.
    /// </remarks>
    /// <exception cref="ArgumentException">The node is not in the tree.</exception>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document Replace(this Document document, Node node, params NodeList<Node> replacements) =>
        Replace<Document>(document, node, replacements);

    /// <inheritdoc cref="Replace(Document, Node, NodeList{Node})"/>
    public static TRoot Replace<TRoot>(this TRoot root, Node node, params NodeList<Node> replacements)
        where TRoot : Node
    {
        if (root is Document document && PendingReplacements.TryDefer(document, node, replacements) is TRoot deferred)
        {
            return deferred;
        }

        bool found = false;
        Node result = Rewriter.Run<Node>(root, (candidate, rewriter) =>
        {
            if (ReferenceEquals(candidate, node))
            {
                found = true;
                rewriter.PutAll(replacements);
            }
            else
            {
                rewriter.Put(candidate);
            }
        });
        return found ? (TRoot)result : throw NotInTree(nameof(node));
    }

    /// <summary>
    /// The text that readers see, without markup. Raw HTML gives its words. Breaks and the ends of blocks are <c>\n</c>,
    /// and a tab separates cells. For a text that people read, with bullets, numbers and footnotes, use
    /// <see cref="Markwright.Html.PlainTextRenderer"/>.
    /// </summary>
    public static string ToPlainText(this Node node) => PlainText.Of(Require.NotNull(node, nameof(node)));

    internal static IEnumerable<Node> SelfAndDescendants(this Node node) => node.Descendants().Prepend(node);

    private static NodePlaces.Place PlaceOf(Node node, Node root)
    {
        ArgumentNullException.ThrowIfNull(root);
        ArgumentNullException.ThrowIfNull(node);
        return NodePlaces.Of(root).TryFind(node, out NodePlaces.Place place) ? place : throw NotInTree(nameof(node));
    }

    private static ArgumentException NotInTree(string parameter) =>
        new("This instance is not in the document. An edit makes new instances of the nodes around it.", parameter);
}
