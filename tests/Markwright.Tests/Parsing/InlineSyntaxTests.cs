using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class InlineSyntaxTests
{
    /// <summary><c>{content}</c> with balanced braces, and <c>[[name]]</c>, which has no content.</summary>
    internal static MarkdownOptions Options { get; } = Soup.EverySyntax with
    {
        InlineSyntaxes =
        [
            new('{', ReadBraces),
            new('[', text => text.StartsWith("[[") && text.IndexOf("]]") is > 0 and int end ? new(new Custom(text[2..end].ToString()), end + 2) : null),
        ],
    };

    [Theory]
    [InlineData("a{*b*}c", "'a' CustomInline(Emphasis('b')) 'c'")]
    [InlineData("{{a}{}}", "CustomInline(CustomInline('a') CustomInline())")]
    [InlineData("[[*a*]] [b](c)", "CustomInline() ' ' Link[c]('b')")]
    [InlineData("[{a}](b)", "Link[b](CustomInline('a'))")]
    [InlineData("{a@b.c www.d.e}", "CustomInline(Autolink[mailto:a@b.c] ' ' Autolink[http://www.d.e])")]
    [InlineData("{a", "'{a'")]
    [InlineData("\\{a} `{b}`", "'{a} ' InlineCode[{b}]")]
    public void A_trigger_asks_the_reader(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Theory]
    [InlineData("*a{b*}", "'*a' CustomInline('b*')")]
    [InlineData("{*a}b*", "CustomInline('*a') 'b*'")]
    [InlineData("[a{](b)}", "'[a' CustomInline('](b)')")]
    [InlineData("{[a}](b)", "CustomInline('[a') '](b)'")]
    [InlineData("{`a} `b`", "CustomInline('`a') ' ' InlineCode[b]")]
    [InlineData("{<!--} <!--a-->", "CustomInline('<!--') ' ' HtmlInline[<!--a-->]")]
    public void Nothing_pairs_across_the_edge_of_the_content(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Fact]
    public void The_reader_sees_no_prefixes_and_the_range_covers_them()
    {
        const string Text = "> x [[a\n> b]]";
        Custom node = Markdown.Parse(Text, Options).Descendants().OfType<Custom>().Single();
        Assert.Equal("a\nb", node.Name);
        Assert.Equal("[[a\n> b]]", Text[Markdown.Read(Text, Options).First(e => e.Kind == NodeKind.CustomInline).Range!.Value]);
    }

    [Fact]
    public void The_first_reader_that_accepts_wins()
    {
        MarkdownOptions options = new() { InlineSyntaxes = [new('%', _ => null), new('%', _ => new(new Custom("second"), 1)), new('%', _ => new(new Custom("third"), 1))] };
        Assert.Equal(new Document(new Paragraph(new Custom("second"))), Markdown.Parse("%", options));
    }

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(4, 1, 1)]
    [InlineData(3, 0, 2)]
    [InlineData(2, 1, 3)]
    [InlineData(3, 2, 1)]
    public void A_match_outside_the_text_is_an_error(int length, int contentStart, int contentEnd)
    {
        MarkdownOptions options = new() { InlineSyntaxes = [new('%', _ => new(new Custom(""), length, contentStart..contentEnd))] };
        Assert.Equal(ErrorCodes.ExtensionFailed, Assert.Throws<MarkdownException>(() => Markdown.Parse("%ab", options)).Code);
    }

    [Theory]
    [InlineData('a')]
    [InlineData('\\')]
    [InlineData('§')]
    public void A_trigger_is_a_character_that_can_be_escaped(char trigger) => Assert.ThrowsAny<ArgumentException>(() => new InlineSyntax(trigger, _ => null));

    [Fact]
    public void Nesting_counts_against_the_depth_limit() =>
        Assert.Equal(ErrorCodes.DepthLimit, Assert.Throws<MarkdownLimitException>(() => Markdown.Parse(new string('{', 1000) + new string('}', 1000), Options)).Code);

    private static InlineMatch? ReadBraces(ReadOnlySpan<char> text)
    {
        for (int index = 0, depth = 0; index < text.Length; index++)
        {
            if ((depth += text[index] switch { '{' => 1, '}' => -1, _ => 0 }) == 0)
            {
                return new(new Custom("braces"), index + 1, 1..^1);
            }
        }

        return null;
    }

    private sealed record Custom(string Name) : CustomInline
    {
        public override void WriteMarkdown(MarkdownOutput output) => output.WriteText(Name);
    }
}
