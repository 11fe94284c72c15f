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
    /// <param name="triggers">The characters that can start it: ASCII punctuation, so that text can escape them.</param>
    /// <param name="shape">Which lines after the first are its own.</param>
    protected BlockSyntax(Type nodeType, string triggers, BlockShape shape)
        : base(nodeType)
    {
        ArgumentException.ThrowIfNullOrEmpty(triggers);
        foreach (char trigger in triggers)
        {
            Require.OneOf(trigger, RuleTable.Punctuation, nameof(triggers));
        }

        if (shape != BlockShape.VerbatimLeaf && !nodeType.IsAssignableTo(typeof(RuleBlock)))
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

    /// <summary>
    /// Opens or takes the block that starts at the cursor, or does nothing to decline. The writer calls it too, to learn
    /// which text to escape and where a line may not break.
    /// </summary>
    public abstract void Scan(ref BlockCursor cursor);

    /// <summary>
    /// Whether a line is the last of a fenced container or a verbatim leaf. Where it could close several containers, it closes
    /// the innermost. This is asked of every line, so do not read more of <paramref name="opening"/> than of the line.
    /// </summary>
    /// <param name="opening">The block's first line, without the spaces around it.</param>
    /// <param name="line">The line, likewise. It is never empty.</param>
    public virtual bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => false;

    /// <summary>
    /// Whether a line opens a block only if its closing line follows, however far below. A rule that looks ahead for
    /// that line says so here, since the writer shows <see cref="Scan"/> one line alone, and the editor otherwise checks
    /// only the text near an edit. This is asked at every trigger, so read no more than the start of the line.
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
}
