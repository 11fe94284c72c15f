using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary>One cell of a <see cref="GridTable"/>, which holds any blocks.</summary>
public sealed record GridCell : RuleBlock
{
    internal static readonly SyntaxRule Syntax = new CellRule();

    /// <summary>Creates one around its content.</summary>
    public GridCell(params NodeList<Block> blocks) => Blocks = blocks;

    /// <summary>
    /// Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public GridCell(in NodeContent? content, params NodeContent?[] more) => Blocks = Content.ToBlocks(content, more);

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public GridCell(object? content = null, params object?[] more) => Blocks = Content.ToBlocks(content, more);

    /// <summary>How many columns it takes. The default is 1.</summary>
    public int ColumnSpan { get; init => field = Require.AtLeast(value, 1); } = 1;

    /// <summary>How many rows it takes. It is a child of the first. The default is 1.</summary>
    public int RowSpan { get; init => field = Require.AtLeast(value, 1); } = 1;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    /// <summary>Its table renders it. Anywhere else it stands for its blocks.</summary>
    private sealed class CellRule() : SyntaxRule(typeof(GridCell))
    {
        public override void WriteMdast(Node node, JsonObject fields)
        {
            var cell = (GridCell)node;
            fields["colSpan"] = cell.ColumnSpan;
            fields["rowSpan"] = cell.RowSpan;
        }

        public override Node ReadMdast(JsonObject fields) =>
            new GridCell { ColumnSpan = (int?)fields["colSpan"] ?? 1, RowSpan = (int?)fields["rowSpan"] ?? 1 };
    }
}
