using Markwright.Benchmarks.Speed;
using Markwright.Mdast;
using Markwright.Streaming;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Benchmarks.Growth;

/// <summary>What must take linear time and memory. Each operation does what is not timed, and returns what is.</summary>
internal static class Operations
{
    private static readonly MarkdownOptions Options =
        new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true } };

    private static readonly MarkdownOptions Wrapped = WithWrapping(Options);
    private static readonly MarkdownOptions AllWrapped = WithWrapping(Switches.EverythingOn);
    private static readonly MarkdownOptions AllPartial = Switches.EverythingOn with { Partial = true };

    public static OrderedDictionary<string, Func<string, Action>> OnText { get; } = new()
    {
        ["HTML"] = text => () => Markdown.ToHtml(text, Options),
        ["Parse"] = text => () => Markdown.Parse(text, Options),
        ["Format"] = text => () => Markdown.Format(text, Options),
        ["Wrap"] = text => () => Markdown.Format(text, Wrapped),
        ["Write bare tree"] = text => On(DefaultJobs.BareTree(text, Options), tree => tree.ToMarkdown(Options)),
        ["One edit"] = text => On(Markdown.Parse(text, Options), tree => EditLastText(tree).ToMarkdown()),
        ["Edit all text"] = text => On(Markdown.Parse(text, Options), tree => EditAllText(tree).ToMarkdown()),
        ["mdast, both ways"] = text => On(Markdown.Parse(text, Options), ThroughMdast),
        ["Preview"] = text => On(Markdown.Parse(text, Options), tree => tree.CutToCharacters(text.Length / 4)),
    };

    public static OrderedDictionary<string, Func<Document, Action>> OnTree { get; } = new()
    {
        ["HTML"] = tree => () => tree.ToHtml(),
        ["Write"] = tree => () => tree.ToMarkdown(),
        ["Wrap"] = tree => () => tree.ToMarkdown(Wrapped),
        ["mdast, both ways"] = tree => On(tree, ThroughMdast),
    };

    /// <summary>With the switches off, the same syntax is another tool's, which formatting has to find and copy.</summary>
    public static OrderedDictionary<string, Func<string, Action>> WithSwitches { get; } = new()
    {
        ["HTML, all on"] = text => () => Markdown.ToHtml(text, Switches.EverythingOn),
        ["Partial, all on"] = text => () => Markdown.ToHtml(text, AllPartial),
        ["Sanitized"] = text => () => Markdown.ToHtml(text, Switches.Sanitized),
        ["Wrap, all on"] = text => () => Markdown.Format(text, AllWrapped),
        ["Write bare tree, all on"] = text =>
            On(DefaultJobs.BareTree(text, Switches.EverythingOn), tree => tree.ToMarkdown(Switches.EverythingOn)),
        ["Wrap, all off"] = text => () => Markdown.Format(text, Wrapped),
    };

    private static MarkdownOptions WithWrapping(MarkdownOptions options) =>
        options with { Writer = new() { Wrap = Wrapping.Column } };

    private static Action On(Document tree, Action<Document> run) => () => run(tree);

    private static void ThroughMdast(Document tree) =>
        MdastSerializer.Deserialize(MdastSerializer.Serialize(tree, Options), Options);

    private static Document EditAllText(Document tree) => tree.Rewrite<Text>(old => new Text(old.Value + "!"));

    private static Document EditLastText(Document tree)
    {
        Text? last = tree.Descendants().OfType<Text>().LastOrDefault();
        return tree.Rewrite<Text>(text => ReferenceEquals(text, last) ? new Text("edited") : text);
    }
}
