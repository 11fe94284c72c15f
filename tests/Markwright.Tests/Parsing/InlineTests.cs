namespace Markwright.Tests.Parsing;

public class InlineTests
{
    [Theory]
    [InlineData("~a~ ~~b~~", "Strikethrough('a') ' ' Strikethrough('b')")]
    [InlineData("x ~~~a~~~", "'x ~~~a~~~'")]
    [InlineData("~~a~", "'~~a~'")]
    [InlineData("a*~b~*", "'a' Emphasis(Strikethrough('b'))")]
    public void One_or_two_tildes_strike_through(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown));

    [Theory]
    [InlineData("*😀*a", "'*😀*a'")]
    [InlineData("*𝒜*a", "Emphasis('𝒜') 'a'")]
    [InlineData("*\u2003a*", "'*\u2003a*'")]
    public void Flanking_looks_at_whole_code_points(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown));

    [Theory]
    [InlineData("(www.a.b/c).", "'(' Autolink[http://www.a.b/c] ').'")]
    [InlineData("HTTP://a/(b)", "Autolink[HTTP://a/(b)]")]
    [InlineData("www. a", "Autolink[http://www] '. a'")]
    [InlineData("_www.a.b_", "Emphasis(Autolink[http://www.a.b])")]
    [InlineData("http://a.b/*c*d", "Autolink[http://a.b/*c*d]")]
    [InlineData("xwww.a.b xhttp://a.b", "'xwww.a.b xhttp://a.b'")]
    [InlineData("[www.a.b](c)", "Link[c]('www.a.b')")]
    [InlineData("a\\_b&#64;c.d", "Autolink[mailto:a_b@c.d]")]
    [InlineData("_a@b.c_ d@e.f", "Emphasis(Autolink[mailto:a@b.c]) ' ' Autolink[mailto:d@e.f]")]
    [InlineData("xmpp:a@b.c/d", "Autolink[xmpp:a@b.c/d]")]
    [InlineData("[*a@b.c*](d)", "Link[d](Emphasis('a@b.c'))")]
    [InlineData("a@b a@b.c-", "'a@b a@b.c-'")]
    public void Addresses_are_links_where_GitHub_finds_them(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown));

    [Theory]
    [InlineData("$a*b*$", "InlineMath[a*b*]")]
    [InlineData("$`a$b`$", "InlineMath[a$b]")]
    [InlineData("$$ a $$", "InlineMath[display,  a ]")]
    [InlineData("$5 or $6", "'$5 or $6'")]
    [InlineData("$a `b` \\text{``c''}$", "InlineMath[a `b` \\text{``c''}]")]
    [InlineData("$HOME and `$PATH`", "'$HOME and ' InlineCode[$PATH]")]
    [InlineData("$$ and ``a`$$``", "'$$ and ' InlineCode[a`$$]")]
    [InlineData("$5-$6", "'$5-$6'")]
    [InlineData("\\$a$", "'$a$'")]
    public void Dollars_that_hug_their_content_are_math(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown));

    [Theory]
    [InlineData("[^A]", "FootnoteReference[A]")]
    [InlineData("![^a]", "'!' FootnoteReference[a]")]
    [InlineData("[^a](b)", "Link[b]('^a')")]
    [InlineData("[^*b*]", "'[^' Emphasis('b') ']'")]
    public void A_footnote_reference_needs_a_definition(string markdown, string expected) =>
        Assert.Equal($"Paragraph({expected}) FootnoteDefinition[a]()", Outline.Of($"{markdown}\n\n[^a]:"));

    [Theory]
    [InlineData("[x][ẞ]", "ReferenceLink[ẞ, u, t]('x')")]
    [InlineData("[SS][]", "ReferenceLink[SS, u, t]('SS')")]
    [InlineData("![ ss ]", "ReferenceImage[ ss , u, t](' ss ')")]
    public void A_reference_has_its_own_label_and_the_target_of_its_definition(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines($"{markdown}\n\n[ß]: u 't'"));

    [Theory]
    [InlineData("> `a\n> b`", "InlineCode[a b]")]
    [InlineData("> <a\n> b>", "HtmlInline[<a\nb>]")]
    [InlineData("> $a\n> b$", "InlineMath[a\nb]")]
    [InlineData("> [a](b 'c\n> d')", "Link[b, c\nd]('a')")]
    public void A_prefix_is_no_part_of_an_inline_that_spans_lines(string markdown, string expected) =>
        Assert.Equal($"BlockQuote(Paragraph({expected}))", Outline.Of(markdown));

    [Fact]
    public void A_leaf_with_more_events_than_one_batch_holds_is_read_whole() =>
        Assert.Equal(string.Join(" SoftBreak ", Enumerable.Repeat("Emphasis('a') '*' InlineCode[b]", 1000)), Outline.OfInlines(string.Join('\n', Enumerable.Repeat("*a*\\*`b`", 1000))));
}
