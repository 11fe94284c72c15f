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
    [InlineData("zensical.toml", "mkdocs")]
    [InlineData("properdocs.yml", "mkdocs")]
    [InlineData("website/docusaurus.config.js", "docusaurus")]
    [InlineData("_quarto.yml", "pandoc")]
    [InlineData("_bookdown.yml", "pandoc")]
    [InlineData("myst.yml", "myst")]
    [InlineData("_toc.yml _config.yml", "myst")]
    [InlineData("docs/conf.py", null)]
    [InlineData("Doxyfile.in", "doxygen")]
    [InlineData("hugo.toml docs/.obsidian/app.json", "hugo")]
    [InlineData("mkdocs.yml docs/Doxyfile", "mkdocs")]
    [InlineData("Doxyfile docs/.obsidian/app.json", "obsidian")]
    [InlineData("_config.yml config.toml content/a.md", "jekyll")]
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

    [Theory]
    [InlineData("hugo.toml", "[markup.goldmark.renderer]\nhardWraps = true", true)]
    [InlineData("hugo.toml", "hardWraps = false", false)]
    [InlineData("mkdocs.yml", "markdown_extensions:\n  - nl2br", true)]
    [InlineData("mkdocs.yml", "markdown_extensions:\n  # - nl2br", false)]
    [InlineData("_config.yml", "kramdown:\n  hard_wrap: true", true)]
    [InlineData(".vitepress/config.mts", "export default { markdown: { breaks: true } }", true)]
    public void A_site_with_hard_wraps_is_not_rewrapped(string marker, string settings, bool hasHardWraps)
    {
        Write(marker, settings);
        Write("a.md", "_one_\ntwo\n");

        Result result = Run("fmt", "--wrap", "80", "a.md");

        Assert.Equal(hasHardWraps ? "*one*\ntwo\n" : "*one* two\n", Read("a.md"));
        Assert.Equal(hasHardWraps, result.Error.Contains("not rewrapped", StringComparison.Ordinal));
    }

    [Fact]
    public void The_flavor_command_says_what_each_file_gets_and_why()
    {
        Write("book/conf.py", "extensions = ['myst_parser']");
        Write("named/markwright.toml", "flavor = 'hugo'");
        Write("tell.md", "Text\n\n!!! note\n");
        string[] files = ["book/a.md", "book/b.MDX", "named/c.qmd", "plain.md"];
        Array.ForEach(files, name => Write(name, ""));

        Result result = Run(["flavor", .. files, "tell.md"]);

        Assert.Equal(
            """
            book/a.md: myst, because of book/conf.py
            book/b.MDX: mdx, because of its extension
            named/c.qmd: hugo, because named/markwright.toml names it
            plain.md: github, because no marker is above it and it shows no engine's syntax
            tell.md: github, with the caution of mkdocs because of line 3

            """,
            result.Output.Replace('\\', '/'));
    }

    [Theory]
    [InlineData("syntax.math=false", "[@a]\n- b\n")]
    [InlineData("flavor=github", "[@a]\n\n- b\n")]
    public void Only_a_named_flavor_turns_guessing_off(string setting, string expected) =>
        Assert.Equal(Result.Printed(expected), Pipe("[@a]\n- b\n", "fmt", "--set", setting));

    [LinuxFact]
    public void A_terminal_is_told_of_the_site_once()
    {
        Array.ForEach(["mkdocs.yml", "docs/a.md", "docs/sub/b.md"], name => Write(name, ""));

        string shown = Shell("script -qec \"$markwright fmt docs\" /dev/null").Output;

        Assert.Single(shown.Split('\n'), line => line.Contains("Found mkdocs.yml, so the flavor is mkdocs.", StringComparison.Ordinal));
    }
}
