using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

public class WalkingTests
{
    [Fact]
    public void Any_node_gives_its_children()
    {
        Assert.Equal<NodeList<Node>>([new Text("a"), new Strong("b")], new Paragraph("a", new Strong("b")).Children());
        Assert.Empty(new Text("a").Children());
    }

    [Fact]
    public void A_walk_knows_the_ancestors_and_they_stay_valid()
    {
        var found = Markdown.Parse("> - *a*\n>\n> b\n\nc").DescendantsWithAncestors<Text>().ToList();
        Assert.Equal(
            ["Emphasis Paragraph ListItem BulletList BlockQuote Document", "Paragraph BlockQuote Document", "Paragraph Document"],
            found.Select(text => Names(text.Ancestors)));
    }

    [Fact]
    public void A_word_is_linked_unless_it_is_in_a_link_or_a_heading()
    {
        Document linked = Markdown.Parse("# Git\n\nGit  and *Git*, [Git](/x)").RewriteMany<Text>((text, ancestors) =>
            ancestors.Any(node => node is Link or Heading) ? [text] : text.ReplaceAll("Git", new Link("/git", "Git")));
        Assert.Equal("# Git\n\n[Git](/git)  and *[Git](/git)*, [Git](/x)", linked.ToMarkdown());
    }

    [Fact]
    public void A_rewrite_gives_the_ancestors_that_a_walk_gives()
    {
        Document document = Markdown.Parse("> - *a* b\n> - c\n\n*d*");
        List<string> seen = [];
        document.Rewrite<Text>((text, ancestors) =>
        {
            seen.Add(Names(ancestors));
            return new Text("x");
        });
        Assert.Equal(document.DescendantsWithAncestors<Text>().Select(text => Names(text.Ancestors)), seen);
    }

    [Fact]
    public void Equal_nodes_have_their_own_ancestors_and_headings()
    {
        Document document = Markdown.Parse("x\n\n# A\n\n> # Quoted\n>\n> x\n\nx\n\n## B\n\n- x\n\n## C");
        Text[] texts = [.. document.Descendants<Text>().Where(text => text.Value == "x")];
        Assert.Equal([null, "Quoted", "A", "B"], texts.Select(text => document.HeadingOf(text)?.ToPlainText()));
        Assert.Equal("Paragraph ListItem BulletList Document", Names(document.AncestorsOf(texts[3])));
        Assert.Equal("A", document.HeadingOf(document.Blocks[^1])!.ToPlainText());
        Assert.Throws<ArgumentException>(() => document.HeadingOf(new Text("x")));
    }

    [Fact]
    public void Any_node_can_be_rewritten()
    {
        Paragraph paragraph = new("a", new Strong("a"));
        Assert.Equal(new Paragraph("b", new Strong("b")), paragraph.Rewrite<Text>(_ => new Text("b")));
        Assert.Equal<NodeList<Inline>>(["a"], paragraph.Replace(paragraph.Inlines[1]).Inlines);
    }

    private static string Names(IEnumerable<Node> nodes) => string.Join(' ', nodes.Select(node => node.GetType().Name));
}
