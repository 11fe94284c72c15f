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
    public Enumerator GetEnumerator() => throw new NotImplementedException(_source + _options);

    IEnumerator<MarkdownEvent> IEnumerable<MarkdownEvent>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Reads the events one by one. Disposing twice, or disposing a copy, is harmless.</summary>
    public struct Enumerator : IEnumerator<MarkdownEvent>
    {
        /// <inheritdoc/>
        public readonly MarkdownEvent Current => throw new NotImplementedException();

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => throw new NotImplementedException();

        /// <inheritdoc/>
        public void Dispose()
        {
        }

        readonly void IEnumerator.Reset() => throw new NotSupportedException();
    }
}
