using System.Globalization;
using System.Text;
using Markwright.Html;
using Markwright.Streaming;
using Markwright.Syntax;
using Wcwidth;

namespace Markwright.Tests.Grammar;

/// <summary>Our tables against their sources, through what users see of them.</summary>
public class UnicodeTests
{
    private static readonly Rune[] BeyondAscii =
        [.. Enumerable.Range(0xA0, 0x1FB00).Where(Rune.IsValid).Select(value => new Rune(value))];

    [Fact]
    public void A_heading_id_has_the_lower_case_of_every_letter()
    {
        // The system's ICU may be too old to know the newest capitals.
        Rune[] letters = [.. BeyondAscii.Where(rune => Rune.IsLetter(rune) && !Rune.IsUpper(Rune.ToLowerInvariant(rune)))];

        string slug = new HeadingSlugger().Next(string.Concat(letters));

        Assert.Equal(string.Concat(letters.Select(Rune.ToLowerInvariant)), slug);
    }

    [Fact]
    public void A_column_is_as_wide_as_its_characters()
    {
        foreach (Rune[] run in BeyondAscii.Where(rune => Rune.IsLetter(rune) || Rune.IsSymbol(rune)).Chunk(64))
        {
            string text = string.Concat(run);
            Assert.Equal(Math.Max(3, UnicodeCalculator.GetWidth(text)), ColumnWidthOf(text));
        }
    }

    [Theory]
    [InlineData("❤️❤️", 4)]
    [InlineData("👨‍👩‍👧👍🏽", 4)]
    [InlineData("🏳️‍🌈⛹‍♂️", 4)]
    [InlineData("ab\u200Dcd", 4)]
    public void A_sequence_of_emoji_is_one_picture(string text, int width) => Assert.Equal(width, ColumnWidthOf(text));

    [Fact]
    public void A_cut_counts_graphemes_as_the_runtime_does()
    {
        string[] parts = ["a", "\u0301", "\u200D", "👩", "🏽", "🇩", "🇪", "\u1112", "\u1161", "\u11AB", "한", "\u0600", "\u093F", "\uFE0F"];
        Random random = new(29);
        for (int sample = 0; sample < 500; sample++)
        {
            string text = "a" + string.Concat(random.GetItems(parts, 12)) + "a";
            int length = new StringInfo(text).LengthInTextElements;
            Document document = new(new Paragraph(text));

            Assert.Equal(text, document.CutToCharacters(length, "").ToPlainText());
            Assert.NotEqual(text, document.CutToCharacters(length - 1, "").ToPlainText());
        }
    }

    private static int ColumnWidthOf(string text) =>
        Markdown.Format($"| {text} |\n| - |\n").Split('\n')[1].Count(character => character == '-');
}
