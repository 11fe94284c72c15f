using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Import.Tests;

public class TextTests
{
    [Theory]
    [InlineData("<p>\n  one \t two\n  three </p>", "one two three")]
    [InlineData("a<b> b </b> c", "a **b** c")]
    [InlineData("a <br>\n b<br>", "a\\\nb")]
    [InlineData("a<br><br>b", "a\n\nb")]
    [InlineData("<p>a<br><br>b</p>", "a\\\n\\\nb")]
    [InlineData("<code> a \n b </code>c", "`a b` c")]
    [InlineData("<code>a</code> <code>b</code>", "`a` `b`")]
    [InlineData("<div>a</div>b<div>c</div>", "a\n\nb\n\nc")]
    [InlineData("<div class=spacer>&nbsp;</div><p>a", "a")]
    [InlineData("<span style='white-space: pre-wrap'>a\nb</span>", "a\\\nb")]
    public void Whitespace_collapses_as_in_a_browser(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("<b>a</b> <i>b</i> <s>c</s> <tt>d</tt> <q>e</q>", "**a** *b* ~~c~~ `d` “e”")]
    [InlineData("<b>a</b><strong>b</strong>", "**ab**")]
    [InlineData("<i>a <em>b</em></i>", "*a b*")]
    [InlineData("<i><b>a</b> b</i>", "***a** b*")]
    [InlineData("<b>a <i>b</b> c</i>", "**a *b*** *c*")]
    [InlineData("<b><p>a<p>b", "**a**\n\n**b**")]
    [InlineData("<b></b><i> </i>a", "a")]
    [InlineData("<span style='FONT-WEIGHT: 700 !important'>a</span> <span style='font-style:italic'>b</span>", "**a** *b*")]
    [InlineData("<b>a <span style='font-weight:400'>b</span></b>", "**a** b")]
    [InlineData("<span style='mso-bidi-font-weight:bold'>a</span>", "a")]
    [InlineData("<span style='text-decoration:underline line-through'>a</span>", "~~a~~")]
    [InlineData("<code>cp <var>file</var> <a href=/x>here</a></code>", "`cp file` [`here`](/x)")]
    [InlineData("H<sub>2</sub>O <kbd>Esc</kbd>", "H<sub>2</sub>O <kbd>Esc</kbd>")]
    public void Tags_and_styles_mark_text(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));

    [Fact]
    public void A_flavor_with_syntax_for_a_tag_gets_its_node() => Assert.Equal(
        new Document(new Paragraph(new Mark("a"), new Insert("b"), new Superscript("c"), new Subscript("d"))),
        HtmlImporter.Import(
            "<mark>a</mark><ins>b</ins><span style='vertical-align:super'>c</span><sub>d</sub>",
            Imported.For(new() { Mark = true, Insert = true, Superscript = true, Subscript = true })));

    [Fact]
    public void Text_stays_text() =>
        Assert.Equal(@"1\. \*a\* \<b>", Imported.Markdown("<p>1. *a* &lt;b&gt;</p>"));

    [Theory]
    [InlineData("<title>t</title><style>p{}</style><script>x()</script>a")]
    [InlineData("a<template><p>b</template><noscript>c</noscript><!-- d -->")]
    [InlineData("a<p hidden>b<p style='display: none'>c<p style='visibility:hidden'>d")]
    [InlineData("a<svg><text>b</text></svg><select><option>c</select><dialog>d</dialog>")]
    [InlineData("a<i aria-hidden=true>b</i><span class='x sr-only'>c</span>")]
    [InlineData("<my-widget><u><font>a</font></u></my-widget>")]
    [InlineData("<section hidden=until-found>a</section>")]
    public void Only_what_readers_see_is_kept(string html) => Assert.Equal("a", Imported.Markdown(html));

    [Theory]
    [InlineData("<a href='/a b' title='T'>x</a>", "[x](</a b> \"T\")")]
    [InlineData("<a href='https://example.com/'>https://example.com/</a>", "<https://example.com/>")]
    [InlineData("<a href='mailto:a@example.com'>a@example.com</a>", "<a@example.com>")]
    [InlineData("<a name=top>x</a><a href=/empty></a>", "x")]
    [InlineData("<a href=/x><h2>a</h2><p>b</p></a>", "## [a](/x)\n\n[b](/x)")]
    [InlineData("<a href=' java\nscript:alert(1)'>x</a> <a href='data:text/html,y'>y</a>", "x y")]
    [InlineData("<a href=/x><img src=i.png alt='a *b*'></a>", @"[![a \*b\*](i.png)](/x)")]
    [InlineData("<img src='data:image/gif;base64,R0' data-src=i.png><img srcset='j.png 2x'>", "![](i.png)![](j.png)")]
    [InlineData("<img alt=gone>", "gone")]
    [InlineData("<h2 id=a><a href=#a>A</a><a class=headerlink href=#a>¶</a></h2>", "## A")]
    public void Links_and_images_are_read(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));
}
