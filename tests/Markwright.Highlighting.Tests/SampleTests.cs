using Markwright.Html;
using static Markwright.Highlighting.Tests.Highlighted;

namespace Markwright.Highlighting.Tests;

public class SampleTests
{
    /// <summary>Languages, and a sample of them in which each part between « and » must be coloured.</summary>
    private static readonly (string Languages, string Sample)[] Samples =
    [
        ("asciidoc", "== «Title»"),
        ("bat", "«if» exist a «echo» «\"b\"»"),
        ("bibtex", "«@book»{«key», «title» = {a}}"),
        ("c cpp cuda-cpp objective-c objective-cpp", "«int» «f»() { «return» «1»; } «// a»"),
        ("clojure", "(«defn» f [] «\"a\"») «; b»"),
        ("coffeescript", "«if» a «then» «\"b\"» «# c»"),
        ("csharp dart groovy java", "«class» «A» {\n  int f() {\n    «return» «1»;\n  }\n} «// b»"),
        ("css less scss", "«a» { «color»: «red»; } «/* b */»"),
        ("diff", "«+a»\n«-b»"),
        ("dockercompose yaml", "«a»: «\"b\"» «# c»"),
        ("dockerfile", "«FROM» a\n«# b»"),
        ("fsharp", "«let» a = «\"b\"» «// c»"),
        ("go", "«func» «f»() { «return» «1» } «// a»"),
        ("handlebars html razor xml xsl", "<«a» «b»=«\"c\"»></a> «<!-- d -->»"),
        ("hlsl shaderlab", "«float» a = «1»; «// b»"),
        ("ignore", "«# a»"),
        ("ini properties", "[«a»]\n«b»=«\"c\"»"),
        ("jade", "«a»(«b»=«\"c\"»)"),
        ("javascript javascriptreact typescript typescriptreact", "«function» «f»() { «return» «1»; } «// a»"),
        ("json jsonc", "{«\"a\"»: «1»}"),
        ("julia lua", "«function» «f»() «return» «1» «end»"),
        ("latex tex", "«\\section»{a} «% b»"),
        ("log", "«2020-01-02» «ERROR» «\"a\"»"),
        ("makefile", "«all»: a «# b»"),
        ("markdown", "# «Title»\n\n«`a`»"),
        ("pascal", "«program» A;\n«begin»\n  «if» a «then» b := «1»;\n«end». «{ c }»"),
        ("perl perl6 powershell r", "«if» ($a) { «\"b\"» } «# c»"),
        ("php", "<?php «function» «f»() { «return» «1»; } «// a»"),
        ("python ruby", "«def» «f»():\n    «return» «1» «# a»"),
        ("rust", "«fn» «f»() { «return» «1»; } «// a»"),
        ("shellscript", "«if» true; «then» «echo» «\"a\"»; «fi» «# b»"),
        ("sql", "«SELECT» «1» «FROM» a «-- b»"),
        ("swift", "«import» A\n«struct» «B» {\n  «func» «f»(a: «Int») -> «String» { «return» «\"c\"» + «1» } «// d»\n}"),
        ("typst", "#«let» a = «1» «// b»"),
        ("typst-code", "«let» a = «1» «// b»"),
        ("vb", "«If» a «Then» b = «\"c\"» «' d»"),
        ("x86asm", "«mov» eax, «1» «; a»"),
    ];

    public static TheoryData<string> Languages => [.. TextMateHighlighter.Languages];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Every_language_colours_a_sample(string language)
    {
        string sample = Assert.Single(Samples, row => row.Languages.Split(' ').Contains(language)).Sample;
        string[] parts = sample.Split('«', '»');

        IReadOnlyList<CodeToken>? tokens = new TextMateHighlighter(Patient).Highlight(string.Concat(parts) + "\n", language);

        Assert.NotNull(tokens);
        for (int index = 1; index < parts.Length; index += 2)
        {
            int middle = parts[..index].Sum(part => part.Length) + (parts[index].Length / 2);
            Assert.True(tokens.Any(token => token.Start <= middle && middle < token.Start + token.Length), $"{parts[index]} is plain.");
        }
    }

    [Fact]
    public void A_rule_with_a_repository_sees_its_own_rules_first_and_then_those_around_it()
    {
        HighlightGrammar grammar = HighlightGrammar.FromJson(
            """
            {
              "scopeName": "source.nested",
              "patterns": [{ "include": "#group" }],
              "repository": {
                "word": { "match": "outer", "name": "keyword" },
                "number": { "match": "1", "name": "keyword" },
                "group": {
                  "patterns": [{ "include": "#word" }, { "include": "#number" }],
                  "repository": { "word": { "match": "inner", "name": "keyword" } }
                }
              }
            }
            """,
            "nested");

        Assert.Contains(
            """>outer <span class="hl-b4236c">inner</span> <span class="hl-b4236c">1</span>""",
            Render("nested", "outer inner 1", LightOnly with { Grammars = [grammar] }),
            StringComparison.Ordinal);
    }
}
