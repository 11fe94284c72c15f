using System.Text;

namespace Markwright.Cli.Tests;

public class PageEncodingTests : Workspace
{
    [Theory]
    [InlineData("latin1", "80", "€")]
    [InlineData("iso-8859-16", "AA", "Ș")]
    [InlineData("x-cp1251", "E4E0", "да")]
    [InlineData("gb2312", "81308436", "¥")]
    [InlineData("cn-big5", "A4A4B35C", "中許")]
    [InlineData("x-euc-jp", "C6FC8EB1", "日ｱ")]
    [InlineData("euc-kr", "C7D18C63", "한똠")]
    [InlineData("utf-16be", "04340430", "да")]
    [InlineData("unicodefeff", "34043004", "да")]
    [InlineData("866", "A4A0", "да")]
    public void The_flag_takes_a_label_as_a_browser_does(string label, string bytes, string text) =>
        Assert.Equal(Result.Printed(text + "\n"), Pipe(Convert.FromHexString(bytes), "from-html", "--encoding", label));

    [Theory]
    [InlineData("big5", "8840")]
    [InlineData("big5", "FA40")]
    [InlineData("big5", "A4")]
    [InlineData("euc-jp", "8FB0A1")]
    [InlineData("euc-jp", "F5A1")]
    [InlineData("euc-kr", "C9A1")]
    [InlineData("windows-874", "DB")]
    public void A_character_that_the_tables_lack_is_refused_or_replaced_with_a_warning(string label, string bytes)
    {
        byte[] page =
            [.. Encoding.ASCII.GetBytes($"<meta charset={label}>\na"), .. Convert.FromHexString(bytes), .. "<p>b"u8];

        Result refused = Pipe(page, "from-html");
        Result replaced = Pipe(page, "from-html", "--replace-invalid");

        Assert.StartsWith($"<stdin>:2:2: 0x{bytes[..2]} ", refused.Error, StringComparison.Ordinal);
        Assert.Equal("a\uFFFD\n\nb\n", replaced.Output);
        Assert.Contains("became U+FFFD", replaced.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edit_that_the_encoding_of_a_label_cannot_hold_is_refused() => Assert.Contains(
        "U+65E5",
        Pipe("[a](/b)", "relink", "--from", "/", "--to", "/日", "--encoding", "iso-8859-16").Error,
        StringComparison.Ordinal);

    [Fact]
    public void A_pair_of_bytes_may_arrive_in_two_pieces()
    {
        Decoder decoder = Import.HtmlImporter.FindEncoding("<meta charset=big5>"u8)!.GetDecoder();
        char[] text = new char[2];

        int first = decoder.GetChars([(byte)'a', 0xA4], 0, 2, text, 0);
        decoder.GetChars([0xA4], 0, 1, text, first);

        Assert.Equal("a中", new string(text));
    }
}
