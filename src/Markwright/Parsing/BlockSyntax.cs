using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>
/// Block syntax that starts with one of a few characters, on a line that is indented by less than four columns.
/// It is tried before the built-in syntax.
/// </summary>
public abstract class BlockSyntax : SyntaxRule
{
    /// <summary>Creates a rule.</summary>
    /// <param name="nodeType">The type of its nodes.</param>
    /// <param name="triggers">
    /// The characters that can start it, which must not be whitespace. Text that would start it gets a backslash before
    /// the first punctuation of its first word, or else a character reference for the trigger.
    /// </param>
    /// <param name="shape">Which lines after the first are its own.</param>
    protected BlockSyntax(Type nodeType, string triggers, BlockShape shape)
        : base(nodeType)
    {
        ArgumentException.ThrowIfNullOrEmpty(triggers);
        if (triggers.Any(trigger => trigger <= ' '))
        {
            throw new ArgumentException("A trigger cannot be a space or a control character.", nameof(triggers));
        }

        if ((shape == BlockShape.ListItem) != (nodeType == typeof(OrderedList)))
        {
            throw new ArgumentException(
                "An OrderedList is the node of list items, and of no other shape.", nameof(nodeType));
        }

        if (shape is not (BlockShape.VerbatimLeaf or BlockShape.ListItem)
            && !nodeType.IsAssignableTo(typeof(RuleBlock)))
        {
            throw new ArgumentException("The node of a container must be a RuleBlock.", nameof(nodeType));
        }

        Triggers = triggers;
        Shape = Require.Defined(shape, nameof(shape));
    }

    /// <summary>The characters that can start it.</summary>
    public string Triggers { get; }

    /// <summary>Which lines after the first are its own.</summary>
    public BlockShape Shape { get; }

    /// <summary>The columns by which the children of an indented container are indented. The default is 4.</summary>
    public int Margin { get; protected init => field = Require.Between(value, 1, 8); } = 4;

    internal override bool RendersChildren => Shape == BlockShape.Divided;

    /// <summary>
    /// Opens, enters or takes the block that starts at the cursor, or does nothing to decline. The writer calls it too,
    /// to learn which text to escape and where a line may not break.
    /// </summary>
    public abstract void Scan(ref BlockCursor cursor);

    /// <summary>
    /// Whether a line is the last of a fenced container, a verbatim leaf or a divided block. Of several containers it
    /// closes the innermost. This is asked of every line, so do not read more of <paramref name="opening"/> than of the
    /// line.
    /// </summary>
    /// <param name="opening">The block's first line, without the spaces around it.</param>
    /// <param name="line">The line, likewise. It is never empty.</param>
    public virtual bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) =>
        FindClosing(opening, line)?.GetOffsetAndLength(line.Length) == (0, line.Length);

    /// <summary>
    /// Where a marker in a line closes a fenced container, or null. What precedes it is the last of the content, and
    /// what follows it starts the next block. It counts at any indentation, and on the first line after
    /// <see cref="BlockCursor.Enter"/>.
    /// </summary>
    /// <inheritdoc cref="Closes" path="/param"/>
    public virtual Range? FindClosing(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => null;

    /// <summary>Whether a line is one more of a divided block. Blank lines at the end are given back.</summary>
    /// <param name="opening">The block's first line, without the spaces around it.</param>
    /// <param name="line">The line, less the first line's indentation. It may be empty.</param>
    public virtual bool Continues(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => false;

    /// <summary>
    /// Says which pieces of a divided block's lines are Markdown, and for which nodes. Null makes the lines text.
    /// </summary>
    /// <param name="node">The node that was opened.</param>
    /// <param name="lines">All its lines, the first one too, as <see cref="Continues"/> saw them.</param>
    public virtual BlockPart? Divide(RuleBlock node, IReadOnlyList<string> lines) => null;

    /// <summary>All the lines of a divided block, or null if it has none and must be written as HTML.</summary>
    /// <param name="node">The block.</param>
    /// <param name="write">
    /// Gives the lines of Markdown for the children of the block or of one of its parts. The number says how many such
    /// parts share the width of the page, if text is wrapped.
    /// </param>
    public virtual IReadOnlyList<string>? Compose(RuleBlock node, Func<RuleBlock, int, IReadOnlyList<string>> write) =>
        null;

    /// <summary>
    /// The rule's own node for a table that pipes cannot hold, or null. It is then written in place of HTML.
    /// </summary>
    public virtual RuleBlock? Adopt(Block block) => null;

    /// <summary>
    /// Whether a line opens a block only if its closing line follows, however far below. A rule that looks ahead for
    /// that line says so here, since the writer shows <see cref="Scan"/> one line alone, and the editor otherwise
    /// checks only the text near an edit. This is asked at every trigger, so read no more than the start of the line.
    /// </summary>
    /// <param name="line">The line from the trigger on.</param>
    public virtual bool AwaitsCloser(ReadOnlySpan<char> line) => false;

    /// <summary>Makes the finished node of a verbatim leaf.</summary>
    /// <param name="node">The node that was opened.</param>
    /// <param name="lines">The lines between its first and its last, each ending in <c>\n</c>.</param>
    /// <param name="closing">The line that closed it, or null if its container or the text ended first.</param>
    public virtual Block Complete(Block node, string lines, string? closing) => node;
}

/// <summary>Which lines after the first belong to a block.</summary>
public enum BlockShape
{
    /// <summary>All up to a closing line, which is consumed. They are read as Markdown.</summary>
    FencedContainer,

    /// <summary>Those that are blank or indented by its margin. They are read as Markdown, and none is lazy.</summary>
    IndentedContainer,

    /// <summary>All up to a closing line, which is consumed. They are kept as they are, less the first line's indentation.</summary>
    VerbatimLeaf,

    /// <summary>
    /// Those of an item of a list. Items that follow each other are grouped in an <see cref="OrderedList"/>, and
    /// <see cref="SyntaxRule.Spell"/> gives the marker of a list's first item.
    /// </summary>
    ListItem,

    /// <summary>
    /// Those that <see cref="BlockSyntax.Continues"/> accepts, up to any closing line. The rule divides them into
    /// parts.
    /// </summary>
    Divided,
}
