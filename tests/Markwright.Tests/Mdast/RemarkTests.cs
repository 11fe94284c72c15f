using Markwright.Mdast;
using Markwright.Syntax;

namespace Markwright.Tests.Mdast;

/// <summary>The JSON here is what remark gives, with its plugins for GFM, math and front matter.</summary>
public class RemarkTests
{
    [Fact]
    public void Display_math_says_what_html_it_is() => Assert.Equal(
        """
        {"type":"math","meta":null,"value":"x","data":{"hName":"pre","hChildren":[{"type":"element","tagName":"code",
        "properties":{"className":["language-math","math-display"]},"children":[{"type":"text","value":"x"}]}]}}
        """.ReplaceLineEndings(""),
        MdastSerializer.Serialize(new MathBlock("x")));

    [Fact]
    public void Inline_math_says_what_html_it_is() => Assert.Equal(
        """
        {"type":"inlineMath","value":"x","data":{"hName":"code","hProperties":{"className":["language-math","math-inline"]},
        "hChildren":[{"type":"text","value":"x"}]}}
        """.ReplaceLineEndings(""),
        MdastSerializer.Serialize(new InlineMath("x")));

    [Fact]
    public void A_footnote_in_a_footnote_comes_after_it() => Assert.Equal(
        new Document(new FootnoteDefinition("a", "x"), new FootnoteDefinition("b"), new FootnoteDefinition("c")),
        MdastSerializer.Deserialize("""
            {"type":"footnoteDefinition","identifier":"a","children":[
              {"type":"footnoteDefinition","identifier":"b","children":[{"type":"footnoteDefinition","identifier":"c"}]},
              {"type":"paragraph","children":[{"type":"text","value":"x"}]}]}
            """));

    [Theory]
    [InlineData(""" "identifier":"a\\]b","label":"A]b" """, "A&#93;b")]
    [InlineData(""" "identifier":"a\\\\\\[","label":"a\\[" """, @"a\\&#91;")]
    [InlineData(""" "identifier":"a b" """, "a&#32;b")]
    [InlineData(""" "label":"a\\" """, @"a\\")]
    public void A_footnote_label_is_spelled_so_that_github_reads_it(string fields, string label)
    {
        string markdown = MdastSerializer.Deserialize($$"""
            {"type":"root","children":[
              {"type":"paragraph","children":[{"type":"footnoteReference",{{fields}}}]},
              {"type":"footnoteDefinition",{{fields}},"children":[{"type":"text","value":"x"}]}]}
            """).ToMarkdown();

        Assert.Equal($"[^{label}]\n\n[^{label}]: x\n", markdown);
        Assert.Single(Markdown.Parse(markdown).Descendants<FootnoteReference>());
    }

    [Fact]
    public void The_end_of_a_yaml_document_does_not_close_the_front_matter()
    {
        Document document = MdastSerializer.Deserialize("""{"type":"yaml","value":"a: 1\n...\nb: 2"}""");

        Assert.Equal("---\na: 1\n... #\nb: 2\n---\n", document.ToMarkdown());
        Assert.Equal(document, Markdown.Parse(document.ToMarkdown()));
    }
}
