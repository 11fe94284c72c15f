using CsCheck;

namespace Markwright.Tests.Generators;

/// <summary>Random strings that look as much like Markdown as they can.</summary>
internal sealed class Fragments
{
    private static readonly string[] CommonWords =
    [
        "a", "b", "word", "r", "x", "1", "12", "é", "中", "€", "😀", " ", " ", " ", "  ", "\t", "\u00A0", "*", "**", "_", "__",
        "~", "~/", "~~", "`", "``", "```", "[", "]", "[r]", "[^n]", "[x]", "[ ]", "[!NOTE]", "(", ")", "!", "#", "# ", "-", "- ",
        "+ ", "---", "===", "+++", "1.", "1) ", ">", "<", "<b>", "<div>", "<!--", "&", "&amp;", "&#35;", "\\", "|", ":", ": ", ":-",
        "\"", "'", ".", "$", "$$", "{#i}", "{", "}", "http://a.b", "www.a.b", "a@b.c", "@",
    ];

    public Fragments(MarkdownOptions options)
    {
        Line = Seeded.Pick([.. CommonWords, .. WordsOf(options)]).Array[1, 4].Select(string.Concat);
        Solid = Line.Select(line => line.Trim(' ', '\t') is { Length: > 0 } trimmed ? trimmed : "a");
        Title = Gen.Frequency((2, Gen.Const(() => (string?)null)), (1, Line.Select(line => (string?)line)));
        Url = Gen.OneOf(Seeded.Pick("/u", "", "https://a.b/c_(d)"), Line);
    }

    public Gen<string> Line { get; }

    /// <summary>A line that is not empty and has no space at its ends.</summary>
    public Gen<string> Solid { get; }

    public Gen<string?> Title { get; }

    public Gen<string> Url { get; }

    /// <summary>Pieces of the syntax that these options add to GitHub's.</summary>
    public static IEnumerable<string> WordsOf(MarkdownOptions options)
    {
        MarkdownFlavor flavor = options.Flavor;
        (bool IsOn, string[] Words)[] sets =
        [
            (flavor.Containers, [":::", ":::a", "::::"]),
            (flavor.IndentedContainers, ["!!! a", "??? ", "=== \"a\""]),
            (flavor.Mark, ["==", "=", "==a=="]),
            (flavor.Insert, ["++", "+", "++a++"]),
            (flavor.Superscript, ["^", "^a^"]),
            (flavor.Subscript, ["~a~"]),
            (flavor.WikiLinks, ["[[", "]]", "[[a]]", "[[a|"]),
            (flavor.Attributes, ["{.c}", "{a=b "]),
            (flavor.BlockAttributes, ["{.b}"]),
            (flavor.LatexMath, ["\\(", "\\)", "\\[", "\\]"]),
            (flavor.CjkEmphasis, ["。", "「", "请"]),
            (flavor.Templates, ["{{", "}}", "{% raw %}", "{% endraw %}"]),
            (flavor.Abbreviations, ["*[", "*[Q]: q", "]: "]),
            (flavor.LetteredLists, ["a. ", "B) ", "i.", "iv. "]),
            (flavor.GridTables, ["+-+", "+---+", "+===+", "| a |"]),
            (flavor.Thinking, ["<think>", "</think>", "</thinking>"]),
            (options.Rules.Count > 0, ["%%", "%", "?(", ";box", "end"]),
        ];
        return sets.Where(set => set.IsOn).SelectMany(set => set.Words);
    }
}
