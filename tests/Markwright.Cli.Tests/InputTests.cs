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

        Assert.Equal(new(1, expected.Replace('|', '\n') + "\n"), result with { Output = result.Output.Replace('\\', '/') });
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
        Assert.Matches("^none.md: There is no such file or folder.\nnone/\\*.md: No file matches this glob.\na.md:1:1: 0xFF .*\n$", result.Error);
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

    [Fact]
    public void A_loop_of_links_and_a_pipe_do_not_hold_up_a_walk()
    {
        Write("docs/a.md", "a");

        Assert.Equal(Result.Printed("<p>a</p>\n"), Shell("ln -s .. docs/up; mkfifo docs/b.md; $markwright html docs; rm docs/up"));
    }

    [Fact]
    public void A_pipe_that_is_named_is_read() => Assert.Equal(Result.Printed("<p>a</p>\n"), Shell("$markwright html <(echo a)"));

    [Theory]
    [InlineData("C")]
    [InlineData("tr_TR.ISO-8859-9")]
    [InlineData("ar_SA.UTF-8")]
    public void The_locale_changes_nothing(string locale)
    {
        Write("İé.MD", "> [!tip]\n> 9) é\n> 9) ı");

        Assert.Equal(Result.Printed("İé.MD\n"), Shell($"env LC_ALL={locale} $markwright fmt --check .; env LC_ALL={locale} $markwright fmt ."));
        Assert.Equal(Markdown.Format("> [!tip]\n> 9) é\n> 9) ı"), Read("İé.MD"));
    }
}
