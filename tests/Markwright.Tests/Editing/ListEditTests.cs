using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class ListEditTests
{
    [Theory]
    [InlineData("1. a\n2. b\n3. c\n", "1. c\n2. b\n3. a\n")]
    [InlineData("1. a\n1. b\n1. c\n", "1. c\n1. b\n1. a\n")]
    [InlineData("10) a\n20) b\n30) c", "10) c\n20) b\n30) a")]
    [InlineData("08. a\n09. b\n10. c", "08. c\n09. b\n10. a")]
    [InlineData("9. a\n   _b_\n10. c\n    ~~~\n    d\n    ~~~", "9. c\n   ~~~\n   d\n   ~~~\n10. a\n    _b_")]
    [InlineData("*   [X] a\n      b\n*  c\nlazy\n* d", "* d\n*  c\nlazy\n*   [X] a\n      b")]
    [InlineData("> 1. a\n>\n> 2. b\n>    > c", "> 1. b\n>    > c\n>\n> 2. a")]
    public void Reordered_items_keep_their_text_and_leave_the_numbers_in_place(string source, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source).Rewrite<ListBlock>(list => list with { Items = [.. list.Items.Reverse()] }).ToMarkdown());

    [Fact]
    public void A_new_list_of_reordered_items_counts_too() => Assert.Equal(
        "1. c\n2. b\n3. a\n",
        Markdown.Parse("1. a\n2. b\n3. c\n").Rewrite<OrderedList>(list => new OrderedList([.. list.Items.Reverse()])).ToMarkdown());

    [Theory]
    [InlineData("1.  a\n2.  _b_\n3.  c\n", "1.  a\n2.  new\n3.  _b_\n4.  c\n")]
    [InlineData("1. a\n1. b\n", "1. a\n2. new\n3. b\n")]
    [InlineData("8. a\n9. b\n\n   * c\n     d\n", "8. a\n\n9. new\n\n10. b\n\n    * c\n      d\n")]
    [InlineData("01. a\n02. b\n", "01. a\n02. new\n03. b\n")]
    public void One_call_renumbers_after_an_insertion(string source, string expected) => Assert.Equal(
        expected,
        Markdown.Parse(source).Rewrite<OrderedList>(list => (list with { Items = list.Items.Insert(1, "new") }).Renumber()).ToMarkdown());

    [Fact]
    public void A_list_that_loses_its_only_blank_line_stays_loose_and_keeps_its_items() => Assert.Equal(
        "*   _a_\n\n*   b\n",
        Markdown.Parse("*   _a_\n*   b\n\n*   c\n")
            .Rewrite<ListBlock>(list => list with { Items = list.Items.RemoveAt(2) })
            .ToMarkdown());

    [Fact]
    public void An_item_that_would_be_misread_is_rewritten_alone() => Assert.Equal(
        "-   a\n\n-   ***\n",
        Markdown.Parse("-   a\n\n-   b\n\n    ---\n")
            .Rewrite<Paragraph>(paragraph => paragraph.ToPlainText() == "b" ? null : paragraph)
            .ToMarkdown());

    [Fact]
    public void A_list_that_counts_up_is_the_same_instance()
    {
        OrderedList list = Markdown.Parse("3. a\n4. b").Descendants<OrderedList>().Single();
        Assert.Same(list, list.Renumber());
    }

    [Fact]
    public void An_item_without_a_number_counts() =>
        Assert.Equal(
            "1. a\n2. b",
            Markdown.Parse("1. a\n7. b").Rewrite<ListItem>(item => item with { Number = null }).ToMarkdown());

    [Fact]
    public void A_definition_list_keeps_its_other_entries()
    {
        MarkdownOptions options = new() { Flavor = MarkdownFlavor.GitHub with { DefinitionLists = true } };
        Document document = Markdown.Parse("_a_\n:   b\n\n\nc\n:\td\n", options).Rewrite<DefinitionList>(list => list with
        {
            Items = list.Items.Add(new DefinitionTerm("e"), new DefinitionDescription("f")),
        });
        Assert.Equal("_a_\n:   b\n\n\nc\n:\td\n\ne\n:   f\n", document.ToMarkdown());
    }
}
