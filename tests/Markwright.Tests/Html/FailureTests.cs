using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class FailureTests
{
    [Fact]
    public void An_exception_of_ones_own_type_comes_through_with_its_path()
    {
        Document document = new(new ThematicBreak(), new BlockQuote(new Failing(() => new ChartException())));
        Assert.All<Func<string>>([() => document.ToHtml(), () => document.ToMarkdown()], convert =>
        {
            ChartException error = Assert.Throws<ChartException>(convert);
            Assert.Equal("Document/BlockQuote[1]/Failing", error.Path);
            Assert.Contains(nameof(Failing), error.StackTrace, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Any_other_exception_is_the_cause_of_a_write_exception()
    {
        MarkdownException cause = new("mine", "No chart.");
        MarkdownWriteException error = Assert.Throws<MarkdownWriteException>(() => new Failing(() => cause).ToHtml());
        Assert.Equal(("mine", "Failing", cause), (error.Code, error.Path, error.InnerException));
    }

    [Fact]
    public void A_rule_that_throws_gets_its_place_in_the_text()
    {
        MarkdownOptions options = new() { InlineSyntaxes = [new('%', _ => new InlineMatch(new Broken(), 1))] };
        MarkdownWriteException error = Assert.Throws<MarkdownWriteException>(() => Markdown.ToHtml("a\n\n> b %", options));
        Assert.Equal((ErrorCodes.ExtensionFailed, 3, 5), (error.Code, error.Line, error.Column));
        Assert.Contains("line 3, column 5", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Lenient_mode_repairs_each_node_and_warns_of_it()
    {
        List<string> warnings = [];
        MarkdownOptions lenient =
            new() { Writer = new() { Lenient = true, OnWarning = problem => warnings.Add($"{problem.Code} {problem.Path}") } };
        Document document = new(
            new Heading(7, "a"),
            new Paragraph(new HtmlElement("b c", "d"), new HtmlElement("i", "e") { Attributes = [new("\"")] },
                new Broken { Inlines = ["f"] }),
            new Failing(() => new FormatException()),
            new Paragraph("g"));

        Assert.Equal("<h6>a</h6>\n<p>d<i>e</i><u></u>f</p>\n<aside>so far</aside>\n<p>g</p>\n", document.ToHtml(lenient));
        Assert.Equal(
            [
                "invalid-heading-level Document/Heading[0]",
                "invalid-tag-name Document/Paragraph[1]/HtmlElement[0]",
                "invalid-attribute-name Document/Paragraph[1]/HtmlElement[1]",
                "extension-failed Document/Paragraph[1]/Broken[2]",
                "extension-failed Document/Failing[2]",
            ],
            warnings);
    }

    [Theory]
    [InlineData(RawHtml.Omit)]
    [InlineData(RawHtml.Sanitize)]
    public void A_processor_that_catches_failures_goes_on_from_a_clean_state(RawHtml rawHtml)
    {
        Block[] bad = [new Heading(7, "a"), new Failing(() => new FormatException())];
        Block Quote(int index) => new BlockQuote(new BulletList(new ListItem(bad[index % 2])) { IsTight = true });
        Document document = new([.. Enumerable.Range(0, 600).Select(Quote), new Paragraph("b")]);

        string html = document.ToHtml(new() { Processors = [new Forgiving()], Html = new() { Compact = true, RawHtml = rawHtml } });

        const string Two = "<blockquote><ul><li></li></ul></blockquote>!<blockquote><ul><li><aside>so far</aside></li></ul></blockquote>!";
        Assert.Equal(string.Concat(Enumerable.Repeat(Two, 300)) + "<p>b</p>", html);
    }

    private sealed class ChartException() : MarkdownWriteException("no-chart", "No chart.");

    private sealed record Failing(Func<Exception> Failure) : CustomBlock
    {
        public override void WriteMarkdown(MarkdownOutput output) => throw Failure();

        public override bool TryWriteHtml(HtmlOutput output)
        {
            output.StartTag("aside").WriteText("so far");
            throw Failure();
        }
    }

    private sealed record Broken : RuleInline
    {
        public override SyntaxRule Rule { get; } = new BrokenRule();
    }

    private sealed class BrokenRule() : SyntaxRule(typeof(Broken))
    {
        public override void StartHtml(Node node, HtmlOutput output)
        {
            output.StartTag("u");
            throw new FormatException();
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("u");
    }

    private sealed class Forgiving : NodeProcessor
    {
        public override bool TryWriteHtml(Node node, HtmlOutput output)
        {
            if (node is BlockQuote && Record.Exception(() => output.WriteDefault(node)) is MarkdownWriteException)
            {
                output.WriteText("!");
            }

            return node is BlockQuote;
        }
    }
}
