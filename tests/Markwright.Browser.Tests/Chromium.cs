using Microsoft.Playwright;

namespace Markwright.Browser.Tests;

/// <summary>The system's Chromium, found on the PATH or in the variable CHROMIUM. Without it tests are skipped, except in CI.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const string Missing = "Chromium is not on the PATH, and the variable CHROMIUM does not name it.";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("markwright-pages-");
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async ValueTask InitializeAsync()
    {
        if (Find() is { } path)
        {
            _playwright = await Playwright.CreateAsync();
            _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] });
        }
    }

    /// <summary>Opens the HTML from a local file, with the network off.</summary>
    public async Task<IPage> OpenAsync(string html, BrowserNewContextOptions? options = null)
    {
        Needs.Tool(_browser is not null, Missing);
        string file = Path.Combine(_folder.FullName, Guid.NewGuid() + ".html");
        await File.WriteAllTextAsync(file, html, TestContext.Current.CancellationToken);
        IBrowserContext context = await _browser.NewContextAsync(new(options ?? new()) { Offline = true });
        IPage page = await context.NewPageAsync();
        await page.GotoAsync(new Uri(file).AbsoluteUri);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? default);
        _playwright?.Dispose();
        _folder.Delete(recursive: true);
    }

    private static string? Find() => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "chromium", "chromium-browser", "chromium.exe" }, Path.Combine)
        .Prepend(Environment.GetEnvironmentVariable("CHROMIUM"))
        .FirstOrDefault(File.Exists);
}
