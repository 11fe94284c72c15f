namespace Markwright.Import.Tests;

public class PasteTests
{
    [Theory]
    [InlineData("Version:0.9\r\nStartHTML:0105\r\nSourceURL:https://a.example/\r\n<html><b>a</b></html>", "**a**")]
    [InlineData("Version: 2 is <b>out</b>", "Version: 2 is **out**")]
    public void The_header_of_the_clipboard_is_not_text(string html, string expected) =>
        Assert.Equal(expected, Imported.Markdown(html));

    [Theory]
    [InlineData("Version:0.9\r\nStartHTML:0105\r\n<b>a</b>")]
    [InlineData("<tr><th>a<th>b<tr><td>c<td>d")]
    [InlineData("<?xml version='1.0'?><b/>a")]
    public void A_byte_order_mark_changes_nothing(string html) =>
        Assert.Equal(Imported.Markdown(html), Imported.Markdown("\uFEFF" + html));

    [Fact]
    public void An_item_of_word_keeps_its_number_when_the_callback_has_looked_at_it()
    {
        ImportOptions options = new() { Convert = element => element.ConvertBlocks().Count == 0 ? [] : null };
        string html = "<p style='mso-list:l0 level1'><span style=mso-list:Ignore>3.</span>a";

        Assert.Equal("3. a", Imported.Markdown(html, options));
    }

    [Fact]
    public void Rows_without_their_table_are_a_table() => Assert.Equal(
        Imported.Markdown("<table><tr><th>a<th>b<tr><td>c<td>d</table>"),
        Imported.Markdown(" <TR><th>a<th>b<tr><td>c<td>d"));

    [Fact]
    public void A_paste_from_word_is_read() => Assert.Equal(
        """
        # Plan

        **Do this** *now*.

        - one
          1. first
          2. second
        - two

        | **Name** | **Cost** |
        | -------- | -------: |
        | Tea      |        3 |
        """,
        Imported.Markdown("""
            <html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style><!-- p.MsoNormal {margin:0} --></style>
            <!--[if gte mso 9]><xml><w:WordDocument>Normal</w:WordDocument></xml><![endif]--></head><body><!--StartFragment-->
            <h1><a name="_Toc1"></a>Plan<o:p></o:p></h1>
            <p class=MsoNormal><b style='mso-bidi-font-weight:normal'>Do </b><b><span lang=EN-GB>this </span></b><i>now</i>.<o:p></o:p></p>
            <p class=MsoNormal><o:p>&nbsp;</o:p></p>
            <p class=MsoListParagraphCxSpFirst style='text-indent:-.25in;mso-list:l0 level1 lfo1'><![if !supportLists]><span
            style='font-family:Symbol'><span style='mso-list:Ignore'>·<span>&nbsp;&nbsp; </span></span></span><![endif]>one</p>
            <p class=MsoListParagraphCxSpMiddle style='mso-list:
            l0 level2 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>a.<span>&nbsp; </span></span><![endif]>first</p>
            <p class=MsoListParagraphCxSpMiddle style='mso-list:l0 level2 lfo1'><span style='mso-list:Ignore'>b.</span>second</p>
            <p class=MsoListParagraphCxSpLast style='mso-list:l0 level1 lfo1'><span style='font-family:"Courier New"'><span
            style='mso-list:Ignore'>o<span>&nbsp; </span></span></span>two</p>
            <table class=MsoTableGrid><tr><td valign=top><p class=MsoNormal><b>Name<o:p></o:p></b></p></td>
            <td><p class=MsoNormal><b>Cost</b></p></td></tr>
            <tr><td><p class=MsoNormal>Tea</p></td><td><p class=MsoNormal align=right>3</p></td></tr></table>
            """));

    [Fact]
    public void The_footnotes_of_word_are_read() => Assert.Equal(
        "a[^1]\n\n[^1]: b",
        Imported.Markdown("""
            <p class=MsoNormal>a<a style='mso-footnote-id:ftn1' href="#_ftn1" name="_ftnref1"><span>[1]</span></a></p>
            <div style='mso-element:footnote-list'><br clear=all><hr align=left size=1><div style='mso-element:footnote' id=ftn1>
            <p class=MsoFootnoteText><a style='mso-footnote-id:ftn1' href="#_ftnref1" name="_ftn1"><span>[1]</span></a> b</p></div></div>
            """));

    [Fact]
    public void A_paste_from_google_docs_is_read() => Assert.Equal(
        """
        ## Plan

        **Do** *this* with `make` and [the site](https://example.com/).

        - one
          - [x] inner
        - two
        """,
        Imported.Markdown("""
            <meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><h2 dir="ltr"><span
            style="font-weight:700;white-space:pre;white-space:pre-wrap;">Plan</span></h2><p dir="ltr"><span
            style="font-family:Arial,sans-serif;font-weight:700;font-style:normal;">Do </span><span
            style="font-weight:400;font-style:italic;text-decoration:none;vertical-align:baseline;">this</span><span> with </span><span
            style="font-family:'Roboto Mono',monospace;">make</span><span> and </span><a href="https://example.com/"><span
            style="text-decoration:underline;">the site</span></a><span>.</span></p><br><ul><li dir="ltr" aria-level="1"><p
            style="margin-top:0pt;margin-bottom:0pt;" role="presentation"><span>one</span></p></li><ul><li role="checkbox"
            aria-checked="true"><img src="data:image/png;base64,AAAA" alt="checked" aria-roledescription="checkbox"><p
            style="margin-bottom:0pt;display:inline-block" role="presentation"><span>inner</span></p></li></ul><li><p
            style="margin-bottom:12pt;" role="presentation"><span>two</span></p></li></ul></b><br class="Apple-interchange-newline">
            """));
}
