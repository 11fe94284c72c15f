using Markwright.Html;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Extensions;

/// <summary>The examples with which Markdig and pulldown-cmark describe the syntax that GitHub lacks.</summary>
public class ExtensionExampleTests
{
    private const string SpoilerIsADiv = "A container is a div whatever its name, and its title a paragraph.";
    private const string NeedsAName = "A container needs a name or attributes.";
    private const string NoInlineContainers = "There are no inline containers.";

    /// <summary>The examples that are read differently on purpose. docs/syntax.md lists the same reasons.</summary>
    private static readonly Dictionary<string, string> Differences = new()
    {
        ["pulldown-containers 1"] = SpoilerIsADiv,
        ["pulldown-containers 2"] = SpoilerIsADiv,
        ["pulldown-containers 3"] = SpoilerIsADiv,
        ["pulldown-containers 4"] = SpoilerIsADiv,
        ["pulldown-containers 5"] = SpoilerIsADiv,
        ["pulldown-containers 6"] = SpoilerIsADiv,
        ["pulldown-containers 7"] = SpoilerIsADiv,
        ["pulldown-containers 10"] = SpoilerIsADiv,
        ["pulldown-super-sub 14"] = "As in Markdig, raised punctuation may follow a space.",
        ["pulldown-wiki-links 16"] = "A wiki link with an empty text shows its target.",
        ["markdig-emphasis 6"] = "As in pulldown-cmark, raised punctuation may follow a letter.",
        ["markdig-containers 2"] = NeedsAName,
        ["markdig-containers 4"] = "A paragraph in a container keeps its tags in a tight list.",
        ["markdig-containers 7"] = NoInlineContainers,
        ["markdig-containers 8"] = NoInlineContainers,
        ["markdig-containers 9"] = NoInlineContainers,
        ["markdig-attributes 2"] = "Attributes above a fence go to its pre element.",
    };

    public static TheoryData<string> Names => [.. SpecExamples.ExtensionNames];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_example_renders_the_same_unless_it_is_listed(string name)
    {
        IReadOnlyList<SpecExample> examples = SpecExamples.Extension(name);
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            MarkdownOptions options = new() { Flavor = example.Flavor, Html = new() { RawHtml = RawHtml.Allow } };
            string actual = ComparableHtml.Of(Markdown.ToHtml(example.Markdown, options));
            string expected = ComparableHtml.Of(example.Html);
            if (Differences.TryGetValue(example.Name, out string? reason))
            {
                Assert.True(actual != expected, $"{example.Name} no longer differs: {reason}");
            }
            else
            {
                Assert.True(actual == expected, $"{example.Markdown}expected {expected}\nbut got  {actual}");
            }
        });
    }
}
