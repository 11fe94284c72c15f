using Markwright.Streaming;

namespace Markwright.Tests.Streaming;

public class CutTagTests
{
    [Theory]
    [InlineData("one two <img alt=\"</b>\">", "one…")]
    [InlineData("one two <!-- </b> -->", "one…")]
    [InlineData("<b>one two <!-- <b> --></b>", "<b>one</b>…")]
    [InlineData("<b>one *two</b>*", "<b>one</b>…")]
    [InlineData("<b>one <b>two</b></b></b>", "<b>one</b>…")]
    [InlineData("<br>one two</br></p>", "<br>one…")]
    [InlineData("<details>\n\none two\n\n- three</details>", "<details>\n\none…\n\n</details>")]
    [InlineData("<div>\n\none two\n\n<script>'</div>'</script>", "<div>\n\none…")]
    public void A_cut_keeps_just_the_end_tags_of_what_it_leaves_open(string markdown, string expected) =>
        Assert.Equal(expected, Markdown.Parse(markdown).CutToWords(1).ToMarkdown().TrimEnd());
}
