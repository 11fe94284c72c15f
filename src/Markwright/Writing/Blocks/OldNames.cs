using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

internal static class Lists
{
    public const int HighestNumber = ListWriter.HighestNumber;

    public static char OtherMarker(char marker) => ListWriter.OtherMarker(marker);

    public static Ending WriteItem(BlockWriter writer, ListItem item, string marker, int indent, bool tight) => ListWriter.WriteItem(writer, item, marker, indent, tight);

    public static Flow FlowOf(bool? isChecked, char marker, bool tight) => ListWriter.FlowOf(isChecked, marker, tight);
}

internal static class Quotes
{
    public static Flow FlowOf(Block quote, bool isTopLevel) => QuoteWriter.FlowOf(quote, isTopLevel);

    public static string? SpellMarker(Admonition admonition, WriteContext context, bool isNested) => QuoteWriter.SpellMarker(admonition, context, isNested);
}

internal static class Headings
{
    public static string? SpellAttributes(Heading heading, WriteContext context) => HeadingWriter.SpellAttributes(heading, context);
}

internal static class Definitions
{
    public const int FootnoteWidth = DefinitionWriter.FootnoteWidth;
}

internal static class Paragraphs
{
    public static bool MayVanish(Node parent, WriterOptions style) => ParagraphWriter.MayVanish(parent, style);
}

internal static class HtmlBlocks
{
    public static Opening OpeningOf(ReadOnlySpan<char> html) => HtmlBlockWriter.OpeningOf(html);

    public static Ending EndingOf(ReadOnlySpan<char> html) => HtmlBlockWriter.EndingOf(html);
}

internal static class DefinitionLists
{
    public static Ending WriteDescription(BlockWriter writer, DefinitionDescription description, int indent, bool tight) => DefinitionListWriter.WriteDescription(writer, description, indent, tight);
}
