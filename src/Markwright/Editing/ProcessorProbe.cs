using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing;

/// <summary>
/// Finds the parsed nodes that a processor wants to write, by offering each with an output that keeps nothing.
/// </summary>
internal sealed class ProcessorProbe(WriteContext context, Doubts doubts) : MarkdownOutput, IDisposable
{
    public override MarkdownOptions Options => context.Options;

    public static void Run(Document document, WriteContext context, Doubts doubts)
    {
        using ProcessorProbe probe = new(context, doubts);
        probe.VisitChildren(document);
    }

    public override IDisposable PushPrefix(string prefix) => this;

    public void Dispose()
    {
    }

    private protected override void AddRaw(string markdown)
    {
    }

    private protected override void AddInlines(NodeList<Inline> inlines)
    {
    }

    private protected override void AddBlocks(NodeList<Block> blocks)
    {
    }

    private protected override void AddDefault(Node node)
    {
    }

    private void Visit(Node node)
    {
        bool isOffered = node is Block or Inline && node.Original is not null;
        bool isTaken = isOffered && context.TryProcess(node, this);
        if (isTaken)
        {
            doubts.Rewrite(node);
        }
        else if (!node.Children.IsEmpty)
        {
            context.Enter(node);
            VisitChildren(node);
            context.Leave();
        }
    }

    private void VisitChildren(Node parent)
    {
        foreach (Node child in parent.Children)
        {
            Visit(child);
            if (doubts.Touches(child))
            {
                doubts.Open(parent);
            }
        }
    }
}
