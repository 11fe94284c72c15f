using System.Globalization;
using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>ATX and setext headings. Only a setext heading can hold a line break, and only an ATX heading can be empty.</summary>
internal static class HeadingWriter
{
    private const int ShortestUnderline = 3;
    private const int LongestUnderline = 80;

    public static void Write(BlockWriter writer, Flow flow, Heading heading)
    {
        WriteContext context = writer.Context;
        int level = Math.Clamp(heading.Level, 1, 6);
        if (level != heading.Level)
        {
            string reason = string.Create(CultureInfo.InvariantCulture, $"A heading's level must be from 1 to 6, not {heading.Level}.");
            context.Report(ErrorCodes.InvalidHeadingLevel, reason, heading);
        }

        string? attributes = SpellAttributes(heading, context);
        if (attributes is null)
        {
            heading = MoveAttributesToSpan(heading, context);
            attributes = "";
        }

        if (level <= 2 && TryWriteSetext(writer, flow, heading, level, attributes))
        {
            return;
        }

        WriteAtx(writer, flow, heading, level, attributes);
    }

    /// <summary>The attributes with the space before them, or null if the syntax cannot hold them.</summary>
    public static string? SpellAttributes(Heading heading, WriteContext context)
    {
        if (heading.Attributes.Count == 0)
        {
            return "";
        }

        if (!context.Flavor.HeadingAttributes)
        {
            return null;
        }

        string? words = SpellAsWords(heading);
        if (!Parsing.Blocks.HeadingAttributes.NeedQuotes(heading.Attributes, context.Flavor))
        {
            return words;
        }

        // Only words can hold all of {a=" a}: among quoted attributes a name counts once.
        string? block = AttributeBlock.Spell(heading.Attributes);
        string? quoted = block is not null && HeadingAttributeSyntax.Find(block) == 0 ? " " + block : null;
        return !ReadsBack(quoted) && ReadsBack(words) ? words : quoted;

        bool ReadsBack(string? braces) => braces is not null
            && Parsing.Blocks.HeadingAttributes.Read(braces.TrimStart(), context.Flavor)
                .SequenceEqual(heading.Attributes);
    }

    private static string? SpellAsWords(Heading heading)
    {
        StringBuilder text = new();
        foreach ((string name, string? value) in heading.Attributes)
        {
            string?[] words = name is "class" && value is not null ? [.. value.Split(' ')] : [value];
            foreach (string? word in words)
            {
                if (SpellAttribute(name, word) is not { } spelled)
                {
                    return null;
                }

                text.Append(text.Length == 0 ? " {" : " ").Append(spelled);
            }
        }

        // "{%a%}" would be a template tag.
        string braces = text.Append('}').ToString();
        return HeadingAttributeSyntax.Find(braces) < 0 ? braces.Insert(" {".Length, " ") : braces;
    }

    private static string? SpellAttribute(string name, string? value)
    {
        string? spelled = name switch
        {
            "id" or "class" when string.IsNullOrEmpty(value) => null,
            "id" => $"#{value}",
            "class" => $".{value}",
            "" or ['#' or '.', ..] => null,
            _ when name.Contains('=') => null,
            _ => value is null ? name : $"{name}={value}",
        };
        bool isOneWord = !spelled.AsSpan().ContainsAny(HeadingAttributeSyntax.Forbidden)
            && !spelled.AsSpan().ContainsAny(HeadingAttributeSyntax.Separators);
        return isOneWord ? spelled : null;
    }

    private static Heading MoveAttributesToSpan(Heading heading, WriteContext context)
    {
        context.FallBackToHtml(heading, "These attributes of a heading");

        // A bad name is reported here, where the path is the heading's.
        _ = HtmlSpelling.Attributes(heading.Attributes, heading, context);
        HtmlElement span = new("span", heading.Inlines)
        {
            Attributes = [.. heading.Attributes.Where(attribute => HtmlSyntax.IsAttributeName(attribute.Name))],
        };
        return heading with { Inlines = [span] };
    }

    private static void WriteAtx(BlockWriter writer, Flow flow, Heading heading, int level, string attributes)
    {
        InlineWriter inlines = writer.Inlines;
        LineWriter lines = writer.Lines;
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
        InlineWriter inlines = writer.Inlines;
        LineWriter lines = writer.Lines;
        bool isNeeded = writer.Context.Dialect.IsCommonMark && HasBreaks(heading);
        if (!isNeeded && !PrefersSetext(writer, flow, heading))
        {
            return false;
        }

        inlines.Prepare(heading, heading.Inlines.Span, Place.Paragraph, ParagraphWriter.LeadOf(writer, flow, heading));
        if (inlines.IsEmpty)
        {
            return false;
        }

        // "1. Intro" would need an escape above an underline, and needs none after "#".
        if (!isNeeded && !CanStartLine(inlines.FirstLine, writer.Context))
        {
            return false;
        }

        inlines.GuardHeadingEnd(isAtx: false, attributes is not "");
        writer.Separator.Begin(flow, heading, Opening.Text);
        inlines.Print(lines);
        EndLastLine(writer, attributes);
        int width = Math.Clamp(inlines.Width + attributes.Length, ShortestUnderline, LongestUnderline);
        lines.WriteLine(new string(level == 1 ? '=' : '-', width));
        return true;
    }

    /// <summary>A last line of "*" would start a list if a space followed it, and ":::" a container if anything did.</summary>
    private static void EndLastLine(BlockWriter writer, string attributes)
    {
        LineWriter lines = writer.Lines;
        string braces = attributes.TrimStart();
        if (attributes is "" || StaysText(attributes))
        {
            lines.Output.Append(attributes);
        }
        else if (StaysText(braces))
        {
            lines.Output.Append(braces);
        }
        else
        {
            lines.EndLine();
            lines.StartLine();
            lines.Output.Append(braces);
        }

        lines.EndLine();

        bool StaysText(string end) => !LineStarts.StartsBlock($"{writer.Inlines.LastLine}{end}", continues: true, writer.Context);
    }

    private static bool CanStartLine(ReadOnlySpan<char> text, WriteContext context) =>
        text is [not '{', ..]
        && !LineStarts.StartsBlock(text, continues: false, context)
        && !context.Dialect.Foreign.StartsLine(text);

    private static bool PrefersSetext(BlockWriter writer, Flow flow, Heading heading)
    {
        WriterOptions style = writer.Context.Style;
        HeadingStyle? own = style.KeepsStyleOf(heading, KeptStyles.Headings) ? heading.Style : null;
        if ((own ?? style.HeadingStyle) != HeadingStyle.Setext)
        {
            return false;
        }

        bool touches = writer.Separator.Touches(flow, heading);
        return !writer.Context.Dialect.IsSite
            ? !touches || Separator.CanTouch(flow.Ending, Opening.Text)
            : !touches && flow.IsTopLevel && heading.Attributes.Count == 0 && !HasBreaks(heading);
    }

    private static bool HasBreaks(Heading heading)
    {
        ReadOnlySpan<Inline> inlines = heading.Inlines.Span;
        if (heading.IsPristine)
        {
            return !inlines.IsEmpty && heading.Source!.Text.AsSpan(inlines[0].SourceStart..inlines[^1].SourceEnd).ContainsAny('\n', '\r');
        }

        return inlines is not [Text] && heading.Descendants().Any(EndsLine);
    }

    private static bool EndsLine(Node inline) => inline switch
    {
        SoftBreak or HardBreak => true,
        HtmlInline html => html.Html.Contains('\n'),
        InlineMath math => math.Value.Contains('\n'),
        _ => RuleNodes.TextOf(inline)?.Contains('\n') ?? false,
    };
}
