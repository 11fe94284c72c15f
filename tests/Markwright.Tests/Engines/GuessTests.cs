using Markwright.Formatting;
using Markwright.Writing;

namespace Markwright.Tests.Engines;

public class GuessTests
{
    private static readonly MarkdownOptions Wrapping12 =
        new() { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 12 } };

    [Theory]
    [InlineData("mkdocs", "Text\n\n!!! note\n    Body", 3)]
    [InlineData("mkdocs", "An icon :material-check:", 1)]
    [InlineData("jekyll", "---\nlayout: post\n---", 2)]
    [InlineData("jekyll", "> {% include a.html %}", 1)]
    [InlineData("hugo", "+++\ntitle = 'a'\n+++", 1)]
    [InlineData("hugo", "See {{< ref a >}}", 1)]
    [InlineData("docfx", "See <xref:A.B>", 1)]
    [InlineData("vitepress", "::: tip\nBody\n:::", 1)]
    [InlineData("docusaurus", ":::note\nBody\n:::", 1)]
    [InlineData("mdx", "import A from 'a'", 1)]
    [InlineData("obsidian", "![[a.png]]", 1)]
    [InlineData("myst", "```{note}\nBody\n```", 1)]
    [InlineData("myst", "See {ref}`a`", 1)]
    [InlineData("pandoc", "```{r}\n1\n```", 1)]
    [InlineData("pandoc", "As shown [@smith04, p. 2].", 1)]
    [InlineData("pandoc", "Text\r\n\r\na. one\r\nb. two", 3)]
    [InlineData("doxygen", "See @ref intro.", 1)]
    [InlineData("slides", "---\nmarp: true\n---", 2)]
    [InlineData("slides", "One\n\n---\nlevel: 2\n---\n\nTwo", 3)]
    public void A_tell_gives_away_its_engine_alone(string name, string page, int line)
    {
        SiteEngine engine = Assert.Single(SiteEngine.All, engine => engine.FindTell(page) is not null);

        Assert.Equal((name, line), (engine.Name, engine.FindTell(page)!.Value.Start.Line));
    }

    [Theory]
    [InlineData("```\n!!! note\n{% a %}\n```")]
    [InlineData("Text\n\n    !!! note @ref a")]
    [InlineData("Write `{% a %}` or `` @ref a ``.")]
    [InlineData("Thanks to [@user](https://a.example) and [@other].\n\n[@other]: https://b.example")]
    [InlineData(":warning: Take care.")]
    [InlineData("@code/package is on npm.")]
    [InlineData("Section\n---\nNote: it is so.\n\nNext\n---")]
    public void Code_and_ordinary_prose_hold_no_tell(string page) =>
        Assert.All(SiteEngine.All, engine => Assert.Null(engine.FindTell(page)));

    [Fact]
    public void A_named_flavor_turns_guessing_off()
    {
        const string Page = "See [@key].\n\nText\n- not a list\n";

        Assert.Equal(Page, Markdown.Format(Page));
        Assert.Equal("See [@key].\n\nText\n\n- not a list\n",
            Markdown.Format(Page, new() { Flavor = MarkdownFlavor.GitHub }));
    }

    [Fact]
    public void A_tree_is_restyled_with_the_same_caution()
    {
        const string Page = "See [@key].\n\nText\n- not a list\n";

        Assert.Equal(Page, Markdown.Parse(Page).ToMarkdown(new() { Writer = new() { Restyle = true } }));
    }

    [Fact]
    public void A_guess_does_not_change_how_far_a_list_nests() =>
        Assert.Equal("[TOC]\n\n- a\n    - *b*\n", Markdown.Format("[TOC]\n\n* a\n    * _b_\n"));

    [Fact]
    public void A_page_with_the_tells_of_two_engines_gets_the_caution_of_both()
    {
        const string Page = "See {ref}`a`\n\n% a long remark\n\n\\code\n_b_\n\\endcode\n";

        Assert.Equal(Page, Markdown.Format(Page, Wrapping12));
    }

    [Theory]
    [InlineData("Name  Size\n----  ----\nfoo   12\n")]
    [InlineData("----------\nA     B\n----- ----\none   1\n\ntwo   2\n----------\n")]
    [InlineData("Text\n\n---\nuid: B\n---\nText\n")]
    [InlineData("--\ntitle: Talk\n--\n")]
    [InlineData(">>>\n_Quoted_\n\nmore\n>>>\n")]
    [InlineData(";;;\n{\"a\": \"_b_\"}\n;;;\n")]
    [InlineData("> [!NOTE]\n>\n> Body\n")]
    [InlineData("\\(a _b_ c\\)\n")]
    public void Some_restyling_is_worth_its_risk_in_no_flavor(string page) =>
        Assert.All([MarkdownFlavor.GitHub, .. SiteEngine.All.Select(engine => engine.Flavor)], flavor =>
        {
            MarkdownOptions options = Wrapping12 with { Flavor = flavor };
            Assert.Equal(page, Markdown.Format(page, options));
            Assert.Null(ForeignSyntax.FindLost(page, page, options));
        });

    [Fact]
    public void No_line_is_wrapped_into_a_comment() =>
        Assert.Equal("It grew by\n25 % a year.\n", Markdown.Format("It grew by 25 % a year.\n", Wrapping12));
}
