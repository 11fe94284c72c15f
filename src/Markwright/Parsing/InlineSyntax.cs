using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>Reads a custom inline from the start of <paramref name="text"/>, or returns null to decline.</summary>
/// <param name="text">The rest of the paragraph, heading or cell, from the trigger on. Keep the search short, or reading is no longer linear.</param>
public delegate InlineMatch? InlineReader(ReadOnlySpan<char> text);

/// <summary>Inline syntax of your own. It is tried before the built-in syntax that starts with the same character.</summary>
/// <param name="trigger">The first character: ASCII punctuation other than the backslash, so that text can escape it.</param>
/// <param name="read">Reads the node. The writer calls it too, to learn which text to escape, so it must have no side effects.</param>
public sealed class InlineSyntax(char trigger, InlineReader read)
{
    /// <summary>The first character.</summary>
    public char Trigger { get; } = Require.OneOf(trigger, "!\"#$%&'()*+,-./:;<=>?@[]^_`{|}~");

    /// <summary>Reads the node.</summary>
    public InlineReader Read { get; } = Require.NotNull(read);
}

/// <summary>What an <see cref="InlineReader"/> found.</summary>
/// <param name="Node">The node.</param>
/// <param name="Length">How many characters it takes, the trigger included.</param>
/// <param name="Content">The part of those characters to parse as the node's children, if any. It must not include the trigger.</param>
public readonly record struct InlineMatch(CustomInline Node, int Length, Range? Content = null);
