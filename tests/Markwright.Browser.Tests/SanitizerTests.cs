using Markwright.Html;
using Microsoft.Playwright;

namespace Markwright.Browser.Tests;

public class SanitizerTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string[] Comments = [.. TagSoup.Generate(1500).Select(markdown => Markdown.ToHtml(markdown, new()
    {
        Flavor = MarkdownFlavor.GitHub with { Containers = true, IndentedContainers = true, WikiLinks = true, Mark = true },
        Html = new() { RawHtml = RawHtml.Sanitize },
    }))];

    [Fact]
    public async Task Each_comment_stays_inside_its_element_with_just_the_tags_that_were_written()
    {
        IPage page = await OpenCommentsAsync();

        string[] built = await page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('body > ul > li > div')].map(comment => comment.innerHTML)");

        Assert.Equal(Comments.Select(TagSoup.TagsOf), built.Select(TagSoup.TagsOf));
    }

    [Fact]
    public async Task No_script_runs_and_no_name_of_the_page_is_replaced()
    {
        IPage page = await OpenCommentsAsync();

        string[] faults = await page.EvaluateAsync<string[]>("""
            () => {
              const faults = "ran" in window || typeof document.cookie != "string" ? ["The page was changed."] : [];
              for (const element of document.querySelectorAll("body *")) {
                const urls = ["href", "src", "cite"].filter(name => element.hasAttribute(name)).map(name => element.getAttribute(name));
                const schemes = urls.map(url => URL.parse(url, "https://page.example")?.protocol ?? "https:");
                const isActive = element.getAttributeNames().some(name => name.startsWith("on") || name == "style");
                const isForbidden = element.matches("script, style, form, iframe, svg, math");
                if (isActive || isForbidden || schemes.some(scheme => !/^https?:$/.test(scheme))) {
                  faults.push(element.outerHTML);
                }
              }
              return faults;
            }
            """);

        Assert.Empty(faults);
    }

    private Task<IPage> OpenCommentsAsync() => chromium.OpenAsync(
        $"""<!DOCTYPE html><meta charset="utf-8"><ul>{string.Concat(Comments.Select(html => $"<li><div>{html}</div></li>"))}</ul>""");
}
