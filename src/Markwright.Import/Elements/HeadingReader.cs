using Markwright.Html;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads <c>h1</c> to <c>h6</c>.</summary>
internal sealed class HeadingReader(Conversion conversion)
{
    private readonly HeadingSlugger _slugger = new(conversion.Options.Markdown.Html);

    public void Read(Element element, Flow flow, TextFormat format) =>
        Read(element, level: element.Name[1] - '0', flow, format);

    /// <summary>Reads any element as the heading of the whole document.</summary>
    public void ReadTitle(Element title, Flow flow) => Read(title, level: 1, flow, TextFormat.None);

    private void Read(Element element, int level, Flow flow, TextFormat format)
    {
        flow.EndParagraph();
        Flow content = conversion.NewFlow();
        content.IsInParagraph = true;
        bool wereHeld = conversion.Anchors.AreHeld;
        conversion.Anchors.AreHeld = true;
        conversion.ReadChildren(element, content, format.Without(MarkKind.Strong));
        conversion.Anchors.AreHeld = wereHeld;

        // A heading that was never closed holds the lists and tables after it.
        NodeList<Block> blocks = content.ToBlocks();
        int paragraphs = blocks.TakeWhile(block => block is Paragraph).Count();
        if (paragraphs > 0)
        {
            NodeList<Inline> text = Phrasing.Of(blocks[..paragraphs]);

            // Editors make a heading bold once more, inside it.
            if (text is [Strong strong] && !element.IsBare)
            {
                text = strong.Inlines;
            }

            NodeList<Inline> inlines = [.. conversion.Anchors.Take(), .. text];
            flow.Add(WithId(new Heading(level, inlines), element.Id));
        }

        flow.AddRange(blocks[paragraphs..]);
    }

    /// <summary>
    /// Keeps the id that links point to, if the flavor can say it and the heading would not get it anyway.
    /// </summary>
    private Heading WithId(Heading heading, string? id)
    {
        if (!conversion.Flavor.HeadingAttributes)
        {
            return heading;
        }

        string slug = _slugger.Next(heading);
        return id is not null && id != slug && Anchors.IsPlainName(id)
            ? heading with { Attributes = [new("id", id)] }
            : heading;
    }
}
