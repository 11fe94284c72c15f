using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Editing;

public class EditProperties
{
    private static readonly MarkdownOptions Exact = new() { Flavor = Styles.EverySyntax, Writer = new() { ExactWhitespace = true } };
    private static readonly Trees Trees = new(Styles.EverySyntax);
    private static readonly Trees PlainTrees = new(MarkdownFlavor.Gfm);

    private static readonly Gen<string> Generated = Gen.Select(Trees.Document, Styles.Writer, (tree, style) => tree.ToMarkdown(Exact with { Writer = style }));
    private static readonly Gen<string> Soups = Seeded.Pick([.. Soup.Texts(50_000)]);

    [Fact]
    public void TouchingEveryNodeOfGeneratedTextChangesNoByte() => Seeded.Check(Gen.OneOf(Generated, Soups), 6000, TouchFault);

    [Fact]
    public void TouchingEveryNodeOfTheExamplesChangesNoByte() => Seeded.Check(SpecExamples.All().Select(example => example.Markdown), TouchFault);

    [Fact]
    public void TouchingEveryNodeOfTheCorpusChangesNoByte() =>
        Seeded.Check(Repository.Corpus(), file => (TouchFault(file.Markdown) ?? TouchFault(file.Markdown.ReplaceLineEndings("\r\n"))) is null ? null : file.Name);

    [Fact]
    public void EditsOfGeneratedTextMeanTheEditedTree() => CheckEdits(Generated, 3000);

    [Fact]
    public void EditsOfAnyTextMeanTheEditedTree() => CheckEdits(Soups, 3000);

    [Fact]
    public void EditsOfTheExamplesMeanTheEditedTree() => CheckEdits(Seeded.Pick([.. SpecExamples.All().Select(example => example.Markdown)]), 3000);

    [Fact]
    public void EditsOfTheCorpusMeanTheEditedTree() => CheckEdits(Seeded.Pick([.. Repository.Corpus().Select(file => file.Markdown)]), 150);

    private static string? TouchFault(string text)
    {
        Document parsed = Markdown.Parse(text, Exact);
        string written = (parsed.Rewrite<Node>(node => node with { }) with { }).ToMarkdown();
        return written == text && parsed.ToMarkdown() == text ? null : $"from  {Seeded.Quote(text)}\nwrote {Seeded.Quote(written)}";
    }

    private static void CheckEdits(Gen<string> texts, int count) => Seeded.Check(
        Gen.Select(texts, PlainTrees.Block, PlainTrees.Inline, Gen.Int),
        count,
        sample =>
        {
            (string text, Block block, Inline inline, int seed) = sample;
            Random random = new(seed);
            RandomEdits edits = new(random, block, inline);
            Document parsed = Markdown.Parse(text, Exact);
            Document edited = Enumerable.Range(0, random.Next(1, 4)).Aggregate(parsed, (document, _) => edits.Apply(document));
            string written = edited.ToMarkdown();
            string? fault = MeaningFault(edited, written) ?? FarBlockFault(text, parsed, edited, written);
            return fault is null ? null : $"{string.Join("; ", edits.Log)}\nfrom  {Seeded.Quote(text)}\nwrote {Seeded.Quote(written)}\n{fault}";
        });

    /// <summary>Some trees cannot be told from others, such as one with an empty paragraph. Those must read as they do when written afresh.</summary>
    private static string? MeaningFault(Document edited, string written)
    {
        string read = Meaning.Of(Markdown.Parse(written, Exact));
        string afresh = edited.ToMarkdown(Exact with { Writer = Exact.Writer with { Restyle = true } });
        return read == Meaning.Of(edited) || read == Meaning.Of(Markdown.Parse(afresh, Exact)) ? null : $"meant {Seeded.Quote(Meaning.Of(edited))}\nreads {Seeded.Quote(read)}";
    }

    /// <summary>A block is far from the edits if it and both its neighbours are as they were. A label that comes or goes reaches any block with a bracket.</summary>
    private static string? FarBlockFault(string text, Document parsed, Document edited, string written)
    {
        bool sameLabels = Labels(parsed).SetEquals(Labels(edited));
        for (int index = 1, from = 0; index < edited.Blocks.Count - 1; index++)
        {
            int was = parsed.Blocks.IndexOf(edited.Blocks[index]);
            if (was < 1 || was > parsed.Blocks.Count - 2 || !edited.Blocks[(index - 1)..(index + 2)].SequenceEqual(parsed.Blocks[(was - 1)..(was + 2)], ReferenceEqualityComparer.Instance))
            {
                continue;
            }

            string source = text[parsed.Blocks[was].Position!.Value.Range];
            int found = written.IndexOf(source, from, StringComparison.Ordinal);
            if (found < 0 && (sameLabels || !source.Contains('[')))
            {
                return $"lost  {Seeded.Quote(source)}";
            }

            from = Math.Max(from, found);
        }

        return null;
    }

    private static HashSet<string> Labels(Document document) =>
        [.. document.Descendants<LinkDefinition>().Select(link => link.Label), .. document.Descendants<FootnoteDefinition>().Select(note => "^" + note.Label)];
}
