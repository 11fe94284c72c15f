using Markwright.Html;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Html;

/// <summary>Text is mostly rendered without events, and must give the bytes that its events give.</summary>
public class DirectHtmlTests
{
    private static readonly HtmlOptions[] Variants =
    [
        new(),
        new() { RawHtml = RawHtml.Allow, HeadingIds = true, Compact = true },
        new() { RawHtml = RawHtml.Escape, LineNumbers = true, ExtraAttributes = [new("p", "dir", "auto"), new("code", "a")] },
    ];

    [Fact]
    public void Any_text_in_any_syntax_renders_as_its_events_do() => Seeded.Check(Soup.Texts(4000).Index(), sample =>
        Fault(sample.Item, Syntaxes.All[sample.Index % Syntaxes.All.Length] with { Html = Variants[sample.Index / 7 % Variants.Length] }));

    [Fact]
    public void A_text_of_many_batches_renders_as_its_events_do() => Seeded.Check(Variants, html =>
        Fault(string.Concat(Enumerable.Repeat("a *b ![**c**](d) `e`*[^f]\n\n[^f]: *g*\n\n- h\n\n", 3000)), new() { Html = html }));

    private static string? Fault(string text, MarkdownOptions options) =>
        Markdown.ToHtml(text, options) == Markdown.Read(text, options).ToHtml(options) ? null : Seeded.Quote(text);
}
