using CsCheck;
using Markwright.Tests.Generators;
using Markwright.Writing;

namespace Markwright.Tests.Formatting;

/// <summary>Formatting a text copies most paragraphs. Restyling its tree drafts them all, and must give the same.</summary>
public class SimpleParagraphTests
{
    private static readonly string[] Prose =
    [
        "a", "b c", "é", " ", " ", "\n", "\n", "\n\n", "\r\n", " _a_ ", " *a\nb*", " __a__.", "(**a**)", "`a`", "[a](b)", "[r]",
    ];

    private static readonly string[] Trouble =
    [
        "_", "*", "`", "`<A {{`", "[", "]", "(", ":", "\\", "~", "$", "&", "  ", "\t", "> ", "\n> ", "- ", "- [ ] ", "\n    ", "2. ",
        "--", "==", "+++", "#", "-|-", "<a\nb>", "<Tab>", "{{ _a_ }}", "\n:::", "\n!!! a", "\n^a", "import a from 'b'", "www.a.b",
        "a@b.c", "\n\n[r]: u\n", "<!-- markwright off -->", "<!-- prettier-ignore -->\n", "\uFEFF",
        "[x]", "[!NOTE]", "[![a](b)](c)", "[r]: ", "[^a]", "-\n  ", ">\n> ",
    ];

    private static readonly WriterOptions[] Styles =
    [
        new(),
        new() { Emphasis = '_', Strong = '_', LineEnding = LineEnding.CrLf },
        new() { Keep = KeptStyles.Emphasis },
    ];

    [Fact]
    public void A_text_is_formatted_as_its_tree_is_restyled()
    {
        Gen<string> pieces = Gen.Frequency((3, Seeded.Pick(Prose)), (1, Seeded.Pick(Trouble)));
        Gen<string> texts = pieces.Array[1, 24].Select(string.Concat);
        Seeded.Check(texts, 5000, text => Styles.Select(style => FindDifference(text, style)).FirstOrDefault(fault => fault is not null));
    }

    private static string? FindDifference(string text, WriterOptions style)
    {
        MarkdownOptions options = new() { Writer = style with { Restyle = true, ExactWhitespace = true } };
        string formatted = Markdown.Format(text, options);
        string restyled = Markdown.Parse(text, options).ToMarkdown();
        return formatted == restyled ? null : $"{Seeded.Quote(text)} gave {Seeded.Quote(formatted)}, not {Seeded.Quote(restyled)}";
    }
}
