namespace Markwright.Cli.Tests;

public class UsageTests : Workspace
{
    [Theory]
    [InlineData("fmt")]
    [InlineData("html")]
    [InlineData("to-json")]
    [InlineData("from-json")]
    [InlineData("from-html")]
    [InlineData("relink")]
    [InlineData("toc")]
    public void Each_command_has_help_with_examples(string command)
    {
        Result help = Run(command, "--help");

        Assert.Equal(0, help.Status);
        Assert.Contains($"Examples:\n  markwright {command} ", help.Output.ReplaceLineEndings("\n"), StringComparison.Ordinal);
        Assert.Contains(string.Join(", ", MarkdownFlavor.Names), help.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_version_is_printed() => Assert.Matches(@"^\d+\.\d+\.\d+\S*\s*$", Run("--version").Output);

    [Theory]
    [InlineData("", "command")]
    [InlineData("format a.md", "'format'")]
    [InlineData("fmt --chekc a.md", "The option --chekc is unknown.")]
    [InlineData("fmt --flavor textile a.md", "--flavor must be one of \"commonmark\", \"gfm\", \"github\"")]
    [InlineData("fmt --check --out-dir out a.md", "--check cannot be used with --out-dir.")]
    [InlineData("fmt --wrap 0 a.md", "--wrap must be \"keep\", \"none\", \"sentence\" or a whole number from 1 up, not \"0\".")]
    [InlineData("fmt --set bullet a.md", "--set takes key=value")]
    [InlineData("fmt --encoding klingon a.md", "--encoding must be a name such as")]
    [InlineData("fmt --exclude !a.md a.md", "\"!a.md\" cannot be excluded.")]
    [InlineData("fmt --config none.toml a.md", "none.toml: There is no such file or folder.")]
    [InlineData("html --out-dir out", "standard input has no name")]
    [InlineData("relink --from a a.md", "--to")]
    [InlineData("fmt --exclude= --check a.md", "\"\" cannot be excluded.")]
    [InlineData("fmt --exclude --check a.md", "--exclude needs a value. If that is --check, write --exclude=--check.")]
    [InlineData("fmt --exclude -- a.md", "--exclude needs a value.")]
    [InlineData("fmt --exclude=~/a a.md", "cannot be excluded.")]
    [InlineData("fmt --exclude ./. a.md", "cannot be excluded.")]
    [InlineData("html --output= a.md b.md", "--output needs a file, and is given an empty string.")]
    [InlineData("html -o: a.md b.md", "--output needs a file, and is given an empty string.")]
    [InlineData("fmt --check=no a.md", "--check must be true or false, not \"no\".")]
    [InlineData("html --unsafe --sanitize a.md", "--unsafe cannot be used with --sanitize.")]
    [InlineData("fmt --stdin-path b.md a.md", "--stdin-path names standard input")]
    [InlineData("from-html --select a[ a.md -o b.md", "--select: \"a[\" is not a CSS selector.")]
    [InlineData("from-html --base-url /docs/ a.md -o b.md", "--base-url must be a whole URL")]
    [InlineData("fmt --help=1 a.md", "--help takes no value.")]
    public void A_wrong_command_line_is_explained_and_changes_nothing(string arguments, string explanation)
    {
        Write("a.md", "* a");

        Result result = Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(explanation, result.Error, StringComparison.Ordinal);
        Assert.Equal(["a.md"], Files());
        Assert.Equal("* a", Read("a.md"));
    }

    [Fact]
    public void A_refused_input_names_the_place_and_the_limit() =>
        Assert.Matches(@"^<stdin>:2:\d+: .*limit of 256 ", Pipe("\n" + new string('>', 300), "html").Error);

    [LinuxFact]
    public void A_closed_pipe_ends_quietly()
    {
        Write("a.md", string.Concat(Enumerable.Repeat("word\n\n", 100_000)));

        Assert.Equal(Result.Printed("<p>word</p>\n"), Shell("set -o pipefail; $markwright html a.md | head -1"));
    }

    [LinuxFact]
    public void A_full_standard_output_is_an_error() =>
        Assert.Equal(Result.Failed("markwright: No space left on device."), Shell("echo a | $markwright fmt > /dev/full"));

    [LinuxFact]
    public void A_diff_has_colour_only_on_a_terminal_and_never_with_NO_COLOR()
    {
        Write("a.md", "* a\n");

        Assert.Contains("\e[32m+- a\e[0m", Shell("script -qec \"$markwright fmt --diff a.md\" log").Output, StringComparison.Ordinal);
        Assert.Contains("\n+- a\r\n", Shell("NO_COLOR=1 script -qec \"$markwright fmt --diff a.md\" log").Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', Run("fmt", "--diff", "a.md").Output);
    }

    [LinuxFact]
    public void A_long_run_shows_progress_on_a_terminal_and_its_report_afterwards()
    {
        Write("a.md", "* a\n");

        // The run lasts as long as the pipe stays empty, and the pipe is filled only once the bar shows.
        Result result = Shell("""
            mkfifo slow.md
            (for try in $(seq 600); do grep -qs '2 files' log && break; sleep 0.1; done; echo b > slow.md) &
            script -qfc "$markwright fmt --check slow.md a.md; echo \$? > status" log
            """);

        Assert.Equal("1\n", Read("status"));
        Assert.Matches("(?s)2 files.*a\\.md\r\n$", result.Output);
    }
}
