using System.Text;
using AngleSharp.Html.Parser;
using Markwright.Syntax;

namespace Markwright.Import.Tests;

public class ParsingTests
{
    [Fact]
    public void The_tree_is_the_one_that_anglesharp_builds_for_itself()
    {
        string[] tags =
        [
            "p", "div", "b", "b id=1", "i", "a href=x", "nobr", "h2", "ul", "li", "table", "caption", "tr", "td", "pre",
            "br", "select", "option", "form", "button", "svg", "foreignObject", "math", "mi", "body class=a", "x-y",
        ];
        Random random = new(5);
        for (int sample = 0; sample < 1000; sample++)
        {
            string html = "a" + string.Concat(Enumerable.Range(0, 25).Select(_ => Piece(tags[random.Next(tags.Length)])));
            string? ours = null;
            HtmlImporter.Import(html, new() { Convert = element => Note(element.Source.OuterHtml) });

            Assert.True(new HtmlParser().ParseDocument(html).Body!.OuterHtml == ours, html);

            Node[] Note(string body)
            {
                ours = body;
                return [];
            }
        }

        string Piece(string tag) => random.Next(5) switch
        {
            0 => " a",
            1 => $"</{tag.Split(' ')[0]}>",
            _ => $"<{tag}>",
        };
    }

    [Fact]
    public void No_soup_of_templates_tables_and_foreign_tags_shows_a_template_or_fails()
    {
        string[] tags =
        [
            "template", "table", "caption", "colgroup", "col", "tbody", "tr", "td", "select", "option", "svg", "math",
            "foreignObject", "mi", "b", "a", "p", "li", "form", "script", "noscript", "frameset", "body", "html", "head",
        ];
        Random random = new(9);
        for (int sample = 0; sample < 1000; sample++)
        {
            string soup = string.Concat(Enumerable.Range(0, 12).Select(_ =>
                $"<{(random.Next(3) == 0 ? "/" : "")}{tags[random.Next(tags.Length)]}{(random.Next(6) == 0 ? "/" : "")}>"));
            string html = (sample % 2 == 0 ? "<?xml version='1.0'?>" : "") + $"a<template><tr><td>Ж</template>{soup}";
            string? markdown = null;

            Assert.True(Record.Exception(() => markdown = Imported.Markdown(html)) is null, html);
            Assert.False(markdown!.Contains('Ж'), html);
        }
    }

    [Fact]
    public void What_the_callback_changes_in_the_page_is_read()
    {
        ImportOptions options = new()
        {
            Convert = element =>
            {
                if (element.Source.LocalName == "a")
                {
                    element.Source.SetAttribute("href", "/new");
                    element.Source.InnerHtml = "<i>b</i>";
                    element.Source.NextElementSibling!.Remove();
                }

                return null;
            },
        };

        Assert.Equal("[*b*](/new)", Imported.Markdown("<a href=/old>a</a><p>c", options));
    }

    [Theory]
    [InlineData("<ul></ul>", "<li>a", "- a")]
    [InlineData("<ul class=inline-task-list></ul>", "<li class=checked>a", "- [x] a")]
    public void An_item_that_the_callback_adds_is_read_as_one_of_its_list(string list, string item, string markdown)
    {
        ImportOptions options = new()
        {
            Convert = element =>
            {
                if (element.Source.LocalName == "ul")
                {
                    element.Source.InnerHtml = item;
                }

                return null;
            },
        };

        Assert.Equal(markdown, Imported.Markdown(list, options));
    }

    [Theory]
    [InlineData("<meta charset=l1>", new byte[] { 0x80 }, "€")]
    [InlineData("<meta charset=x-user-defined>", new byte[] { 0x80 }, "€")]
    [InlineData("<meta charset=latin6>", new byte[] { 0xA1, 0xFF }, "Ąĸ")]
    [InlineData("<meta charset=iso-8859-14>", new byte[] { 0xA1, 0xFE }, "Ḃŷ")]
    [InlineData("<meta charset=iso-8859-16>", new byte[] { 0xAA, 0xFE }, "Șț")]
    [InlineData("<meta charset=greek>", new byte[] { 0xA4, 0xE1, 0xFF }, "€α\uFFFD")]
    [InlineData("<meta charset=x-mac-ukrainian>", new byte[] { 0xA2 }, "Ґ")]
    [InlineData("<meta charset=ms932>", new byte[] { 0x93, 0xFA }, "日")]
    [InlineData("<?xml version='1.0' encoding='koi8-r'?>", new byte[] { 0xC4, 0xC1 }, "да")]
    [InlineData("<script>'<meta charset=koi8-r>'</script><meta charset=cp1251>", new byte[] { 0xE4, 0xE0 }, "да")]
    public void A_label_means_what_it_means_to_a_browser(string head, byte[] bytes, string text) =>
        Assert.Equal(new Document(text), HtmlImporter.Import([.. Encoding.ASCII.GetBytes(head), .. bytes]));
}
