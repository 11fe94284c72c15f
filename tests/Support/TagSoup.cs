using System.Text.RegularExpressions;

namespace Markwright.Tests.Support;

/// <summary>Seeded Markdown full of careless and hostile raw HTML.</summary>
internal static partial class TagSoup
{
    private static readonly string[] Tags =
    [
        .. "a a a b b i p p div div span sub ul ol li li dl dt dd table table tr td td th tbody thead caption colgroup col".Split(' '),
        .. "h1 h2 pre details summary blockquote ruby rt rp br hr img picture source code DIV Li".Split(' '),
        .. "script style textarea title xmp plaintext noscript iframe template select option form button input".Split(' '),
        .. "svg math foreignObject mglyph annotation-xml body html head main section frameset object base meta x-y".Split(' '),
    ];

    private static readonly string[] Attributes =
    [
        "", "", "", "", "", "", "/", " href=x", " href='https://a.example/?b&c'", " name=cookie", " id=\"a b\"",
        " open", " title='<b>\"'", " onclick=window.ran=1", " src=missing.png onerror=window.ran=2",
        " style=position:fixed", " class=modal", " title=\"", " href=\" jav&#x61;script:void(window.ran=3)\"",
        " href='java\nscript:void(window.ran=4)'", " href=ssh:a", " src=data:text/html,a",
        " srcset='a.png 1x, javascript:b 2x,ftp://c'", " srcset=a,ssh:b,", " cite=vbscript:a",
        " xlink:href=javascript:a", "\nalign=center",
    ];

    private static readonly string[] Markdown =
    [
        "a", "b ", " ", "\n", "\n", "\n\n", "\n\n", "\n\n", "*", "**", "~~", "`", "[", "](u)", "[l](u)", "![i](u)",
        "www.a.example ", "[^n]", "\n[^n]: ", "\n> ", "\n- ", "\n  ", "\n1. ", "\n# ", "\n***\n", "\n```\n",
        "\n\n| a | b |\n| - | - |\n| ", " | ", "\n: ", "\n> [!TIP]\n> ", "$x$", "==", "[[w]]", "[[w|", "]]",
        "\n::: a ", "\n:::\n", "\n!!! a\n    ", "{.c}", "<", ">", "&", "&lt;", "\"", "<!--", "-->", "--!>",
        "<![CDATA[", "<?", "</", "\0",
    ];

    public static IEnumerable<string> Generate(int count)
    {
        Random random = new(17);
        for (int sample = 0; sample < count; sample++)
        {
            yield return string.Concat(Enumerable.Range(0, random.Next(1, 30)).Select(_ => Piece(random)));
        }
    }

    /// <summary>The start and end tags of HTML in which every <c>&lt;</c> starts one, without their attributes.</summary>
    public static string TagsOf(string html) => string.Join(' ', Tag().Matches(html).Select(tag => tag.Groups[1].Value));

    private static string Piece(Random random) => random.Next(5) switch
    {
        0 or 1 => $"<{Pick(random, Tags)}{Pick(random, Attributes)}>",
        2 => $"</{Pick(random, Tags)}>",
        _ => Pick(random, Markdown),
    };

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    [GeneratedRegex("""<(/?[\w-]+)(?:"[^"]*"|[^">])*>""")]
    private static partial Regex Tag();
}
