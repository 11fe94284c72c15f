using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>Reads one text as events, a batch at a time. The document itself has no events.</summary>
internal sealed class EventParser : IDisposable
{
    /// <summary>Finds the block structure. Dispose the parser exactly once when done.</summary>
    /// <param name="source">The text.</param>
    /// <param name="options">The flavor, limits, callbacks and inline syntaxes.</param>
    /// <param name="outer">Definitions that count as well, when <paramref name="source"/> is a piece of a larger document.</param>
    public static EventParser Rent(string source, MarkdownOptions options, DefinitionIndex? outer = null) => throw new NotImplementedException();

    /// <summary>The next events, valid until the next call. Empty at the end.</summary>
    public ReadOnlySpan<MarkdownEvent> ReadBatch() => throw new NotImplementedException(ToString());

    /// <summary>See <see cref="SourceText.ContinuationStarts"/>.</summary>
    public int[] FindContinuationStarts() => throw new NotImplementedException(ToString());

    public void Dispose()
    {
    }
}
