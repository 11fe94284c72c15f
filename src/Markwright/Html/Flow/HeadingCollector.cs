using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// A renderer that writes nothing and notes each heading's id, which is therefore the one that the HTML has.
/// </summary>
internal sealed class HeadingCollector(MarkdownOptions options) : MarkdownRenderer(new()
{
    Limits = options.Limits,
    Html = new()
    {
        HeadingIds = true,
        HeadingIdStyle = options.Html.HeadingIdStyle,
        MakeHeadingId = options.Html.MakeHeadingId,
    },
})
{
    public List<(Heading Heading, string Id)> Headings { get; } = [];

    internal override void Start(in MarkdownEvent e)
    {
        if (e.Node is Heading heading)
        {
            Headings.Add((heading, RenderState.HeadingId ?? ""));
        }
    }

    internal override void End(in MarkdownEvent e)
    {
    }

    internal override void Leaf(in MarkdownEvent e)
    {
    }

    internal override void Text(ReadOnlySpan<char> text)
    {
    }

    private protected override void Reset()
    {
    }
}
