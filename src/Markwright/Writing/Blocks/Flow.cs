using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>The blocks written so far in one container, as far as the next one must know.</summary>
/// <param name="container">The kind of container.</param>
/// <param name="lead">What stands before its first block.</param>
internal sealed class Flow(NodeKind container, Lead lead = Lead.None)
{
    public NodeKind Container { get; } = container;

    /// <summary>Whether a blank line would loosen a list.</summary>
    public bool IsTight { get; init; }

    /// <summary>The bullet of the item, if it is one.</summary>
    public char Bullet { get; init; }

    /// <summary>The last block that wrote anything.</summary>
    public Block? Previous { get; set; }

    /// <summary>The block after the one being written, where that is known.</summary>
    public Block? Next { get; set; }

    public Ending Ending { get; set; }

    /// <summary>Whether the next block follows without a blank line if it can, as after <c>[!NOTE]</c>.</summary>
    public bool IsGlued { get; set; }

    /// <summary>How many columns the blocks stand to the right of the container's margin.</summary>
    public int Shift { get; set; }

    /// <summary>What stands before the next block if it is the first, else <see cref="Lead.None"/>.</summary>
    public Lead FirstLead => Previous is null ? lead : Lead.None;

    public bool IsTopLevel => Container == NodeKind.Document;

    /// <summary>Whether the next block shares its line with a marker that takes the spaces after it.</summary>
    public bool FollowsMarker =>
        Previous is null && Container is NodeKind.ListItem or NodeKind.FootnoteDefinition or NodeKind.DefinitionDescription;
}
