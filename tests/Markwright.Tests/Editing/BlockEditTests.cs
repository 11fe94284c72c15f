using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Editing;

public class BlockEditTests
{
    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF \n\t\r\n")]
    [InlineData("\uFEFF# a  \r\n\r> b\nlazy\t\n\n\n*\tc\0")]
    public void An_unedited_document_comes_back_as_it_was(string source) =>
        Assert.Equal(source, Markdown.Parse(source).ToMarkdown());

    [Theory]
    [InlineData("*   [ ]  a\r\n*   [X] b", "*   [x]  a\r\n*   [X] b")]
    [InlineData("1) a\n", "1) [x] a\n")]
    public void Ticking_a_task_changes_only_its_box(string source, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).Rewrite<ListItem>(item => item with { IsChecked = true }).ToMarkdown());

    [Theory]
    [InlineData("#  a  #", 2, "##  a  ##")]
    [InlineData("a\n=====", 2, "a\n-----")]
    [InlineData("_a_\n=====\n\nb", 3, "### _a_\n\nb")]
    public void A_heading_keeps_its_style_where_it_can(string source, int level, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).Rewrite<Heading>(heading => heading with { Level = level }).ToMarkdown());

    [Theory]
    [InlineData("*   a\r\n*   b\r\n", "*   a\r\n*   b\r\n*   new\r\n")]
    [InlineData("+ a\n\n+ b", "+ a\n\n+ b\n\n+ new")]
    [InlineData("7) a\n8) b\n", "7) a\n8) b\n9) new\n")]
    [InlineData("1. a\n1. b\n", "1. a\n1. b\n1. new\n")]
    [InlineData(">  - a\n>\n> b\n", ">  - a\n>  - new\n>\n> b\n")]
    public void A_new_item_takes_the_style_of_its_list(string source, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source).Rewrite<ListBlock>(list => list with { Items = list.Items.Add("new") }).ToMarkdown());

    [Theory]
    [InlineData("1. a\n2. b\n", "1. new\n1. a\n2. b\n")]
    [InlineData("1. a\n1. b\n", "1. new\n1. a\n1. b\n")]
    [InlineData("- - a\n", "- new\n- - new\n  - a\n")]
    public void A_new_first_item_takes_the_first_number_and_the_others_keep_theirs(string source, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source).Rewrite<ListBlock>(list => list with { Items = list.Items.Insert(0, "new") }).ToMarkdown());

    [Theory]
    [InlineData("a\r\n\r\n\r\nb", 1, "a\r\n\r\nnew\r\n\r\n\r\nb")]
    [InlineData("\uFEFFa", 0, "\uFEFFnew\n\na")]
    [InlineData("a", 1, "a\n\nnew")]
    [InlineData("", 0, "new\n")]
    [InlineData("```\nopen\n", 1, "```\nopen\n```\n\nnew\n")]
    [InlineData("# a\n- b\n", 1, "# a\n\nnew\n\n- b\n")]
    public void A_new_block_takes_the_line_ending_and_leaves_the_gaps(string source, int index, string expected)
    {
        Document document = Markdown.Parse(source);
        Assert.Equal(expected, (document with { Blocks = document.Blocks.Insert(index, "new") }).ToMarkdown());
    }

    [Theory]
    [InlineData("a\n\nb\n\nc\n", 1, "a\n\nc\n")]
    [InlineData("a\n\nb\n", 0, "b\n")]
    [InlineData("a\n\nb\n", 1, "a\n")]
    [InlineData("a\n# b\nc\n", 1, "a\n\nc\n")]
    [InlineData("-  a\n\nb\n\n-  c\n", 1, "-  a\n\n*  c\n")]
    [InlineData("> a\nlazy\n***\nc\n", 1, "> a\nlazy\n\nc\n")]
    [InlineData("- a\n\nb\n\n    code\n", 1, "- a\n\n```\ncode\n```\n")]
    public void Removing_a_block_keeps_its_neighbours_apart(string source, int index, string expected)
    {
        Document document = Markdown.Parse(source);
        Assert.Equal(expected, (document with { Blocks = document.Blocks.RemoveAt(index) }).ToMarkdown());
    }

    [Fact]
    public void A_block_moved_into_another_document_gets_its_prefixes_and_line_endings()
    {
        NodeList<Block> moved = Markdown.Parse("> 1.  _a_\n> b\n>\n>     ~~~\n>     \tc\n>     ~~~\n")
            .Descendants<ListItem>().Single().Blocks;
        Document target = Markdown.Parse("> x\r\n").Rewrite<BlockQuote>(quote => quote with { Blocks = quote.Blocks.Add(moved) });
        Assert.Equal("> x\r\n>\r\n> _a_\r\n> b\r\n>\r\n> ~~~\r\n> \tc\r\n> ~~~\r\n", target.ToMarkdown());
    }

    [Fact]
    public void A_block_on_its_own_loses_its_prefixes() =>
        Assert.Equal("*  a\n   __b__\n", Markdown.Parse("> *  a\n>    __b__").Descendants<BulletList>().Single().ToMarkdown());

    [Theory]
    [InlineData("|a|b|\n|-|-|\n|old|c|\n|  d  |e", "|a|b|\n|-|-|\n|x\\|y|c|\n|  d  |e")]
    [InlineData("| a      | b |\n| ------ | - |\n| old    | c |\n", "| a      | b |\n| ------ | - |\n| x\\|y   | c |\n")]
    public void Changing_a_cell_changes_only_its_row(string source, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source)
                .Rewrite<TableCell>(cell => cell.ToPlainText() == "old" ? (TableCell)"x|y" : cell)
                .ToMarkdown());

    [Fact]
    public void A_new_row_lines_up_with_the_others() => Assert.Equal(
        """
        | name  |   n |
        |-------|----:|
        | a     |   1 |
        | bb    |  22 |
        """,
        Markdown.Parse(
            """
            | name  |   n |
            |-------|----:|
            | a     |   1 |
            """).Rewrite<Table>(table => table with { Rows = table.Rows.Add(new TableRow("bb", "22")) }).ToMarkdown());

    [Theory]
    [InlineData("- ~~~~ c#\n  a\n  old\n  ~~~~~", "new", "- ~~~~ c#\n  a\n  new\n  ~~~~~")]
    [InlineData("\ta\n\told\n", "new", "\ta\n\tnew\n")]
    [InlineData("```\nold\n```", "```", "````\n```\n````")]
    public void Changed_code_keeps_its_fence_where_it_can(string source, string line, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source)
                .Rewrite<CodeBlock>(code => code with { Code = code.Code.Replace("old", line, StringComparison.Ordinal) })
                .ToMarkdown());

    [Fact]
    public void A_new_list_takes_the_bullet_of_the_document()
    {
        Document document = Markdown.Parse("* a\n\nb\n");
        Assert.Equal("* a\n\nb\n\n* c\n", (document with { Blocks = document.Blocks.Add(new BulletList("c")) }).ToMarkdown());
    }

    [Fact]
    public void A_line_ending_that_is_asked_for_applies_to_every_line() =>
        Assert.Equal(
            "*  a\r\n*  b\r\n",
            Markdown.Parse("*  a\n*  b\r").ToMarkdown(new() { Writer = new() { LineEnding = LineEnding.CrLf } }));

    [Fact]
    public void Text_is_escaped_for_another_flavor() =>
        Assert.Equal(
            "_a_ \\~\\~b\\~\\~\n\n*  c\n",
            Markdown.Parse("_a_ ~~b~~\n\n*  c\n", new() { Flavor = MarkdownFlavor.CommonMark })
                .ToMarkdown(MarkdownOptions.Default));

    [Fact]
    public void A_new_label_changes_only_the_labels() => Assert.Equal(
        "[_a_][s]  [^m]\n\n[s]:   /u  'T'\n\n[^m]:  _b_",
        Markdown.Parse("[_a_][r]  [^n]\n\n[r]:   /u  'T'\n\n[^n]:  _b_").Rewrite<Node>(node => node switch
        {
            ReferenceLink link => link with { Label = "s" },
            LinkDefinition definition => definition with { Label = "s" },
            FootnoteReference note => note with { Label = "m" },
            FootnoteDefinition note => note with { Label = "m" },
            _ => node,
        }).ToMarkdown());

    [Theory]
    [InlineData("---\r\na: 1\r\nb: old\r\nc: 3\r\n...\r\n")]
    [InlineData(">$$\n>a\n>old\n>b\n>$$")]
    [InlineData("\told\n\t\ta\n\told b\n")]
    [InlineData("*  <div>\n   old\n   </div>")]
    [InlineData(" ~~~~ x\n a\n old\n b\n ~~~~~")]
    public void Changing_one_line_of_a_literal_block_changes_only_that_line(string source)
    {
        static string Change(string text) => text.Replace("old", "new", StringComparison.Ordinal);

        Assert.Equal(Change(source), Markdown.Parse(source).Rewrite<Block>(block => block switch
        {
            FrontMatter matter => matter with { Value = Change(matter.Value) },
            MathBlock math => math with { Value = Change(math.Value) },
            HtmlBlock html => html with { Html = Change(html.Html) },
            CodeBlock code => code with { Code = Change(code.Code) },
            _ => block,
        }).ToMarkdown());
    }

    [Theory]
    [InlineData("---\r\n...\r\na", "k: v", "---\r\nk: v\r\n...\r\na")]
    [InlineData("---  \nk: v\n...\n", "", "---  \n...\n")]
    [InlineData("---\n\n---\n", "k: v", "---\nk: v\n---\n")]
    [InlineData("---\n\n\nk: v\n...\n", "\n\nk: w\nl: x", "---\n\n\nk: w\nl: x\n...\n")]
    public void Front_matter_keeps_its_fences_when_it_is_or_becomes_empty(string source, string value, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).Rewrite<FrontMatter>(matter => matter with { Value = value }).ToMarkdown());

    [Theory]
    [InlineData("~~~~  math\na\n~~~~~", "a\n\n- b", "~~~~  math\na\n\n- b\n~~~~~")]
    [InlineData("> ```math\n> ```", "a", "> ```math\n> a\n> ```")]
    [InlineData("``` math\na\n```", "```", "```` math\n```\n````")]
    public void A_math_fence_stays_a_fence(string source, string value, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).Rewrite<CodeBlock>(math => math with { Code = value }).ToMarkdown());

    [Fact]
    public void Lines_of_code_between_two_changes_keep_their_prefixes() => Assert.Equal(
        ">```\n> x\n>b\n> y\n>```",
        Markdown.Parse(">```\n>b\n>```").Rewrite<CodeBlock>(code => code with { Code = "x\nb\ny" }).ToMarkdown());

    [Fact]
    public void Blocks_moved_together_keep_the_gaps_between_them()
    {
        Document document = Markdown.Parse("a\n\nb\n\nc\n\nd\n\n# H\ne\n\n\n\nf\n");
        NodeList<Block> section = document.Blocks[4..];
        Document moved = document with { Blocks = [.. section, .. document.Blocks[..4]] };
        Assert.Equal("# H\ne\n\n\n\nf\n\na\n\nb\n\nc\n\nd\n", moved.ToMarkdown());
        Assert.Equal("> # H\n> e\n>\n>\n>\n> f\n", new BlockQuote(section).ToMarkdown());
    }

    [Fact]
    public void An_edit_that_cannot_be_written_names_its_node()
    {
        Document document = Markdown.Parse("a\n\n- # b").Rewrite<Heading>(heading => heading with { Level = 9 });
        Assert.Equal(
            "Document/BulletList[1]/Item/Heading",
            Assert.Throws<MarkdownWriteException>(() => document.ToMarkdown()).Path);
    }
}
