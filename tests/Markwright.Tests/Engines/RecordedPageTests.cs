using System.Text.Json;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Engines;

/// <summary>
/// Holds the writer to the output that the real engines have judged. After changing a row, add a page for it to
/// <c>Pages</c> and run <c>scripts/engines/record.py</c>.
/// </summary>
public class RecordedPageTests
{
    private static readonly WriterOptions Narrow = new() { Wrap = Wrapping.Column, WrapColumn = 16 };

    private static readonly Dictionary<SiteEngine, Case[]> Cases = SiteEngine.All.ToDictionary(engine => engine, Read);

    public static TheoryData<string> Engines => [.. SiteEngine.All.Select(engine => engine.Name)];

    [Theory]
    [MemberData(nameof(Engines))]
    public void Each_page_comes_out_as_its_engine_has_seen_it(string name)
    {
        SiteEngine engine = MarkdownFlavor.FromName(name).Engine!;
        Assert.NotEmpty(Cases[engine]);
        Assert.All(Cases[engine], one => Assert.Equal(one.Recorded, one.Write(engine.Flavor)));
    }

    /// <summary>A row that several engines list needs a page in only one of them.</summary>
    [Fact]
    public void Each_row_has_a_page_that_would_change_without_it()
    {
        List<string> untested = SiteEngine.All
            .SelectMany(EngineRows.Of, (engine, row) => (Engine: engine, Row: row))
            .GroupBy(use => EngineRows.NameOf(use.Row))
            .Where(uses => !uses.Any(use => Matters(use.Row, use.Engine)))
            .Select(uses => $"{uses.First().Engine}: {uses.Key}")
            .ToList();

        Assert.True(untested is [], string.Join('\n', untested));
    }

    private static Case[] Read(SiteEngine engine)
    {
        string path = Path.Combine(Repository.Root, "tests", "Markwright.Tests", "Engines", "Pages", $"{engine}.json");
        return JsonSerializer.Deserialize<Case[]>(File.ReadAllText(path), JsonSerializerOptions.Web)!;
    }

    private static bool Matters(object row, SiteEngine engine)
    {
        MarkdownFlavor flavor = EngineRows.Without(row, engine).Flavor;
        return Cases[engine].Any(one => !one.Recorded.SequenceEqual(one.Write(flavor)));
    }

    private sealed record Case(
        string? Page, string? Formatted, string? Wrapped, string? Text, string? Code, string? Written)
    {
        public string?[] Recorded => Page is null ? [Written] : [Formatted, Wrapped];

        public string?[] Write(MarkdownFlavor flavor)
        {
            MarkdownOptions options = new() { Flavor = flavor };
            if (Page is not null)
            {
                return [Markdown.Format(Page, options), Markdown.Format(Page, options with { Writer = Narrow })];
            }

            Document built = Code is null
                ? new(new Paragraph(Text))
                : new(new Paragraph("Run ", new InlineCode(Code)), new CodeBlock(Code));
            return [built.ToMarkdown(options)];
        }
    }
}
