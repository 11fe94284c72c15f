using System.Text;

namespace Markwright.Syntax;

/// <summary>Searching and editing trees.</summary>
public static class NodeExtensions
{
    /// <summary>Every node below this one, in document order.</summary>
    public static IEnumerable<Node> Descendants(this Node node) => node.Descendants<Node>();

    /// <summary>Every node of type <typeparamref name="T"/> below this one, in document order.</summary>
    public static IEnumerable<T> Descendants<T>(this Node node)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(node);
        return Walk(node);

        static IEnumerable<T> Walk(Node root)
        {
            Stack<(Node Parent, int Next)> open = new([(root, 0)]);
            while (open.TryPop(out (Node Parent, int Next) place))
            {
                while (place.Next < place.Parent.Children.Length)
                {
                    Node child = place.Parent.Children[place.Next++];
                    if (child is T match)
                    {
                        yield return match;
                    }

                    if (!child.Children.IsEmpty)
                    {
                        open.Push(place);
                        place = (child, 0);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Replaces every <typeparamref name="T"/> with what <paramref name="rewrite"/> returns, children before their parents.
    /// Return the node itself to keep it, or null to remove it. If all are kept, the result is the same instance.
    /// </summary>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document Rewrite<T>(this Document document, Func<T, Node?> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return Rewriter.Run<T>(document, (node, result) =>
        {
            if (rewrite(node) is { } replacement)
            {
                result.Add(replacement);
            }
        });
    }

    /// <summary>Like <see cref="Rewrite"/>, but puts any number of nodes in the place of each.</summary>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document RewriteMany<T>(this Document document, Func<T, IEnumerable<Node>> rewrite)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return Rewriter.Run<T>(document, (node, result) => result.AddRange(rewrite(node)));
    }

    /// <summary>
    /// Replaces the destination of every link, image, definition and autolink with what <paramref name="rewrite"/> returns.
    /// An autolink that cannot show its new destination becomes a link with the old text. If all are kept, the result is the same instance.
    /// </summary>
    public static Document RewriteUrls(this Document document, Func<string, string> rewrite) =>
        document.Rewrite<Node>(new UrlRewriter(Require.NotNull(rewrite, nameof(rewrite))).Apply);

    /// <summary>Puts any number of nodes in the place of this very instance, however deep it lies. Equal nodes elsewhere stay.</summary>
    /// <exception cref="ArgumentException">The node is not in the document.</exception>
    /// <exception cref="MarkdownException">A replacement cannot stand in that place, such as a block among inlines.</exception>
    public static Document Replace(this Document document, Node node, params NodeList<Node> replacements)
    {
        bool found = false;
        Document result = Rewriter.Run<Node>(document, (candidate, nodes) =>
        {
            found |= ReferenceEquals(candidate, node);
            nodes.AddRange(ReferenceEquals(candidate, node) ? replacements.Span : [candidate]);
        });
        return found ? result : throw new ArgumentException("This instance is not in the document. An edit makes new instances of the nodes around it.", nameof(node));
    }

    /// <summary>
    /// The text that readers see, without markup or raw HTML. Breaks and the ends of blocks are <c>\n</c>, and a tab separates cells.
    /// </summary>
    public static string ToPlainText(this Node node)
    {
        StringBuilder text = new();
        string separator = "";
        foreach (Node part in node.Descendants().Prepend(node))
        {
            if (part is not Inline && text.Length > 0)
            {
                separator = part is TableCell ? (separator == "\n" ? "\n" : separator + "\t") : separator.Contains('\t') && part is Block ? separator : "\n";
            }

            ReadOnlySpan<char> own = part switch
            {
                Text plain => plain.Value,
                InlineCode code => code.Code,
                CodeBlock code => code.Code.AsSpan().TrimEnd('\n'),
                InlineMath math => math.Value,
                MathBlock math => math.Value,
                Autolink link => link.Address,
                Admonition admonition => admonition.Title,
                SoftBreak or HardBreak => "\n",
                _ => "",
            };
            if (!own.IsEmpty)
            {
                text.Append(separator).Append(own);
                separator = "";
            }
        }

        return text.ToString();
    }
}
