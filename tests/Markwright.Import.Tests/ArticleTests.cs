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

    private static string Article(string html) => Imported.Markdown(html, new() { MainContent = true });
}
