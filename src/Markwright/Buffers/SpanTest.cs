namespace Markwright.Buffers;

/// <summary>A question about a piece of text. On .NET Standard a <c>Func</c> cannot take a span.</summary>
internal delegate bool SpanTest(ReadOnlySpan<char> text);
