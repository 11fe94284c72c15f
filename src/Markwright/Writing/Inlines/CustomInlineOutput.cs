using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>What a custom inline, or a processor of an inline, writes with: it all goes into the current draft.</summary>
internal sealed class CustomInlineOutput(Drafter drafter, WriteContext context) : MarkdownOutput
{
    public override MarkdownOptions Options => context.Options;

    private protected override void AddRaw(string markdown) => drafter.Builder.AddMarkupLines(markdown);

    private protected override void AddInlines(NodeList<Inline> inlines) => drafter.Add(inlines.Span);

    private protected override void AddBlocks(NodeList<Block> blocks) => throw OnlyInlines();

    public override IDisposable PushPrefix(string prefix) => throw OnlyInlines();

    private protected override void AddDefault(Node node) => drafter.AddDefault(node as Inline ?? throw OnlyInlines());

    private static MarkdownWriteException OnlyInlines() => new(ErrorCodes.InvalidStructure, "An inline can hold neither blocks nor line prefixes.");
}

/// <summary>Markdown that the writer puts among inlines as it is.</summary>
internal sealed record RawMarkdown(string Markdown) : CustomInline
{
    public override void WriteMarkdown(MarkdownOutput output) => output.WriteRaw(Markdown);
}
