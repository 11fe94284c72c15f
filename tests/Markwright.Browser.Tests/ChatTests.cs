using System.Threading.Channels;
using Chat;
using Microsoft.AspNetCore.Builder;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Markwright.Browser.Tests;

public class ChatTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task What_is_shown_stays_in_the_page_while_more_arrives()
    {
        Channel<string> pieces = Channel.CreateUnbounded<string>();
        await using WebApplication server = ChatServer.Create(pieces.Reader.ReadAllAsync);
        IPage page = await VisitAsync(server);

        pieces.Writer.TryWrite("# Title\n\nFirst.\n\nSee [docs].\n\nUse **bol");
        await Expect(page.Locator("strong")).ToHaveTextAsync("bol");
        await page.EvaluateAsync("window.shown = [...document.querySelectorAll('#blocks h1, #blocks p')]");

        pieces.Writer.TryWrite("d** text.\n\n- a\n");
        await Expect(page.Locator("li")).ToHaveTextAsync("a");
        Assert.Equal("Title | First. | See [docs]. | Use bold text.", await StillShownAsync(page));

        pieces.Writer.TryWrite("\n[docs]: /docs\n");
        pieces.Writer.Complete();
        await Expect(page.Locator("main")).ToHaveAttributeAsync("aria-busy", "false");
        await Expect(page.Locator("a")).ToHaveAttributeAsync("href", "/docs");
        Assert.Equal("Title | First. | See docs. | Use bold text.", await StillShownAsync(page));
    }

    [Fact]
    public async Task The_canned_answer_ends_as_the_page_of_its_whole_text()
    {
        await using WebApplication server = ChatServer.Create(CannedAnswer.TypeAsync);
        IPage page = await VisitAsync(server);
        await Expect(page.Locator("main")).ToHaveAttributeAsync("aria-busy", "false", new() { Timeout = 60_000 });

        string streamed = await page.EvaluateAsync<string>(
            "[...document.querySelectorAll('#blocks > div, #footnotes')].map(part => part.innerHTML).join('')");
        string whole = await page.EvaluateAsync<string>(
            "html => Object.assign(document.createElement('div'), { innerHTML: html }).innerHTML",
            new ChatRenderer().Render(CannedAnswer.Text));
        Assert.Equal(whole, streamed);

        await Expect(page.Locator("details li")).ToHaveCountAsync(2);
        await Expect(page.Locator("a[data-site='learn.microsoft.com']")).ToHaveTextAsync(["1", "The reference"]);
        await Expect(page.Locator("td br")).ToHaveCountAsync(1);
        await Expect(page.Locator("main")).ToContainTextAsync("IEnumerable<string>");
        await Expect(page.Locator("main script")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_thought_that_the_reader_unfolds_stays_so_and_citations_keep_their_brackets()
    {
        Channel<string> pieces = Channel.CreateUnbounded<string>();
        await using WebApplication server = ChatServer.Create(pieces.Reader.ReadAllAsync);
        IPage page = await VisitAsync(server);

        pieces.Writer.TryWrite("<think>\nA **sho");
        await Expect(page.Locator("details strong")).ToHaveTextAsync("sho");
        await Expect(page.Locator("details strong")).ToBeHiddenAsync();
        await page.Locator("summary").ClickAsync();

        pieces.Writer.TryWrite("rt** thought.</think>Paris [1]");
        await Expect(page.Locator("#blocks > div > p")).ToHaveTextAsync("Paris [1]");
        await Expect(page.Locator("details strong")).ToHaveTextAsync("short");
        await Expect(page.Locator("details strong")).ToBeVisibleAsync();
        pieces.Writer.Complete();
    }

    [Fact]
    public async Task Long_code_is_coloured_as_it_arrives_in_small_messages_and_can_be_copied()
    {
        Channel<string> pieces = Channel.CreateUnbounded<string>();
        await using WebApplication server = ChatServer.Create(pieces.Reader.ReadAllAsync);
        IPage page = await VisitAsync(server);
        await page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await page.EvaluateAsync(
            "window.sizes = []; answer.addEventListener('message', message => sizes.push(message.data.length))");

        string code = string.Concat(Enumerable.Range(0, 200).Select(number => $"int value{number} = {number};\n"));
        foreach (char[] piece in $"```cs\n{code}".Chunk(10))
        {
            pieces.Writer.TryWrite(new(piece));
        }

        ILocator keywords = page.Locator("pre span", new() { HasTextRegex = new("^int$") });
        await Expect(keywords).ToHaveCountAsync(200, new() { Timeout = 60_000 });
        Assert.NotEqual(await ColourAsync(page.Locator("pre")), await ColourAsync(keywords.Last));
        Assert.InRange(await page.EvaluateAsync<int>("Math.max(...sizes)"), 1, 1_000);

        await page.Locator(".copy").ClickAsync();
        Assert.Equal(code, await page.EvaluateAsync<string>("navigator.clipboard.readText()"));
        pieces.Writer.Complete();
    }

    private static Task<string> ColourAsync(ILocator element) =>
        element.EvaluateAsync<string>("element => getComputedStyle(element).color");

    private static Task<string> StillShownAsync(IPage page) =>
        page.EvaluateAsync<string>("shown.filter(element => element.isConnected).map(element => element.textContent).join(' | ')");

    private async Task<IPage> VisitAsync(WebApplication server)
    {
        IPage page = await chromium.OpenAsync("");
        await server.StartAsync(TestContext.Current.CancellationToken);
        string address = Assert.Single(server.Urls);
        Assert.StartsWith("http://127.0.0.1:", address, StringComparison.Ordinal);
        await page.Context.SetOfflineAsync(false);
        await page.GotoAsync(address);
        return page;
    }
}
