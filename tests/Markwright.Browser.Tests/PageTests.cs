using Markwright.Highlighting;
using Markwright.Html;
using Microsoft.Playwright;
using Renderers;
using static Microsoft.Playwright.Assertions;

namespace Markwright.Browser.Tests;

public class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Scripts = """
        # Title </title><script>window.ran = 1</script> {onclick=window.ran=2 style=color:red}

        <script>window.ran = 3</script>

        <img src="missing.png" onerror="window.ran = 4">

        [one](javascript:void(window.ran=5)) [two](<&#x20;JaVa&#9;Script:void(window.ran=6)>) <javascript:void(window.ran=7)>
        ![a" onerror="window.ran=8](missing.png 'b" onerror="window.ran=9') note[^"onclick="window.ran=10]

        ```"><script>window.ran=11</script>
        </code></pre><script>window.ran = 12</script>
        ```

        [^"onclick="window.ran=10]: Text.
        """;

    private static readonly string Tour = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tour.md"));
    private static readonly string Filler = string.Concat(Enumerable.Repeat("Filler.\n\n", 100));
    private static readonly HighlightOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(10) };
    private static readonly HtmlOptions Full =
        new() { Page = new(), HeadingAnchors = true, LineNumbers = true, Highlighter = new TextMateHighlighter(Patient) };

    [Fact]
    public async Task Links_to_headings_jump()
    {
        IPage page = await chromium.OpenAsync(Render($"# Café, été\n\n[down](#café-été-1)\n\n{Filler}# Café, été\n\n{Filler}"));
        ILocator second = page.Locator("h1").Last;
        await Expect(second).Not.ToBeInViewportAsync();

        await page.GetByText("down").ClickAsync();
        await Expect(second).ToBeInViewportAsync();

        await page.Locator(".anchor").First.ClickAsync();
        await Expect(page.Locator(":target")).ToHaveAttributeAsync("id", "café-été");
    }

    [Fact]
    public async Task Footnote_links_jump_there_and_back()
    {
        IPage page = await chromium.OpenAsync(Render($"Claim.[^é]\n\n[^é]: Source.\n\n{Filler}", Full with { IdPrefix = "doc-" }));
        await Expect(page.GetByText("Source.")).Not.ToBeInViewportAsync();

        await page.Locator("[data-footnote-ref]").ClickAsync();
        await Expect(page.GetByText("Source.")).ToBeInViewportAsync();
        await Expect(page.GetByText("Claim.")).Not.ToBeInViewportAsync();

        await page.Locator("[data-footnote-backref]").ClickAsync();
        await Expect(page.GetByText("Claim.")).ToBeInViewportAsync();
    }

    [Theory]
    [InlineData(ColorScheme.Light, false, "rgb(180, 35, 108)", "rgb(255, 255, 255)")]
    [InlineData(ColorScheme.Dark, false, "rgb(255, 143, 189)", "rgb(20, 23, 28)")]
    [InlineData(ColorScheme.Light, true, "rgb(180, 35, 108)", "rgb(255, 255, 255)")]
    [InlineData(ColorScheme.Dark, true, "rgb(255, 143, 189)", "rgb(20, 23, 28)")]
    public async Task Tokens_and_paper_follow_the_colour_scheme(ColorScheme scheme, bool inlineStyles, string keyword, string paper)
    {
        HtmlOptions options = Full with { Highlighter = new TextMateHighlighter(Patient with { InlineStyles = inlineStyles }) };
        IPage page = await chromium.OpenAsync(Render(Tour, options), new() { ColorScheme = scheme });
        await Expect(page.GetByText("foreach", new() { Exact = true })).ToHaveCSSAsync("color", keyword);
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", paper);
    }

    [Theory]
    [InlineData(ColorScheme.Light, "rgb(143, 93, 0)")]
    [InlineData(ColorScheme.Dark, "rgb(224, 172, 60)")]
    public async Task Every_kind_of_warning_has_the_same_colour(ColorScheme scheme, string colour)
    {
        const string Warnings = "> [!WARNING]\n> a\n\n::: warning\nb\n:::\n\n!!! warning\n    c\n\n??? warning\n    d";
        MarkdownFlavor flavor = MarkdownFlavor.GitHub with { Containers = true, IndentedContainers = true };
        IPage page =
            await chromium.OpenAsync(Markdown.ToHtml(Warnings, new() { Flavor = flavor, Html = Full }), new() { ColorScheme = scheme });

        string[] colours = await page.EvaluateAsync<string[]>(
            "[...document.querySelector('main').children].map(box => getComputedStyle(box).borderLeftColor)");

        Assert.Equal([colour, colour, colour, colour], colours);
    }

    [Fact]
    public async Task Print_is_light_and_wraps_code()
    {
        IPage page = await chromium.OpenAsync(Render(Tour), new() { ColorScheme = ColorScheme.Dark });
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await Expect(page.GetByText("foreach", new() { Exact = true })).ToHaveCSSAsync("color", "rgb(180, 35, 108)");
        await Expect(page.Locator("pre")).ToHaveCSSAsync("white-space", "pre-wrap");
    }

    [Fact]
    public async Task Nothing_overflows_a_phone()
    {
        string word = new('w', 200);
        string wide = $"""
            # {word}

            {word} `{word}` ${word}$ [{word}](#a) <img alt="" width="2000" height="10" src="missing.png">

            | {string.Concat(Enumerable.Repeat("column | ", 30))}
            | {string.Concat(Enumerable.Repeat("- | ", 30))}

            > [!TIP]
            > - [ ] {word}
            >
            >       {word}

            $$
            {word}
            $$
            """;
        IPage page = await chromium.OpenAsync(Render(Tour + "\n" + wide, Full with { RawHtml = RawHtml.Allow }),
            new() { ViewportSize = new() { Width = 375, Height = 667 }, IsMobile = true });
        Assert.Equal(375, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task A_page_asks_for_nothing_but_itself()
    {
        IPage page = await chromium.OpenAsync(Render(Tour));
        List<string> requests = [];
        page.Request += (_, request) => requests.Add(request.Url);
        await page.ReloadAsync(new() { WaitUntil = WaitUntilState.NetworkIdle });
        Assert.Equal([page.Url], requests);
    }

    [Theory]
    [InlineData(RawHtml.Omit, false)]
    [InlineData(RawHtml.Escape, false)]
    [InlineData(RawHtml.Sanitize, false)]
    [InlineData(RawHtml.Allow, true)]
    public async Task A_script_in_the_text_runs_only_if_raw_HTML_is_allowed(RawHtml rawHtml, bool runs)
    {
        MarkdownOptions options =
            new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true }, Html = Full with { RawHtml = rawHtml } };
        IPage page = await chromium.OpenAsync(Markdown.ToHtml(Scripts, options));

        // An emptied link would reload the page, and with it the evidence. A javascript: link runs in a later task.
        bool ran = await page.EvaluateAsync<bool>("""
            async () => {
              addEventListener("click", e => e.target.closest("a[href='']") && e.preventDefault());
              for (const element of document.querySelectorAll("main *")) {
                element.click();
                await new Promise(resolve => setTimeout(resolve));
              }
              return "ran" in window;
            }
            """);
        Assert.Equal(runs, ran);
    }

    [Fact]
    public async Task The_sample_copy_button_copies_code_without_its_line_numbers()
    {
        IPage page = await chromium.OpenAsync(new CopyButtonRenderer().Render("```\na < b\n\nc\n```"),
            new() { Permissions = ["clipboard-read", "clipboard-write"] });
        Assert.Equal("\"3\"", await page.Locator(".line").Last.EvaluateAsync<string>("line => getComputedStyle(line, '::before').content"));
        await page.GetByText("Copy").ClickAsync();
        Assert.Equal("a < b\n\nc\n", (await page.EvaluateAsync<string>("navigator.clipboard.readText()")).ReplaceLineEndings("\n"));
    }

    /// <summary>Run with <c>-explicit only</c> after a change to the stylesheet.</summary>
    [Fact(Explicit = true)]
    public async Task The_picture_in_the_docs_is_redrawn()
    {
        const string Style = "width:50%;height:100vh;border:0;float:left;color-scheme:";
        string frame = $"<iframe srcdoc=\"{HtmlEscape.Attribute(Render(Tour))}\" style=\"{Style}";
        IPage page = await chromium.OpenAsync(
            $"""<!DOCTYPE html><meta charset="utf-8"><body style="margin:0">{frame}light"></iframe>{frame}dark"></iframe>""",
            new() { ViewportSize = new() { Width = 1520, Height = 870 }, ColorScheme = ColorScheme.Null });
        Assert.NotEmpty(await page.ScreenshotAsync(new() { Path = Path.Combine(Repository.Root, "docs", "page.png") }));
    }

    private static string Render(string markdown, HtmlOptions? options = null) =>
        Markdown.ToHtml(markdown, new() { Html = options ?? Full });
}
