using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

public class FindLinksTests
{
    [Fact]
    public void Every_spelling_is_found_with_its_target()
    {
        Document page = Markdown.Parse(
            "[![a][i]](/b 't') <c@d.e> www.f.g [[H]] ![[j.png]] [none]\n\n[i]: /i.png 'I'",
            new() { Flavor = MarkdownFlavor.GitHub with { WikiLinks = true } });

        (string, string?, bool)[] expected =
        [
            ("/b", "t", false), ("/i.png", "I", true), ("mailto:c@d.e", null, false), ("http://www.f.g", null, false),
            ("H", null, false), ("j.png", null, true),
        ];
        Assert.Equal(expected, page.FindLinks().Select(link => (link.Url, link.Title, link.IsImage)));
    }

    [Fact]
    public void A_part_of_a_document_finds_the_definitions_elsewhere_in_it()
    {
        Document page = Markdown.Parse("![a]\n\n[b](/b)\n\n[a]: /a.png");
        ReferenceImage image = page.Descendants<ReferenceImage>().Single();

        Assert.Same(image, Assert.Single(page.Blocks[0].FindLinks()).Node);
        Assert.Equal("/a.png", Assert.Single(image.FindLinks()).Url);
    }

    [Fact]
    public void A_reference_without_a_definition_is_no_link() =>
        Assert.Empty(new Paragraph(new ReferenceLink("a", "b")).FindLinks());
}
