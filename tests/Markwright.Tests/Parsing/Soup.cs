namespace Markwright.Tests.Parsing;

/// <summary>Random texts made of pieces of Markdown, the same on every run.</summary>
internal static class Soup
{
    private static readonly string[] Pieces =
    [
        "a", "b c", "é", "😀", " ", " ", "  ", "    ", "\t", "\n", "\n", "\n", "\n\n", "\r\n", "\r", "\0", "\n> ", "\n  ", "\n- ",
        "> ", "- ", "1. ", "# ", " #", "```", "~~~", "---", "===", "*", "**", "_", "~", "~~", "`", "``", "\\", "&amp;", "&#64;",
        "[", "]", "![", "](u)", "](<u> \"t\n", "\")", "[r]", "[]", "[r]: /u", " 't'", "[^n]", "[^n]: ", "[ ] ", "[!NOTE]",
        "<b>", "<b\n", ">", "<div>", "<!--", "-->", "<x:y>", "www.a.b", "http://a.b", "a@b.c", "@", "$", "$$", "$$\n", "{#i}", "\n: ",
        "|", "\\|", "a|b\n-|:-\n",
        ":::a\n", "\n:::\n", ":::b[", "!!! a \"", "\n    ", "=== \"t\"\n", "==", "++", "^", "[[", "]]", "{.c}", "\\(", "\\)", "\\[\n",
        "{{", "}}", "{% raw %}", "{% endraw %}", "中。",
    ];

    public static MarkdownOptions EverySyntax { get; } = new()
    {
        Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true },
    };

    public static IEnumerable<string> Texts(int count)
    {
        Random random = new(2024);
        return Enumerable.Range(0, count).Select(_ => string.Concat(random.GetItems(Pieces, random.Next(1, 30))));
    }
}
