using Markwright.Syntax;

namespace Markwright.Tests.Writing;

public class ProcessorTests
{
    [Fact]
    public void A_processor_replaces_only_what_it_accepts() => Assert.Equal(
        "*  _a_ <kbd>b</kbd>\n",
        Markdown.Parse("*  _a_ `b`\n").ToMarkdown(With(new For<InlineCode>((code, output) =>
            output.WriteInlines([new HtmlElement("kbd", code.Code)])))));

    [Fact]
    public void The_highest_priority_goes_first() => Assert.Equal(
        "high\n",
        new ThematicBreak().ToMarkdown(With(new For<ThematicBreak>((_, output) => output.WriteText("low")),
            new For<ThematicBreak>((_, output) => output.WriteText("high"), priority: 1))));

    [Fact]
    public void A_processor_can_call_the_default() => Assert.Equal(
        "> <!-- generated -->\n> ```\n> a\n> ```\n>\n> b\n",
        new BlockQuote(new CodeBlock("a"), "b").ToMarkdown(With(new For<CodeBlock>((code, output) =>
        {
            output.WriteRaw("<!-- generated -->\n");
            output.WriteDefault(code);
        }))));

    [Fact]
    public void An_exception_arrives_with_its_path_and_cause()
    {
        InvalidOperationException cause = new("No.");
        MarkdownWriteException error = Assert.Throws<MarkdownWriteException>(() =>
            new Document("a", new Paragraph(new Strong("b"))).ToMarkdown(With(new For<Strong>((_, _) => throw cause))));
        Assert.Equal((ErrorCodes.ExtensionFailed, "Document/Paragraph[1]/Strong", cause), (error.Code, error.Path, error.InnerException));
    }

    [Fact]
    public void A_processor_that_writes_its_own_node_for_ever_is_stopped() =>
        Assert.Throws<MarkdownLimitException>(() => new Paragraph("a").ToMarkdown(With(new For<Text>((text, output) =>
            output.WriteText(text.Value)))));

    [Fact]
    public void An_inline_cannot_write_blocks() => Assert.Equal(
        ErrorCodes.InvalidStructure,
        Assert.Throws<MarkdownWriteException>(() => new Paragraph("a").ToMarkdown(With(new For<Text>((_, output) =>
            output.WriteBlocks(["b"]))))).Code);

    private static MarkdownOptions With(params NodeProcessor[] processors) => new() { Processors = processors };

    private sealed class For<T>(Action<T, MarkdownOutput> write, int priority = 0) : NodeProcessor
        where T : Node
    {
        public override int Priority => priority;

        public override bool TryWriteMarkdown(Node node, MarkdownOutput output)
        {
            if (node is T match)
            {
                write(match, output);
            }

            return node is T;
        }
    }
}
