using System.Threading.Channels;
using Chat;
using Microsoft.AspNetCore.Builder;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Markwright.Browser.Tests;

public class ChatTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task Finished_blocks_are_not_replaced_unless_a_definition_changes_them()
    {
        Channel<string> pieces = Channel.CreateUnbounded<string>();
        await using WebApplication server = ChatServer.Create(pieces.Reader.ReadAllAsync);
        IPage page = await VisitAsync(server);

        pieces.Writer.TryWrite("# Title\n\nFirst.\n\nSee [docs].\n\nUse **bol");
        await Expect(page.Locator("strong")).ToHaveTextAsync("bol");
        await page.EvaluateAsync("window.shown = [...document.querySelectorAll('#blocks h1, #blocks p')]");

        pieces.Writer.TryWrite("d** text.\n\n- a\n");
        await Expect(page.Locator("li")).ToHaveTextAsync("a");
        Assert.Equal("Title | First. | See [docs].", await StillShownAsync(page));

        pieces.Writer.TryWrite("\n[docs]: /docs\n");
        pieces.Writer.Complete();
        await Expect(page.Locator("main")).ToHaveAttributeAsync("aria-busy", "false");
        await Expect(page.Locator("a")).ToHaveAttributeAsync("href", "/docs");
        Assert.Equal("Title | First.", await StillShownAsync(page));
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
            Markdown.ToHtml(CannedAnswer.Text));
        Assert.Equal(whole, streamed);
    }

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
