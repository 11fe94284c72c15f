namespace Markwright.Tests.Parsing;

/// <summary>The text is surveyed in blocks of 64 characters, and nothing may fall between two.</summary>
public class LandmarkTests
{
    [Theory]
    [InlineData(" www.a.b", " <a href=\"http://www.a.b\">www.a.b</a></p>\n")]
    [InlineData("\0", "\uFFFD</p>\n")]
    [InlineData("\r\nb\rc\nd", "\nb\nc\nd</p>\n")]
    [InlineData("\n\n\n\n\n\n\n\n\nb", "</p>\n<p>b</p>\n")]
    [InlineData("\u010A\u010D\u0100 \u0177ww.a.b", "\u010A\u010D\u0100 \u0177ww.a.b</p>\n")]
    public void What_ends_a_text_is_read_the_same_at_every_offset(string end, string expected)
    {
        for (int length = 1; length <= 200; length++)
        {
            string start = new('a', length);
            Assert.Equal($"<p>{start}{expected}", Markdown.ToHtml(start + end));
        }
    }

    [Fact]
    public void An_address_is_found_in_each_kind_of_leaf()
    {
        string gap = new('a', 100);
        string html = Markdown.ToHtml($"# www.a.b\n\n{gap}\n\n> {gap}\n> www.a.b\n\n{gap}|\n-|\n\\| www.a.b\n\n#\n\nwww.a.b");
        Assert.Equal(4, html.AsSpan().Count("<a href"));
    }
}
