using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Markdig;

/// <summary>
/// Converts headings. An id that Markdig made up from the text is left out, as every renderer makes its own, and so the
/// links to it must change: for <c>1. Intro</c> Markdig has <c>#intro</c>, and we and GitHub have <c>#1-intro</c>.
/// </summary>
internal sealed class Headings
{
    private readonly Dictionary<Heading, string> _madeUpIds = new(ReferenceEqualityComparer.Instance);

    public Heading Convert(HeadingBlock source, NodeList<Inline> content)
    {
        Heading heading = new(source.Level, content);
        bool isBuiltByHand = source.Span.IsEmpty;
        if (isBuiltByHand || Attributes.AreTyped(source))
        {
            return heading with { Attributes = Attributes.Of(source) };
        }

        if (source.TryGetAttributes()?.Id is { } id)
        {
            _madeUpIds.Add(heading, id);
        }

        return heading;
    }

    public Document Relink(Document document)
    {
        if (_madeUpIds.Count == 0 || !document.Descendants().Any(PointsIntoPage))
        {
            return document;
        }

        Dictionary<string, string> moved = [];
        foreach ((Heading heading, string ours) in HeadingSlugger.IdsOf(document))
        {
            if (_madeUpIds.TryGetValue(heading, out string? theirs) && theirs != ours)
            {
                moved.TryAdd($"#{theirs}", $"#{ours}");
            }
        }

        return moved.Count == 0 ? document : document.RewriteUrls(url => moved.GetValueOrDefault(url, url));
    }

    private static bool PointsIntoPage(Node node) => node is Link { Url: ['#', ..] } or LinkDefinition { Url: ['#', ..] };
}
