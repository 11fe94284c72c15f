using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

/// <summary>Parts that each define a label keep their own links, however they are put together.</summary>
public class LabelScopeTests
{
    private static readonly Document First = Markdown.Parse("[d]\n\n[d]: /1\n");
    private static readonly Document Second = Markdown.Parse("[d]\n\n[d]: /2\n");

    [Fact]
    public void Documents_in_a_document_are_joined() =>
        Assert.Equal(Markdown.Join(First, Second), new Document(First, Second));

    [Fact]
    public void Parts_keep_their_links_in_any_container()
    {
        Document built = new(new ReferenceLink("d"), new LinkDefinition("d", "/2"));
        Details[] details = [new("a", First), new("b", built)];
        Document[] documents =
        [
            new(First, built),
            new(First.Blocks, Second.Blocks),
            new(First.Blocks[0], Second.Blocks, First.Blocks[1]),
            new(details[0], details[1]),
            new([.. details]),
            new(details[0], new ReferenceLink("d"), new LinkDefinition("d", "/2")),
            new(new BlockQuote(First, Second)),
            new(new BulletList(new ListItem(First), new ListItem(built))),
            Markdown.Template($"{details[0]}\n\n{details[1]}"),
            Markdown.Template($"{details}"),
            Markdown.Template($"- {new[] { First, built }}"),
        ];
        Assert.All(documents, document => Assert.Equal(["/1", "/2"], TargetsOf(document)));
    }

    [Fact]
    public void Footnotes_are_kept_apart_too()
    {
        Document joined = new(Markdown.Parse("a[^1]\n\n[^1]: A\n"), Markdown.Parse("b[^1]\n\n[^1]: B\n"));
        Assert.Equal("a[^1]\n\n[^1]: A\n\nb[^2]\n\n[^2]: B\n", joined.ToMarkdown());
    }

    [Fact]
    public void Within_one_text_the_first_definition_still_counts()
    {
        Document parsed = Markdown.Parse("> [d]\n>\n> [d]: /1\n\n- [d]\n\n  [d]: /2\n");
        Assert.Equal(["/1", "/1"], TargetsOf(new Document("Title", parsed.Blocks)));
        Assert.Equal(["/1", "/1"], TargetsOf(new Document("Title", parsed)));
    }

    [Fact]
    public void A_part_may_use_what_another_defines() =>
        Assert.Equal(["/1", "/1"], TargetsOf(new Document(new Details("a", new ReferenceLink("d")), First)));

    private static IEnumerable<string> TargetsOf(Document document)
    {
        Document read = Markdown.Parse(document.ToMarkdown());
        return read.Descendants<Reference>().Select(link => read.FindDefinition(link.Label)!.Url);
    }
}
