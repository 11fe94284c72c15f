using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class PulldownTests
{
    private const string TopLevelOnly = "As on GitHub, an admonition stands only at the top level.";
    private const string MathBesideLetter = "As on GitHub, no math opens after a letter or digit, or closes before one.";
    private const string LinksAndTagsWin = "As on GitHub, links and tags win over math.";
    private const string BracesBalance = "Braces must balance. The example shows pulldown-cmark losing count of them.";

    /// <summary>The examples that are read differently on purpose. docs/syntax.md lists the same reasons.</summary>
    private static readonly Dictionary<string, string> Differences = new()
    {
        ["blockquotes-tags 10"] = TopLevelOnly,
        ["blockquotes-tags 12"] = TopLevelOnly,
        ["blockquotes-tags 13"] = TopLevelOnly,
        ["blockquotes-tags 14"] = TopLevelOnly,
        ["blockquotes-tags 15"] = TopLevelOnly,
        ["blockquotes-tags 16"] = TopLevelOnly,
        ["blockquotes-tags 17"] = TopLevelOnly,
        ["footnotes 16"] = "As on GitHub, the first brackets of [a][^b] are text.",
        ["heading-attrs 40"] = "CommonMark trims a tab from the end of a heading.",
        ["math 4"] = MathBesideLetter,
        ["math 5"] = LinksAndTagsWin,
        ["math 11"] = MathBesideLetter,
        ["math 13"] = MathBesideLetter,
        ["math 17"] = "As on GitHub, a dollar inside a code span closes no math.",
        ["math 24"] = MathBesideLetter,
        ["math 25"] = MathBesideLetter,
        ["math 26"] = "As on GitHub, the backticks of $`y`$ are delimiters.",
        ["math 33"] = MathBesideLetter,
        ["math 37"] = LinksAndTagsWin,
        ["math 45"] = BracesBalance,
        ["math 47"] = BracesBalance,
        ["metadata-blocks 3"] = "As in Jekyll and remark, front matter may be empty.",
        ["metadata-blocks 4"] = "As in Jekyll and remark, blank lines may come before the first key.",
        ["metadata-blocks 6"] = "As on GitHub, front matter stands only at the top.",
    };

    public static TheoryData<string> Names => [.. SpecExamples.PulldownNames];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_example_has_the_same_structure_unless_it_is_listed(string name) =>
        Assert.All(SpecExamples.Pulldown(name), example =>
        {
            string actual = ComparableHtml.Of(PulldownHtml.Render(example.Markdown, new() { Flavor = example.Flavor }));
            bool isListed = Differences.TryGetValue(example.Name, out string? reason);
            Assert.True(
                (actual != ComparableHtml.Of(example.Html)) == isListed,
                isListed ? $"{example.Name} no longer differs: {reason}" : $"{example.Name}\n{example.Markdown}\nexpected {ComparableHtml.Of(example.Html)}\nbut got  {actual}");
        });

    [Fact]
    public void Every_admonition_example_holds_for_a_callback_that_accepts_nested_ones() =>
        Assert.All(SpecExamples.Pulldown("blockquotes-tags"), example => Assert.Equal(
            ComparableHtml.Of(example.Html),
            ComparableHtml.Of(PulldownHtml.Render(example.Markdown, new() { Flavor = example.Flavor, Callbacks = new NestedAdmonitions() }))));

    private sealed class NestedAdmonitions : ParserCallbacks
    {
        public override Admonition? ReadAdmonition(ReadOnlySpan<char> tag, ReadOnlySpan<char> rest, bool isNested) => base.ReadAdmonition(tag, rest, isNested: false);
    }
}
