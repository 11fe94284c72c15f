using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>A container that later lines may continue. Blocks are named by their index in the tree.</summary>
internal struct OpenContainer(NodeKind kind, int block)
{
    public const int NoBlock = -1;

    public readonly NodeKind Kind = kind;
    public readonly int Block = block;

    /// <summary>Which of the open containers, up to this one, is the innermost quote or admonition, or 0.</summary>
    public int InnermostQuote;

    /// <summary>Which of them is the innermost container of a rule, or 0.</summary>
    public int InnermostRule;

    /// <summary>The bullet or delimiter that all items of a list share.</summary>
    public char Marker;

    /// <summary>The indentation that continues an item or a description.</summary>
    public int Margin;

    public int LastChild = NoBlock;
    public int PreviousChild = NoBlock;

    public readonly bool HasChildren => LastChild != NoBlock;
}
