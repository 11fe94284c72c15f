namespace Markwright.Cli.Tests;

public class SelectionTests : Workspace
{
    [Fact]
    public void A_run_says_once_how_many_files_of_engines_it_passed_over()
    {
        WriteAll("a.md", "b.mdx", "one/c.MDX", "two/d.Rmd", "old/e.qmd", "f.txt");
        const string Note = "Passed over 3 .mdx or .Rmd files. To include such files, "
            + "pass --include-extensions .mdx,.Rmd or set include-extensions in markwright.toml.\n";
        Assert.Equal(new(1, "a.md\n", Note), Run("fmt", "--check", ".", "one", "--exclude", "old"));
    }

    [Theory]
    [InlineData(".", "--include-extensions", ".mdx,qmd")]
    [InlineData(".", "--config", "all.toml")]
    [InlineData(".", "*.mdx", "c.qmd")]
    [InlineData("*", "--include-extensions=.MDX,.qmd")]
    public void They_are_taken_on_request(params string[] request)
    {
        WriteAll("a.md", "b.mdx", "c.qmd");
        Write("all.toml", "include-extensions = ['.mdx', '.qmd']");
        Assert.Equal(new(1, "a.md\nb.mdx\nc.qmd\n"), Run(["fmt", "--check", .. request]));
    }

    [Fact]
    public void They_keep_their_extension_in_an_output_folder()
    {
        WriteAll("a.markdown", "b.mdx");
        Assert.Equal(Result.Quiet, Run("fmt", ".", "--include-extensions", "mdx", "--out-dir", "out"));
        Assert.Equal(["a.md", "b.mdx"], Files("out"));
    }

    [Fact]
    public void No_other_extension_can_be_asked_for()
    {
        Result result = Run("fmt", ".", "--include-extensions", ".cs");
        Assert.Equal(2, result.Status);
        Assert.StartsWith("markwright: --include-extensions must be a list of some of .", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_question_mark_in_a_path_stands_for_one_character()
    {
        WriteAll("v1/a.md", "v1/ab.md", "v12/a.md");
        Assert.Equal(new(1, Path.Join("v1", "a.md") + "\n"), Run("fmt", "--check", "v?/?.md"));
    }

    [Fact]
    public void An_exclusion_with_a_control_character_is_refused()
    {
        WriteAll("a.md", "docs/tools/a.md");
        Write("markwright.toml", "exclude = [\"docs\\tools\"]");
        const string Error = "markwright.toml:1:11: \"docs<U+0009>ools\" cannot be excluded, since it holds a control character. "
            + "Between double quotes a backslash starts an escape, so write / between folders.";
        Assert.Equal(Result.Failed(Error), Run("fmt", "."));
    }

    [Fact]
    public void A_redirected_error_keeps_every_character() =>
        Assert.Equal(Result.Failed("é中.md: There is no such file or folder."), Run("fmt", "é中.md"));

    [LinuxFact]
    public void Output_and_messages_stay_in_order_in_one_pipe()
    {
        WriteAll("a.md", "c.md");
        Write("b.md", [0xFF]);
        string[] lines = Shell("$markwright fmt --check . 2>&1").Output.Split('\n');
        Assert.Equal(["a.md", "b.md", "c.md", ""], lines.Select(line => line.Split(':')[0]));
    }

    private void WriteAll(params string[] names) => Array.ForEach(names, name => Write(name, "__a__\n"));
}
