using System.Globalization;
using System.Text.RegularExpressions;
using Markwright.Streaming;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Streaming;

public class PreviewTests
{
    [Theory]
    [InlineData("one two three\n", 12, "one two…\n")]
    [InlineData("one two three\n", 8, "one two…\n")]
    [InlineData("one two three\n", 7, "one…\n")]
    [InlineData("one two three\n", 1, "…\n")]
    [InlineData("one two three\n", 0, "")]
    [InlineData("one **two three** four\n", 10, "one **two**…\n")]
    [InlineData("one t**w**o three\n", 7, "one…\n")]
    [InlineData("a [b c](/a-long-destination) d\n", 5, "a [b](/a-long-destination)…\n")]
    [InlineData("a `b c d`\n", 5, "a `b`…\n")]
    [InlineData("a $b + c$ d\n", 6, "a…\n")]
    [InlineData("a ![b c](d) e\n", 4, "a…\n")]
    [InlineData("a <b>b c</b> d\n", 4, "a <b>b</b>…\n")]
    [InlineData("# Title\n\nFirst words\n", 8, "# Title…\n")]
    [InlineData("- a\n- b c\n- d\n", 4, "- a\n- b…\n")]
    [InlineData("```cs\na b\nc d\n```\n", 6, "```cs\na b\nc…\n```\n")]
    [InlineData("```cs\na\n```\n\nlonger\n", 4, "```cs\na\n```\n\n…\n")]
    [InlineData("Donaudampfschiff\n", 6, "Donau…\n")]
    [InlineData("<https://a.b/long/path>\n", 6, "[https](https://a.b/long/path)…\n")]
    [InlineData("今天天气很好，我们去公园。\n", 5, "今天天气…\n")]
    [InlineData("今天天气很好，我们去公园。\n", 7, "今天天气很…\n")]
    [InlineData("他说「你好」吧\n", 4, "他说…\n")]
    [InlineData("👨‍👩‍👧🇫🇷e\u0301xyz\n", 4, "👨‍👩‍👧🇫🇷e\u0301…\n")]
    [InlineData("---\na: b\n---\n\none two\n", 4, "---\na: b\n---\n\none…\n")]
    public void A_cut_to_characters_ends_after_a_word(string text, int limit, string expected) =>
        Assert.Equal(expected, Markdown.Parse(text).CutToCharacters(limit).ToMarkdown());

    [Theory]
    [InlineData("It's a well-known fact - or not.\n", 3, "It's a well-known…\n")]
    [InlineData("a - b c\n", 2, "a - b…\n")]
    [InlineData("> a b\n\nc d\n", 3, "> a b\n\nc…\n")]
    [InlineData("用 Markdown 写作\n", 3, "用 Markdown 写…\n")]
    [InlineData("a b\n", 0, "…\n")]
    public void A_cut_to_words_keeps_that_many(string text, int limit, string expected) =>
        Assert.Equal(expected, Markdown.Parse(text).CutToWords(limit).ToMarkdown());

    [Fact]
    public void A_document_that_fits_is_returned_as_it_is()
    {
        Document document = Markdown.Parse("one *two*\n");
        Assert.Same(document, document.CutToCharacters(7));
        Assert.Same(document, document.CutToWords(2));
        Assert.Same(document, document.CutToMarkdownLength(10));
    }

    [Fact]
    public void The_ellipsis_can_be_chosen_and_stays_text() =>
        Assert.Equal("<p>a *more*</p>\n", Markdown.ToHtml(Markdown.Parse("a b").CutToWords(1, " *more*").ToMarkdown()));

    [Fact]
    public void A_preview_has_the_definitions_that_it_needs_and_no_others()
    {
        const string Text = "[early]: /e\n\n[a b][x][^n] c [y][^o]\n\n[x]: /x\n[y]: /y\n[z]: /z\n\n[^n]: [z]\n[^o]: o\n";
        Document preview = Markdown.Parse(Text).CutToWords(2);
        Assert.Equal(["x", "z"], preview.Descendants<LinkDefinition>().Select(definition => definition.Label).Order());
        Assert.Equal("n", Assert.Single(preview.Descendants<FootnoteDefinition>()).Label);
    }

    [Fact]
    public void A_short_reference_whose_text_is_cut_keeps_its_target() => Assert.Equal(
        "<p><a href=\"/u\">a</a>…</p>\n",
        Markdown.ToHtml(Markdown.Parse("[a b]\n\n[a b]: /u").CutToWords(1).ToMarkdown()));

    [Fact]
    public void A_row_that_is_cut_keeps_its_columns()
    {
        Table table = (Table)Markdown.Parse("a|b\n-|-\nc d|e\nf|g").CutToWords(3).Blocks[0];
        Assert.Equal([new TableRow("a", "b"), new TableRow("c…", new TableCell())], table.Rows);
    }

    [Fact]
    public void A_cut_inside_raw_HTML_blocks_keeps_their_end() => Assert.Equal(
        "<details>\n\na b…\n\n</details>\n",
        Markdown.Parse("<details>\n\na b c\n\n<p>d</p>\n\n</details>\n").CutToWords(2).ToMarkdown());

    [Fact]
    public void A_report_is_cut_to_the_length_of_a_comment()
    {
        IEnumerable<ListItem> items = Enumerable.Range(0, 10_000).Select(index => new ListItem(new Link($"/{index}", "a_*")));
        Document report = new(new BulletList([.. items]));
        Assert.InRange(report.CutToMarkdownLength(65_536).ToMarkdown().Length, 65_500, 65_536);
    }

    [Fact]
    public void A_negative_limit_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Document().CutToWords(-1));

    [Fact]
    public void Every_preview_is_valid_fits_and_has_its_definitions()
    {
        Random random = new(4);
        Seeded.Check(SpecExamples.All().Select(example => example.Markdown).Concat(Soup.Texts(1500)), text =>
        {
            Document document = Markdown.Parse(text, Soup.EverySyntax);
            int characters = random.Next(Visible(document) + 1);
            int length = random.Next(text.Length + 1);
            Document seen = document.CutToCharacters(characters);
            Document written = document.CutToMarkdownLength(length);
            string? fault = Fault(seen) ?? Fault(written) ?? Fault(document.CutToWords(random.Next(4)));
            fault ??= Visible(seen) > characters ? $"shows more than {characters}" : null;
            fault ??= written.ToMarkdown().Length > length ? $"is longer than {length}" : null;
            return fault is null ? null : $"{Seeded.Quote(text)} {fault}";
        });
    }

    private static int Visible(Document document)
    {
        string text = document.Rewrite<FootnoteDefinition>(_ => null).ToPlainText();
        return new StringInfo(string.Concat(text.Where(character => !char.IsWhiteSpace(character)))).LengthInTextElements;
    }

    // The writer parts what would read as an e-mail address with a comment. A list cannot stay loose when its only blank
    // line is cut off and an unclosed comment in an earlier item would swallow a new one.
    private static string Comparable(string html) =>
        Regex.Replace(html, @"<!-- raw HTML omitted -->|(?<=<li>)\n?(<p>)?|(</p>)?\n?(?=</li>)", "");

    private static string? Fault(Document preview)
    {
        if (preview.Validate() is [var problem, ..])
        {
            return problem.ToString();
        }

        string markdown = preview.ToMarkdown();
        if (Comparable(Markdown.ToHtml(markdown, Soup.EverySyntax)) != Comparable(preview.ToHtml()))
        {
            return $"reads back differently from {Seeded.Quote(markdown)}";
        }

        bool lacksDefinition = preview.Descendants<Reference>().Any(link => preview.FindDefinition(link.Label) is null)
            || preview.Descendants<FootnoteReference>().Any(note => preview.FindFootnote(note.Label) is null);
        return lacksDefinition ? "lacks a definition" : null;
    }
}
