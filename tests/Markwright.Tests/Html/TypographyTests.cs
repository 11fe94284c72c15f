using System.Net;
using System.Text.RegularExpressions;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Html;

public class TypographyTests
{
    private const string Apostrophe = "A single quote at the end of a word is an apostrophe.";
    private const string Guillemets = "Angle brackets stay, since they are also raw HTML and shift operators.";

    private static readonly HtmlOptions Both = new() { Emoji = true, SmartPunctuation = true, RawHtml = RawHtml.Allow };

    /// <summary>The examples of Markdig that come out differently, by number.</summary>
    private static readonly Dictionary<int, string> Differences = new()
    {
        [3] = Guillemets,
        [7] = "Quotes of the two kinds pair up independently, so they may overlap.",
        [8] = "The last quote closes the nearest open one, not the first.",
        [10] = Guillemets,
        [11] = Apostrophe,
        [13] = Apostrophe,
    };

    [Theory]
    [InlineData("\"It's *fine*\" -- 1...3", "“It’s <em>fine</em>” – 1…3")]
    [InlineData("\"'a' b\" (\"c\") \"*d*\" \"`e`\"", "“‘a’ b” (“c”) “<em>d</em>” “<code>e</code>”")]
    [InlineData("the '90s, dogs' `a`'s", "the ’90s, dogs’ <code>a</code>’s")]
    [InlineData("5'10\" and a 3\" nail", "5'10&quot; and a 3&quot; nail")]
    [InlineData("\"a\nb.\" 他说\"好\"吗", "“a\nb.” 他说“好”吗")]
    [InlineData("a-b a---b a----b a-----b ....", "a-b a—b a––b a—–b ….")]
    [InlineData(":tada::+1: :-1: :e-mail: :heavy_check_mark:", "🎉👍 👎 📧 ✔️")]
    public void Prose_is_changed(string markdown, string html) => Assert.Equal($"<p>{html}</p>", Render.Text(markdown, Both));

    [Theory]
    [InlineData("`\"a\" -- :tada:` $a--b''$")]
    [InlineData("a <code>\"b\" -- :tada:</code> <kbd>--c</kbd>")]
    [InlineData("```\n\"a\" -- :tada:\n```\n\n<div>\"a\"</div>")]
    [InlineData("\\\"a\\\" &quot;b&quot; \\-- -\\- .\\.. \\:tada: :tada\\: &#58;tada:")]
    [InlineData("<http://a--b/:tada:> www.a--b.de/c...d [http://a--b](c--d \"e--f\") ssh://a--b a--b@c")]
    [InlineData(":nothing_at_all: 10:30:45 1:100:5 a::x::b :Tada: -*-* :ta*da*:")]
    public void Code_addresses_and_escapes_are_not(string markdown) =>
        Assert.Equal(Render.Text(markdown, new() { RawHtml = RawHtml.Allow }), Render.Text(markdown, Both));

    [Fact]
    public void Each_has_its_own_switch()
    {
        Assert.Equal("<p>🎉 --</p>", Render.Text(":tada: --", new() { Emoji = true }));
        Assert.Equal("<p>:tada: –</p>", Render.Text(":tada: --", new() { SmartPunctuation = true }));
    }

    [Fact]
    public void A_heading_keeps_the_id_of_its_spelling() =>
        Assert.Equal("""<h1 id="tada-a----b">🎉 a – b</h1>""", Render.Text("# :tada: a -- b", Both with { HeadingIds = true }));

    [Fact]
    public void Built_nodes_are_changed_across_their_pieces()
    {
        Assert.Equal("<p>“a–b”</p>", Render.Tree(new Paragraph(new Text("\"a-"), new Text("-b\"")), Both));
        Assert.Equal("<em>“a”</em>", Render.Tree(new Emphasis("\"a\""), Both));
    }

    [Fact]
    public void Text_events_trees_and_processors_give_the_same()
    {
        string[] pieces =
        [
            "\"", "\"", "'", "'", "a", "b", " ", " ", "-", "--", ".", "...", ":", ":x:", "\\", "&quot;", "&", "*", "==", "`", "\n", "\n\n",
            "[", "](u)", "![", "\n# ", "\n> ", "\n- ", "|", "\n|-|\n", "\n::: a ", "\n: ", "[^n]", "\n[^n]: ", "<code>", "http://", "\0",
        ];
        MarkdownOptions options = new() { Flavor = Syntaxes.Everything.Flavor, Html = Both with { HeadingIds = true } };
        MarkdownOptions processed = options with { Processors = [new Unchanged()] };
        Random random = new(14);
        IEnumerable<string> texts = Enumerable.Range(0, 2000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 20))));
        Seeded.Check(texts, markdown =>
        {
            Document tree = Markdown.Parse(markdown, options);
            string[] others = [Markdown.Read(markdown, options).ToHtml(options), tree.ToHtml(), tree.ToHtml(processed)];
            string html = Markdown.ToHtml(markdown, options);
            return others.All(html.Equals) ? null : $"{Seeded.Quote(markdown)}\n{html}{string.Concat(others)}";
        });
    }

    [Fact]
    public void The_examples_of_Markdig_agree_but_for_those_listed()
    {
        string file = Needs.Shared("spec/extensions/markdig-smart-punctuation.txt");
        const string Example = @"^`{32} example\n(.*?)^\.\n(.*?)^`{32}";
        MatchCollection examples =
            Regex.Matches(File.ReadAllText(file).ReplaceLineEndings("\n"), Example, RegexOptions.Multiline | RegexOptions.Singleline);
        IEnumerable<int> differing = examples.Index().Where(example => !Agrees(example.Item)).Select(example => example.Index + 1);
        Assert.Equal(string.Join(' ', Differences.Keys), string.Join(' ', differing));

        static bool Agrees(Match example) =>
            WebUtility.HtmlDecode(example.Groups[2].Value.TrimEnd()) == WebUtility.HtmlDecode(Render.Text(example.Groups[1].Value, Both));
    }

    private sealed class Unchanged : NodeProcessor
    {
        public override bool TryWriteHtml(Node node, HtmlOutput output)
        {
            output.WriteDefault(node);
            return true;
        }
    }
}
