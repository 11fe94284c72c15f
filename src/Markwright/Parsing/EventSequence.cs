using System.Collections;
using Markwright.Events;

namespace Markwright.Parsing;

/// <summary>The events of a text. <c>foreach</c> allocates nothing, and LINQ works. Each enumeration reads the text anew.</summary>
public readonly struct EventSequence : IEnumerable<MarkdownEvent>
{
    private readonly string? _source;
    private readonly MarkdownOptions? _options;

    internal EventSequence(string source, MarkdownOptions options)
    {
        _source = source;
        _options = options;
    }

    /// <summary>Starts reading.</summary>
    public Enumerator GetEnumerator() => _source is null ? default : new(EventParser.Rent(_source, _options!));

    IEnumerator<MarkdownEvent> IEnumerable<MarkdownEvent>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Reads the events one by one. Disposing twice, or disposing a copy, is harmless.</summary>
    public struct Enumerator : IEnumerator<MarkdownEvent>
    {
        private readonly EventParser? _parser;
        private readonly int _ticket;
        private int _index;
        private int _count;

        internal Enumerator(EventParser parser)
        {
            _parser = parser;
            _ticket = parser.Lease.Ticket;
            _index = -1;
        }

        /// <inheritdoc/>
        public readonly MarkdownEvent Current
        {
            get
            {
                if (_parser is null)
                {
                    return default;
                }

                // Once the parser has been given back, its batch may be someone else's.
                ReadOnlySpan<MarkdownEvent> batch = _parser.Batch;
                MarkdownEvent current = (uint)_index < (uint)batch.Length ? batch[_index] : default;
                return _parser.Lease.IsHeldBy(_ticket) ? current : default;
            }
        }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            if (_parser is null || !_parser.Lease.IsHeldBy(_ticket))
            {
                return false;
            }

            _index++;
            return _index < _count || ReadBatch(_parser);
        }

        /// <inheritdoc/>
        public readonly void Dispose()
        {
            bool isLastHolder = _parser is not null && _parser.Lease.TryEnd(_ticket);
            if (isLastHolder)
            {
                _parser!.Dispose();
            }
        }

        readonly void IEnumerator.Reset() => throw new NotSupportedException();

        private bool ReadBatch(EventParser parser)
        {
            bool mayRead = parser.Lease.TryEnter(_ticket);
            if (!mayRead)
            {
                return false;
            }

            _index = 0;
            _count = 0;
            try
            {
                _count = parser.ReadBatch().Length;
            }
            finally
            {
                parser.Lease.Exit(_ticket);
                if (_count == 0)
                {
                    Dispose();
                }
            }

            return _count > 0;
        }
    }
}
