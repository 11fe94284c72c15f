using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class CallbackTests
{
    private readonly Recorder _callbacks = new();

    private MarkdownOptions Options => new() { Callbacks = _callbacks };

    [Fact]
    public void The_admonition_callback_is_asked_once_for_each_marked_quote()
    {
        string outline = Outline.Of("> [!a[b]]- c  \n> [!d]\n> > [!no]\n\n> [!]\n\n> [!e[]", Options);
        Assert.Equal(["a[b]|- c|False", "no||True"], _callbacks.Quotes);
        Assert.Equal("Admonition[a[b], - c](Paragraph('[!d]') BlockQuote(Paragraph('[!no]'))) BlockQuote(Paragraph('[!]')) BlockQuote(Paragraph('[!e[]'))", outline);
    }

    [Fact]
    public void The_kind_is_on_the_start_and_on_the_end() =>
        Assert.Equal([(EventType.Start, "faq"), (EventType.End, "faq")], Markdown.Read("> [!faq]", Options).Select(e => (e.Type, e.AdmonitionKind)));

    [Theory]
    [InlineData("[a]", "ReferenceLink[a, /a, t]('a')")]
    [InlineData("![x][A b]", "ReferenceImage[A b, /A b, t]('x')")]
    [InlineData("[a][]", "ReferenceLink[a, /a, t]('a')")]
    [InlineData("[no]", "'[no]'")]
    public void A_supplied_target_makes_a_reference(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Fact]
    public void Only_undefined_labels_are_asked_about()
    {
        Outline.Of("[a] [b](c) [^d] [no][^d] [] [e]\n\n[a]: u\n\n[^d]:", Options);
        Assert.Equal(["e"], _callbacks.Labels);
    }

    [Fact]
    public void A_label_that_spans_lines_is_asked_about_with_a_line_feed()
    {
        Outline.Of("[a\r\nb]\n\n> [c\r> d]", Options);
        Assert.Equal(["a\nb", "c\nd"], _callbacks.Labels);
    }

    [Fact]
    public void A_supplied_target_has_no_range() => Assert.Null(Markdown.Read("[a]", Options).First(e => e.Kind == NodeKind.ReferenceLink).UrlRange);

    [Fact]
    public void A_supplied_reference_is_written_back_as_a_reference() => Assert.Equal("[a] and [b][c]\n", Markdown.Format("[a] and [b][c]", Options));

    [Fact]
    public void A_callback_may_parse_too() =>
        Assert.Equal("Emphasis('x') ReferenceLink[*a*, Paragraph(Emphasis('a'))](Emphasis('a')) 'y'", Outline.OfInlines("*x*[*a*]y", new() { Callbacks = new Reentrant() }));

    [Theory]
    [InlineData("> [!fail]")]
    [InlineData("*a [b [fail]")]
    public void An_exception_from_a_callback_passes_through_and_harms_no_later_text(string markdown)
    {
        Assert.Throws<TimeoutException>(() => Outline.Of(markdown, Options));
        Assert.Equal("Paragraph('a* b](c)')", Outline.Of("a* b](c)"));
    }

    private sealed class Recorder : ParserCallbacks
    {
        public List<string> Quotes { get; } = [];

        public List<string> Labels { get; } = [];

        public override Admonition? ReadAdmonition(ReadOnlySpan<char> tag, ReadOnlySpan<char> rest, bool isNested)
        {
            Quotes.Add($"{tag}|{rest}|{isNested}");
            return Accepts(tag) ? new(tag.ToString()) { Title = rest.ToString() } : null;
        }

        public override LinkTarget? ResolveReference(ReadOnlySpan<char> label)
        {
            Labels.Add(label.ToString());
            return Accepts(label) ? new($"/{label}", "t") : null;
        }

        private static bool Accepts(ReadOnlySpan<char> name) => name is "fail" ? throw new TimeoutException() : name is not ("no" or ['!', ..]);
    }

    private sealed class Reentrant : ParserCallbacks
    {
        public override LinkTarget? ResolveReference(ReadOnlySpan<char> label) => new(Outline.Of(label.ToString()), null);
    }
}
