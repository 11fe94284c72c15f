namespace Markwright.Parsing;

/// <summary>Makes what a rule wants to know of a whole text, such as an index of its closing tags.</summary>
public delegate T TextStudy<out T>(ReadOnlySpan<char> text);
