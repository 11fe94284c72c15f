using Markwright.Cli.Selection;

namespace Markwright.Cli.Tests;

public class GitIgnoreTests : Workspace
{
    [LinuxFact]
    public void What_is_skipped_is_what_git_ignores()
    {
        Write(
            ".gitignore",
            "\uFEFF# a.md\r\n/top.md  \r\nbuild/\n*.gen.md\n!keep.gen.md\n!build/b.md\nx/**/deep.md\n\\#h.md\nv[0-9].md\nc.md/\n");
        Write("x/.gitignore", "!*.gen.md\n/a.md\nlogs/*\n!logs/b.md\n");
        string[] folders = ["", "build/", "x/", "x/y/", "x/logs/", "x/y/build/"];
        string[] names = ["a.md", "b.md", "c.md", "top.md", "a.gen.md", "keep.gen.md", "deep.md", "#h.md", "v1.md", "vx.md"];
        foreach (string path in folders.SelectMany(folder => names.Select(name => folder + name)))
        {
            Write(path, "* a");
        }

        Result git = Shell("git init -q . 2> /dev/null && git ls-files --others --exclude-per-directory=.gitignore '*.md'");
        Needs.Tool(git.Status == 0, "This test needs git.");

        Assert.Equal(Lines(git), Lines(Run("fmt", "--check", "--respect-gitignore", ".")));
        Assert.Equal(Lines(git), Lines(Run(["fmt", "--check", "--respect-gitignore", .. Files().Where(IsMarkdown)])));
        Assert.Equal(folders.Length * names.Length, Lines(Run("fmt", "--check", ".")).Length);
    }

    [Fact]
    public void A_file_above_the_repository_does_not_count()
    {
        Write("markwright.toml", "respect-gitignore = true");
        Write(".gitignore", "a.md");
        Write("inner/.git", "gitdir: elsewhere");
        Write("inner/a.md", "* a");
        Write("plain/a.md", "* a");

        Assert.Equal(["inner/a.md"], Lines(Run("fmt", "--check", ".")));
    }

    [Theory]
    [InlineData("a*b*c", "aXbXbXc", true)]
    [InlineData("a*", "a/b", false)]
    [InlineData("a/**", "a", false)]
    [InlineData("a/**", "a/b/c", true)]
    [InlineData("a/**/b", "a/b", true)]
    [InlineData("**/a/b", "a/a/a/b", true)]
    [InlineData("[!a-c]", "b", false)]
    [InlineData("[]-]", "-", true)]
    [InlineData("[[:digit:]x]", "7", true)]
    [InlineData("[a", "a", false)]
    [InlineData(@"\*", "a", false)]
    [InlineData("*a*a*a*a*a*a*a*a*a*a*a*a*b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", false)]
    public void A_glob_matches_as_in_git(string glob, string path, bool matches) =>
        Assert.Equal(matches, new Glob(glob, ignoreCase: false).Matches(path));

    [Fact]
    public void Letter_case_counts_unless_the_file_system_ignores_it()
    {
        Assert.False(new Glob("docs/[a-c]é.md", ignoreCase: false).Matches("Docs/BÉ.MD"));
        Assert.True(new Glob("docs/[a-c]é.md", ignoreCase: true).Matches("Docs/BÉ.MD"));
    }

    private static bool IsMarkdown(string name) => name.EndsWith(".md", StringComparison.Ordinal);

    private static string[] Lines(Result result) =>
        [.. result.Output.Replace('\\', '/').Split('\n', StringSplitOptions.RemoveEmptyEntries).Order(StringComparer.Ordinal)];
}
