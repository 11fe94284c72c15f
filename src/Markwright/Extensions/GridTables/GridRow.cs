using System.Text.Json.Nodes;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// One row of a <see cref="GridTable"/>. Its blocks are the <see cref="GridCell"/>s that start in it.
/// </summary>
public sealed record GridRow : RuleBlock
{
    internal static readonly SyntaxRule Syntax = new RowRule();

    /// <summary>Creates a row of these cells.</summary>
    public GridRow(params IEnumerable<GridCell> cells) => Blocks = [.. Require.Copy(cells, nameof(cells))];

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    /// <summary>Its table renders it. Anywhere else it stands for its blocks.</summary>
    private sealed class RowRule() : SyntaxRule(typeof(GridRow))
    {
        public override Node ReadMdast(JsonObject fields) => new GridRow();
    }
}
