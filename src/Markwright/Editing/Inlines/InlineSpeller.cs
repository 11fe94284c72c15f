using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Inlines;

/// <summary>Has the writer spell a few inlines that are to stand in the middle of copied text.</summary>
internal sealed class InlineSpeller(Splice splice, Margin margin, Place place)
{
    private string LineBreak => splice.Writer.Lines.LineEnding + margin.Prefix;

    /// <summary>Text that parsers class with the character before the inlines, and that is never syntax itself.</summary>
    public static string StandInBefore(int codePoint) => Characters.Classify(codePoint) switch
    {
        CharClass.Whitespace => ". ",
        CharClass.Punctuation => "(",
        _ => "a",
    };

    /// <summary>The same for the character after them.</summary>
    public static string StandInAfter(int codePoint) => Characters.Classify(codePoint) switch
    {
        CharClass.Whitespace => " .",
        CharClass.Punctuation => ",",
        _ => "a",
    };

    /// <summary>
    /// Writes inlines between stand-ins for their neighbours, which decide delimiters and whitespace, and takes those
    /// out.
    /// </summary>
    public string Spell(ReadOnlySpan<Inline> inlines, string before, string after)
    {
        int mark = splice.Output.Length;
        splice.Writer.Inlines.Prepare(null, [new RawMarkdown(before), .. inlines, new RawMarkdown(after)], place);
        splice.Writer.Inlines.Print(splice.Output, LineBreak);
        string written = splice.Cut(mark)[before.Length..];

        // A line break at the end of the inlines takes the space of " ." away.
        bool isShortened = !written.EndsWith(after, StringComparison.Ordinal)
            || written.EndsWith(LineBreak + ".", StringComparison.Ordinal);
        return written[..^(isShortened ? ".".Length : after.Length)];
    }

    /// <summary>
    /// The change that makes the source of <paramref name="original"/> spell <paramref name="node"/>, which has the
    /// same children. It is found from how the writer spells the two, so it serves any inline. Null if the result would
    /// not read as the node.
    /// </summary>
    public TextChange? FindChange(Inline node, Inline original)
    {
        // A copy made by "with" is spelled by the writer, and not taken from the source.
        string before = Spell([original with { }], "", "");
        TextChange change = TextChange.Transfer(before, Spell([node], "", ""), original.Raw);
        return ReadsAs(change.ApplyTo(original.Raw), node) ? change : null;
    }

    private bool ReadsAs(string spelling, Inline node)
    {
        // After a word or an indentation, no line of the inline can be read as the start of a block.
        string[] lines = Lines.Normalize(spelling).Split('\n');
        string text = "a " + string.Join("\n    ", [lines[0], .. lines.Skip(1).Select(line => margin.Strip(line, 0))]);
        if (place == Place.Cell)
        {
            text = text.Replace("\\|", "|", StringComparison.Ordinal);
        }

        Document? document = Proofreader.TryRead(text, splice.Context);
        return document is { Blocks: [Paragraph { Inlines: [Text, Inline read] }] } && read.Equals(node);
    }
}
