namespace Markwright.Writing;

/// <summary>A test of the text on both sides of a space or a line ending.</summary>
internal delegate bool BreakTest(ReadOnlySpan<char> before, ReadOnlySpan<char> after);

/// <summary>A place where wrapping neither ends a line nor joins two.</summary>
/// <param name="Applies">Whether a space or a line ending is at such a place.</param>
/// <param name="Reason">What would go wrong.</param>
internal sealed record BreakRule(BreakTest Applies, string Reason);
