using System.Reflection;
using System.Text.Json;
using Markwright.Cli.Configuration;
using Markwright.Syntax;

namespace Markwright.Cli.Tests;

public class ConfigurationTests : Workspace
{
    [Fact]
    public void The_nearest_file_above_each_input_applies_alone()
    {
        Write("markwright.toml", "[style]\nbullet = '*'\nemphasis = '_'");
        Write("sub/markwright.toml", "style = { bullet = '+' }");
        Write("other/a.md", "- *a*");
        Write("sub/deep/b.md", "- *b*");

        Assert.Equal(Result.Quiet, Run("fmt", "."));
        Assert.Equal(("* _a_\n", "+ *b*\n"), (Read("other/a.md"), Read("sub/deep/b.md")));
    }

    [Fact]
    public void A_chosen_file_wins_over_the_nearest_and_flags_win_over_both()
    {
        Write("markwright.toml", "style.bullet = '*'");
        Write("other.toml", "flavor = 'commonmark'\nstyle.bullet = '+'\nhtml.raw-html = 'allow'");

        Assert.Equal(Result.Printed("+ a\n"), Pipe("- a", "fmt", "--config", "other.toml"));
        Assert.Equal(Result.Printed("- a\n"), Pipe("* a", "fmt", "--set", "style.bullet=-"));
        Assert.Equal(Result.Printed("<p>~~a~~ <b></p>\n"), Pipe("~~a~~ <b>", "html", "--config", "other.toml"));
        Assert.Matches(
            "^<p><del>a</del> <!--.*--></p>\n$",
            Pipe("~~a~~ <b>", "html", "--config", "other.toml", "--flavor", "gfm", "--unsafe=false").Output);
    }

    [Fact]
    public void Exclusions_are_read_from_the_folder_of_their_file()
    {
        Write("docs/markwright.toml", "exclude = ['api/*.md', 'vendor', '/top.md']");
        Array.ForEach(["api/a.md", "docs/api/a.md", "docs/x/vendor/a.md", "docs/top.md", "docs/x/top.md"], name => Write(name, "* a"));

        Assert.Equal("api/a.md\ndocs/x/top.md\n", Run("fmt", "--check", ".").Output.Replace('\\', '/'));
    }

    [Fact]
    public void Every_style_key_takes_effect()
    {
        Write("markwright.toml", """
            [style]
            ordered-delimiter = ")"
            numbering = "constant"
            list-indent = 4
            strong = "_"
            fence = "~"
            fence-length = 4
            rule = "*"
            heading-style = "setext"
            hard-break = "spaces"
            line-ending = "crlf"
            pad-tables = false
            wrap = "none"
            """.ReplaceLineEndings("\r\n"));
        const string text = "# a\n1. **b**\n2. c\\\nd\ne\n---\n```\nf\n```\n|g|\n|-|\n|long|\n";

        Assert.Equal(
            "a\n===\n\n1)  __b__\n1)  c  \n    d e\n\n***\n\n~~~~\nf\n~~~~\n\n| g |\n| --- |\n| long |\n".ReplaceLineEndings("\r\n"),
            Pipe(text, "fmt").Output);
    }

    [Fact]
    public void The_file_in_the_manual_holds_the_defaults()
    {
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"));
        Write("defaults.toml", Markdown.Parse(manual).Descendants<CodeBlock>().Single(block => block.Language == "toml").Code);

        Assert.Equal(Result.Printed(Markdown.Format(manual)), Pipe(manual, "fmt", "--config", "defaults.toml"));
        Assert.Equal(Result.Printed(Markdown.ToHtml(manual)), Pipe(manual, "html", "--config", "defaults.toml"));
    }

    [Fact]
    public void Switches_change_the_flavor_wherever_they_stand()
    {
        Write(
            "markwright.toml",
            "syntax.heading-attributes = true\nflavor = 'commonmark'\n[html]\nid-prefix = 'x-'\ncompact = true\ndialect = 'html'");

        Assert.Equal("<h1 id=\"x-b\">~~a~~</h1><hr>", Pipe("# ~~a~~ {#b}\n***", "html").Output.TrimEnd());
    }

    [Theory]
    [InlineData("\nflavour = 'gfm'", "2:1: The key \"flavour\" is unknown. The choices at the top are flavor, encoding, exclude, ")]
    [InlineData("bullet = '*'", "1:1: The key \"bullet\" is unknown. Did you mean \"style.bullet\"?")]
    [InlineData("[toc]\nlevels = 2", "2:1: The key \"toc.levels\" is unknown. The choices in [toc] are depth.")]
    [InlineData("[format]", "1:2: The key \"format\" is unknown.")]
    [InlineData("style = 1", "1:9: style must be a table, not 1.")]
    [InlineData("[style]\nbullet = 'x'", "2:10: style.bullet must be one of \"-\", \"*\", \"+\", \"keep\", not 'x'.")]
    [InlineData("style.pad-tables = 1", "1:20: style.pad-tables must be \"keep\" or true or false, not 1.")]
    [InlineData("html.allowed-tags = ['script']", "1:21: html.allowed-tags: \"script\" cannot be")]
    [InlineData("toc.depth = 7", "1:13: toc.depth must be a whole number from 1 to 6, not 7.")]
    [InlineData("syntax.math = 'true'", "1:15: syntax.math must be true or false, not 'true'.")]
    [InlineData("exclude = 'a'", "1:11: exclude must be an array of strings, not 'a'.")]
    [InlineData("\nflavor = gfm", "2:10: This is not valid TOML.")]
    [InlineData("flavor = 'gfm'\nflavor = 'gfm'", "2:1: This is not valid TOML.")]
    public void A_wrong_file_is_reported_once_with_its_line_and_the_choices(string toml, string expected)
    {
        Write("markwright.toml", toml);
        Write("a.md", "* a");
        Write("b.md", "* b");

        Result result = Run("fmt", ".");

        Assert.Equal(2, result.Status);
        Assert.StartsWith($"markwright.toml:{expected}", Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
        Assert.Equal("* a", Read("a.md"));
    }

    [Fact]
    public void A_file_in_a_legacy_code_page_needs_the_flag()
    {
        Write("markwright.toml", [.. "# caf"u8, 0xE9, .. "\nstyle.bullet = '+'"u8]);

        Assert.StartsWith("markwright.toml:1:6: 0xE9 is not valid UTF-8", Run("fmt").Error, StringComparison.Ordinal);
        Assert.Equal(Result.Printed("+ a\n"), Pipe("- a", "fmt", "--encoding", "latin1"));
    }

    [Fact]
    public void A_very_deep_value_is_refused_without_overflowing_the_stack()
    {
        Write("markwright.toml", $"exclude = {new string('[', 200_000)}");

        Assert.StartsWith("markwright.toml: This is not valid TOML.", Run("fmt").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_limit_can_be_changed() =>
        Assert.Contains(
            "limit of 3 characters",
            Pipe("abcd", "html", "--set", "limits.max-input-length=3").Error,
            StringComparison.Ordinal);

    [Fact]
    public void The_file_in_the_manual_has_every_key()
    {
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"));

        Assert.All(SettingKeys.Names, key => Assert.Matches($"\n(# )?{key.Split('.')[^1]} = ", manual));
    }

    [Fact]
    public void Every_switch_of_a_flavor_has_the_key_of_its_name()
    {
        PropertyInfo[] switches = [.. typeof(MarkdownFlavor).GetProperties().Where(property => property.PropertyType == typeof(bool))];

        Assert.NotEmpty(switches);
        Assert.All(switches, property =>
        {
            string key = $"syntax.{JsonNamingPolicy.KebabCaseLower.ConvertName(property.Name)}";
            Settings settings = Settings.From([new(key, true, "true"), new("flavor", "commonmark", "'commonmark'")]);
            Assert.Equal([property], switches.Where(other => other.GetValue(settings.Options.Flavor) is true));
        });
    }

    [Theory]
    [InlineData("bullet", "+ a\n")]
    [InlineData("numbering", "1. a\n1. b\n")]
    [InlineData("emphasis", "_a_ __b__\n")]
    [InlineData("strong", "__a__\n")]
    [InlineData("heading-style", "a\n===\n")]
    [InlineData("hard-break", "a  \nb\n")]
    [InlineData("pad-tables", "|a|\n|-|\n")]
    [InlineData("indented-code", "    a\n")]
    public void A_style_can_be_kept(string key, string text)
    {
        Assert.Equal(Result.Printed(text), Pipe(text, "fmt", "--set", $"style.{key}=keep"));
        Assert.NotEqual(text, Markdown.Format(text));
    }

    [Fact]
    public void A_flag_takes_back_what_the_file_keeps()
    {
        Write("markwright.toml", "style.bullet = 'keep'");

        Assert.Equal(Result.Printed("* a\n"), Pipe("+ a", "fmt", "--set", "style.bullet=*"));
    }

    [Theory]
    [InlineData("fmt --wrap sentence", "One is here. Two is too.", "One is here.\nTwo is too.\n")]
    [InlineData("fmt --wrap 5 --set style.break-in-links=false", "[aaa bbb](c)", "[aaa bbb](c)\n")]
    [InlineData("fmt --set style.nested-indent=4", "- a\n  - b", "- a\n    - b\n")]
    [InlineData("from-html --set style.escape-addresses=false", "www.a.example", "www.a.example\n")]
    public void The_keys_for_lines_and_escapes_take_effect(string arguments, string input, string expected) =>
        Assert.Equal(Result.Printed(expected), Pipe(input, arguments.Split(' ')));

    [Fact]
    public void Mentions_can_be_made_inert() =>
        Assert.Matches("^Hi .*@.+bob\n$|^Hi .+@bob.+\n$", Pipe("Hi @bob", "from-html", "--set", "style.inert-mentions=true").Output);
}
