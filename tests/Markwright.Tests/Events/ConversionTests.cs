using Markwright.Events;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Events;

public class ConversionTests
{
    private static readonly MarkdownEvent Start = MarkdownEvent.Start(new Paragraph());
    private static readonly MarkdownEvent End = MarkdownEvent.End(new Paragraph());

    public static TheoryData<MarkdownEvent[], string> BadStreams => new()
    {
        { [Start], "stop while a Paragraph is open" },
        { [End], "never started" },
        { [Start, MarkdownEvent.End(new Strong())], "ends a Strong while a Paragraph is open" },
        { [Start, Start, End, End], "a Paragraph cannot stand here" },
        { [MarkdownEvent.Leaf(new Text("a"))], "a Text cannot stand here" },
        { [default], "cannot stand here" },
    };

    [Fact]
    public void A_tree_survives_its_events() =>
        Seeded.Check(new Trees(Styles.EverySyntax).Document, 1000, tree => tree.ToEvents().ToDocument() == tree ? null : Meaning.Of(tree));

    [Fact]
    public void The_events_of_a_text_build_its_tree() =>
        Seeded.Check(Soup.Texts(3000), text => Markdown.Read(text, Soup.EverySyntax).ToDocument() == Markdown.Parse(text, Soup.EverySyntax) ? null : Seeded.Quote(text));

    [Theory]
    [MemberData(nameof(BadStreams), DisableDiscoveryEnumeration = true)]
    public void A_stream_that_is_unbalanced_or_wrongly_nested_is_refused(MarkdownEvent[] events, string reason) => Assert.All<Func<object>>(
        [() => events.ToDocument(), () => events.ToMarkdown(), () => events.ToHtml()],
        convert =>
        {
            MarkdownException error = Assert.Throws<MarkdownException>(convert);
            Assert.Equal(ErrorCodes.InvalidEvents, error.Code);
            Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
        });

    [Fact]
    public void An_event_is_rewritten_as_its_node() => Assert.Equal(
        "## [a &amp; b](/v2/)\n",
        Markdown.Read("# [a &amp; b](/v1/)")
            .Select(e => e.Rewrite<Link>(link => link with { Url = "/v2/" }).Rewrite<Heading>(heading => heading with { Level = heading.Level + 1 }))
            .ToMarkdown());

    [Fact]
    public void A_rewritten_reference_keeps_its_target() => Assert.Equal(
        "<p><a href=\"/u\">a</a></p>\n",
        Markdown.Read("[a]\n\n[a]: /u").Select(e => e.Rewrite<ReferenceLink>(link => link with { Form = ReferenceForm.Full })).ToHtml());

    [Fact]
    public void A_leaf_has_no_start() => Assert.Throws<ArgumentException>(() => MarkdownEvent.Start(new Text("a")));
}
