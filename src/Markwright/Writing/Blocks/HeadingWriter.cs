using System.Globalization;
using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>ATX and setext headings. Only a setext heading can hold a line break, and only an ATX heading can be empty.</summary>
internal static class HeadingWriter
{
    public static void Write(BlockWriter writer, Flow flow, Heading heading)
    {
        WriteContext context = writer.Context;
        int level = Math.Clamp(heading.Level, 1, 6);
        if (level != heading.Level)
        {
            context.Report(ErrorCodes.InvalidHeadingLevel, string.Create(CultureInfo.InvariantCulture, $"A heading's level must be from 1 to 6, not {heading.Level}."), heading);
        }

        string? attributes = SpellAttributes(heading, context);
        if (attributes is null)
        {
            context.FallBackToHtml(heading, "These attributes of a heading");
            _ = HtmlSpelling.Attributes(heading.Attributes, heading, context);
            HtmlElement span = new("span", heading.Inlines) { Attributes = [.. heading.Attributes.Where(attribute => HtmlSyntax.IsAttributeName(attribute.Name))] };
            (heading, attributes) = (heading with { Inlines = [span] }, "");
        }

        if (level > 2 || !TryWriteSetext(writer, flow, heading, level, attributes))
        {
            WriteAtx(writer, flow, heading, level, attributes);
        }
    }

    /// <summary>The attributes with the space before them, or null if the syntax cannot hold them.</summary>
    public static string? SpellAttributes(Heading heading, WriteContext context)
    {
        if (heading.Attributes.Count == 0 || !context.Flavor.HeadingAttributes)
        {
            return heading.Attributes.Count == 0 ? "" : null;
        }

        StringBuilder text = new();
        foreach ((string name, string? value) in heading.Attributes)
        {
            string?[] words = name is "class" && value is not null ? [.. value.Split(' ')] : [value];
            foreach (string? word in words)
            {
                bool isShort = name is "id" or "class";
                string spelled = isShort ? (name is "id" ? "#" : ".") + word : word is null ? name : $"{name}={word}";
                if (spelled.AsSpan().ContainsAny(HeadingAttributeSyntax.Forbidden) || spelled.AsSpan().ContainsAny(HeadingAttributeSyntax.Separators)
                    || (isShort ? spelled.Length == 1 : name is "" or ['#' or '.', ..] || name.Contains('=')))
                {
                    return null;
                }

                text.Append(text.Length == 0 ? " {" : " ").Append(spelled);
            }
        }

        return text.Append('}').ToString();
    }

    private static void WriteAtx(BlockWriter writer, Flow flow, Heading heading, int level, string attributes)
    {
        (InlineWriter inlines, LineWriter lines) = (writer.Inlines, writer.Lines);
        inlines.Prepare(heading, heading.Inlines.Span, Place.AtxHeading);
        inlines.GuardHeadingEnd(isAtx: true, attributes is not "");
        writer.Separator.Begin(flow, heading, Opening.Interrupting);
        lines.StartLine();
        lines.Output.Append("###### ".AsSpan(6 - level, inlines.IsEmpty ? level : level + 1));
        inlines.Print(lines.Output);
        lines.Output.Append(attributes);
        lines.EndLine();
    }

    private static bool TryWriteSetext(BlockWriter writer, Flow flow, Heading heading, int level, string attributes)
    {
        (InlineWriter inlines, LineWriter lines, WriterOptions style) = (writer.Inlines, writer.Lines, writer.Context.Style);
        bool needed = HasBreaks(heading);
        bool wanted = (style.Restyle && heading.Original is not null ? style.HeadingStyle : heading.Style ?? style.HeadingStyle) == HeadingStyle.Setext;
        if (!needed && (!wanted || (writer.Separator.Touches(flow, heading) && !Separator.CanTouch(flow.Ending, Opening.Text))))
        {
            return false;
        }

        inlines.Prepare(heading, heading.Inlines.Span, Place.Paragraph, ParagraphWriter.LeadOf(writer, flow, heading));
        if (inlines.IsEmpty || (!needed && (inlines.FirstLine.IsEmpty || LineGuard.FindMarker(inlines.FirstLine, continues: false, writer.Context.Flavor) >= 0)))
        {
            return false;
        }

        inlines.GuardHeadingEnd(isAtx: false, attributes is not "");
        writer.Separator.Begin(flow, heading, Opening.Text);
        inlines.Print(lines);

        // A last line of "*" would start a list if a space followed it.
        bool needsNoSpace = attributes is not "" && LineGuard.FindMarker($"{inlines.LastLine}{attributes}", continues: true, writer.Context.Flavor) >= 0;
        lines.Output.Append(attributes.AsSpan(needsNoSpace ? 1 : 0));
        lines.EndLine();
        lines.WriteLine(new string(level == 1 ? '=' : '-', Math.Clamp(inlines.Width + attributes.Length, 3, 80)));
        return true;
    }

    private static bool HasBreaks(Heading heading)
    {
        ReadOnlySpan<Inline> inlines = heading.Inlines.Span;
        return heading.IsPristine
            ? !inlines.IsEmpty && heading.Source!.Text.AsSpan(inlines[0].SourceStart..inlines[^1].SourceEnd).ContainsAny('\n', '\r')
            : inlines is not [Text] && heading.Descendants().Any(node => node is SoftBreak or HardBreak || ((node as HtmlInline)?.Html ?? (node as InlineMath)?.Value)?.Contains('\n') == true);
    }
}
