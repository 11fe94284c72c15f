using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>The rules that each switch of a flavor stands for.</summary>
internal static class BuiltInRules
{
    /// <summary>Every rule, whatever the flavor.</summary>
    public static IEnumerable<SyntaxRule> All => Switches().SelectMany(row => row.Rules);

    public static void AddTo(List<SyntaxRule> rules, MarkdownFlavor flavor)
    {
        // The default flavor has none, and is spared the loading of their types.
        if (flavor != MarkdownOptions.Shared.Flavor)
        {
            rules.AddRange(Switches().Where(row => row.IsOn(flavor)).SelectMany(row => row.Rules));
        }
    }

    /// <summary>Of two rules for one character the earlier wins, so <c>{{ a }}</c> after a link is a template tag.</summary>
    private static Switch[] Switches() =>
    [
        new(flavor => flavor.Containers, Container.Syntax),
        new(flavor => flavor.IndentedContainers, IndentedContainer.Syntax, ContentTab.Syntax),
        new(flavor => flavor.Mark, Mark.Syntax),
        new(flavor => flavor.Insert, Insert.Syntax),
        new(flavor => flavor.Superscript, Superscript.Syntax),
        new(flavor => flavor.Subscript, Subscript.Syntax),
        new(flavor => flavor.WikiLinks, WikiLink.Syntax, WikiEmbed.Syntax),
        new(flavor => flavor.LatexMath, LatexMath.Fence, LatexMath.Span),
        new(flavor => flavor.Templates, TemplateBlock.Syntax, TemplateTag.Syntax),
        new(flavor => flavor.Abbreviations, AbbreviationDefinition.Syntax, Abbreviation.Syntax),
        new(flavor => flavor.LetteredLists, LetteredLists.Syntax),
        new(flavor => flavor.GridTables, GridTable.Syntax, GridRow.Syntax, GridCell.Syntax),
        new(flavor => flavor.Thinking, Thinking.Syntax),
        new(flavor => flavor.Attributes, Attributed.Syntax),
        new(flavor => flavor.BlockAttributes, BlockAttributes.Syntax),
    ];

    private sealed record Switch(Func<MarkdownFlavor, bool> IsOn, params SyntaxRule[] Rules);
}
