using Markwright.Extensions;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class RuleEditTests
{
    private static readonly MarkdownOptions Options = new()
    {
        Flavor = MarkdownFlavor.GitHub with
        {
            Containers = true,
            IndentedContainers = true,
            Mark = true,
            WikiLinks = true,
            Attributes = true,
            LatexMath = true,
            Templates = true,
        },
    };

    [Theory]
    [InlineData(":::::  tip   _T_\r\n\r\n\r\n*  an old __b__\r\n:::::::  \r\n")]
    [InlineData("::: tip  An old _title_\nbody\n:::")]
    [InlineData(":::tip[old]{  .a }\n:::")]
    [InlineData("> :::: a\n> ::: b\n> old\n> :::\n> ::::")]
    [InlineData("::: unclosed\nold\n")]
    [InlineData("!!!   note  \"An old _title_\"\n\n\tan old\n\t  _b_\n")]
    [InlineData("*  === \"Tab\"\n\n       ???+ tip\n           old\n")]
    [InlineData("a ==_an_ old &amp; b== c")]
    [InlineData("[[Page|an old &amp; b]] [old](/u){  .a  }")]
    public void Changed_text_changes_nothing_else(string source) =>
        Assert.Equal(Renew(source), Edit<Text>(source, text => text with { Value = Renew(text.Value) }));

    [Fact]
    public void A_template_that_its_item_ends_outlives_its_far_end_tag()
    {
        Document parsed = Markdown.Parse("- {% raw %}\n  *a*\n\nb\n\nc\n\nd\n\n{% endraw %}\n", Options);
        Document edited = parsed with { Blocks = parsed.Blocks[..^1] };
        string written = edited.ToMarkdown();
        Assert.Equal("- <pre class=\"template\">{% raw %}&#10;*a*&#10;&#10;</pre>\nb\n\nc\n\nd\n", written);
    }

    [Theory]
    [InlineData("[[old/a#b]] [[old|_x_]] ![[old.png|a &amp; b]]")]
    [InlineData("::: a  [x](old)\n[y]( old ){ .b }\n:::")]
    [InlineData("!!! note\n\n\t[x]: <old>\n")]
    [InlineData("|a|\n|-|\n|  [[old\\|_x_]]|")]
    public void Rewritten_URLs_change_nothing_else(string source) =>
        Assert.Equal(Renew(source), Markdown.Parse(source, Options).RewriteUrls(Renew).ToMarkdown());

    [Theory]
    [InlineData("::::   old   _Title_  \n*  a\n::::")]
    [InlineData(":::old[old ]{ #a   .b }\n:::", ":::new[old ]{ #a   .b }\n:::")]
    [InlineData("!!!old   inline\n\ta")]
    [InlineData("[x](/u){ .old   k='v' }")]
    [InlineData("- {%  raw  %}\n  a\n   old\n  {%  endraw  %}")]
    [InlineData("{% raw %}\nold\n  a{% endraw %}")]
    [InlineData("a {{  old  }} \\( old \\) ``  old ``")]
    [InlineData("> \\[\n>  old\n>\n> b\\]")]
    [InlineData("$$\na\nold  $$")]
    public void A_changed_field_changes_nothing_else(string source, string? expected = null) =>
        Assert.Equal(expected ?? Renew(source), Edit<Node>(source, node => node switch
        {
            Container container => container with { Name = Renew(container.Name) },
            IndentedContainer container => container with { Name = Renew(container.Name) },
            Attributed attributed => attributed with { Attributes = [.. attributed.Attributes.Select(Renew)] },
            TemplateBlock block => block with { Body = Renew(block.Body) },
            TemplateTag tag => tag with { Value = Renew(tag.Value) },
            InlineMath math => math with { Value = Renew(math.Value) },
            InlineCode code => code with { Code = Renew(code.Code) },
            MathBlock math => math with { Value = Renew(math.Value) },
            _ => node,
        }));

    [Theory]
    [InlineData(":::  a\nb\n:::", "T", ":::  a T\nb\n:::")]
    [InlineData(":::  a  T\nb\n:::", null, ":::  a\nb\n:::")]
    [InlineData("!!!  a\n    b", "T", "!!!  a \"T\"\n    b")]
    [InlineData("::: a T\n*  b\n:::", "T {.x}", "::: a[T {.x}]\n*  b\n:::")]
    public void A_title_can_come_and_go(string source, string? title, string expected) =>
        Assert.Equal(
            expected,
            Edit<RuleBlock>(source, block => block with { Title = title is null ? null : new BlockTitle(title) }));

    [Theory]
    [InlineData("::: a\n\n_b_\n\n:::", "::: a\n\nnew\n\n_b_\n\n:::")]
    [InlineData("> ::: a\n> :::", "> ::: a\n> new\n> :::")]
    [InlineData("!!! a\n\n    _b_\nc", "!!! a\n\n    new\n\n    _b_\nc")]
    [InlineData("- !!! a", "- !!! a\n      new")]
    public void A_new_block_takes_the_margin_of_its_container(string source, string expected) =>
        Assert.Equal(expected, Edit<RuleBlock>(source, block => block with { Blocks = block.Blocks.Insert(0, "new") }));

    [Theory]
    [InlineData(":::  a  _T_\n~~~\nold\n~~~\n:::", "::::  a  _T_\n~~~\n:::\n~~~\n::::")]
    [InlineData(":::::  a\n~~~\nold\n~~~\n:::::", ":::::  a\n~~~\n:::\n~~~\n:::::")]
    [InlineData(":::: a\n::: b\n~~~\nold\n~~~\n:::\n::::", "::::: a\n:::: b\n~~~\n:::\n~~~\n::::\n:::::")]
    public void A_fence_grows_only_if_the_new_content_would_close_it(string source, string expected) =>
        Assert.Equal(expected, Edit<CodeBlock>(source, code => code with { Code = ":::" }));

    [Fact]
    public void Text_that_would_close_its_container_is_escaped() =>
        Assert.Equal(
            "::: a\n*  b\n\n\\:::\n:::",
            Edit<Text>("::: a\n*  b\n\nold\n:::", text => text.Value == "old" ? new Text(":::") : text));

    [Theory]
    [InlineData("::::: a\n_b_\n", "::::: a\n_b_\n:::::\n\nnew\n")]
    [InlineData("\\[\nx\n", "\\[\nx\n\\]\n\nnew\n")]
    public void An_unclosed_block_is_closed_before_a_new_one(string source, string expected)
    {
        Document document = Markdown.Parse(source, Options);
        Assert.Equal(expected, (document with { Blocks = document.Blocks.Add("new") }).ToMarkdown());
    }

    [Fact]
    public void A_container_can_be_emptied_among_mixed_line_endings() =>
        Assert.Equal("# a\r::: b\n:::", Edit<Paragraph>("# a\r::: b\nc\n:::", _ => null));

    [Fact]
    public void A_moved_container_keeps_its_spelling() =>
        Assert.Equal("> !!!  a\n>\n>     *  b", Edit<IndentedContainer>("!!!  a\n\n    *  b", block => new BlockQuote(block)));

    [Fact]
    public void An_inline_of_a_reader_is_edited_in_place_too()
    {
        InlineSyntax syntax = new('@', text => text.IndexOf('(') is > 0 and int open && text.IndexOf(')') is int close && close > open
            ? new InlineMatch(new Tagged(text[1..open].Trim().ToString()), close + 1, (open + 1)..close)
            : null);
        Document document = Markdown.Parse("a @  old  (_b_ old &amp; c)", new() { InlineSyntaxes = [syntax] })
            .Rewrite<Text>(text => text with { Value = Renew(text.Value) })
            .Rewrite<Tagged>(tagged => tagged with { Name = "new" });
        Assert.Equal("a @  new  (_b_ new &amp; c)", document.ToMarkdown());
    }

    private static string Renew(string text) => text.Replace("old", "new", StringComparison.Ordinal);

    private static HtmlAttribute Renew(HtmlAttribute attribute) => new(attribute.Name, Renew(attribute.Value!));

    private static string Edit<T>(string source, Func<T, Node?> edit)
        where T : Node => Markdown.Parse(source, Options).Rewrite(edit).ToMarkdown();

    private sealed record Tagged(string Name) : CustomInline
    {
        public override void WriteMarkdown(MarkdownOutput output) =>
            output.WriteRaw("@" + Name + "(").WriteInlines(Inlines).WriteRaw(")");
    }
}
