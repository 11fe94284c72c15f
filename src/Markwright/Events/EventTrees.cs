using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Builds a tree from a caller's events, which may be unbalanced or wrongly nested.</summary>
internal static class EventTrees
{
    public static Document ToDocument(IEnumerable<MarkdownEvent> events, MarkdownLimits limits)
    {
        EventChecker checker = new(limits);
        TreeBuilder builder = new();
        foreach (MarkdownEvent e in events)
        {
            checker.Check(e);
            builder.Add(e);
        }

        checker.CheckEnd();
        Document document = new(builder.Take<Block>());
        builder.Release();
        return document;
    }
}
