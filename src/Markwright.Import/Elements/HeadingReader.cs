using AngleSharp.Dom;
using Markwright.Html;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads <c>h1</c> to <c>h6</c>.</summary>
internal sealed class HeadingReader(Conversion conversion)
{
    private readonly HeadingSlugger _slugger = new();

    public static bool IsHeading(IElement element) => element.LocalName is ['h', >= '1' and <= '6'];

    public void Read(IElement element, Flow flow, TextFormat format)
    {
        Flow content = conversion.NewFlow();
        content.IsInParagraph = true;
        conversion.ReadChildren(element, content, format);
        content.EndParagraph(keepBlank: element.IsPlain());

        // A heading that was never closed holds the lists and tables after it.
        NodeList<Block> blocks = content.ToBlocks();
        int paragraphs = blocks.TakeWhile(block => block is Paragraph).Count();
        if (paragraphs > 0 || element.IsPlain())
        {
            int level = element.LocalName[1] - '0';
            NodeList<Inline> text = Phrasing.Of(blocks[..paragraphs]);

            // Editors make a heading bold once more, inside it.
            if (text is [Strong strong] && !element.IsPlain())
            {
                text = strong.Inlines;
            }

            flow.Add(WithId(new Heading(level, text), element.Id));
        }

        flow.AddRange(blocks[paragraphs..]);
    }

    /// <summary>Keeps the id that links point to, if the flavor can say it and the heading would not get it anyway.</summary>
    private Heading WithId(Heading heading, string? id)
    {
        if (!conversion.Flavor.HeadingAttributes)
        {
            return heading;
        }

        string slug = _slugger.Next(heading);
        bool isWritable = !string.IsNullOrEmpty(id) && id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ':');
        return isWritable && id != slug ? heading with { Attributes = [new("id", id)] } : heading;
    }
}
