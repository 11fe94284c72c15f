using Markwright.Cli.Files;

namespace Markwright.Cli.Tests;

public class OutputTests : Workspace
{
    [Theory]
    [InlineData("fmt", "a.md", "c.md", "sub/b.v1.md")]
    [InlineData("html", "a.html", "c.html", "sub/b.v1.html")]
    [InlineData("to-json", "a.json", "c.json", "sub/b.v1.json")]
    public void An_output_folder_gets_one_file_for_each_input(string command, params string[] expected)
    {
        Write("docs/a.md", "a\n");
        Write("docs/sub/b.v1.markdown", "* b");
        Write("other/c.md", "c");

        Assert.Equal(Result.Quiet, Run(command, "docs", "other/c.md", "--out-dir", "out"));
        Assert.Equal(expected, Files("out"));
        Assert.Equal("* b", Read("docs/sub/b.v1.markdown"));
    }

    [Fact]
    public void An_output_folder_inside_the_input_is_not_read_back()
    {
        Write("a.md", "a");
        Write("out/a.md", "old");

        Assert.Equal(Result.Quiet, Run("fmt", ".", "--out-dir", "out/"));
        Assert.Equal(["a.md", "out/a.md"], Files());
        Assert.Equal("a\n", Read("out/a.md"));
    }

    [Fact]
    public void Two_inputs_for_one_output_are_both_refused()
    {
        Array.ForEach(["a.md", "a.markdown", "b.md"], name => Write(name, "a"));

        Result result = Run("html", ".", "--out-dir", "out");

        Assert.Equal(2, result.Status);
        Assert.StartsWith("a.markdown: This and a.md would both be written to out", result.Error, StringComparison.Ordinal);
        Assert.Equal(["b.html"], Files("out"));
    }

    [Fact]
    public void A_result_never_overwrites_an_input()
    {
        Write("a.md", "a");

        Assert.Equal(Result.Failed("a.md: The result would overwrite the input a.md."), Run("html", "a.md", "--output", "./a.md"));
        Assert.Equal("a", Read("a.md"));
    }

    [Fact]
    public void A_conversion_that_fails_leaves_the_old_result()
    {
        Write("out.html", "old");

        Assert.Equal(2, Pipe(new string('>', 300), "html", "-o", "out.html").Status);
        Assert.Equal(["out.html"], Files());
        Assert.Equal("old", Read("out.html"));
    }

    [Fact]
    public void A_file_that_would_not_change_is_not_touched()
    {
        DateTime then = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        Write("a.md", "a\n");
        Write("a.html", "<p>a</p>\n");
        Array.ForEach(Files(), name => File.SetLastWriteTimeUtc(PathOf(name), then));

        Assert.Equal(Result.Quiet, Run("fmt", "a.md"));
        Assert.Equal(Result.Quiet, Run("html", "a.md", "-o", "a.html"));
        Assert.All(Files(), name => Assert.Equal(then, File.GetLastWriteTimeUtc(PathOf(name))));
    }

    [LinuxFact]
    public void An_edit_keeps_the_permissions_and_the_owner()
    {
        Write("a.md", "* a");

        Result result = Shell("""
            chown 1234:1235 a.md 2> log; chmod 741 a.md
            before=$(stat -c %a:%u:%g a.md)
            $markwright fmt a.md
            test $before = $(stat -c %a:%u:%g a.md)
            """);

        Assert.Equal(Result.Quiet, result);
        Assert.Equal("- a\n", Read("a.md"));
    }

    [LinuxFact]
    public void An_edit_goes_through_symbolic_links_and_happens_once()
    {
        Write("deep/real.md", "[a](/x)");

        Result result = Shell("""
            mkdir deep/er; ln -s ../real.md deep/er/link.md; ln -s deep/er short
            $markwright relink --from / --to /v2/ short/link.md deep && readlink deep/er/link.md
            """);

        Assert.Equal(Result.Printed("../real.md\n"), result);
        Assert.Equal("[a](/v2/x)", Read("deep/real.md"));
    }

    [Fact]
    public void A_read_only_file_is_left_whole()
    {
        Write("a.md", "* a");
        new FileInfo(PathOf("a.md")).IsReadOnly = true;

        Assert.Equal(Result.Failed("a.md: The file is left as it was. It is read-only."), Run("fmt", "a.md"));
        Assert.Equal(["a.md"], Files());
        Assert.Equal("* a", Read("a.md"));
    }

    [Fact]
    public void A_file_that_was_saved_meanwhile_is_not_replaced()
    {
        Write("a.md", "newer");

        CliException error = Assert.Throws<CliException>(() => OutputFile.Replace(PathOf("a.md"), [], lastWrite: DateTime.UnixEpoch));

        Assert.Equal("The file is left as it was. Another program changed it meanwhile.", error.Message);
        Assert.Equal(["a.md"], Files());
        Assert.Equal("newer", Read("a.md"));
    }

    [LinuxFact]
    public void A_write_that_runs_out_of_room_leaves_the_original_and_nothing_else()
    {
        string text = string.Concat(Enumerable.Repeat("* item\n", 2000));
        Write("a.md", text);

        // The runtime maps its code through a large file unless it is told not to.
        Result result = Shell("ulimit -f 4; DOTNET_EnableWriteXorExecute=0 $markwright fmt a.md");

        Assert.Equal(Result.Failed("a.md: The file is left as it was. The result is larger than the system allows a file to be."), result);
        Assert.Equal(["a.md"], Files());
        Assert.Equal(text, Read("a.md"));
    }

    [LinuxTheory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    public void A_signal_during_a_write_leaves_the_old_file_and_nothing_else(string signal, int status)
    {
        Write("a.md", string.Concat(Enumerable.Repeat("*a* [b](c)\n\n", 500_000)));
        Write("a.json", "old");

        Result result = Shell($"""
            env --default-signal $markwright to-json a.md --output a.json &
            until compgen -G '.markwright-*' > /dev/null || ! kill -0 $!; do :; done
            kill -{signal} $!; wait $!
            """);

        Assert.Equal(status, result.Status);
        Assert.Equal(["a.json", "a.md"], Files());
        Assert.Equal("old", Read("a.json"));
    }

    [LinuxFact]
    public void A_pipe_is_written_to_and_not_replaced() =>
        Assert.Equal(
            Result.Printed("<p>a</p>\n"),
            Shell("mkfifo pipe; timeout 60 cat pipe & echo a | $markwright html -o pipe; wait; test -p pipe"));

    [LinuxTheory]
    [InlineData("/dev/stdout", ">>")]
    [InlineData("/dev/stdout", ">")]
    [InlineData("/dev/stderr", ">")]
    [InlineData("/dev/fd/3", ">")]
    [InlineData("/proc/self/fd/3", ">>")]
    [InlineData("link", ">")]
    public void An_open_descriptor_is_continued_and_its_file_is_not_replaced(string output, string redirection)
    {
        Shell($$"""
            ln -s /dev/stdout link
            { echo before; echo a | $markwright html -o {{output}}; echo after; } {{redirection}} log 2>&1 3>&1
            """);

        Assert.Equal("before\n<p>a</p>\nafter\n", Read("log"));
    }

    [LinuxFact]
    public void The_file_behind_standard_input_is_not_edited()
    {
        Write("a.md", "* a");

        Assert.Equal(2, Shell("$markwright fmt /dev/stdin < a.md").Status);
        Assert.Equal("* a", Read("a.md"));
    }

    [LinuxFact]
    public void An_edit_keeps_the_access_control_list_and_the_attributes_and_inherits_none()
    {
        Write("a.md", "* a");
        Write("b.md", "* b");
        Result prepared = Shell("setfacl -m g:1234:- a.md && setfattr -n user.origin -v web a.md && setfacl -d -m u:1235:rw .");
        Needs.Tool(prepared.Status == 0, "This test needs setfacl, setfattr and a file system that has both.");
        const string show = "getfacl -n a.md b.md; getfattr -d a.md b.md";
        Result before = Shell(show);

        Assert.Equal(Result.Quiet, Run("fmt", "."));
        Assert.Equal("- a\n", Read("a.md"));
        Assert.Equal(before, Shell(show));
    }
}
