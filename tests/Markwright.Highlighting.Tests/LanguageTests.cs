using AngleSharp.Html.Parser;
using static Markwright.Highlighting.Tests.Highlighted;

namespace Markwright.Highlighting.Tests;

public class LanguageTests
{
    private const string Moves = """
        {
          // Comments and trailing commas are allowed, as in an editor.
          "scopeName": "source.moves",
          "patterns": [
            { "match": "\\b(left|right)\\b", "name": "keyword.control.moves" },
            { "begin": "<", "end": ">", "patterns": [{ "include": "source.json" }] },
          ]
        }
        """;

    [Fact]
    public void Tokens_get_a_class_for_light_and_one_for_dark() => Assert.Equal(
        """
        <pre class="hl"><code class="language-js"><span class="hl-b4236c hd-ff8fbd">let</span> a = <span class="hl-17703a hd-8bd49c">&quot;&lt;b&gt;&quot;</span>;
        </code></pre>

        """,
        Render("js", "let a = \"<b>\";"));

    [Theory]
    [InlineData("csharp", "C#")]
    [InlineData("csharp", "cs")]
    [InlineData("python", "PY")]
    [InlineData("shellscript", "bash")]
    [InlineData("shellscript", "shell")]
    [InlineData("rust", "rust,no_run")]
    [InlineData("javascript", "js{1,3}")]
    public void An_alias_gives_the_tokens_of_its_language(string name, string alias)
    {
        TextMateHighlighter highlighter = new(Patient);
        Assert.NotEmpty(highlighter.Highlight("if \"a\"\n", name)!);
        Assert.Equal(highlighter.Highlight("if \"a\"\n", name), highlighter.Highlight("if \"a\"\n", alias));
    }

    [Fact]
    public void Every_language_loads_and_keeps_the_code_as_it_is()
    {
        const string Code = "if (a < 1) { \"é😀\" } # & </code>\n\n\tend";
        Assert.True(TextMateHighlighter.Languages.Count > 50);
        Assert.All(TextMateHighlighter.Languages, language =>
            Assert.Equal(Code + "\n", new HtmlParser().ParseDocument(Render(language, Code)).QuerySelector("pre.hl > code")?.TextContent));
    }

    [Fact]
    public void Tokens_after_astral_characters_are_in_the_right_place() =>
        Assert.Contains("""😀é&quot;</span>, <span class="hl-a04a00">12</span>]""", Render("json", """["😀é", 12]""", LightOnly),
            StringComparison.Ordinal);

    [Fact]
    public void Line_numbers_cut_a_token_that_spans_lines() => Assert.Equal(
        """
        <pre class="hl"><code class="language-c"><span class="line" data-line="1"><span class="hl-626b78">/* a</span></span>
        <span class="line" data-line="2"></span>
        <span class="line" data-line="3"><span class="hl-626b78">b */</span></span>
        </code></pre>

        """,
        Render("c", "/* a\n\nb */", LightOnly, new() { LineNumbers = true }));

    [Theory]
    [InlineData("")]
    [InlineData("no-such-language")]
    [InlineData("\"><script>")]
    public void An_unknown_language_stays_plain(string language) => Assert.Equal(Plain(language, "if x"), Render(language, "if x"));

    [Fact]
    public void A_block_past_a_limit_stays_plain()
    {
        const string Code = "let a;\nlet b;";
        Assert.NotEqual(Plain("js", Code), Render("js", Code, Patient with { MaxLength = 14, MaxLineLength = 6 }));
        Assert.Equal(Plain("js", Code), Render("js", Code, Patient with { MaxLength = 13 }));
        Assert.Equal(Plain("js", Code), Render("js", Code, Patient with { MaxLineLength = 5 }));
        Assert.Equal(Plain("js", Code), Render("js", Code, Patient with { TimeLimit = TimeSpan.FromTicks(1) }));
    }

    [Fact]
    public void Deeply_nested_code_stays_plain()
    {
        string code = string.Join('\n', Enumerable.Repeat(new string('[', 999), 40));
        Assert.Equal(Plain("json", code), Render("json", code));
    }

    [Fact]
    public void A_limit_must_be_positive() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new HighlightOptions { TimeLimit = TimeSpan.Zero });

    [Fact]
    public void A_grammar_of_your_own_comes_first_and_can_include_a_built_in_one() => Assert.Contains(
        """<span class="hl-b4236c">left</span> up &lt;<span class="hl-a04a00">true</span>&gt;""",
        Render("GO", "left up <true>", LightOnly with { Grammars = [HighlightGrammar.FromJson(Moves, "moves", "go")] }),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("not json")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{ "scopeName": 1 }""")]
    public void What_is_no_grammar_is_refused(string json) => Assert.Throws<FormatException>(() => HighlightGrammar.FromJson(json, "x"));

    [Fact]
    public void Many_threads_get_what_one_gets()
    {
        HighlightOptions options = Patient with { Grammars = [HighlightGrammar.FromJson(Moves, "moves")] };
        TextMateHighlighter shared = new(options);
        string[] languages = ["moves", "html", "css", "lua"];
        string CodeFor(int index) => $"<style>a {{ left: {index}px }}</style> -- \"{new string('x', index)}\"\n";

        var results =
            Enumerable.Range(0, 200).AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(index =>
            shared.Highlight(CodeFor(index), languages[index % 4])).ToList();

        Assert.All(results, (tokens, index) =>
            Assert.Equal(new TextMateHighlighter(options).Highlight(CodeFor(index), languages[index % 4])!, tokens));
    }
}
