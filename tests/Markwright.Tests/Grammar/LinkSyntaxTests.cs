using Markwright.Syntax;

namespace Markwright.Tests.Grammar;

public class LinkSyntaxTests
{
    [Theory]
    [InlineData("a \t b", " A\nB ", true)]
    [InlineData("ﬃ", "FFI", true)]
    [InlineData("ΣΑΣ", "σας", true)]
    [InlineData("𐐀", "𐐨", true)]
    [InlineData("\u212A", "k", true)]
    [InlineData("ı", "I", false)]
    [InlineData("é", "e\u0301", false)]
    [InlineData("a\u00A0b", "a b", false)]
    [InlineData("\\!", "!", false)]
    public void Labels_match_after_full_case_folding(string defined, string used, bool matches) =>
        Assert.Equal(matches, Has(NodeKind.ReferenceLink, $"[{used}]\n\n[{defined}]: u"));

    [Theory]
    [InlineData(999, true)]
    [InlineData(1000, false)]
    public void A_label_has_at_most_999_characters(int length, bool isLabel) => Assert.Equal(isLabel, Has(NodeKind.LinkDefinition, $"[{new string('a', length)}]: u"));

    [Fact]
    public void Each_of_many_labels_finds_its_own_definition()
    {
        string[] labels = [.. Enumerable.Range(0, 1000).Select(index => $"r{index}")];
        string markdown = string.Concat(labels.Select(label => $"[{label}]\n\n[{label}]: {label}\n\n"));
        Assert.Equal(labels, Markdown.Read(markdown).Where(e => e is { Kind: NodeKind.ReferenceLink, Type: Markwright.Events.EventType.Start }).Select(e => e.Url.ToString()));
    }

    [Theory]
    [InlineData(32, true)]
    [InlineData(33, false)]
    public void Parentheses_nest_32_deep_in_a_destination(int depth, bool isLink) =>
        Assert.Equal(isLink, Has(NodeKind.Link, $"[a]({new string('(', depth)}{new string(')', depth)})"));

    [Theory]
    [InlineData(32, true)]
    [InlineData(33, false)]
    public void A_scheme_has_at_most_32_characters(int length, bool isLink) => Assert.Equal(isLink, Has(NodeKind.Autolink, $"<{new string('a', length)}:b>"));

    private static bool Has(NodeKind kind, string markdown) => Markdown.Read(markdown).Any(e => e.Kind == kind);
}
