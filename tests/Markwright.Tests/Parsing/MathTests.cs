namespace Markwright.Tests.Parsing;

public class MathTests
{
    [Theory]
    [InlineData("Copy $A/$B now")]
    [InlineData("From 5$-10$ each")]
    [InlineData("Set $env:A=$true")]
    [InlineData("a$$b$$ and $$c$$d")]
    public void No_math_opens_after_a_letter_or_digit_or_closes_before_one(string text) => Assert.Equal($"'{text}'", Outline.OfInlines(text));

    [Theory]
    [InlineData("the $`n`$th a$`b`$", "'the ' InlineMath[n] 'th a' InlineMath[b]")]
    [InlineData("($a$) 中$b$文", "'(' InlineMath[a] ') 中' InlineMath[b] '文'")]
    [InlineData("$[0,1)$, $a[i]$ and $a<b$", "InlineMath[[0,1)] ', ' InlineMath[a[i]] ' and ' InlineMath[a<b]")]
    [InlineData("[$a$](b)", "Link[b](InlineMath[a])")]
    [InlineData("$`[a](b)`$", "InlineMath[[a](b)]")]
    public void Other_dollars_hold_math(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown));

    [Theory]
    [InlineData("[the $top option](/q?$=5)", "Link[/q?$=5]('the $top option')")]
    [InlineData("$40, see [a](b) for ($/day)", "'$40, see ' Link[b]('a') ' for ($/day)'")]
    [InlineData("$5 or [6$](b)", "'$5 or ' Link[b]('6$')")]
    [InlineData("$5 [a] ($)\n\n[a]: b", "'$5 ' ReferenceLink[a, b]('a') ' ($)'")]
    [InlineData("$5 at http://a.b/$ c", "'$5 at ' Autolink[http://a.b/$] ' c'")]
    [InlineData("$5 <a:b:c> <ab:$>", "'$5 <a:b:c> ' Autolink[ab:$]")]
    [InlineData("<i>$</i>x <i>$</i>", "HtmlInline[<i>] '$' HtmlInline[</i>] 'x ' HtmlInline[<i>] '$' HtmlInline[</i>]")]
    public void Links_and_tags_win_over_math(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown));
}
