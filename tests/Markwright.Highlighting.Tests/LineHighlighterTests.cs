using Markwright.Streaming;

namespace Markwright.Highlighting.Tests;

/// <summary>Code that arrives in pieces is highlighted a line at a time.</summary>
public class LineHighlighterTests
{
    private const string Lines = """"
        /* A comment that goes on
           over lines: var a = 1; */
        string text = """
            and a string: int b;
            """;

        if (text.Length < 3) { Console.WriteLine($"{text}!"); }

        """";

    [Theory]
    [InlineData("cs", 100_000, 1_000)]
    [InlineData("cs", 700, 1_000)]
    [InlineData("cs", 100_000, 40)]
    [InlineData("unknown", 100_000, 1_000)]
    public void After_each_piece_it_has_the_colours_and_the_limits_of_the_whole_block(
        string language,
        int maxLength,
        int maxLineLength)
    {
        string text = $"```{language}\n{string.Concat(Enumerable.Repeat(Lines, 6))}```\n";
        TextMateHighlighter highlighter =
            new(Highlighted.Patient with { MaxLength = maxLength, MaxLineLength = maxLineLength });
        MarkdownOptions options =
            new() { Partial = true, Html = new() { Highlighter = highlighter, LineNumbers = true } };
        IncrementalDocument document = new(options);
        int length = 0;
        foreach (char[] piece in text.Chunk(23))
        {
            document.Append(piece);
            length += piece.Length;
            Assert.Equal(Markdown.ToHtml(text[..length], options), document.Blocks[0].Html);
        }
    }
}
