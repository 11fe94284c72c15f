using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Link definitions and footnotes.</summary>
internal static class DefinitionWriter
{
    public const int FootnoteWidth = 4;

    public static void Write(BlockWriter writer, Flow flow, LinkDefinition definition)
    {
        string label = LabelSpelling.Link(definition.Label, definition, writer.Context);
        writer.Separator.Begin(flow, definition, Opening.Text);
        writer.Lines.StartLine();
        writer.Lines.Output.Append(label);
        writer.Lines.Output.Append(": ");
        WriteTarget(writer.Lines, writer.Context.Dialect.Templates?.Shield(definition, writer.Context) ?? definition);
        writer.Lines.EndLine();
        flow.Ending = new(Open.Definition);
    }

    public static void Write(BlockWriter writer, Flow flow, FootnoteDefinition footnote)
    {
        WriteContext context = writer.Context;
        string label = LabelSpelling.Footnote(footnote.Label, footnote, context);
        if (flow.Container == NodeKind.FootnoteDefinition)
        {
            context.Report(ErrorCodes.InvalidStructure, "A footnote cannot lie directly inside another.", footnote);
        }

        if (!context.Flavor.Footnotes)
        {
            context.FallBackToHtml(footnote, "A footnote");
            FallbackWriter.WriteBlock(writer, flow, footnote, FallbackMarkup.Footnote(label), footnote.Blocks);
            return;
        }

        writer.Separator.Begin(flow, footnote, Opening.Interrupting);
        writer.Lines.Push($"[^{label}]: ", LineWriter.Spaces(FootnoteWidth));
        flow.Ending = writer.WriteContent(footnote, new(NodeKind.FootnoteDefinition), footnote.Blocks).OutsideIndent(FootnoteWidth);
    }

    /// <summary>The author's escapes and quotes stay, and the parts come onto one line.</summary>
    private static void WriteTarget(LineWriter lines, LinkDefinition definition)
    {
        if (definition.Original is not LinkDefinition original || original.Url != definition.Url || original.Title != definition.Title)
        {
            lines.Output.Append(LinkSpelling.Target(definition.Url, definition.Title, isDefinition: true));
            return;
        }

        string source = original.Source!.Text;
        LinkLayout layout = original.Layout.Value;
        int brackets = source[layout.UrlStart - 1] == '<' ? 1 : 0;
        lines.Output.Append(source.AsSpan((layout.UrlStart - brackets)..(layout.UrlEnd + brackets)));
        if (layout.TitleStart > 0)
        {
            ReadOnlySpan<char> title = source.AsSpan((layout.TitleStart - 1)..(layout.TitleEnd + 1));
            lines.Output.Append(' ');
            lines.Output.Append(title.ContainsAny('\n', '\r') ? LinkSpelling.Title(definition.Title!) : title);
        }
    }
}
