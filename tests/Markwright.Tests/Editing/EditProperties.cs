using System.Text.RegularExpressions;
using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Editing;

public partial class EditProperties
{
    private static readonly Trees PlainTrees = new(MarkdownFlavor.Gfm);

    public static TheoryData<string> Kinds => ["generated", "soup", "examples", "corpus", "sites"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Touching_every_node_changes_no_byte(string kind) => Seeded.Check(Sources.Of(kind), Sources.CountOf(kind), source =>
    {
        Document parsed = source.Parse();
        string written = (parsed.Rewrite<Node>(node => node with { }) with { }).ToMarkdown();
        return written == source.Text && parsed.ToMarkdown() == source.Text ? null : source.Describe(written);
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Any_edits_mean_the_edited_tree_and_leave_far_blocks_alone(string kind) => Seeded.Check(
        Gen.Select(Sources.Of(kind), PlainTrees.Block, PlainTrees.Inline, Gen.Int),
        Sources.CountOf(kind),
        sample =>
        {
            (Source source, Block block, Inline inline, int seed) = sample;
            Random random = new(seed);
            RandomEdits edits = new(random, block, inline);
            Document parsed = source.Parse();
            Document edited = Enumerable.Range(0, random.Next(1, 4)).Aggregate(parsed, (document, _) => edits.Apply(document));
            string written = edited.ToMarkdown();
            string? fault = MeaningFault(edited, written, source.Options) ?? FarBlockFault(source.Text, parsed, edited, written);
            return fault is null ? null : $"{string.Join("; ", edits.Log)}\n{source.Describe(written)}\n{fault}";
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_small_edit_changes_no_more_characters_than_its_size(string kind) =>
        Seeded.Check(Gen.Select(Sources.Of(kind), Gen.Int[0, int.MaxValue]), Sources.CountOf(kind), sample =>
        {
            (Source source, int pick) = sample;
            Document parsed = source.Parse();

            // Each type of node has the same chance, or nearly all edits would be of text.
            SmallEdit[][] byType = [.. SmallEdits.In(parsed).GroupBy(edit => edit.Target.GetType()).Select(group => group.ToArray())];
            if (byType is [])
            {
                return null;
            }

            SmallEdit[] edits = byType[pick % byType.Length];
            SmallEdit edit = edits[pick / byType.Length % edits.Length];
            Document edited = parsed.Replace(edit.Target, edit.Replacement);
            string written = edited.ToMarkdown();
            string? fault = EditDistance.IsAtMost(source.Text, written, edit.Size)
                ? MeaningFault(edited, written, source.Options)
                : $"more than {edit.Size} characters changed";
            return fault is null ? null : $"{edit.Target.GetType().Name} at {edit.Target.Position}\n{source.Describe(written)}\n{fault}";
        });

    [Theory]
    [InlineData("corpus")]
    [InlineData("sites")]
    public void A_block_that_comes_or_goes_in_a_real_page_leaves_every_other_word_and_marker(string kind) =>
        Seeded.Check(Gen.Select(Sources.Of(kind), Gen.Int[0, int.MaxValue], Gen.Bool), Sources.CountOf(kind), sample =>
        {
            (Source source, int pick, bool comes) = sample;
            Document parsed = source.Parse();

            // Without its first block, the rest of a container may have to be spelled otherwise.
            Paragraph[] nested =
            [
                .. parsed.Descendants().SelectMany(parent => parent.Children().Skip(comes ? 0 : 1)).OfType<Paragraph>(),
            ];
            if (nested is [])
            {
                return null;
            }

            Paragraph target = nested[pick % nested.Length];
            string written = parsed.Replace(target, comes ? [target, new Paragraph("zq")] : []).ToMarkdown();
            (int start, int length) = target.Position!.Value.Range.GetOffsetAndLength(source.Text.Length);
            string expected = comes ? source.Text.Insert(start + length, "zq") : source.Text.Remove(start, length);
            return WithoutLayout(written) == WithoutLayout(expected) ? null : source.Describe(written);
        });

    [Fact]
    public void Relinking_the_pages_of_sites_changes_only_the_links() => Seeded.Check(Sources.SitePages(), source =>
    {
        const string Mark = "zqzq";
        int links = 0;
        Document relinked = source.Parse().RewriteUrls(url =>
        {
            links++;
            return url + Mark;
        });
        string written = relinked.ToMarkdown();
        bool isOnlyMarked = written.AsSpan().Count(Mark) == links && written.Replace(Mark, "", StringComparison.Ordinal) == source.Text;
        return isOnlyMarked ? null : source.Describe(written.Replace(Mark, "", StringComparison.Ordinal));
    });

    [Fact]
    public void The_bound_on_a_small_edit_fails_if_its_block_is_rewritten()
    {
        const string Text = "|a|b|\n|-|-|\n|_c_|word|\n";
        Document parsed = Markdown.Parse(Text);
        SmallEdit edit = SmallEdits.In(parsed).Single(edit => edit.Target is Text);
        Document edited = parsed.Replace(edit.Target, edit.Replacement);
        Assert.True(EditDistance.IsAtMost(Text, edited.ToMarkdown(), edit.Size));
        Assert.False(EditDistance.IsAtMost(Text, edited.ToMarkdown(new() { Writer = new() { Restyle = true } }), edit.Size));
    }

    /// <summary>
    /// Some trees cannot be told from others, such as one with an empty paragraph. Those must read as they do when
    /// written afresh.
    /// </summary>
    private static string? MeaningFault(Document edited, string written, MarkdownOptions options)
    {
        string read = Meaning.Of(Markdown.Parse(written, options));
        if (read == Meaning.Of(edited))
        {
            return null;
        }

        string afresh = edited.ToEvents().ToDocument().ToMarkdown(options);
        return read == Meaning.Of(Markdown.Parse(afresh, options))
            ? null
            : $"meant {Seeded.Quote(Meaning.Of(edited))}\nreads {Seeded.Quote(read)}";
    }

    /// <summary>
    /// A label that comes or goes reaches any block with a bracket, and an end tag any block with an opening tag. No
    /// other edit reaches a block that is far from it.
    /// </summary>
    private static string? FarBlockFault(string text, Document parsed, Document edited, string written)
    {
        bool hasSameLabels = Labels(parsed).SetEquals(Labels(edited));
        bool hasSameEndTags = EndTag().Count(text) == EndTag().Count(written);
        int from = 0;
        foreach (Block block in FarBlocks(parsed, edited))
        {
            string source = text[block.Position!.Value.Range];
            int found = written.IndexOf(source, from, StringComparison.Ordinal);
            bool isReached = (!hasSameLabels && source.Contains('[')) || (!hasSameEndTags && OpeningTag().IsMatch(source));
            if (found < 0 && !isReached)
            {
                return $"lost  {Seeded.Quote(source)}";
            }

            from = Math.Max(from, found);
        }

        return null;
    }

    /// <summary>The blocks that are as they were, with both their neighbours.</summary>
    private static IEnumerable<Block> FarBlocks(Document parsed, Document edited)
    {
        for (int index = 1; index < edited.Blocks.Count - 1; index++)
        {
            int was = parsed.Blocks.IndexOf(edited.Blocks[index]);
            bool hadNeighbours = was >= 1 && was < parsed.Blocks.Count - 1;
            if (hadNeighbours && Around(edited, index).SequenceEqual(Around(parsed, was), ReferenceEqualityComparer.Instance))
            {
                yield return edited.Blocks[index];
            }
        }
    }

    /// <summary>A text without the characters that blank lines and margins are made of.</summary>
    private static string WithoutLayout(string text) => string.Concat(text.Where(c => c != '>' && !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"\{% raw|\{% highlight|\{\{< \w")]
    private static partial Regex OpeningTag();

    [GeneratedRegex(@"\{% end|\{\{< /")]
    private static partial Regex EndTag();

    private static NodeList<Block> Around(Document document, int index) => document.Blocks.Slice(index - 1, 3);

    private static HashSet<string> Labels(Document document) =>
    [
        .. document.Descendants<LinkDefinition>().Select(link => link.Label),
        .. document.Descendants<FootnoteDefinition>().Select(note => "^" + note.Label),
    ];
}
