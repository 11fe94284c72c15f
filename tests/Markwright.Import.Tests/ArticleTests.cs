namespace Markwright.Import.Tests;

public class ArticleTests
{
    private const string Sentence = "Tea is a drink, hot or cold, that is made by pouring boiling water over cured leaves.";

    [Theory]
    [InlineData("<h1>On tea</h1>")]
    [InlineData("<h2>On tea</h2>")]
    [InlineData("")]
    public void Only_the_article_is_read_with_its_title(string heading) => Assert.Equal(
        $"# On tea\n\n{Sentence}\n\n{Sentence}",
        Article($"""
            <title>On tea | Cup</title><header><h1>Cup</h1><nav><a href=/>Home</a></nav></header>{heading}
            <div><div><p>{Sentence}<div class=share>Share this</div><div><a href=/a>More on coffee</a></div><p>{Sentence}</div></div>
            <div id=comments><p>{Sentence}<p>{Sentence}<p>{Sentence}</div><footer>Imprint</footer>
            """));

    [Fact]
    public void All_of_a_manual_is_its_article() => Assert.Equal(
        $"# Brew\n\n```\nbrew()\n```\n\n{Sentence}\n\n[Pour](/a)",
        Article($"<nav>Up</nav><main><h1>Brew</h1><pre>brew()</pre><div><p>{Sentence}</div><div><a href=/a>Pour</a></div></main>"));

    [Fact]
    public void A_page_without_running_text_is_read_whole() => Assert.Equal("a\n\nb", Article("<p>a<p>b"));

    [Theory]
    [InlineData("<nav><a href=/>Home</a></nav><article>", "</article>")]
    [InlineData("<header>Cup</header><div><a href=/>Home</a></div><main>", "</main>")]
    [InlineData("<article>", $"</article><div class=cookie><p>{Sentence}</div>")]
    [InlineData("<nav><a href=/>Home</a></nav>", "<div class=sidebar>Tags</div>")]
    [InlineData("", $"<footer><p>{Sentence}</footer>")]
    public void An_article_without_a_long_sentence_loses_its_frame(string before, string after) =>
        Assert.Equal("# Tea\n\nPrices fell.", Article($"{before}<h1>Tea</h1><p>Prices fell.</p>{after}"));

    [Fact]
    public void A_teaser_does_not_displace_a_list() => Assert.Equal(
        $"- {Sentence}\n\nCoffee",
        Article($"<nav>Up</nav><ul><li>{Sentence}</ul><article>Coffee</article>"));

    [Fact]
    public void A_page_that_is_all_frame_is_read_whole() => Assert.Equal("Soup", Article("<div class=menu>Soup</div>"));

    [Fact]
    public void A_short_article_is_found_under_a_misleading_name() =>
        Assert.Equal(Sentence, Article($"<div>Skip</div><div class=modal><div><p>{Sentence}</div></div>"));

    private static string Article(string html) => Imported.Markdown(html, new() { MainContent = true });
}
