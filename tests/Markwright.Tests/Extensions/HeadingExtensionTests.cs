using Markwright.Extensions;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Extensions;

public class HeadingExtensionTests
{
    private static readonly MarkdownOptions Options = new() { Flavor = Syntaxes.Everything.Flavor };

    [Fact]
    public void A_tag_of_two_lines_gets_an_underline() =>
        AssertWritten(new Heading(1, new TemplateTag("{{ a\n}}")), "{{ a\n}}\n====\n");

    [Fact]
    public void Attributes_do_not_make_the_last_line_a_container() =>
        AssertWritten(new Heading(1, "a", new SoftBreak(), ":::") { Attributes = [new("id", "b")] }, "a\n:::\n{#b}\n========\n");

    [Fact]
    public void Attributes_do_not_spell_a_template_tag() =>
        AssertWritten(new Heading(1, "a") { Attributes = [new("%b%")] }, "# a { %b%}\n");

    private static void AssertWritten(Heading heading, string expected)
    {
        Document document = new(heading);
        Assert.Equal(expected, document.ToMarkdown(Options));
        Assert.Equal(Meaning.Of(document), Meaning.Of(Markdown.Parse(expected, Options)));
    }
}
