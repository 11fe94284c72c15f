using System.ComponentModel;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>Reads a custom inline from the start of <paramref name="text"/>, or returns null to decline.</summary>
/// <param name="text">
/// The rest of the paragraph, heading or cell, from the trigger on. Keep the search short, or reading is no longer linear.
/// </param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate InlineMatch? InlineReader(ReadOnlySpan<char> text);

/// <summary>
/// Inline syntax that starts with one character, and is tried before the built-in syntax that does, or that is found in
/// plain text. Derive from it and override <see cref="Scan"/>.
/// </summary>
public class InlineSyntax : SyntaxRule
{
    /// <summary>Creates syntax for a custom inline that writes itself.</summary>
    /// <param name="trigger">The first character: ASCII punctuation other than the backslash, so that text can escape it.</param>
    /// <param name="read">Reads the node. The writer calls it too, to learn which text to escape, so it must have no side effects.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public InlineSyntax(char trigger, InlineReader read)
        : base(typeof(CustomInline))
    {
        Trigger = Require.OneOf(trigger, RuleTable.PunctuationButBackslash, nameof(Trigger));
        Read = Require.NotNull(read, nameof(Read));
    }

    /// <summary>Creates a rule that reads with <see cref="Scan"/>.</summary>
    /// <param name="nodeType">The type of its nodes.</param>
    /// <param name="trigger">The first character: ASCII punctuation, so that text can escape it.</param>
    protected InlineSyntax(Type nodeType, char trigger)
        : base(nodeType)
    {
        Trigger = Require.OneOf(trigger, RuleTable.Punctuation, nameof(trigger));
        Read = ReadAlone;
    }

    /// <summary>
    /// Creates a rule without a trigger, for words. Once all other syntax has been read, <see cref="Scan"/> gets each
    /// run of plain text, and what is left of it after each node. It skips to its first node and takes that, without
    /// content. Words take no escape, so text that the rule would take is written as it is.
    /// </summary>
    /// <param name="nodeType">The type of its nodes.</param>
    protected InlineSyntax(Type nodeType)
        : base(nodeType) => Read = ReadAlone;

    /// <summary>The first character, or NUL for a rule without a trigger.</summary>
    public char Trigger { get; }

    /// <summary>Reads the node from a text that starts with the trigger and has nothing before it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public InlineReader Read { get; }

    /// <summary>Whether its nodes are links, which can neither lie in a link nor hold one. The default is false.</summary>
    public virtual bool IsLink => false;

    internal bool HasTrigger => Trigger != '\0';

    /// <summary>Whether its nodes leave everything to this rule, as opposed to custom inlines that write themselves.</summary>
    internal bool OwnsItsNodes => NodeType != typeof(CustomInline);

    internal override string Description => OwnsItsNodes ? base.Description : $"The inline syntax for '{Trigger}'";

    /// <summary>
    /// Takes the node that starts at the cursor, or does nothing to decline. The writer calls it too, to learn which text to
    /// escape. Stop searching where the next node of this kind could start, or reading is no longer linear.
    /// </summary>
    public virtual void Scan(ref InlineCursor cursor)
    {
        if (!OwnsItsNodes && Read(cursor.Text) is { } match)
        {
            cursor.Take(match.Node, match.Length, match.Content);
        }
    }

    private InlineMatch? ReadAlone(ReadOnlySpan<char> text)
    {
        InlineCursor cursor = new(text, 0, text.Length, NodeKind.Unknown, new()) { CanSkip = !HasTrigger };
        Scan(ref cursor);
        return cursor is { Node: CustomInline node, Offset: 0 } ? new(node, cursor.Length, cursor.Content) : null;
    }
}

/// <summary>What an <see cref="InlineReader"/> found.</summary>
/// <param name="Node">The node.</param>
/// <param name="Length">How many characters it takes, the trigger included.</param>
/// <param name="Content">The part of those characters to parse as the node's children, if any. It must not include the trigger.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct InlineMatch(CustomInline Node, int Length, Range? Content = null);
