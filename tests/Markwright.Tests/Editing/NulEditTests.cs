using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class NulEditTests
{
    private static readonly MarkdownOptions Options = new() { Flavor = MarkdownFlavor.GitHub with { Templates = true } };

    [Theory]
    [InlineData("a\0 &amp; old \0")]
    [InlineData("``a\0 old \0``")]
    [InlineData("[a\0](<u\0old\0> 't\0old\0')")]
    [InlineData("[a\0]: <u\0old\0>  't\0'")]
    [InlineData("www.a.b/\0old\0")]
    [InlineData("a <b c='\0old\0'> d")]
    [InlineData("~~~ a\0 old\0\n\0old\0\n~~~")]
    [InlineData("$$\n\0old\0\n$$")]
    [InlineData("{% raw %}\0 \nold\0\n  {% endraw %}\0")]
    public void An_edit_keeps_the_nul_beside_it(string source)
    {
        Document edited = Markdown.Parse(source, Options).Rewrite<Node>(node => node switch
        {
            Text text => text with { Value = Renew(text.Value) },
            InlineCode code => code with { Code = Renew(code.Code) },
            Link link => link with { Url = Renew(link.Url), Title = Renew(link.Title!) },
            LinkDefinition definition => definition with { Url = Renew(definition.Url) },
            Autolink link => link with { Address = Renew(link.Address) },
            HtmlInline html => html with { Html = Renew(html.Html) },
            CodeBlock code => code with { Code = Renew(code.Code), Info = Renew(code.Info!) },
            MathBlock math => math with { Value = Renew(math.Value) },
            TemplateBlock block => block with { Body = Renew(block.Body) },
            _ => node,
        });
        Assert.Equal(Renew(source), edited.ToMarkdown());
    }

    private static string Renew(string text) => text.Replace("old", "new", StringComparison.Ordinal);
}
