using Markwright.Syntax;

namespace Extensions;

/// <summary>A titled box around other blocks: a quote in Markdown, and an <c>aside</c> in HTML.</summary>
public sealed record Callout : CustomBlock
{
    public Callout(string title, params NodeList<Block> blocks) => (Title, Blocks) = (title, blocks);

    public string Title { get; init; }

    public override void WriteMarkdown(MarkdownOutput output)
    {
        using IDisposable quote = output.PushPrefix("> ");
        output.WriteBlocks([new Paragraph(new Strong(Title)), .. Blocks]);
    }

    public override bool TryWriteHtml(HtmlOutput output)
    {
        output.StartTag("aside").Attribute("class", "callout").Attribute("aria-label", Title).WriteBlocks(Blocks).EndTag("aside");
        return true;
    }
}
