using System.Buffers;
using System.Text;
using Markwright.Html;

namespace Markwright.Tests.Html;

public class Utf8OutputTests
{
    /// <summary>The first and last character of each length in UTF-8, a pair of surrogates, and each half alone.</summary>
    private static readonly string[] Characters =
        ["a", "\u007F", "\u0080", "\u07FF", "\u0800", "\uD7FF", "\uE000", "\uFFFF", "😀", "\uD83D", "\uDE00"];

    [Fact]
    public void Any_mix_of_characters_is_encoded_as_the_framework_encodes_it()
    {
        var random = new Random(1);
        var renderer = new HtmlRenderer();
        for (int round = 0; round < 2000; round++)
        {
            string[] alphabet = random.GetItems(Characters, random.Next(1, 5));
            string markdown = "x" + string.Concat(random.GetItems(alphabet, random.Next(300)));
            var output = new ArrayBufferWriter<byte>(random.Next(1, 400));

            renderer.Render(markdown, output);

            Assert.Equal(Encoding.UTF8.GetBytes(Markdown.ToHtml(markdown)), output.WrittenSpan.ToArray());
        }
    }

    [Fact]
    public void A_pair_of_surrogates_stays_whole_wherever_it_falls()
    {
        var renderer = new HtmlRenderer();
        for (int before = 1; before < 100; before++)
        {
            string text = new string('я', before) + "😀" + new string('語', 100);
            var output = new ArrayBufferWriter<byte>();

            renderer.Render(text, output);

            Assert.Equal($"<p>{text}</p>\n", Encoding.UTF8.GetString(output.WrittenSpan));
        }
    }
}
