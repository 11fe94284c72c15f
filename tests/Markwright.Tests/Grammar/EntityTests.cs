using AngleSharp.Html.Parser;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Grammar;

public class EntityTests
{
    [Theory]
    [InlineData("AElig")]
    [InlineData("CounterClockwiseContourIntegral")]
    [InlineData("NotEqualTilde")]
    [InlineData("Zscr")]
    [InlineData("aacute")]
    [InlineData("fjlig")]
    [InlineData("frac12")]
    [InlineData("zwnj")]
    public void A_name_means_what_it_does_in_HTML(string name)
    {
        string expected = new HtmlParser().ParseDocument($"<p>&{name};").Body!.TextContent;
        Assert.DoesNotContain('&', expected);
        Assert.Equal($"'{expected}'", Outline.OfInlines($"&{name};"));
    }

    [Theory]
    [InlineData("&#0000065;", "A")]
    [InlineData("&#X1f600;", "😀")]
    [InlineData("&#x10FFFF;", "\U0010FFFF")]
    [InlineData("&#x110000;", "\uFFFD")]
    [InlineData("&#xD800;", "\uFFFD")]
    [InlineData("&#0;", "\uFFFD")]
    public void A_number_is_a_code_point_or_the_replacement_character(string markdown, string expected) => Assert.Equal($"'{expected}'", Outline.OfInlines(markdown));

    [Theory]
    [InlineData("&amp")]
    [InlineData("&Amp;")]
    [InlineData("&;")]
    [InlineData("&#x;")]
    [InlineData("&#00000065;")]
    [InlineData("&#x0000041;")]
    public void Anything_else_is_text(string markdown) => Assert.Equal($"'{markdown}'", Outline.OfInlines(markdown));

    [Theory]
    [InlineData("[a](&lt;\\&lt; '&#92;&#42;')", "Paragraph(Link[<&lt;, \\*]('a'))")]
    [InlineData("<ab:&lt;\\&gt;>", "Paragraph(Autolink[ab:<\\>])")]
    [InlineData("``` &lt;\\*", "CodeBlock[<*]()")]
    [InlineData("`&lt;`", "Paragraph(InlineCode[&lt;])")]
    public void References_and_escapes_are_decoded_once(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));
}
