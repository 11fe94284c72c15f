using System.Buffers;
using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Cli.Edits;

/// <summary>
/// Tells whether two texts say the same, down to front matter and unused definitions, which HTML would not show.
/// </summary>
internal static class Meaning
{
    /// <summary>
    /// The place in <paramref name="original"/> where <paramref name="rewritten"/> first says something else, or null.
    /// </summary>
    public static Place? FirstDifference(string original, string rewritten, MarkdownOptions options)
    {
        bool isRewrapped = options.Writer.Wrap != Wrapping.Keep;
        using Reader before = new(original, options);
        using Reader after = new(rewritten, options);
        do
        {
            before.Advance();
            after.Advance();
            bool spacesMayMove = isRewrapped && !IsVerbatim(before.Event.Kind);
            if (!HaveSameText(before.Text, after.Text, spacesMayMove))
            {
                return Place.After(original.AsSpan(0, before.TextStart));
            }

            if (before.HasEnded != after.HasEnded || (!before.HasEnded && !AreSame(before.Event, after.Event)))
            {
                return Place.After(original.AsSpan(0, before.EventStart));
            }
        }
        while (!before.HasEnded);

        return null;
    }

    private static bool IsVerbatim(NodeKind kind) => kind is NodeKind.CodeBlock or NodeKind.HtmlBlock;

    private static bool HaveSameText(ReadOnlySpan<char> one, ReadOnlySpan<char> other, bool spacesMayMove) =>
        one.SequenceEqual(other) || (spacesMayMove && CollapseSpaces(one) == CollapseSpaces(other));

    /// <summary>
    /// A soft break and a run of spaces become one space. The dots keep a space at either end from being trimmed.
    /// </summary>
    private static string CollapseSpaces(ReadOnlySpan<char> text) =>
        string.Join(' ', $".{text}.".Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>
    /// Nodes are equal by meaning. Tightness is compared apart, since a list without its items is always tight.
    /// </summary>
    private static bool AreSame(in MarkdownEvent one, in MarkdownEvent other)
    {
        if (one.Type != other.Type || one.Kind != other.Kind || one.IsTight != other.IsTight)
        {
            return false;
        }

        return one.Type == EventType.End || !HasProperties(one.Kind) || one.ToNode().Equals(other.ToNode());
    }

    /// <summary>
    /// Whether a kind says more than its children do. There is no default, so that a new kind fails the build.
    /// </summary>
    private static bool HasProperties(NodeKind kind) => kind switch
    {
        NodeKind.Document or NodeKind.Paragraph or NodeKind.BlockQuote or NodeKind.BlockTitle
            or NodeKind.ThematicBreak or NodeKind.TableRow or NodeKind.TableCell or NodeKind.DefinitionTerm
            or NodeKind.Emphasis or NodeKind.Strong or NodeKind.Strikethrough or NodeKind.HardBreak
            or NodeKind.SoftBreak => false,

        NodeKind.Heading or NodeKind.Admonition or NodeKind.BulletList or NodeKind.OrderedList or NodeKind.ListItem
            or NodeKind.CodeBlock or NodeKind.HtmlBlock or NodeKind.Table or NodeKind.LinkDefinition
            or NodeKind.FootnoteDefinition or NodeKind.DefinitionList or NodeKind.DefinitionDescription
            or NodeKind.MathBlock or NodeKind.FrontMatter or NodeKind.Text or NodeKind.InlineCode or NodeKind.Link
            or NodeKind.Image or NodeKind.ReferenceLink or NodeKind.ReferenceImage or NodeKind.Autolink
            or NodeKind.HtmlInline or NodeKind.HtmlElement or NodeKind.FootnoteReference or NodeKind.InlineMath
            or NodeKind.CustomBlock or NodeKind.CustomInline => true,

        NodeKind.Unknown => throw new ArgumentException("An event has no kind.", nameof(kind)),
    };

    /// <summary>
    /// Reads one event at a time, with all the text before it as one, since escapes split text at different places.
    /// </summary>
    private sealed class Reader(string markdown, MarkdownOptions options) : IDisposable
    {
        private readonly ArrayBufferWriter<char> _text = new();
        private EventSequence.Enumerator _events = Markdown.Read(markdown, options).GetEnumerator();

        public ReadOnlySpan<char> Text => _text.WrittenSpan;

        public int TextStart { get; private set; }

        public MarkdownEvent Event { get; private set; }

        public int EventStart => HasEnded ? markdown.Length : Event.Range?.Start.Value ?? TextStart;

        public bool HasEnded { get; private set; }

        public void Advance()
        {
            _text.ResetWrittenCount();
            Step();
            TextStart = EventStart;
            while (!HasEnded && Event.Kind is NodeKind.Text or NodeKind.SoftBreak)
            {
                _text.Write(Event.Kind == NodeKind.Text ? Event.Text : "\n");
                Step();
            }
        }

        public void Dispose() => _events.Dispose();

        private void Step()
        {
            HasEnded = !_events.MoveNext();
            Event = HasEnded ? default : _events.Current;
        }
    }
}
