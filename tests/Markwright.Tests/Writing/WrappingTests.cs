using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class WrappingTests
{
    [Theory]
    [InlineData("It runs, e.g. on v1.2 of it.⏎Does it?⏎Yes!⏎Good.")]
    [InlineData("Ask Dr. Who or J. R. R. Tolkien, cf. Fig. 2 in the U.S. Navy.")]
    [InlineData("Use 1.2.⏎Then index.md.⏎`make` runs it.⏎42 is next.")]
    [InlineData("He said \"Stop.\"⏎(She did.)⏎**Bold move.**⏎[A link.](/u)⏎End.")]
    [InlineData("A claim.[^1]⏎The answer is no.⏎See No. 5.\n\n[^1]: a")]
    [InlineData("Run `a. B` now, etc. and so on... or not.")]
    [InlineData("Go on. 1. Is no list. - Nor this.", "Go on. 1.\nIs no list. - Nor this.")]
    [InlineData("今天很好。我们去。")]
    [InlineData("今天很好。⏎Markdown 很好。")]
    public void Each_sentence_gets_a_line(string text, string? expected = null) => Assert.Equal(
        (expected ?? text.Replace('⏎', '\n')) + "\n",
        Format(text.Replace('⏎', ' '), new() { Wrap = Wrapping.Sentence }));

    [Theory]
    [InlineData(true, "a [b\nc](/u)\nd\n")]
    [InlineData(false, "a\n[b c](/u)\nd\n")]
    public void A_link_is_broken_only_if_that_is_allowed(bool breakInLinks, string expected) => Assert.Equal(
        expected,
        Format("a [b c](/u) d", new() { Wrap = Wrapping.Column, WrapColumn = 5, BreakInLinks = breakInLinks }));

    [Theory]
    [InlineData(KeptStyles.Emphasis, "_a_ *b* __c__\\\nd\n")]
    [InlineData(KeptStyles.HardBreaks, "*a* *b* **c**  \nd\n")]
    public void A_kept_style_stays_while_the_other_is_restyled(KeptStyles keep, string expected) =>
        Assert.Equal(expected, Format("_a_ *b* __c__  \nd", new() { Keep = keep }));

    private static string Format(string text, WriterOptions style) => Markdown.Format(text, new() { Writer = style });
}
