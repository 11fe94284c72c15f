using System.Text;

namespace Markwright.Cli.Tests;

public class DiffTests : Workspace
{
    [Fact]
    public void A_diff_changes_nothing_and_fails_only_with_check()
    {
        Write("a.md", "* a\n\nb");
        string expected = """
            --- a/a.md
            +++ b/a.md
            @@ -1,3 +1,3 @@
            -* a
            +- a
            {space}
            -b
            \ No newline at end of file
            +b

            """.Replace("{space}", " ", StringComparison.Ordinal);

        Assert.Equal(new(0, expected), Run("fmt", "--diff", "a.md"));
        Assert.Equal(new(1, expected), Run("fmt", "--diff", "--check", "./a.md"));
        Assert.Equal("* a\n\nb", Read("a.md"));
    }

    [LinuxFact]
    public void Git_applies_a_diff_and_gets_the_formatted_bytes()
    {
        Write("in/crlf.md", "* a\r\n\r\n\r\nb\r\n");
        Write("in/cr.md", "* a\rb\r");
        Write("in/bom.md", "\uFEFFé\n===\n");
        Write("in/blank.md", "\n\n");
        Write("in/with space é.md", "* a");
        Write("in/\"quoted\".md", "* a");
        Write("in/latin/markwright.toml", "encoding = 'latin1'");
        Write("in/latin/é.md", Encoding.Latin1.GetBytes("* é\n"));
        Write(
            "in/long.md",
            string.Concat(Enumerable.Range(0, 3000).Select(number => $"{number}\n\n{(number % 7 == 0 ? "***\n\n\n" : "")}")));
        Write("in/repetitive.md", string.Concat(Enumerable.Repeat("a\n\n\nb\n\n", 2000)));

        Result result = Shell("""
            $markwright fmt in --out-dir out &&
            $markwright fmt --diff in | git apply --whitespace=nowarn &&
            diff -r -x '*.toml' in out
            """);

        Assert.Equal(Result.Quiet, result);
        Assert.Equal("\uFEFF# é\n", Read("in/bom.md"));
    }
}
