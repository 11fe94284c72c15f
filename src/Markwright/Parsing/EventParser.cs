using Markwright.Events;
using Markwright.Parsing.Blocks;
using Markwright.Parsing.Inlines;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>Reads one text as events, a batch at a time. The document itself has no events.</summary>
internal sealed class EventParser : IDisposable
{
    // After a longer text the arrays go back to the pool. After a shorter one they are small, and worth keeping.
    private const int LongestTextToKeepArraysFor = 16 * 1024;

    // Taken while in use, so a callback that parses on the same thread gets a parser of its own.
    [ThreadStatic]
    private static EventParser? t_idle;

    private readonly ParseContext _context = new();
    private readonly BlockTree _tree;
    private readonly BlockParser _blocks;
    private readonly EventBatch _batch;
    private readonly InlineParser _inlines;
    private readonly BlockEmitter _emitter;

    private EventParser()
    {
        _tree = new(_context);
        _blocks = new(_tree);
        _batch = new(_context);
        _inlines = new(_context, _batch);
        _emitter = new(_tree, _batch, _inlines);
    }

    /// <summary>Who may use the parser, for holders that can be copied or shared.</summary>
    public ParserLease Lease { get; } = new();

    /// <summary>How many characters references and the filling of short table rows have added so far.</summary>
    public long Expansion => _context.Expansion;

    /// <summary>See <see cref="Landmarks.LineEnds"/>.</summary>
    public ReadOnlySpan<int> LineEnds => _context.Landmarks.LineEnds;

    /// <summary>The events that <see cref="ReadBatch"/> returned last.</summary>
    public ReadOnlySpan<MarkdownEvent> Batch => _batch.Events;

    /// <summary>Finds the block structure. Dispose the parser exactly once when done.</summary>
    /// <param name="source">The text.</param>
    /// <param name="options">The flavor, limits, callbacks and rules.</param>
    /// <param name="outer">Definitions that count as well, when <paramref name="source"/> is a piece of a larger document.</param>
    /// <param name="isAtTop">Whether that piece starts the document.</param>
    public static EventParser Rent(string source, MarkdownOptions options, DefinitionIndex? outer = null,
        bool isAtTop = true)
    {
        if (source.Length > options.Limits.MaxInputLength)
        {
            throw options.Limits.TooLong();
        }

        EventParser parser = t_idle ?? new();
        t_idle = null;
        try
        {
            parser._context.Begin(source, options, outer, isAtTop);
            parser._inlines.Begin();
            parser._blocks.Parse();
            parser._emitter.Begin();
            return parser;
        }
        catch
        {
            parser.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Lets a soft break outside an image stay in its text as a line feed, which saves a third of the events of wrapped prose.
    /// It is for a reader that would write a line feed for it anyway.
    /// </summary>
    public void JoinLines() => _emitter.JoinsLines = true;

    /// <summary>
    /// Gives events to a sink as they arise, so that <see cref="ReadBatch"/> returns only those after them.
    /// </summary>
    public void PassTo(EventSink sink) => _batch.Sink = _context.Landmarks.HasNul ? null : sink;

    /// <summary>The next events, valid until the next call. Empty at the end.</summary>
    public ReadOnlySpan<MarkdownEvent> ReadBatch()
    {
        _batch.Restart();
        _emitter.Fill();
        if (_context.Landmarks.HasNul)
        {
            NulCharacters.Replace(_batch.Events);
        }

        return _batch.Events;
    }

    /// <summary>See <see cref="SourceText.ContinuationStarts"/>.</summary>
    public int[] FindContinuationStarts()
    {
        List<int> starts = [];
        foreach (ref readonly BlockRecord block in _tree.Blocks)
        {
            if (block.SegmentCount > 1 && block.Kind is NodeKind.Paragraph or NodeKind.Heading or NodeKind.DefinitionTerm)
            {
                foreach (Segment segment in _tree.SegmentsOf(block)[1..])
                {
                    starts.Add(segment.Start);
                }
            }
        }

        return [.. starts];
    }

    /// <summary>
    /// A definition without content for each link label and footnote label in the text, and those of rules.
    /// </summary>
    public List<Block> FindDefinitions()
    {
        List<Block> definitions = [];
        foreach (ref readonly BlockRecord block in _tree.Blocks)
        {
            if (block.Kind == NodeKind.LinkDefinition)
            {
                definitions.Add(new LinkDefinition(_context.Definitions.Link(block.DefinitionIndex).Label.ToString(), ""));
            }
            else if (block.Kind == NodeKind.FootnoteDefinition)
            {
                definitions.Add(new FootnoteDefinition(_context.Text.Substring(block.Content.Start, block.Content.Length)));
            }
            else if (block.Kind == NodeKind.CustomBlock
                && _tree.DetailOf(block) is RuleOpening { Node: RuleDefinition ofRule })
            {
                definitions.Add(ofRule);
            }
        }

        return definitions;
    }

    public void Dispose()
    {
        bool release = _context.Source.Length > LongestTextToKeepArraysFor;
        _tree.Clear(release);
        _batch.Clear(release);
        _inlines.Clear(release);
        _context.Clear(release);
        _blocks.Clear();
        t_idle = this;
    }
}
