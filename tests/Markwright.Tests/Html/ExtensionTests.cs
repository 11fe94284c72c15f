using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class ExtensionTests
{
    private static readonly MarkdownOptions WithMarks = new()
    {
        InlineSyntaxes =
        [
            new('=', text => text.StartsWith("==") && text[2..].IndexOf("==") is > 0 and int length
                ? new InlineMatch(new Mark(), length + 4, 2..^2)
                : null),
        ],
    };

    [Fact]
    public void A_custom_inline_renders_alike_from_text_events_and_a_tree()
    {
        const string Source = "# ==a==\n\n==*b* [c] [^n]==\n\n[c]: /d 'e'\n\n[^n]: ==f [^n]==";
        MarkdownOptions options = WithMarks with { Html = new() { HeadingIds = true } };
        string html = Markdown.ToHtml(Source, options);
        Assert.StartsWith("<h1 id=\"a\"><mark>a</mark></h1>\n<p><mark><em>b</em> <a href=\"/d\" title=\"e\">c</a> <sup", html,
            StringComparison.Ordinal);
        Assert.Contains("<p><mark>f <sup class=\"footnote-ref\"><a href=\"#fn-n\" id=\"fnref-n-2\"", html, StringComparison.Ordinal);
        Assert.Equal(html, Markdown.Read(Source, options).ToHtml(options));
        Assert.Equal(html, Markdown.Parse(Source, options).ToHtml());
        Assert.Equal(html, Markdown.Parse(Source, options).ToEvents().ToHtml(options));
    }

    [Fact]
    public void A_custom_block_gets_paragraphs_even_in_a_tight_list() => Assert.Equal(
        "<ul>\n<li>\n<aside hidden>\n<p>a</p>\n</aside>\n</li>\n</ul>",
        Render.Tree(new BulletList(new ListItem(
            new Scripted(output => output.StartTag("aside").Attribute("hidden").WriteBlocks([new Paragraph("a")]).EndTag("aside"))))));

    [Fact]
    public void A_node_without_HTML_is_a_comment_that_names_its_type() =>
        Assert.Equal("<!-- Aside does not support HTML -->", Render.Tree(new Document(new Aside { Blocks = [new Paragraph("a")] })));

    [Fact]
    public void Plain_text_has_the_children_of_custom_nodes() =>
        Assert.Equal("a b\n", new Markwright.Html.PlainTextRenderer(WithMarks).Render("a ==b=="));

    [Fact]
    public void Mistakes_of_a_custom_node_arrive_with_its_path()
    {
        (Action<HtmlOutput> Write, string Code)[] mistakes =
        [
            (output => output.StartTag("a b"), ErrorCodes.InvalidTagName),
            (output => output.EndTag(""), ErrorCodes.InvalidTagName),
            (output => output.StartTag("a").Attribute("\""), ErrorCodes.InvalidAttributeName),
            (output => output.StartTag("a").FinishTag().Attribute("b"), ErrorCodes.InvalidStructure),
            (output => output.SelfCloseTag(), ErrorCodes.InvalidStructure),
            (_ => throw new FormatException(), ErrorCodes.ExtensionFailed),
        ];
        Assert.All(mistakes, mistake =>
        {
            MarkdownWriteException error = Assert.Throws<MarkdownWriteException>(() =>
                Render.Tree(new Document(new ThematicBreak(), new BlockQuote(new Scripted(mistake.Write)))));
            Assert.Equal((mistake.Code, "Document/BlockQuote[1]/Scripted"), (error.Code, error.Path));
        });
    }

    [Fact]
    public void A_custom_node_that_writes_itself_meets_the_depth_limit()
    {
        Scripted? endless = null;
        endless = new(output => output.WriteDefault(endless!));
        Assert.Throws<MarkdownLimitException>(() => endless.ToHtml());
        Assert.Throws<MarkdownLimitException>(() => endless.ToHtml(new() { Limits = new() { MaxDepth = int.MaxValue } }));
    }

    [Fact]
    public void Processors_have_a_priority_and_can_decline_or_call_the_default()
    {
        Processor low = new(0, (node, output) => node is Strong or Emphasis && output.WriteText("low") is not null);
        Processor high = new(1, (node, output) => node is Emphasis && output.WriteText("(").WriteDefault(node).WriteText(")") is not null);
        Assert.Equal("<p>(<em>a low</em>) b</p>\n", Markdown.Parse("*a **x*** b").ToHtml(new() { Processors = [low, high] }));
    }

    [Fact]
    public void A_processor_that_always_calls_the_default_changes_nothing() => Assert.All(SpecExamples.All(), example =>
    {
        MarkdownOptions options = new() { Flavor = example.Flavor, Html = new() { HeadingIds = true } };
        Processor same = new(0, (node, output) => output.WriteDefault(node) is not null);
        Assert.Equal(Markdown.ToHtml(example.Markdown, options),
            Markdown.Parse(example.Markdown, options).ToHtml(options with { Processors = [same] }));
    });

    private sealed record Mark : CustomInline
    {
        public override void WriteMarkdown(MarkdownOutput output) => output.WriteInlines(Inlines);

        public override bool TryWriteHtml(HtmlOutput output)
        {
            output.StartTag("mark").WriteInlines(Inlines).EndTag("mark");
            return true;
        }
    }

    private record Aside : CustomBlock
    {
        public override void WriteMarkdown(MarkdownOutput output) => output.WriteBlocks(Blocks);
    }

    private sealed record Scripted(Action<HtmlOutput> Write) : Aside
    {
        public override bool TryWriteHtml(HtmlOutput output)
        {
            Write(output);
            return true;
        }
    }

    private sealed class Processor(int priority, Func<Node, HtmlOutput, bool> write) : NodeProcessor
    {
        public override int Priority => priority;

        public override bool TryWriteHtml(Node node, HtmlOutput output) => write(node, output);
    }
}
