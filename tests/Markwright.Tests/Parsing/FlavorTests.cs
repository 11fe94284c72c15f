namespace Markwright.Tests.Parsing;

public class FlavorTests
{
    private static readonly MarkdownFlavor None = MarkdownFlavor.CommonMark;

    private static readonly Dictionary<string, (MarkdownFlavor Flavor, string Markdown, string Sign)> Switches = new()
    {
        ["tables"] = (None with { Tables = true }, "a|b\n-|-", "Table("),
        ["strikethrough"] = (None with { Strikethrough = true }, "~~a~~", "Strikethrough("),
        ["tasks"] = (None with { TaskLists = true }, "- [x] a", "ListItem[done]"),
        ["autolinks"] = (None with { ExtendedAutolinks = true }, "www.a.b http://a.b a@b.c", "Autolink["),
        ["footnotes"] = (None with { Footnotes = true }, "[^a]\n\n[^a]: b", "Footnote"),
        ["math"] = (None with { Math = true }, "$a$\n\n$$\nb\n$$", "Math"),
        ["admonitions"] = (None with { Admonitions = true }, "> [!NOTE]", "Admonition["),
        ["front matter"] = (None with { FrontMatter = true }, "---\na\n---", "FrontMatter["),
        ["heading attributes"] = (None with { HeadingAttributes = true }, "# a {#b}", "id=b"),
        ["definition lists"] = (None with { DefinitionLists = true }, "a\n: b", "DefinitionList("),
    };

    public static TheoryData<string> Names => [.. Switches.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_switch_turns_on_its_own_syntax_and_no_other(string name) =>
        Assert.Equal([name], Recognised(new() { Flavor = Switches[name].Flavor }));

    [Fact]
    public void Presets_are_sets_of_switches()
    {
        string[] gfm = ["tables", "strikethrough", "tasks", "autolinks"];
        Assert.Empty(Recognised(new() { Flavor = MarkdownFlavor.CommonMark }));
        Assert.Equal(gfm, Recognised(new() { Flavor = MarkdownFlavor.Gfm }));
        Assert.Equal([.. gfm, "footnotes", "math", "admonitions", "front matter"], Recognised(MarkdownOptions.Default));
    }

    private static string[] Recognised(MarkdownOptions options) =>
        [.. Switches.Where(pair => Outline.Of(pair.Value.Markdown, options).Contains(pair.Value.Sign, StringComparison.Ordinal)).Select(pair => pair.Key)];
}
