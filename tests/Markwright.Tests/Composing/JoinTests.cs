using Markwright.Syntax;

namespace Markwright.Tests.Composing;

public class JoinTests
{
    [Fact]
    public void Labels_that_clash_are_changed() => Assert.Equal(
        """
        [docs] a[^1]

        [docs]: /a

        [^1]: A

        [Docs][Docs-3] b[^2] [docs-2]

        [Docs-3]: /b
        [docs-2]: /c

        [^2]: B

        """,
        Join("[docs] a[^1]\n\n[docs]: /a\n\n[^1]: A\n", "[Docs] b[^1] [docs-2]\n\n[Docs]: /b\n[docs-2]: /c\n\n[^1]: B\n").ToMarkdown());

    [Fact]
    public void A_link_that_is_defined_alike_is_defined_once() =>
        Assert.Equal("[a]\n\n[a]: /u\n\n[A]\n", Join("[a]\n\n[a]: /u\n", "[A]\n\n[A]: /u\n").ToMarkdown());

    [Theory]
    [InlineData("[a] b[^1]\n", "[a]: /u\n\n[^1]: c\n")]
    [InlineData("[a]: /u\n\n[^1]: c\n", "[a] b[^1]\n")]
    public void Brackets_that_were_text_stay_text(string first, string second) =>
        Assert.Equal("<p>[a] b[^1]</p>\n", Markdown.ToHtml(Join(first, second).ToMarkdown()));

    [Fact]
    public void A_reference_with_a_fallback_is_not_captured() => Assert.Equal(
        "[a](/own)\n\n[a]: /other\n",
        Markdown.Join(new Document(new ReferenceLink("a") { Fallback = new("/own") }), Markdown.Parse("[a]: /other")).ToMarkdown());

    [Fact]
    public void Only_the_first_keeps_its_front_matter() =>
        Assert.Equal("---\na: 1\n---\n\nx\n\ny\n", Join("---\na: 1\n---\n\nx\n", "---\na: 2\n---\n\ny\n").ToMarkdown());

    [Fact]
    public void No_documents_make_an_empty_one() => Assert.Empty(Markdown.Join().Blocks);

    [Fact]
    public void Many_documents_keep_their_own_links()
    {
        int[] numbers = [.. Enumerable.Range(0, 200)];
        Document book = Markdown.Parse(Markdown.Join(numbers.Select(n => Markdown.Parse($"[a]\n\n[a]: /{n}\n"))).ToMarkdown());
        Assert.Equal(numbers.Select(n => $"/{n}"), book.Descendants<Reference>().Select(link => book.FindDefinition(link.Label)!.Url));
        Assert.Empty(book.Validate(checkLabels: true));
    }

    [Fact]
    public void Validate_reports_labels_when_asked()
    {
        Document document = new(
            new Paragraph(new ReferenceLink("a"), new ReferenceLink("b"), new FootnoteReference("a")),
            new LinkDefinition("a", "/1"),
            new LinkDefinition("A", "/2"));
        Assert.Empty(document.Validate());
        Assert.Equal(
            [
                (ErrorCodes.UndefinedLabel, "Document/Paragraph[0]/ReferenceLink[1]"),
                (ErrorCodes.UndefinedLabel, "Document/Paragraph[0]/FootnoteReference[2]"),
                (ErrorCodes.DuplicateLabel, "Document/LinkDefinition[2]"),
            ],
            document.Validate(checkLabels: true).Select(problem => (problem.Code, problem.Path)));
    }

    [Fact]
    public void Validate_finds_the_references_that_were_read_as_text() => Assert.Equal(
        ["[b] is not defined.", "[c] is not defined.", "[^d] is not defined."],
        Markdown.Parse("[*a*][b] [c][] [^d] [e] \\[^f] [g]\\[h] `[i][j]`").Validate(checkLabels: true).Select(problem => problem.Reason));

    private static Document Join(string first, string second) => Markdown.Join(Markdown.Parse(first), Markdown.Parse(second));
}
