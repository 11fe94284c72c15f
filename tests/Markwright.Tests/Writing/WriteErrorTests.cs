using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class WriteErrorTests
{
    public static TheoryData<Block, string, string, string> Faults => new()
    {
        { new BulletList(new ListItem(new Heading(7, "a")), "b"), ErrorCodes.InvalidHeadingLevel, "BulletList[1]/Item[0]/Heading", "- ###### a\n- b\n" },
        { new Paragraph(new InlineCode("a\nb")), ErrorCodes.NewlineInCode, "Paragraph[1]/InlineCode", "`a b`\n" },
        { new Paragraph(new Autolink("ab:c\nd")), ErrorCodes.NewlineInAutolink, "Paragraph[1]/Autolink", "<ab:cd>\n" },
        { new LinkDefinition("a\nb", "/u"), ErrorCodes.NewlineInLabel, "LinkDefinition[1]", "[a b]: /u\n" },
        { new LinkDefinition("a]", "/u"), ErrorCodes.InvalidLabel, "LinkDefinition[1]", "[a-]: /u\n" },
        { new FootnoteDefinition("a b", "c"), ErrorCodes.InvalidLabel, "FootnoteDefinition[1]", "[^a-b]: c\n" },
        { new Paragraph(new Link("/a", new Link("/b", "c"))), ErrorCodes.NestedLink, "Paragraph[1]/Link/Link", "[c](/a)\n" },
        { new Table(new TableRow("a", "b"), new TableRow("c")), ErrorCodes.RaggedTable, "Table[1]/Row[1]", "| a   | b   |\n| --- | --- |\n| c   |     |\n" },
        { new Paragraph(new HtmlElement("a b", "c")), ErrorCodes.InvalidTagName, "Paragraph[1]/HtmlElement", "c\n" },
        { new Paragraph(new HtmlElement("b", "c") { Attributes = [new("x y")] }), ErrorCodes.InvalidAttributeName, "Paragraph[1]/HtmlElement", "<b>c</b>\n" },
        { new OrderedList("a") { Start = -1 }, ErrorCodes.InvalidListNumber, "OrderedList[1]", "0. a\n" },
        { new FrontMatter("a"), ErrorCodes.InvalidStructure, "FrontMatter[1]", "```yaml\na\n```\n" },
        { new BlockQuote(new Stranger()), ErrorCodes.UnknownNode, "BlockQuote[1]/Stranger", ">\n" },
    };

    [Theory]
    [MemberData(nameof(Faults), DisableDiscoveryEnumeration = true)]
    public void A_fault_is_thrown_listed_or_repaired(Block block, string code, string path, string repaired)
    {
        Document document = new("first", block);
        MarkdownWriteException thrown = Assert.Throws<MarkdownWriteException>(() => document.ToMarkdown());
        Assert.Equal((code, "Document/" + path), (thrown.Code, thrown.Path));

        MarkdownProblem problem = new(code, thrown.Reason, "Document/" + path);
        Assert.Equal([problem], document.Validate());

        List<MarkdownProblem> warnings = [];
        Assert.Equal("first\n\n" + repaired, document.ToMarkdown(new() { Writer = new() { Lenient = true, OnWarning = warnings.Add } }));
        Assert.Equal([problem], warnings);
    }

    [Fact]
    public void Validation_lists_every_problem() => Assert.Equal(
        [ErrorCodes.InvalidHeadingLevel, ErrorCodes.NewlineInCode],
        new Document(new Heading(0, "a"), new Paragraph(new InlineCode("\n"))).Validate().Select(problem => problem.Code));

    [Fact]
    public void Context_keeps_the_code_the_place_and_the_cause()
    {
        MarkdownWriteException cause = new("my-code", "Too long.") { Path = "Document" };
        MarkdownWriteException wider = cause.WithContext("Chapter 2");
        Assert.Equal(("my-code", "Chapter 2: Too long. (at Document)", cause), (wider.Code, wider.Message, wider.InnerException));
    }

    private sealed record Stranger : Block;
}
