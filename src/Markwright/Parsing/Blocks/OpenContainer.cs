using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>A container that later lines may continue. Blocks are named by their index in the tree, or -1 for none.</summary>
internal struct OpenContainer(NodeKind kind, int block)
{
    public readonly NodeKind Kind = kind;
    public readonly int Block = block;

    /// <summary>Which of the open containers, up to this one, is the innermost quote or admonition, or 0.</summary>
    public int InnermostQuote;

    /// <summary>The bullet or delimiter that all items of a list share.</summary>
    public char Marker;

    /// <summary>The indentation that continues an item, a description or a footnote.</summary>
    public int Width;

    public int LastChild = -1;
    public int PreviousChild = -1;
}
