using Markwright.Syntax;
using static Markwright.Benchmarks.Repeats;

namespace Markwright.Benchmarks.Growth;

/// <summary>Inputs, of about a given size, on which a careless parser or writer needs quadratic time or memory.</summary>
internal static class Shapes
{
    public static OrderedDictionary<string, Func<int, string>> Texts { get; } = new()
    {
        ["one long line"] = Fill("plain words "),
        ["one long paragraph"] = Fill("a line of *prose*\n"),
        ["one long quoted paragraph"] = Fill("> a line of *prose*\n"),
        ["many paragraphs"] = Fill("a\n\n"),
        ["one long list"] = Fill("- item\n"),
        ["one long table"] = size => "a|b\n-|-\n" + Fill("x|y\n")(size),
        ["equal headings"] = Fill("# same\n"),
        ["spaces inside a line"] = size => "a" + Fill(" ")(size) + "b",
        ["carriage returns in code"] = size => "```\r" + Fill("x\r")(size),
        ["NUL characters"] = Fill("[\0](\0) "),

        // Delimiter runs
        ["openers that never close"] = Fill("_x "),
        ["closers that never open"] = Fill("x* "),
        ["mismatched delimiters"] = Fill("*x_ "),
        ["closers that break the rule of three"] = size => "a**b" + Fill("c* ")(size),
        ["tildes that never close"] = Fill("~~x "),
        ["tildes of unequal length"] = size => Fill("~~x ")(size / 2) + Fill("x~ ")(size / 2),
        ["tildes between stars"] = Fill("*~"),
        ["one long delimiter run"] = size => "a" + Fill("*")(size) + "b",

        // Links
        ["closing brackets"] = Fill("x]"),
        ["opening brackets"] = Fill("[x "),
        ["links that never close"] = Fill("[x](y "),
        ["destinations that never close"] = Fill("[x](y"),
        ["angle destinations that never close"] = Fill("[x](<y"),
        ["titles that never close"] = Fill("[x](y ("),
        ["links after open brackets"] = size => Fill("![[")(size / 2) + Fill("[a](b)")(size / 2),
        ["undefined references"] = size => "[r]: /u\n\n" + Fill("[x][y] ")(size),
        ["many definitions, all used"] = Numbered(index => $"[r{index}]: /{index}\n\n[r{index}]\n\n"),
        ["definitions in one quoted paragraph"] = Numbered(index => $"> [r{index}]: /u\n"),
        ["many footnotes"] = Numbered(index => $"x[^{index}]\n\n[^{index}]: y\n\n"),
        ["one footnote used often"] = size => "[^a]: b\n\n" + Fill("x[^a] ")(size),
        ["footnote labels that never close"] = Fill("[^x"),

        // Raw HTML and autolinks
        ["comments that never close"] = Fill("x <!--"),
        ["instructions that never close"] = Fill("x <?"),
        ["declarations that never close"] = Fill("x <!A"),
        ["CDATA that never closes"] = Fill("x <![CDATA["),
        ["tags that never close"] = Fill("x <a b=\""),
        ["tags inside attribute values"] = Fill("x='<a y=\"<b "),
        ["autolinks that never close"] = Fill("<ab:c"),
        ["address look-alikes"] = Fill("a.b_c@"),
        ["addresses"] = Fill("a\\_b@c.d "),
        ["addresses in one word"] = Fill("a@b.c,"),
        ["domains with underscores"] = Fill("_www."),
        ["www without a boundary"] = Fill("xwww."),
        ["schemes without a host"] = Fill("http://_"),
        ["a URL and its closing parentheses"] = size => "http://a.b/" + Fill(")")(size),
        ["a URL and its semicolons"] = size => "http://a.b/" + Fill("&a;")(size),

        // Other inlines
        ["ampersands"] = Fill("&x"),
        ["entities"] = Fill("&amp;"),
        ["backslashes"] = Fill("\\\\"),
        ["backtick runs of every length"] = Numbered(index => "x" + new string('`', index + 1)),
        ["escaped backticks"] = Fill("\\`` "),
        ["dollars that never close"] = Fill("$x "),
        ["dollars inside open braces"] = Fill("${"),
        ["dollars before one long formula"] = size => string.Concat(Enumerable.Repeat("$${", 32)) + Fill("x")(size),

        // Blocks
        ["delimiter rows that never match"] = Fill("a|b|c\n:-|:-\n-|-|-|-\n"),
        ["escaped pipes"] = size => "a|b\n-|-\n" + Fill("\\|")(size),
        ["front matter that never closes"] = size => "---\n" + Fill("a: b\n")(size),
        ["admonition markers that never close"] = size => "> " + Fill("[!")(size),
        ["many terms"] = Fill("a\n: b\n\n"),
        ["many heading attributes"] = size => "# a {" + Fill(".b ")(size) + "}",
        ["blank lines in a deep list"] = size => Fill("- ")(200) + "x" + Fill("\n")(size),
        ["lazy lines in a deep quote"] = size => Fill(">")(200) + Fill("x\n")(size / 20),

        // Past a limit at some size
        ["nested quotes"] = size => Fill(">")(size) + " x",
        ["nested lists"] = size => Fill("- ")(size) + "x",
        ["nested emphasis"] = Around("*a _b ", "c", " b_ a*"),
        ["nested images"] = Around("![", "x", "](y)"),
        ["nested brackets"] = Around("[", "x", "]"),
        ["a long definition used often"] = size => $"[r]: /{new string('u', size / 2)}\n\n" + Fill("[r] ")(size / 2),
        ["a wide table of short rows"] = size => $"{Fill("a|")(size / 4)}\n{Fill("-|")(size / 4)}\n{Fill("x\n")(size / 2)}",
        ["one huge cell in a long table"] = size => $"a|b\n-|-\n{new string('w', size / 2)}|y\n{Fill("x|y\n")(size / 2)}",
    };

    /// <summary>Trees that no text gives, each with about a tenth as many nodes as the size.</summary>
    public static OrderedDictionary<string, Func<int, Document>> Trees { get; } = new()
    {
        ["adjacent emphases"] = Inlines(_ => new Emphasis("a")),
        ["emphasis beside strong"] = Inlines(index => index % 2 == 0 ? new Emphasis("a.") : new Strong(".b")),
        ["adjacent text nodes"] = Inlines(_ => new Text("a*[")),
        ["adjacent code spans"] = Inlines(_ => new InlineCode("`")),
        ["hard breaks"] = Inlines(_ => new HardBreak()),
        ["adjacent lists"] = size => new([.. Enumerable.Range(0, size / 10).Select(Block (_) => new BulletList("a"))]),
    };

    private static Func<int, Document> Inlines(Func<int, Inline> make) =>
        size => new(new Paragraph([.. Enumerable.Range(0, size / 10).Select(make)]));
}
