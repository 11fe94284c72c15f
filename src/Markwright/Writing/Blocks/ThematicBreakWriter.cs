using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Thematic breaks.</summary>
internal static class ThematicBreakWriter
{
    public static void Write(BlockWriter writer, Flow flow, Block rule)
    {
        WriterOptions style = writer.Context.Style;
        char marker = rule.Original is null || style.Restyle ? style.Rule : rule.Raw[0];

        // "- ---" is one rule, not an item.
        bool isBullet = flow.Previous is null && marker == flow.Bullet;
        if (isBullet || (marker == '-' && DashesMeanOtherwise(writer, flow, rule)))
        {
            marker = marker == '-' ? '*' : '-';
        }

        writer.Separator.Begin(flow, rule, Opening.Interrupting);
        writer.Lines.WriteLine([marker, marker, marker]);
    }

    private static bool DashesMeanOtherwise(BlockWriter writer, Flow flow, Block rule)
    {
        bool opensFrontMatter = flow.FirstLead == Lead.DocumentStart && writer.Context.Flavor.FrontMatter;
        bool underlines = flow.Ending.Open is Open.Paragraph or Open.Definition && writer.Separator.Touches(flow, rule);
        return opensFrontMatter || underlines;
    }
}
