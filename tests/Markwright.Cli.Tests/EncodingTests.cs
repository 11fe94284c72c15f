using System.Text;

namespace Markwright.Cli.Tests;

public class EncodingTests : Workspace
{
    static EncodingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", "", "\n")]
    [InlineData("utf-8", "\uFEFF", "\r\n")]
    [InlineData("utf-8", "", "\r")]
    [InlineData("utf-16le", "\uFEFF", "\r\n")]
    [InlineData("utf-16be", "\uFEFF", "\n")]
    [InlineData("utf-32", "\uFEFF", "\n")]
    public void Every_marked_form_means_the_same_and_is_kept(string name, string bom, string newline)
    {
        byte[] Save(string text) => Encoding.GetEncoding(name).GetBytes(bom + text.ReplaceLineEndings(newline));
        Write("a.md", Save("é😀\n===\n* b\n"));

        Assert.Equal(Result.Printed("<h1>é😀</h1>\n<ul>\n<li>b</li>\n</ul>\n"), Pipe(Bytes("a.md"), "html"));
        Assert.Equal(Result.Quiet, Run("fmt", "a.md"));
        Assert.Equal(Save("# é😀\n\n- b\n"), Bytes("a.md"));
    }

    [Theory]
    [InlineData("windows-1252", "windows-1252", "café €")]
    [InlineData("cp1251", "windows-1251", "Привет")]
    [InlineData("932", "shift_jis", "表示")]
    [InlineData("utf-16le", "utf-16le", "é")]
    public void A_declared_encoding_is_read_and_kept(string flag, string name, string text)
    {
        Write("a.md", Encoding.GetEncoding(name).GetBytes($"* {text}"));

        Assert.Equal(Result.Quiet, Run("fmt", "--encoding", flag, "a.md"));
        Assert.Equal(Encoding.GetEncoding(name).GetBytes($"- {text}\n"), Bytes("a.md"));
        Assert.Contains($"<li>{text}</li>", Run("html", "--encoding", flag, "a.md").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fmt")]
    [InlineData("from-json")]
    public void Bytes_that_are_not_UTF8_are_refused_with_their_place(string command) => Assert.Equal(
        Result.Failed("<stdin>:3:4: 0xE9 is not valid UTF-8, so name the file's encoding, as in --encoding windows-1252."),
        Pipe([.. "a\r\nb\rçaf"u8, 0xE9, .. " c"u8], command));

    [Theory]
    [InlineData("utf-16le", "# Title")]
    [InlineData("utf-16be", "# Title\n")]
    [InlineData("utf-16le", "Привет")]
    [InlineData("utf-16le", "一\n")]
    [InlineData("utf-16le", "日本語の文章です。 あ")]
    public void UTF16_without_a_mark_is_refused(string name, string text)
    {
        Result result = Pipe(Encoding.GetEncoding(name).GetBytes(text), "html");

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains($"--encoding {name}", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void A_large_file_keeps_the_characters_that_lie_across_its_pieces(string bom)
    {
        string word = string.Concat(Enumerable.Repeat("aé中😀b", 200_000));
        Write("a.md", $"{bom}* {word}\n");

        Assert.Equal(Result.Quiet, Run("fmt", "a.md"));
        Assert.Equal($"{bom}- {word}\n", Read("a.md"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("aa")]
    [InlineData("aaaa")]
    [InlineData("aaaaaa")]
    public void A_large_file_keeps_the_character_that_lies_across_its_middle(string start)
    {
        string word = start + string.Concat(Enumerable.Repeat("😀", 600_000));
        Write("a.md", word);

        Assert.Equal($"<p>{word}</p>\n", Run("html", "a.md").Output);
    }

    [Fact]
    public void A_large_file_that_ends_in_half_a_character_is_refused()
    {
        Write("a.md", [.. Enumerable.Repeat((byte)'a', 3_000_000), 0xC3]);

        Assert.StartsWith("a.md:1:3000001: 0xC3 is not valid UTF-8", Run("html", "a.md").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Half_a_character_in_UTF16_is_refused() =>
        Assert.StartsWith(
            "<stdin>:1:2: 0x62 is not valid UTF-16",
            Pipe([0xFF, 0xFE, 0x61, 0, 0x62], "html").Error,
            StringComparison.Ordinal);

    [Fact]
    public void A_stray_NUL_is_not_taken_for_UTF16() =>
        Assert.Equal(Result.Printed("<p>a\uFFFDb</p>\n"), Pipe("a\0b\n", "html"));

    [Fact]
    public void A_byte_order_mark_wins_over_the_flag() =>
        Assert.Equal(Result.Printed("<p>é</p>\n"), Pipe("\uFEFFé", "html", "--encoding", "latin1"));

    [Fact]
    public void A_character_that_the_encoding_lacks_is_an_error()
    {
        Write("a.md", "[a](/b)");

        Assert.Equal(
            Result.Failed("a.md: The result needs the character U+65E5, which windows-1252 does not have."),
            Run("relink", "--from", "/", "--to", "/日", "--encoding", "1252", "a.md"));
        Assert.Equal("[a](/b)", Read("a.md"));
    }

    [Fact]
    public void Mixed_line_endings_are_kept_by_an_edit_and_become_the_first_under_fmt()
    {
        Assert.Equal(Result.Printed("a\r\n[b](y)\rc\n"), Pipe("a\r\n[b](x)\rc\n", "relink", "--from", "x", "--to", "y"));
        Assert.Equal(Result.Printed("a\r\nb\r\nc\r\n"), Pipe("a\r\nb\rc\n", "fmt"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void An_empty_file_stays_empty(string text)
    {
        Write("a.md", text);

        Assert.Equal(Result.Quiet, Run("fmt", "--check", "a.md"));
        Assert.Equal(Result.Quiet, Run("html", "a.md", "--out-dir", "out"));
        Assert.Empty(Bytes("out/a.html"));
    }

    [Fact]
    public void JSON_and_the_configuration_may_be_UTF16()
    {
        Write("markwright.toml", Encoding.Unicode.GetBytes("\uFEFF[style]\rrule = '*'\r"));

        Assert.Equal(Result.Printed("***\n"), Pipe(Encoding.BigEndianUnicode.GetBytes("\uFEFF{\"type\": \"thematicBreak\"}"), "from-json"));
    }
}
