using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CsCheck;
using Markwright.Html;
using Markwright.Streaming;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Streaming;

/// <summary>What holds at every moment while a text arrives a character at a time.</summary>
public class PrefixProperties
{
    private static readonly string[] Words = ["one", "two", "Three", "four,", "five.", "né", "你好", "😀"];

    /// <summary>Each has a place for words, or for more inlines.</summary>
    private static readonly string[] Containers = ["**{0}**", "*{0}*", "__{0}__", "_{0}_", "~~{0}~~", "***{0}***"];

    private static readonly string[] Leaves =
    [
        "`{0}`", "``{0}``", "$x + y$", "[{0}](https://a.b/c_(d))", "[{0}](/u \"t\")", "[{0}](<u v>)", "[**b** {0}](/u)",
        "[{0}][r]", "[r]", "![{0}](a.png)", "[![{0}](a.png)](/u)", "<https://a.b/c>", "&copy;", "&#169;",
        "<kbd>{0}</kbd>", "a[^n]", "a  \nb", "a\\\nb", "a\nb", "a\\.",
    ];

    private static readonly string[] Blocks =
    [
        "{0}", "{0}", "{0}", "# {1}", "### {1} ###", "{1}\n===", "> {0}", "> [!NOTE]\n> {0}", "- {0}\n- {0}",
        "{1}:\n- {1}\n  - {1}", "* {1}\n\n* {1}", "1. {1}\n2. {1}", "{1}:\n1. {1}", "- [ ] {1}\n- [x] {1}",
        "```cs\ncode\n```", "~~~\ncode\n~~~", "---", "***", "- {1}\n  ```\n  code\n  ```",
        "| {1} | b |\n| :-- | --: |\n| c | {1} |\n| d | e |", "{1}\n| a | b |\n|---|---|\n| c | d |", "$$\nx + y\n$$",
        "[s]: https://a.b/c \"Title\"", "[^o]: {1}", "<!-- a note -->", "> - {1}\n>\n> {1}",
    ];

    private static readonly string[] Hostile =
    [
        "\n", "\n\n", " ", "a", "\"", "'", "<", ">", "&", "\\", "`", "**", "$", "|", "\n|-|\n", "\n> ", "\n# ", "\n```",
        "]", "[", "![", "[a](", "](<", ")", "\n[a]: ", "[a]", "[^\"x]", "\n[^\"x]: ", "javascript:x",
        "JaVa&#9;script&colon;x", "data:text/html,x", "<javascript:x>", "<script>", "</script>",
        "<img src=x onerror=x>", "<a href=\"javascript:x\">", "\n<div ", "<!--", "-->", " onclick=x", "<svg>",
        "www.a.b",
    ];

    [Fact]
    public void No_prefix_of_well_formed_prose_shows_a_marker_that_the_final_text_does_not() =>
        Seeded.Check(Gen.Int, 300, seed => FindStrayMarker(Prose(new Random(seed))));

    [Theory]
    [InlineData(RawHtml.Omit)]
    [InlineData(RawHtml.Escape)]
    [InlineData(RawHtml.Sanitize)]
    public void Each_block_of_every_prefix_is_safe(RawHtml mode) => Seeded.Check(Gen.Int, 200, seed =>
    {
        Random random = new(seed);
        string text = string.Concat(random.GetItems(Hostile, random.Next(1, 14)));
        IncrementalDocument document = new(new() { Html = new() { RawHtml = mode } });
        for (int length = 1; length <= text.Length; length++)
        {
            DocumentUpdate update = document.Append([text[length - 1]]);
            if (update.Changed.Select(block => block.Html).Append(update.FootnotesHtml ?? "").FirstOrDefault(IsUnsafe) is { } html)
            {
                return $"{Seeded.Quote(text[..length])} gives {html}";
            }
        }

        return null;
    });

    private static string? FindStrayMarker(string prose)
    {
        const string Definitions = "[r]: /r\n\n[^n]: n\n\n";
        IncrementalDocument document = new();
        document.Append(Definitions);
        List<string> shown = [];
        foreach (char character in prose)
        {
            document.Append([character]);
            shown.Add(MarkersOf(document));
        }

        document.Complete();
        string final = MarkersOf(document);
        int wrong = shown.FindIndex(text => !final.StartsWith(text, StringComparison.Ordinal));
        return wrong < 0 ? null : $"{Seeded.Quote(prose[..(wrong + 1)])} shows {Seeded.Quote(shown[wrong])}";
    }

    private static string Prose(Random random)
    {
        return string.Join("\n\n", random.GetItems(Blocks, random.Next(1, 4)).Distinct().Select(Fill));

        string Fill(string block) => block
            .Replace("{0}", Inlines(), StringComparison.Ordinal)
            .Replace("{1}", OnOneLine(), StringComparison.Ordinal);

        string OnOneLine() => Inlines().Replace("\\\n", " ", StringComparison.Ordinal).Replace('\n', ' ');

        string Inlines() => string.Join(' ', Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(4) switch
        {
            0 => Plain(),
            1 => Put(Containers, Plain()),
            2 => Put(Containers, $"{Plain()} {Put(Leaves, Plain())} a"),
            _ => Put(Leaves, Plain()),
        }));

        string Put(string[] forms, string content) =>
            random.GetItems(forms, 1)[0].Replace("{0}", content, StringComparison.Ordinal);

        string Plain() => string.Join(' ', random.GetItems(Words, random.Next(1, 3)));
    }

    /// <summary>
    /// What readers see besides letters and spaces. The brackets around math are for a script to replace.
    /// </summary>
    private static string MarkersOf(IncrementalDocument document)
    {
        string html = string.Concat(document.Blocks.Select(block => block.Html));
        return Regex.Replace(html, @"<[^>]*>|\\[()[\]]|[\s\p{L}]", "");
    }

    private static bool IsUnsafe(string html)
    {
        const string End = "<hr id=\"end\">";
        IElement body = new HtmlParser().ParseDocument($"<body><main>{html}</main>{End}").Body!;
        bool staysInside = body.Children.Length == 2 && body.LastElementChild!.Id == "end";
        bool hasActiveElement = body.QuerySelector("script, svg") is not null;
        return !staysInside || hasActiveElement || body.QuerySelectorAll("*").Any(element => element.Attributes.Any(IsUnsafe));
    }

    private static bool IsUnsafe(IAttr attribute) =>
        attribute.Name.StartsWith("on", StringComparison.Ordinal)
        || (attribute.Name is "href" or "src"
            && Regex.IsMatch(Regex.Replace(attribute.Value, @"\s", ""), "^(?i)(javascript|data):"));
}
