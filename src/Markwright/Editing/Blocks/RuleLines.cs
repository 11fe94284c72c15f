using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Chooses the first and last lines of an edited block that a rule has read. It tries the author's lines, then those
/// lines with the change that the edit makes to the rule's own spelling, and then that spelling.
/// </summary>
/// <param name="block">The edited block.</param>
/// <param name="original">The parsed one.</param>
/// <param name="context">The context.</param>
/// <param name="title">The Markdown of the edited block's title.</param>
internal sealed class RuleLines(RuleBlock block, RuleBlock original, WriteContext context, string title)
{
    private readonly BlockSyntax _rule = (BlockSyntax)original.Rule;
    private readonly string _authored = original.Source!.Text[original.SourceStart..original.Layout.Value.OpeningEnd];

    /// <summary>Whether two blocks are equal apart from their titles and children.</summary>
    public static bool HaveSameFields(RuleBlock first, RuleBlock second) =>
        first.WithChildren([]).Equals(second.WithChildren([]));

    /// <summary>Asks the rule, and gives what it throws the block's path.</summary>
    public static Markers? MarkersOf(RuleBlock block, WriteContext context) =>
        context.RunExtension(block, () => block.Rule.Spell(block), ifFailed: null);

    /// <param name="authoredClosing">The author's last line, which is empty if there is none.</param>
    /// <param name="isClosedEarly">Tells of a first line whether the new body would close it.</param>
    public (string Opening, string Closing) Choose(string authoredClosing, Func<string, bool> isClosedEarly)
    {
        Pair lines = ForFields(new(_authored, authoredClosing));
        if (isClosedEarly(lines.Opening))
        {
            lines = Lengthened(lines).FirstOrDefault(HoldsBody, lines);
        }

        return (lines.Opening, lines.Closing);

        bool HoldsBody(Pair longer) => !isClosedEarly(longer.Opening) && ReadsRight(longer);
    }

    private static string Transfer(string before, string after, string authored) =>
        TextChange.Transfer(before, after, authored).ApplyTo(authored).TrimEnd(' ', '\t');

    private static Pair Transfer(Pair before, Pair after, Pair authored) => new(
        Transfer(before.Opening, after.Opening, authored.Opening),
        Transfer(before.Closing, after.Closing, authored.Closing));

    /// <summary>The lines that spell the new fields and title, with no regard to the new body.</summary>
    private Pair ForFields(Pair authored)
    {
        string oldTitle = original.Title?.Raw.ToString() ?? "";
        bool keepsTitle = (block.Title is null) == (original.Title is null);
        if (keepsTitle && title == oldTitle && HaveSameFields(block, original))
        {
            return authored;
        }

        if (keepsTitle && original.Title is { } was)
        {
            TextChange retitle = new(was.SourceStart - original.SourceStart, was.SourceEnd - original.SourceStart, title);
            authored = authored with { Opening = retitle.ApplyTo(authored.Opening) };
        }

        if (ReadsRight(authored) || Spell(block with { Blocks = original.Blocks }, title) is not { } after)
        {
            return authored;
        }

        Pair? before = Spell(original, keepsTitle ? title : oldTitle);
        Pair transferred = before is null ? after : Transfer(before.Value, after, authored);
        return ReadsRight(transferred) ? transferred : after;
    }

    /// <summary>
    /// Longer markers for a new body that would close these, the most like the author's first. If the rule goes from
    /// <c>:::</c> to <c>::::</c> for it, <c>:::  tip</c> becomes <c>::::  tip</c>. The rule's change is measured from
    /// the old body, and then from an empty one. Its own spelling comes last.
    /// </summary>
    private IEnumerable<Pair> Lengthened(Pair lines)
    {
        if (Spell(block, title) is not { } needed)
        {
            yield break;
        }

        foreach (NodeList<Block> body in (NodeList<Block>[])[original.Blocks, []])
        {
            if (Spell(block with { Blocks = body }, title) is { } shorter)
            {
                yield return Transfer(shorter, needed, lines);
            }
        }

        yield return needed;
    }

    private Pair? Spell(RuleBlock node, string titleText) =>
        MarkersOf(node, context) is { } markers
            ? new(markers.Opening + titleText + markers.AfterTitle, markers.Closing.TrimStart(' ', '\t'))
            : null;

    /// <summary>
    /// The spaces before the closing line, as in <c>  a{% endraw %}</c>. They are part of the node, so a trial reading
    /// needs them, but they lie before the text that is patched.
    /// </summary>
    private string IndentOfClosing() =>
        MarkersOf(block, context) is { Closing: var closing } ? closing[..^closing.TrimStart(' ', '\t').Length] : "";

    /// <summary>
    /// Whether the two lines, without any children between them, are read as the block's fields and title.
    /// </summary>
    private bool ReadsRight(Pair lines)
    {
        string text = _rule.Shape == BlockShape.VerbatimLeaf ? Lines.Terminate(_rule.TextOf(block) ?? "") : "";
        Document? document = Proofreader.TryRead($"{lines.Opening}\n{text}{IndentOfClosing()}{lines.Closing}", context);
        return document is { Blocks: [RuleBlock { Blocks: [] } read] }
            && HaveSameFields(read, block)
            && (read.Title is null) == (block.Title is null)
            && (read.Title is null || read.Title.Raw.SequenceEqual(title));
    }

    private readonly record struct Pair(string Opening, string Closing);
}
