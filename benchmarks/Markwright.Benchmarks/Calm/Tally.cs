using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Benchmarks.Calm;

/// <summary>
/// Feeds the prose of files a character at a time, and counts how much of what is shown does not last.
/// </summary>
internal sealed class Tally
{
    private const int ExampleLength = 60;

    private readonly List<List<Glyph>> _shown = [];

    public long Characters { get; private set; }

    /// <summary>Shown characters from the first one in their block that changed or vanished, by the cause.</summary>
    public Dictionary<Cause, long> Changed { get; } = Enum.GetValues<Cause>().ToDictionary(cause => cause, _ => 0L);

    /// <summary>
    /// The most characters that readers see in the end, and that arrived while nothing new was shown.
    /// </summary>
    public (int Length, string Example) LongestWait { get; private set; } = (0, "");

    public void Feed(string text)
    {
        Document whole = Markdown.Parse(text);
        bool[] isProse = Cover(text, whole.Descendants().Where(node => node is Paragraph or Heading or Table));
        bool[] isSeen = Cover(text, whole.Descendants().Where(node => Look.TextOf(node).Length > 0));
        foreach (Node image in whole.Descendants().Where(node => node is Image or ReferenceImage))
        {
            isSeen.AsSpan(image.Position!.Value.Range).Clear();
        }

        IncrementalDocument document = new();
        _shown.Clear();
        int waiting = 0;
        int end = 0;
        while (end < text.Length)
        {
            int start = end;
            end = isProse[start] ? start + 1 : EndOfOtherText(text, isProse, start);
            Characters += isProse[start] ? 1 : 0;
            bool showsMore = Paint(document.Append(text.AsSpan(start..end)));
            waiting = showsMore ? 0 : waiting + (isSeen[start] ? 1 : 0);
            if (waiting > LongestWait.Length)
            {
                LongestWait = (waiting, Before(text, end));
            }
        }

        Paint(document.Complete());
    }

    private static bool[] Cover(string text, IEnumerable<Node> nodes)
    {
        bool[] covered = new bool[text.Length];
        foreach (Node node in nodes)
        {
            covered.AsSpan(node.Position!.Value.Range).Fill(true);
        }

        return covered;
    }

    /// <summary>Code, raw HTML and margins come a line at a time.</summary>
    private static int EndOfOtherText(string text, bool[] isProse, int start)
    {
        int end = start + 1;
        while (end < text.Length && !isProse[end] && text[end - 1] != '\n')
        {
            end++;
        }

        return end;
    }

    private static string Before(string text, int end) =>
        text[Math.Max(0, end - ExampleLength)..end].ReplaceLineEndings("⏎");

    /// <summary>Whether the block ends with a definition, which so has just arrived.</summary>
    private static bool EndsWithDefinition(Node node) =>
        node is LinkDefinition or FootnoteDefinition
            || (node.Children() is [.., Node last] && EndsWithDefinition(last));

    private static Cause CauseOf(Glyph before, Glyph now) =>
        (now.Styles & ~before.Styles) == Styles.None ? Cause.WrongGuess : Cause.Markup;

    /// <summary>Tells whether anything new is shown.</summary>
    private bool Paint(DocumentUpdate update)
    {
        bool showsMore = false;
        foreach (int key in update.Removed.Reverse())
        {
            Changed[Cause.WrongGuess] += _shown[key].Count;
            _shown.RemoveAt(key);
        }

        bool bringsDefinition = update.Changed.Any(block => EndsWithDefinition(block.Node));
        foreach (KeyedBlock block in update.Changed)
        {
            if (block.Key == _shown.Count)
            {
                _shown.Add([]);
            }

            List<Glyph> before = _shown[block.Key];
            List<Glyph> now = Look.Of(block.Node);
            int same = before.Zip(now).TakeWhile(pair => pair.First.LooksLike(pair.Second)).Count();
            if (same < before.Count)
            {
                Cause cause =
                    bringsDefinition ? Cause.LateDefinition : CauseOf(before[same], now.ElementAtOrDefault(same));
                Changed[cause] += before.Count - same;
            }

            showsMore |= same < now.Count;
            _shown[block.Key] = now;
        }

        return showsMore;
    }
}

internal enum Cause
{
    /// <summary>What was shown as markup, or without its brackets, turned out to be text.</summary>
    WrongGuess,

    /// <summary>What was shown as text turned out to be markup.</summary>
    Markup,

    /// <summary>A definition made a link or a footnote of text in brackets before it.</summary>
    LateDefinition,
}
