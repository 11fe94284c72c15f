using Markwright.Cli.Configuration;
using Markwright.Cli.Files;

namespace Markwright.Cli.Tests;

public class SiteTests : Workspace
{
    /// <summary>Its body is a paragraph for MkDocs, and code for GitHub.</summary>
    private const string Note = "!!! note\n\n    [a](old)\n";

    [Theory]
    [InlineData("mkdocs.yml", "mkdocs")]
    [InlineData("mkdocs.yaml", "mkdocs")]
    [InlineData("docfx.json", "docfx")]
    [InlineData("docs/.vitepress/config.ts", "vitepress")]
    [InlineData("docusaurus.config.ts", "docusaurus")]
    [InlineData("_config.yml", "jekyll")]
    [InlineData("hugo.yaml", "hugo")]
    [InlineData("config.toml content/a.md", "hugo")]
    [InlineData("config/_default/hugo.toml", "hugo")]
    [InlineData(".obsidian/app.json", "obsidian")]
    [InlineData(".obsidian/app.json mkdocs.yml", "mkdocs")]
    [InlineData("mkdocs.yml docs/_config.yml", "jekyll")]
    [InlineData("mkdocs.yml .git/HEAD", "mkdocs")]
    [InlineData("mkdocs.yml docs/.git", null)]
    [InlineData("config.toml", null)]
    [InlineData("other/mkdocs.yml", null)]
    public void The_nearest_marker_within_the_repository_names_the_site(string files, string? flavor)
    {
        Array.ForEach([.. files.Split(' '), "docs/guide/a.md"], name => Write(name, ""));
        FolderTree folders = new();

        Settings settings = new SettingsFinder(null, [], folders) { FindsSite = true }.For(folders.At(PathOf("docs/guide")));

        Assert.Equal(flavor, settings.Site?.FlavorName);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("syntax.math = false", true)]
    [InlineData("syntax.indented-containers = false", false)]
    [InlineData("flavor = 'github'", false)]
    public void The_flavor_of_the_site_applies_unless_one_is_set_and_switches_go_on_top(string toml, bool readsNotes)
    {
        Write("site/mkdocs.yml", "");
        Write("site/docs/a.md", Note);
        Write("b.md", Note);
        Write("markwright.toml", toml);

        Assert.Equal(Result.Quiet, Run("relink", "--from", "old", "--to", "new", "."));
        Assert.Equal(readsNotes, Read("site/docs/a.md").Contains("(new)", StringComparison.Ordinal));
        Assert.Equal(Note, Read("b.md"));
    }

    [Fact]
    public void Standard_input_belongs_to_the_site_of_its_path()
    {
        Write("site/mkdocs.yml", "");

        Result result = Pipe("- a\n    - b\n", "fmt", "--stdin-path", "site/docs/new.md");

        Assert.Equal(Result.Printed("- a\n    - b\n"), result);
    }

    [Fact]
    public void A_terminal_is_told_of_the_site_once()
    {
        Array.ForEach(["mkdocs.yml", "docs/a.md", "docs/sub/b.md"], name => Write(name, ""));

        string shown = Shell("script -qec \"$markwright fmt docs\" /dev/null").Output;

        Assert.Single(shown.Split('\n'), line => line.Contains("Found mkdocs.yml, so the flavor is mkdocs.", StringComparison.Ordinal));
    }
}
