using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class SubclassTests
{
    [Fact]
    public void A_subclass_that_only_calls_the_base_changes_nothing() => Assert.All(SpecExamples.All(), example =>
    {
        MarkdownOptions options = new() { Flavor = example.Flavor };
        Assert.Equal(Markdown.ToHtml(example.Markdown, options), new Watcher(options, _ => "").Render(example.Markdown));
    });

    [Fact]
    public void Lists_know_their_numbers() =>
        Assert.Equal(["a:3", "b:3/1", "c:3/2", "d:4", "e:"],
            Watch("3. a\n   - b\n   - c\n3. d\n\ne", state => string.Join('/', state.Lists.Select(list => list.Number))));

    [Fact]
    public void Cells_know_their_place() => Assert.Equal(
        ["a:Head 0 None", "b:Head 1 Center", "c:Body 0 None", "d:None -1 None"],
        Watch("a | b\n--|:-:\nc\n\nd", state => $"{state.TableSection} {state.TableColumn} {state.Alignment}"));

    [Fact]
    public void Text_knows_what_it_is_in() => Assert.Equal(
        ["a :a-b1", "b:a-b1 link", "c\n:code", "d:note 1"],
        Watch("# a [b](x)[^n]\n```\nc\n```\n[^n]: d", state =>
            $"{state.HeadingId}{(state.IsInLink ? " link" : "")}{(state.IsInCode ? "code" : "")}"
            + $"{(state.IsInFootnote ? $"note {state.FootnoteNumber}" : "")}"));

    [Fact]
    public void Overrides_replace_add_and_escape() => Assert.Equal(
        """
        <p><figure><img src="" alt="a &quot;b&quot;" /></figure> <a href="c" title="new">D</a> <kbd>&lt;</kbd></p>
        <pre><code><span class="line" data-line="1">E</span>
        </code></pre>
        <p>F</p>

        """,
        new Custom().Render("![a *\"b\"*](javascript:x) [d](c 'old') `<`\n\n    e\n\nf"));

    [Fact]
    public void State_is_reset_after_an_exception()
    {
        const string Source = "# a\n\n1. [^n]\n   ```\n   fail\n   ```\n\n[^n]: b";
        MarkdownOptions options = Render.With(new() { HeadingIds = true, LineNumbers = true });
        bool fails = true;
        Watcher renderer = new(options, state => fails && state.IsInCode ? throw new FormatException() : "");
        Assert.Throws<FormatException>(() => renderer.Render(Source));
        fails = false;
        Assert.Equal(Markdown.ToHtml(Source, options), renderer.Render(Source));
    }

    [Fact]
    public void A_renderer_refuses_a_second_document_in_the_middle_of_one()
    {
        Watcher? renderer = null;
        renderer = new(null, _ => renderer!.Render("b"));
        Assert.Throws<InvalidOperationException>(() => renderer.Render("a"));
    }

    private static List<string> Watch(string markdown, Func<RenderState, string> describe)
    {
        Watcher watcher = new(Render.With(new() { HeadingIds = true }), describe);
        watcher.Render(markdown);
        return watcher.Seen;
    }

    private sealed class Watcher(MarkdownOptions? options, Func<RenderState, string> describe) : HtmlRenderer(options)
    {
        public List<string> Seen { get; } = [];

        protected override void WriteText(ReadOnlySpan<char> text)
        {
            Seen.Add($"{text}:{describe(State)}");
            base.WriteText(text);
        }
    }

    private sealed class Custom() : HtmlRenderer(new() { Html = new() { LineNumbers = true } })
    {
        protected override void WriteStart(in MarkdownEvent e)
        {
            if (e.Kind == NodeKind.Image)
            {
                Output.StartTag("figure").StartTag("img").UrlAttribute("src", e.Url).Attribute("alt", State.AltText.ToString());
                Output.SelfCloseTag().EndTag("figure");
                return;
            }

            AddAttribute("a", "title", "new");
            base.WriteStart(e);
        }

        protected override void WriteEnd(in MarkdownEvent e)
        {
            if (e.Kind == NodeKind.CodeBlock)
            {
                Output.EndTag("code").EndTag("pre");
                return;
            }

            base.WriteEnd(e);
        }

        protected override void WriteLeaf(in MarkdownEvent e) => Output.StartTag("kbd").WriteText(e.Text).EndTag("kbd");

        protected override void WriteText(ReadOnlySpan<char> text) => base.WriteText(text.ToString().ToUpperInvariant());
    }
}
