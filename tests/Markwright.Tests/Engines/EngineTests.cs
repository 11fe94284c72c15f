using System.Text.RegularExpressions;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Engines;

public class EngineTests
{
    /// <summary>A comment may say whose syntax something is, and help may show a file's extension.</summary>
    [Fact]
    public void Only_its_own_file_and_the_presets_name_an_engine()
    {
        List<string> faults = [];
        foreach (string project in new[] { "Markwright", "Markwright.Cli" })
        {
            string folder = Path.Combine(Repository.Root, "src", project);
            foreach (string file in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories))
            {
                bool isExempt = Path.GetRelativePath(folder, file).StartsWith("obj", StringComparison.Ordinal)
                    || file.EndsWith(".g.cs", StringComparison.Ordinal)
                    || Path.GetFileName(file) == $"{nameof(MarkdownFlavor)}.cs";
                faults.AddRange(isExempt ? [] : EnginesNamedIn(file));
            }
        }

        Assert.Equal("", string.Join('\n', faults));
    }

    [Fact]
    public void An_engine_is_found_by_its_name_and_stays_in_a_copy_of_its_flavor() =>
        Assert.All(SiteEngine.All, engine =>
    {
        Assert.Same(engine, MarkdownFlavor.FromName(engine.ToString().ToUpperInvariant()).Engine);
        Assert.Same(engine, (engine.Flavor with { Tables = false }).Engine);
    });

    [Fact]
    public void A_preset_has_the_name_of_its_engine() =>
        Assert.All(MarkdownFlavor.Names, name =>
            Assert.Equal(name, MarkdownFlavor.FromName(name).Engine?.Name ?? name));

    [Fact]
    public void Braces_that_only_meet_in_the_html_are_kept_from_vue() => Assert.Equal(
        "\\{<span v-pre>\\{ a }}</span>\n",
        new Paragraph([new Text("{"), new Text("{ a }}")]).ToMarkdown(In(MarkdownFlavor.VitePress)));

    [Fact]
    public void The_target_of_a_link_is_inert_unless_it_starts_with_a_tag() => Assert.Equal(
        "[a](/%7B%7Bb}} \"{% raw %}{{c}}{% endraw %}\")[d]({{site.url}}/e)\n",
        new Paragraph(new Link("/{{b}}", "a") { Title = "{{c}}" }, new Link("{{site.url}}/e", "d"))
            .ToMarkdown(In(MarkdownFlavor.Jekyll)));

    [Fact]
    public void Text_in_the_html_that_the_writer_makes_is_inert() => Assert.Contains(
        "<summary>&#123;&#123; a }}</summary>",
        new Details("{{ a }}", new Paragraph("b")).ToMarkdown(In(MarkdownFlavor.Jekyll)),
        StringComparison.Ordinal);

    [Fact]
    public void Text_is_inert_in_an_engine_whose_switches_are_off()
    {
        MarkdownFlavor bare = MarkdownFlavor.Obsidian with { Mark = false, WikiLinks = false, LatexMath = false };
        Assert.Equal("a \\%\\% b\n", new Paragraph("a %% b").ToMarkdown(In(bare)));
    }

    [Fact]
    public void An_authors_tag_in_code_stays_live_beside_an_edit()
    {
        Document page = Markdown.Parse("Get `{{ site.version }}` now.\n", In(MarkdownFlavor.Jekyll));

        Document edited = page.Rewrite<Paragraph>(text => text with { Inlines = [new Text("1. "), .. text.Inlines] });

        Assert.Equal("1\\. Get `{{ site.version }}` now.\n", edited.ToMarkdown());
    }

    [Fact]
    public void Code_that_is_restyled_from_another_flavor_is_inert() => Assert.Equal(
        "`{% raw %}{{ a }}{% endraw %}`\n",
        Markdown.Parse("`{{ a }}`\n").ToMarkdown(In(MarkdownFlavor.Jekyll) with { Writer = new() { Restyle = true } }));

    [Fact]
    public void A_title_that_has_no_inert_form_is_refused()
    {
        Paragraph paragraph = new(new Link("/a", "b") { Title = "{{< c" });

        var error = Assert.Throws<MarkdownWriteException>(() => paragraph.ToMarkdown(In(MarkdownFlavor.Hugo)));

        Assert.Equal(ErrorCodes.InvalidStructure, error.Code);
    }

    [Fact]
    public void A_built_list_does_not_open_front_matter() =>
        Assert.Equal("* a\n", new Document(new BulletList("a")).ToMarkdown(In(MarkdownFlavor.Hugo)));

    [Fact]
    public void A_sentence_ends_after_its_citation() => Assert.Equal(
        "It is so.[@a, p. 2]\nNext one.\n",
        Markdown.Format(
            "It is so.[@a, p. 2] Next one.\n",
            In(MarkdownFlavor.Pandoc) with { Writer = new() { Wrap = Wrapping.Sentence } }));

    private static MarkdownOptions In(MarkdownFlavor flavor) => new() { Flavor = flavor };

    private static IEnumerable<string> EnginesNamedIn(string file)
    {
        string code = Regex.Replace(File.ReadAllText(file), @"^\s*//.*", "", RegexOptions.Multiline);
        return SiteEngine.All
            .Where(engine => Path.GetFileNameWithoutExtension(file) != engine.GetType().Name)
            .Where(engine => Regex.IsMatch(code, $@"(?<!\$|[*/]\w*\.){engine}", RegexOptions.IgnoreCase))
            .Select(engine => $"{Path.GetFileName(file)} names {engine}");
    }
}
