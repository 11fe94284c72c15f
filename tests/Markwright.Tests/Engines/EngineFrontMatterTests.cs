using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Tests.Engines;

public class EngineFrontMatterTests
{
    public static TheoryData<string, string> Pages => new()
    {
        { "hugo", "\n \n---\ndraft: true\n---\n\nBody\n" },
        { "hugo", "\r\n+++\r\ndraft = true\r\n+++\r\n\r\nBody\r\n" },
        { "vitepress", "---yaml\ndraft: true\n---\n\nBody\n" },
        { "docusaurus", "--- json\n{ \"draft\": true }\n---\n\nBody\n" },
    };

    [Theory]
    [MemberData(nameof(Pages))]
    public void What_the_engine_takes_for_front_matter_is_not_published(string engine, string page)
    {
        Assert.Equal("<p>Body</p>\n", Markdown.ToHtml(page, For(engine)));
        Assert.Contains("draft", Markdown.ToHtml(page), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void It_keeps_its_spelling_when_formatted_or_edited(string engine, string page)
    {
        Document edited = Markdown.Parse(page, For(engine))
            .Rewrite<FrontMatter>(matter => matter with { Value = Publish(matter.Value) });

        Assert.Equal(page, Markdown.Format(page, For(engine)));
        Assert.Equal(Publish(page), edited.ToMarkdown());

        static string Publish(string text) => text.Replace("true", "false", StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    [InlineData("hugo", "a\n\n---\nb: c\n---\n\nd\n")]
    [InlineData("hugo", "\n---\n# a\n\nb c\n\nd\n\n---\n\ne\n")]
    public void A_page_that_arrives_in_pieces_reads_as_the_whole(string engine, string page)
    {
        IncrementalDocument growing = new(For(engine));
        foreach (char character in page)
        {
            growing.Append(character.ToString());
        }

        growing.Complete();

        Assert.Equal(Markdown.ToHtml(page, For(engine)), string.Concat(growing.Blocks.Select(block => block.Html)));
    }

    [Fact]
    public void Text_at_the_top_does_not_become_a_named_fence()
    {
        Document document = new(new Paragraph("---yaml"), new ThematicBreak());

        Assert.Equal("\\---yaml\n\n---\n", document.ToMarkdown(For("vitepress")));
    }

    [Fact]
    public void An_edit_does_not_leave_a_rule_where_it_opens_front_matter()
    {
        Document page = Markdown.Parse("\na\n\n---\nb: c\n\nd\n\ne\n\n---\n", For("hugo"));
        Document edited = page with { Blocks = page.Blocks[1..] };

        Assert.Equal(edited.ToHtml(), Markdown.ToHtml(edited.ToMarkdown(), For("hugo")));
    }

    private static MarkdownOptions For(string engine) => new()
    {
        Flavor = engine switch
        {
            "hugo" => MarkdownFlavor.Hugo,
            "vitepress" => MarkdownFlavor.VitePress,
            _ => MarkdownFlavor.Docusaurus,
        },
    };
}
