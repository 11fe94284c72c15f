using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Thematic breaks.</summary>
internal static class ThematicBreakWriter
{
    public static void Write(BlockWriter writer, Flow flow, Block rule)
    {
        WriteContext context = writer.Context;
        char marker = rule.Original is null || context.Style.Restyle ? context.Style.Rule : rule.Raw[0];

        // Dashes would underline a paragraph or open front matter, and "- ---" is one rule, not an item.
        bool dashesTaken = (flow.FirstLead == Lead.DocumentStart && context.Flavor.FrontMatter)
            || (flow.Ending.Open is Open.Paragraph or Open.Definition && writer.Separator.Touches(flow, rule));
        if ((marker == '-' && dashesTaken) || (flow.Previous is null && marker == flow.Bullet))
        {
            marker = marker == '-' ? '*' : '-';
        }

        writer.Separator.Begin(flow, rule, Opening.Interrupting);
        writer.Lines.WriteLine([marker, marker, marker]);
    }
}
