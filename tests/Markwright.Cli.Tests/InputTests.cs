namespace Markwright.Cli.Tests;

public class InputTests : Workspace
{
    private static readonly string[] Names =
    [
        "a.md", "b.MARKDOWN", "c.txt", "d.mdx", "docs/e.Md", "docs/old/f.md", "docs/ü ñ 日本.md", "@scope/g.md",
        ".git/x.md", "node_modules/x.md", "docs/bin/x.md", "obj/x.md",
    ];

    [Theory]
    [InlineData(".", "@scope/g.md|a.md|b.MARKDOWN|docs/e.Md|docs/old/f.md|docs/ü ñ 日本.md")]
    [InlineData("c.txt node_modules @scope/g.md c.txt", "c.txt|node_modules/x.md|@scope/g.md")]
    [InlineData("*.md*", "a.md")]
    [InlineData("*.mdx", "d.mdx")]
    [InlineData("docs/*", "docs/e.Md|docs/ü ñ 日本.md")]
    [InlineData("**/f.md", "docs/old/f.md")]
    [InlineData(". --exclude docs/ --exclude *.MARKDOWN", "@scope/g.md|a.md")]
    [InlineData("docs --exclude old/f.md --exclude docs/e.Md", "docs/ü ñ 日本.md")]
    [InlineData("docs --exclude old", "docs/e.Md|docs/ü ñ 日本.md")]
    public void Files_folders_and_globs_are_taken_in_a_stable_order(string arguments, string expected)
    {
        Array.ForEach(Names, name => Write(name, "* a"));

        Result result = Run(["fmt", "--check", .. arguments.Split(' ')]);

        Assert.Equal((1, expected.Replace('|', '\n') + "\n"), (result.Status, result.Output.Replace('\\', '/')));
        Assert.Matches(@"\A(Passed over 1 \.mdx file\..*\n)?\z", result.Error);
    }

    [Fact]
    public void Many_results_are_printed_in_order()
    {
        string[] names = [.. Enumerable.Range(100, 200).Select(number => $"{number}")];
        Array.ForEach(names, name => Write($"{name}.md", name));

        Assert.Equal(Result.Printed(string.Concat(names.Select(name => $"<p>{name}</p>\n"))), Run("html", "."));
    }

    [Fact]
    public void A_file_that_fails_does_not_stop_the_others()
    {
        Write("a.md", [0xFF]);
        Write("b.md", "* b");

        Result result = Run("fmt", "none.md", "none/*.md", ".");

        Assert.Equal(2, result.Status);
        Assert.Matches(
            "^none.md: There is no such file or folder.\nnone/\\*.md: No file matches this glob.\na.md:1:1: 0xFF .*\n$",
            result.Error);
        Assert.Equal("- b\n", Read("b.md"));
    }

    [Fact]
    public void Finding_nothing_to_do_is_said()
    {
        Write("a.md", "* a");

        Assert.Equal(new(0, "", "a.md: Skipped, because it is excluded.\n"), Run("fmt", "a.md", "--exclude", "a.md"));
        Assert.Equal(new(0, "", ".: There is no .json file to process in this folder.\n"), Run("from-json", "."));
    }

    [Fact]
    public void A_name_that_starts_with_a_dash_goes_after_two_dashes()
    {
        Write("-a.md", "a");

        Assert.Equal(Result.Printed("<p>a</p>\n"), Run("html", "--", "-a.md"));
    }

    [LinuxFact]
    public void A_loop_of_links_and_a_pipe_do_not_hold_up_a_walk()
    {
        Write("docs/a.md", "a");

        Assert.Equal(Result.Printed("<p>a</p>\n"), Shell("ln -s .. docs/up; mkfifo docs/b.md; $markwright html docs; rm docs/up"));
    }

    [LinuxFact]
    public void A_pipe_that_is_named_is_read() =>
        Assert.Equal(Result.Printed("<p>a</p>\n"), Shell("$markwright html <(echo a)"));

    [LinuxTheory]
    [InlineData("C")]
    [InlineData("tr_TR.ISO-8859-9")]
    [InlineData("ar_SA.UTF-8")]
    public void The_locale_changes_nothing(string locale)
    {
        Write("İé.MD", "> [!tip]\n> 9) é\n> 9) ı");

        Assert.Equal(
            Result.Printed("İé.MD\n"),
            Shell($"env LC_ALL={locale} $markwright fmt --check .; env LC_ALL={locale} $markwright fmt ."));
        Assert.Equal(Markdown.Format("> [!tip]\n> 9) é\n> 9) ı"), Read("İé.MD"));
    }

    [Theory]
    [InlineData("tools", "1.md|[id].md")]
    [InlineData("/tools", "1.md|[id].md|docs/tools/b.md")]
    [InlineData("./tools/", "1.md|[id].md|docs/tools/b.md")]
    [InlineData("ROOT/tools", "1.md|[id].md|docs/tools/b.md")]
    [InlineData("ROOT/**/b.md", "1.md|[id].md|tools/a.md")]
    [InlineData("docs//tools/./b.md", "1.md|[id].md|tools/a.md")]
    [InlineData("[0-9].md", "[id].md|docs/tools/b.md|tools/a.md")]
    [InlineData("[id].md", "1.md|docs/tools/b.md|tools/a.md")]
    [InlineData("?.md", "[id].md")]
    [InlineData("docs/**.md", "1.md|[id].md|tools/a.md")]
    public void An_exclusion_matches_however_its_path_is_spelled(string glob, string expected)
    {
        Array.ForEach(["1.md", "[id].md", "docs/tools/b.md", "tools/a.md"], name => Write(name, "* a"));

        Result result = Run("fmt", "--check", ".", "--exclude", glob.Replace("ROOT", PathOf(""), StringComparison.Ordinal));

        Assert.Equal(expected, result.Output.TrimEnd().Replace('\\', '/').Replace('\n', '|'));
    }

    [Fact]
    public void An_exclusion_from_the_top_is_not_mistaken_for_a_folder_above_the_project()
    {
        Write("a.md", "* a");
        string outermost = PathOf("").Split(Path.DirectorySeparatorChar)[1];

        Result result = Run("fmt", "--check", ".", "--exclude", $"/{outermost}", "--exclude", $"/**/{outermost}");

        Assert.Equal(new(1, "a.md\n"), result);
    }

    [LinuxFact]
    public void An_exclusion_holds_for_a_path_that_goes_through_a_link()
    {
        Write("real/vendor/a.md", "* a");

        Shell("""
            ln -s real alias; cd alias
            $markwright fmt "$PWD/vendor/a.md" --exclude /vendor
            $markwright fmt . --exclude "$PWD/vendor"
            rm ../alias
            """);

        Assert.Equal("* a", Read("real/vendor/a.md"));
    }

    [LinuxFact]
    public void Two_dots_step_up_from_where_a_link_leads()
    {
        Write("z.md", "* near");
        Write("far/z.md", "* far");
        Write("far/c.toml", "style.bullet = '+'");

        Result result = Shell("""
            mkdir far/sub; ln -s far/sub link
            $markwright fmt link/../z.md --config link/../c.toml && $markwright html link/../z.md -o link/../z.html
            """);

        Assert.Equal(Result.Quiet, result);
        Assert.Equal(("* near", "+ far\n"), (Read("z.md"), Read("far/z.md")));
        Assert.Contains("far", Read("far/z.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Standard_input_takes_the_settings_and_the_name_of_the_path_that_it_stands_for()
    {
        Write("docs/markwright.toml", "exclude = ['old.md']\nstyle.bullet = '+'");
        Write("docs/a.md", "saved");

        Assert.Equal(Result.Printed("+ a\n"), Pipe("* a", "fmt", "--stdin-path", "docs/a.md"));
        Assert.Equal(new(1, "docs/new/b.md\n"), Pipe("* a", "fmt", "--check", "--stdin-path", "docs/new/b.md"));
        Assert.Equal(Result.Printed("* a"), Pipe("* a", "fmt", "--stdin-path", "docs/old.md"));
        Assert.Equal("saved", Read("docs/a.md"));
    }
}
