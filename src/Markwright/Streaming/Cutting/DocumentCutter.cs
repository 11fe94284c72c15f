using Markwright.Syntax;

namespace Markwright.Streaming.Cutting;

/// <summary>Makes the tree of all that comes before a <see cref="CutPoint"/>, and puts an ellipsis after it.</summary>
internal sealed class DocumentCutter(Document document, string ellipsis)
{
    private VisibleText? _visible;

    public IEnumerable<CutPoint> Points => CutPoints.In(_visible ??= new(document));

    public Document CutAt(CutPoint point)
    {
        if (point.Leaf is not { } leaf)
        {
            return ellipsis.Length == 0 ? new() : document with { Blocks = [new Paragraph(ellipsis)] };
        }

        bool isWhole = point.Length == leaf.End - leaf.Start;
        Node kept = isWhole ? leaf.Place.Node : DivisibleText.Shorten(leaf.Place.Node, point.Length);
        bool needsEllipsis = ellipsis.Length > 0;
        if (needsEllipsis && kept is CodeBlock code && point.Length < leaf.End - leaf.Start - 1)
        {
            kept = code with { Code = code.Code[..^1] + ellipsis };
            needsEllipsis = false;
        }

        EndTags endTags = new(leaf.Place);
        for (NodePlace place = leaf.Place; place.Parent is { } parent; place = parent)
        {
            ReadOnlySpan<Node> siblings = parent.Node.Children;
            List<Node> children = [.. siblings[..place.Index], kept];
            children.AddRange(endTags.After(kept, siblings[(place.Index + 1)..]));

            // The ellipsis goes outside links and emphasis. After a block without inlines, it is a paragraph of its own.
            bool endsText = kept is Inline && parent.Node is not Inline;
            if (needsEllipsis && (endsText || parent.Node is Document))
            {
                AddEllipsis(children);
                needsEllipsis = false;
            }

            Pad(parent.Node, children);
            kept = parent.Node.WithChildren([.. children]);
        }

        return Excerpts.Extract(((Document)kept).Blocks, document);
    }

    /// <summary>Adds the empty children without which a parent would not be valid.</summary>
    private static void Pad(Node parent, List<Node> children)
    {
        if (parent is TableRow row)
        {
            children.AddRange(row.Cells.Skip(children.Count).Select(_ => new TableCell()));
        }
        else if (children[^1] is DefinitionTerm)
        {
            children.Add(new DefinitionDescription());
        }
    }

    private void AddEllipsis(List<Node> children)
    {
        switch (children[^1])
        {
            case Text last:
                children[^1] = new Text(last.Value + ellipsis);
                break;
            case Inline:
                children.Add(new Text(ellipsis));
                break;
            default:
                children.Add(new Paragraph(ellipsis));
                break;
        }
    }
}
