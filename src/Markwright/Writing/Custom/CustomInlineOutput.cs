using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Custom;

/// <summary>
/// What a custom inline, or a processor of an inline, writes with. All of it is gathered before any is drafted,
/// so that text is escaped for the place that the raw Markdown around it makes.
/// </summary>
internal sealed class CustomInlineOutput(Drafter drafter, Inline node, WriteContext context) : MarkdownOutput
{
    private readonly List<Inline> _pieces = [];

    public override MarkdownOptions Options => context.Options;

    public static void Write(Drafter drafter, CustomInline node, WriteContext context)
    {
        CustomInlineOutput output = new(drafter, node, context);
        context.Enter(node);
        context.RunExtension(node, () => node.WriteMarkdown(output));
        output.Finish();
        context.Leave();
    }

    /// <summary>Drafts what was written.</summary>
    public void Finish()
    {
        Close();
        if (_pieces.Count > 0)
        {
            // The nodes that it made up are reported under its path.
            context.RunExtension(node, () => drafter.Add([.. InlineHoles.Fill(_pieces, node, context)]));
        }
    }

    public override IDisposable PushPrefix(string prefix) => throw OnlyInlines();

    private protected override void AddRaw(string markdown) => _pieces.Add(new RawMarkdown(markdown));

    private protected override void AddInlines(NodeList<Inline> inlines) => _pieces.AddRange(inlines.Span);

    private protected override void AddBlocks(NodeList<Block> blocks) => throw OnlyInlines();

    private protected override void AddDefault(Node node) =>
        _pieces.Add(new UnprocessedInline(node as Inline ?? throw OnlyInlines()));

    private static MarkdownWriteException OnlyInlines() =>
        new(ErrorCodes.InvalidStructure, "An inline can hold neither blocks nor line prefixes.");
}
