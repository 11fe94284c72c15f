using System.Reflection;
using System.Runtime.CompilerServices;
using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Composing;

public class TemplateProperties
{
    private static readonly Gen<string> Values = Seeded.Pick(
        "a", "b c", "é", " ", "    ", "\t", "\n", "\n\n", "\r\n", "*", "**", "_", "~", "~~", "`", "```", "~~~", "\\", "|", "#", "# ", "- ",
        "1. ", "> ", "---", "===", "[", "]", "(", ")", "[x]", "[^n]", "[x]: /y", "![", "<", ">", "<b>", "</div>", "<!--", "-->", "&amp;",
        "\"", "'", "$", "$$", ":", ":::", "!!! note", "==", "++", "^", "[[", "]]", "{", "}", "{{", "}}", "{% raw %}", "{#id}", "\\(",
        "www.a.b", "https://a.b", "a@b.c", "[!NOTE]", "[ ] ").Array[1, 4].Select(string.Concat);

    /// <summary>Each hole has a letter beside it where a blank value would leave nothing to write.</summary>
    private static readonly Gen<string> Templates = Seeded.Pick(
        "{0}z", "z{0}", "a {0} b {1}", "## z{0}", "z{0}\n===", "**z{0}z** _z{1}z_", "[z{0}]({1})", "![z{0}](/u \"{1}\")", "`z{0}`",
        "```\n{0}\n```", "    z{0}", "> {0}z\n> z{1}", "- {0}z\n- {1}z\n  - z{0}", "1. [ ] {0}z", "[z{0}][x]\n\n[x]: /{1}",
        "| {0} | b |\n| - | - |\n| `z{1}` | [z]({0}) |", "z[^n]\n\n[^n]: {0}z", "> [!NOTE]\n> {0}z", "a <b title=\"{0}\">z{1}</b>",
        "<div title='{0}'>\n{1}\n</div>", "<!-- {0} -->", "==z{0}z== ~~z{1}z~~", ":::tip z{0}\n{1}z\n:::", "!!! note\n    {0}z")
        .Array[1, 3].Select(parts => string.Join("\n\n***\n\n", parts));

    private static readonly Gen<PropertyInfo> Flavors =
        Seeded.Pick([.. typeof(MarkdownFlavor).GetProperties().Where(property => property.PropertyType == typeof(MarkdownFlavor))]);

    [Fact]
    public void No_value_changes_the_structure_around_it() => Seeded.Check(Gen.Select(Templates, Values, Values, Flavors), 3000, sample =>
    {
        (string template, string first, string second, PropertyInfo flavor) = sample;
        MarkdownOptions options = new() { Flavor = (MarkdownFlavor)flavor.GetValue(null)! };
        Document tame = Markdown.Template(FormattableStringFactory.Create(template, "word", "word"), options);
        Document wild = Markdown.Template(FormattableStringFactory.Create(template, first, second), options);
        string written = wild.ToMarkdown();
        string expected = Structure(Markdown.Parse(tame.ToMarkdown(), options));
        bool holds = Structure(wild) == Structure(tame) && Structure(Markdown.Parse(written, options)) == expected;
        return holds ? null : string.Join(" ", new[] { template, first, second, written }.Select(Seeded.Quote)) + $" {flavor.Name}";
    });

    [Fact]
    public void A_value_arrives_whole() => Seeded.Check(Values, 500, value =>
    {
        Document filled = Markdown.Template($"*{value}* [a]({value})\n\n```\n{value}\n```");
        Document built = new(new Paragraph(new Emphasis(value), " ", new Link(value, "a")), new CodeBlock(value + "\n"));
        return filled == built ? null : Seeded.Quote(value);
    });

    /// <summary>The nodes other than text, and other than what the writer uses to spell text.</summary>
    private static string Structure(Node node) => node switch
    {
        Text or SoftBreak or HtmlInline { Html: "<!-- -->" or "<wbr>" or "<span v-pre>" or "</span>" } => "",
        _ => $"{node.GetType().Name}({string.Concat(node.Children().Select(Structure))})",
    };
}
