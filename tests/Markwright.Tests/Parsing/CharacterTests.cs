using System.Text.Json;

namespace Markwright.Tests.Parsing;

public class CharacterTests
{
    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Line_endings_do_not_change_the_events(string ending) => AssertSame(text => text.Replace("\n", ending, StringComparison.Ordinal), text => text);

    [Fact]
    public void A_byte_order_mark_does_not_change_the_events() => AssertSame(text => $"\uFEFF{text}", text => text);

    [Fact]
    public void A_NUL_is_read_as_the_replacement_character() => AssertSame(text => text.Replace('a', '\0'), text => text.Replace('a', '\uFFFD'));

    [Fact]
    public void Only_the_first_byte_order_mark_is_dropped() => Assert.Equal("Paragraph('\uFEFF# a')", Outline.Of("\uFEFF\uFEFF# a"));

    [Fact]
    public void A_lone_surrogate_is_text() => Assert.Equal("Paragraph(Emphasis('\uD800') '[\uDC00]') LinkDefinition[a, b]", Outline.Of("*\uD800*[\uDC00]\n\n[a]: b"));

    [Theory]
    [InlineData("a\fb\vc\u0085d\u2028e")]
    [InlineData("\u00A0# a")]
    public void Other_whitespace_neither_ends_nor_indents_a_line(string markdown) => Assert.Equal($"Paragraph('{markdown}')", Outline.Of(markdown));

    [Theory]
    [InlineData(">\t\ta", "BlockQuote(CodeBlock('  a\n'))")]
    [InlineData("> ```\n>\ta", "BlockQuote(CodeBlock('  a\n'))")]
    [InlineData(" ```\n\ta", "CodeBlock('   a\n')")]
    [InlineData(">\t<div>", "BlockQuote(HtmlBlock('  <div>\n'))")]
    [InlineData("1.\ta\n\n\tb", "OrderedList[1, loose](ListItem(Paragraph('a') Paragraph('b')))")]
    [InlineData("\ta\n\t\n\t\tb\n\t\n", "CodeBlock('a\n\n\tb\n')")]
    [InlineData("a\t\nb \t", "Paragraph('a' SoftBreak 'b')")]
    public void A_tab_reaches_the_next_multiple_of_four_columns(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    private static void AssertSame(Func<string, string> change, Func<string, string> reference)
    {
        foreach (string text in Soup.Texts(5000).Select(text => text.Replace('\r', '\n')))
        {
            (string expected, string actual) = (Outline.Of(reference(text), Soup.EverySyntax), Outline.Of(change(text), Soup.EverySyntax));
            Assert.True(expected == actual, expected == actual ? null : JsonSerializer.Serialize(new[] { change(text), expected, actual }));
        }
    }
}
