using System.Collections;
using Markwright.Events;

namespace Markwright.Parsing;

/// <summary>The events of a text. <c>foreach</c> allocates nothing, and LINQ works too. Each enumeration reads the text anew.</summary>
public readonly struct EventSequence : IEnumerable<MarkdownEvent>
{
    private readonly string? _source;
    private readonly MarkdownOptions? _options;

    internal EventSequence(string source, MarkdownOptions options) => (_source, _options) = (source, options);

    /// <summary>Starts reading.</summary>
    public Enumerator GetEnumerator() => _source is null ? default : new(EventParser.Rent(_source, _options!));

    IEnumerator<MarkdownEvent> IEnumerable<MarkdownEvent>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Reads the events one by one. Disposing twice, or disposing a copy, is harmless.</summary>
    public struct Enumerator : IEnumerator<MarkdownEvent>
    {
        private readonly EventParser? _parser;
        private readonly int _lease;
        private int _index;

        internal Enumerator(EventParser parser) => (_parser, _lease, _index) = (parser, parser.Lease, -1);

        /// <inheritdoc/>
        public readonly MarkdownEvent Current => Parser is { } parser && (uint)_index < (uint)parser.Batch.Length ? parser.Batch[_index] : default;

        readonly object IEnumerator.Current => Current;

        /// <summary>The parser, unless it has been given back and may be reading someone else's text.</summary>
        private readonly EventParser? Parser => _parser?.Lease == _lease ? _parser : null;

        /// <inheritdoc/>
        public bool MoveNext() => Parser is { } parser && (++_index < parser.Batch.Length || ReadBatch(parser));

        /// <inheritdoc/>
        public readonly void Dispose() => Parser?.Dispose();

        readonly void IEnumerator.Reset() => throw new NotSupportedException();

        private bool ReadBatch(EventParser parser)
        {
            bool hasEvents = false;
            try
            {
                _index = 0;
                return hasEvents = !parser.ReadBatch().IsEmpty;
            }
            finally
            {
                if (!hasEvents)
                {
                    Dispose();
                }
            }
        }
    }
}
