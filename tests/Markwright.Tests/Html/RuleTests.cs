using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Html;

public class RuleTests
{
    private static readonly MarkdownOptions Options = new() { Flavor = Syntaxes.Everything.Flavor };

    [Fact]
    public void A_container_with_a_title_renders_alike_from_text_events_and_a_tree()
    {
        const string Source = "::: tip *A* [b]\nc ==d==\n:::\n\n[b]: /e";
        const string Html = """
            <div class="tip">
            <p class="container-title"><em>A</em> <a href="/e">b</a></p>
            <p>c <mark>d</mark></p>
            </div>

            """;
        Assert.Equal(Html, Markdown.ToHtml(Source, Options));
        Assert.Equal(Html, Markdown.Read(Source, Options).ToHtml(Options));
        Assert.Equal(Html, Markdown.Parse(Source, Options).ToHtml());
        Assert.Equal(Html, Markdown.Parse(Source, Options).ToEvents().ToHtml(Options));
    }

    [Fact]
    public void A_container_is_passed_on_before_its_end_has_been_read()
    {
        using StringWriter output = new();
        int writtenBeforeEnd = 0;
        IEnumerable<MarkdownEvent> events =
            Markdown.Read("::: a b\n" + string.Concat(Enumerable.Repeat("text\n\n", 20_000)), Options).Select(e =>
        {
            writtenBeforeEnd = output.GetStringBuilder().Length;
            return e;
        });

        new HtmlRenderer(Options).Render(events, output);

        Assert.InRange(output.GetStringBuilder().Length - writtenBeforeEnd, 0, 32 * 1024);
    }

    [Fact]
    public void The_text_of_rules_reaches_ids_descriptions_and_plain_text()
    {
        const string Source = "# ==a== {{ b }}\n\n![^c^ {{ d }}](e)\n\n::: f G\nh\n:::\n\ni";
        string html = Markdown.ToHtml(Source, Options with { Html = new() { HeadingIds = true } });
        Assert.Contains("id=\"a--b-\"", html, StringComparison.Ordinal);
        Assert.Contains("alt=\"c {{ d }}\"", html, StringComparison.Ordinal);
        Assert.Equal("a {{ b }}\n\nc {{ d }}\n\nG\nh\n\ni\n", new PlainTextRenderer(Options).Render(Source));
        Assert.Equal("a {{ b }}\nc {{ d }}\nG\nh\ni", Markdown.Parse(Source, Options).ToPlainText());
    }

    [Theory]
    [InlineData("[a](b){#c .d onclick=e href=f}", """<p><a href="b" id="p-c" class="d">a</a></p>""")]
    [InlineData("`a`{.b} `c`", """<p><code class="b">a</code> <code>c</code></p>""")]
    [InlineData("```cs {#a .b style=c}\n```", """<pre><code class="language-cs b" id="p-a"></code></pre>""")]
    [InlineData("```{.b}\n```", """<pre><code class="b"></code></pre>""")]
    [InlineData("[[javascript:a]]", """<p><a href="">javascript:a</a></p>""")]
    public void Attributes_from_the_document_are_vetted_and_reach_one_tag(string markdown, string html) =>
        Assert.Equal(html + "\n", Markdown.ToHtml(markdown, Options with { Html = new() { IdPrefix = "p-" } }));
}
