using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>Reads a text as a tree whose nodes know their source.</summary>
internal static class DocumentParser
{
    public static Document Parse(string text, MarkdownOptions options, DefinitionIndex? outer = null,
        bool isAtTop = true)
    {
        using EventParser parser = EventParser.Rent(text, options, outer, isAtTop);
        SourceText source = new(text) { Options = options, ContinuationStarts = parser.FindContinuationStarts() };
        TreeBuilder builder = new(source);
        for (ReadOnlySpan<MarkdownEvent> batch = parser.ReadBatch(); !batch.IsEmpty; batch = parser.ReadBatch())
        {
            builder.Add(batch);
        }

        source.Expansion = parser.Expansion;
        source.Root = new(builder.Take<Block>());
        source.Root.SetSource(source, 0, text.Length);
        builder.Release();
        return source.Root;
    }
}
