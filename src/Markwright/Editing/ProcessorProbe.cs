using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing;

/// <summary>Finds the parsed nodes that a processor wants to write, by offering each with an output that keeps nothing.</summary>
internal sealed class ProcessorProbe(MarkdownOptions options) : MarkdownOutput, IDisposable
{
    public override MarkdownOptions Options => options;

    public static void Run(Document document, WriteContext context, Doubts doubts)
    {
        using ProcessorProbe probe = new(context.Options);
        Visit(document);

        bool Visit(Node node)
        {
            if (node is Block or Inline && node.Original is not null && context.TryProcess(node, probe))
            {
                doubts.Rewrite(node);
                return true;
            }

            bool holdsOne = false;
            foreach (Node child in node.Children)
            {
                holdsOne |= child.Children.IsEmpty ? Visit(child) : VisitContainer(child);
            }

            if (holdsOne)
            {
                doubts.Open(node);
            }

            return holdsOne;
        }

        bool VisitContainer(Node node)
        {
            context.Enter(node);
            bool found = Visit(node);
            context.Leave();
            return found;
        }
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

    public override IDisposable PushPrefix(string prefix) => this;

    public void Dispose()
    {
    }
}
