namespace Markwright.Import.Tests;

public class PageTests
{
    [Theory]
    [InlineData("<img src=small.jpg data-src=/a.jpg>", "![](/a.jpg)")]
    [InlineData("<img src=/blank.gif data-hi-res-url=/a.jpg>", "![](/a.jpg)")]
    [InlineData("<img srcset='/a,1.jpg 400w, /b,2.jpg 800w,/c.jpg 600w'>", "![](/b,2.jpg)")]
    [InlineData("<picture><source srcset=/a.webp><img alt=A></picture>", "![A](/a.webp)")]
    [InlineData("<img src=/spacer.gif alt=A><noscript><img src=/a.jpg></noscript>", "![A](/a.jpg)")]
    [InlineData("<img data-src=/a.jpg><noscript><img src=/a.jpg></noscript>", "![](/a.jpg)")]
    [InlineData(
        "<div><img src=/60/a.jpg></div><img width=9><noscript><img src=/900/a.jpg></noscript>",
        "![](/900/a.jpg)")]
    [InlineData(
        "<img src=/t.gif width=1 height=1><img src=/spacer.gif>a<noscript><img src=/count?id=1></noscript>",
        "a")]
    public void An_image_shows_its_real_picture(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("<video title=Tea><source src=/a.mp4>No video</video>", "[Tea](/a.mp4)")]
    [InlineData("<video src=/a.mp4 poster=/a.jpg></video>", "[![](/a.jpg)](/a.mp4)")]
    [InlineData("<audio src=https://a.example/a.mp3></audio>", "<https://a.example/a.mp3>")]
    [InlineData(
        "a<iframe src=/ads/1></iframe><iframe src=/like height=20></iframe><iframe src=javascript:x></iframe>",
        "a")]
    public void A_player_becomes_a_link(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData(
        "<div class=fragment><div class=line>a</div>\n<div class=line>&#160;</div>\n"
        + "<div class=line>  b</div></div>",
        "```\na\n\n  b\n```")]
    [InlineData(
        "<p style=font-family:Courier>a<p><p style=font-family:Courier>&nbsp;&nbsp;b<p>c",
        "```\na\n\n  b\n```\n\nc")]
    [InlineData("<p><code>a</code><p><code>b</code>", "`a`\n\n`b`")]
    [InlineData("<table><tr><td><pre>1\n2</pre><td><pre class=language-c>a\nb</pre></table>", "```c\na\nb\n```")]
    [InlineData(
        "<table><tr><td data-line-number=1><td>a<tr><td data-line-number=2><td>  b</table>",
        "```\na\n  b\n```")]
    [InlineData(
        "<pre><span style=user-select:none>1 </span><span style=user-select:none>$ </span>ls</pre>",
        "```\n$ ls\n```")]
    [InlineData("<pre class='code python literal-block'>a</pre>", "```python\na\n```")]
    public void Code_is_code_whatever_its_markup(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData(
        "a <math><mfrac><mn>1</mn><mn>2</mn></mfrac><mi>π</mi><msup><mi>r</mi><mn>2</mn></msup></math> b",
        "a $\\frac{1}{2}\\pi r^2$ b")]
    [InlineData(
        "<math display=block><munder><mo>∑</mo><mi>i</mi></munder><msqrt><mi>x</mi></msqrt></math>",
        "$$\n\\sum_i\\sqrt{x}\n$$")]
    [InlineData(
        "a <mjx-container><mjx-math aria-hidden=true>x</mjx-math><mjx-assistive-mml><math>"
        + "<mi>x</mi></math></mjx-container>",
        "a $x$")]
    [InlineData("a <span class=MathJax>x</span><script type=math/tex>x</script> b", "a $x$ b")]
    [InlineData(
        "a <span class=mwe-math-element><span hidden><math alttext='{\\displaystyle x}'></math></span></span>",
        "a $x$")]
    [InlineData("a <img class=formulaInl alt='$ x $' src=f.png>", "a $x$")]
    [InlineData(
        "<script src=mathjax.js></script><p>a \\(x\\) <code>\\(y\\)</code><p>\\[z\\]",
        "a $x$ `\\(y\\)`\n\n$$\nz\n$$")]
    public void Math_is_tex(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData(
        "<style>/* .a{} */ .a,.b{font-weight:700} span.c{font-style:italic}</style><span class=b>a</span> "
        + "<span class=c>b</span>",
        "**a** *b*")]
    [InlineData("<style>.a{font-weight:700}.b{font-weight:400}</style><span class='b a'>a</span>", "a")]
    [InlineData("<style>.a{font-weight:700}</style><span class=a style=font-weight:400>a</span>", "a")]
    [InlineData("<style>@media print{.a{display:none}} div .a{font-weight:700}</style><p class=a>a", "a")]
    [InlineData("<style>.a,.b{display:none} .b.open{display:block}</style><p class=a>a<p class='b open'>b", "b")]
    public void Simple_class_rules_count(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData(
        "<ol class=lst-kix_a-0><li>a</ol><ul class=lst-kix_a-1><li>b</ul><ol class=lst-kix_a-0 start=2>"
        + "<li>c</ol>",
        "1. a\n   - b\n2. c")]
    [InlineData(
        "<style>.a{margin-left:36pt}.b{margin-left:72pt}</style><ul><li class=a>a</ul><ul><li class=b>b</ul>",
        "- a\n  - b")]
    [InlineData(
        "<p style='mso-list:l0 level1'>a<p style=margin-left:.5in>b<p style='mso-list:l0 level1'>c<p>d",
        "- a\n\n  b\n\n- c\n\nd")]
    [InlineData("<p style='mso-list:l0 level1'>a<p class=MsoListParagraphCxSpLast>b", "- a\n\n  b")]
    public void What_is_indented_under_an_item_is_in_it(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("a&#x3000;<code>b</code>", "a\u3000`b`")]
    [InlineData("<b>Note:&nbsp;</b>hot", "**Note:** hot")]
    [InlineData("<p>&nbsp;a&nbsp;<br>&#x3000;b&nbsp;</p>", "a\\\nb")]
    public void A_no_break_space_at_an_edge_is_a_space(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData(
        "<div class='confluence-information-macro confluence-information-macro-tip'><p class=title>T"
        + "<div>a</div></div>",
        "> [!TIP]\n> **T**\n>\n> a")]
    [InlineData(
        "<div class=panel><div class=panelHeader>T</div><div class=panelContent>a</div></div>",
        "> **T**\n>\n> a")]
    [InlineData("<ul class=inline-task-list><li class=checked>a<li>b</ul>", "- [x] a\n- [ ] b")]
    [InlineData("<dl class='section warning'><dt>Warning<dd>a</dl>", "> [!WARNING]\n> a")]
    public void Panels_and_tasks_are_what_they_look_like(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData(
        "<?xml version='1.0'?><html><head><title/><script src='a.js'/></head><body><b/>a<br/>b</body></html>",
        "a\\\nb")]
    [InlineData("<html xmlns='http://www.w3.org/1999/xhtml'><p><a href='/x'/>a<svg><g/></svg>b</p>", "ab")]
    [InlineData("<?xml version='1.0'?><pre><![CDATA[a < b]]></pre>", "```\na < b\n```")]
    [InlineData("<b/>a", "**a**")]
    public void An_empty_element_of_xhtml_is_closed(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));
}
