using Markwright.Mdast;
using Markwright.Syntax;

namespace Markwright.Benchmarks.Growth;

/// <summary>
/// Calls that work on one part of a document, made for every part. Together they must take linear time.
/// </summary>
internal static class Parts
{
    public static OrderedDictionary<string, Func<int, string>> Texts { get; } = new()
    {
        ["parts: plain sections"] = size =>
            Sections(size, index => $"## Part {index}\n\nSome *text* and [a link](/u).\n\n"),
        ["parts: sections with definitions"] = size => Sections(
            size,
            index => $"## Part {index}\n\nSee [l{index}] and[^{index}].\n\n[l{index}]: /u\n\n[^{index}]: A [l0].\n\n"),
        ["parts: sections with containers"] = size =>
            Sections(size, index => $"## Part {index}\n\n> * a [b](/u)\n> * c\n\n| d | e |\n| - | - |\n| f | g |\n\n"),
        ["parts: one long list"] = size => "# All\n\n" + Sections(size, index => $"- Item {index} and [a link](/u)\n"),
    };

    public static OrderedDictionary<string, Func<string, Action>> Operations { get; } = new()
    {
        ["Write sections"] = ForEach(book => book.SplitByHeadings(), (_, section) => section.ToDocument().ToMarkdown()),
        ["Restyle sections"] =
            ForEach(book => book.SplitByHeadings(), (_, section) => section.ToDocument().ToMarkdown(Restyled)),
        ["Extract"] = ForEach(
            book => book.Blocks.OfType<Heading>(), (book, heading) => book.Extract(book.SectionOf(heading)).ToHtml()),
        ["HTML of blocks"] = ForEach(BlocksAndItems, (_, block) => block.ToHtml()),
        ["Write blocks"] = ForEach(BlocksAndItems, (_, block) => block.ToMarkdown()),
        ["Write inlines"] = ForEach(book => book.Descendants<Inline>(), (_, inline) => inline.ToMarkdown()),
        ["mdast of blocks"] = ForEach(book => book.Blocks, (_, block) => MdastSerializer.Serialize(block)),
        ["Validate blocks"] = ForEach(book => book.Blocks, (_, block) => block.Validate(checkLabels: true)),
        ["AncestorsOf"] = ForEach(book => book.Descendants(), (book, node) => book.AncestorsOf(node)),
        ["HeadingOf"] = ForEach(book => book.Descendants(), (book, node) => book.HeadingOf(node)),
        ["Replace"] = text => On(text, ReplaceEachText),
    };

    private static MarkdownOptions Restyled { get; } = new() { Writer = new() { Restyle = true } };

    private static string Sections(int size, Func<int, string> section) =>
        string.Concat(Enumerable.Range(0, size / section(0).Length).Select(section));

    private static IEnumerable<Node> BlocksAndItems(Document book) =>
        book.Descendants().Where(node => node is Block or ListItem);

    private static Func<string, Action> ForEach<T>(Func<Document, IEnumerable<T>> parts, Action<Document, T> run) =>
        text => On(text, book => parts(book).ToList().ForEach(part => run(book, part)));

    /// <summary>A document keeps its indices, so each pass works on a copy that has none yet.</summary>
    private static Action On(string text, Action<Document> run)
    {
        Document book = Markdown.Parse(text);
        return () => run(book with { });
    }

    private static void ReplaceEachText(Document book) =>
        book.Descendants<Text>()
            .Aggregate(book, (edited, text) => edited.Replace(text, new Text(text.Value + "!")))
            .ToMarkdown();
}
