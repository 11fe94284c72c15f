using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Html.Markup;

/// <summary>What custom nodes, processors and subclasses write with, and the calls into the first two.</summary>
internal sealed class ExtensionOutput(TagWriter tags, Session session, MarkdownOptions options) : HtmlOutput
{
    private string? _openTag;

    public override MarkdownOptions Options => options;

    public override HtmlOutput StartTag(string name)
    {
        Settle();
        tags.Open(_openTag = CheckTagName(name), mayRepeat: true);
        return this;
    }

    public override HtmlOutput Attribute(string name, string? value = null)
    {
        CheckAttribute(name);
        if (value is null)
        {
            tags.Attribute(name);
        }
        else
        {
            tags.Attribute(name, value);
        }

        return this;
    }

    public override HtmlOutput UrlAttribute(string name, ReadOnlySpan<char> url)
    {
        CheckAttribute(name);
        tags.UrlAttribute(name, UrlPolicy.Vet(url, UrlPolicy.KindOf(name), options.Html));
        return this;
    }

    public override HtmlOutput UntrustedAttributes(IEnumerable<HtmlAttribute> attributes)
    {
        tags.AddFromDocument(Require.NotNull(attributes, nameof(attributes)));
        return this;
    }

    public override HtmlOutput FinishTag()
    {
        TakeOpenTag();
        tags.Close();
        return this;
    }

    public override HtmlOutput SelfCloseTag()
    {
        tags.CloseChildless(TakeOpenTag());
        return this;
    }

    public override HtmlOutput EndTag(string name)
    {
        Settle();
        tags.EndTag(CheckTagName(name));
        return this;
    }

    public override HtmlOutput WriteText(ReadOnlySpan<char> text)
    {
        Settle();
        tags.WriteText(text);
        return this;
    }

    public override HtmlOutput WriteRaw(ReadOnlySpan<char> html)
    {
        Settle();
        tags.WriteRaw(html);
        return this;
    }

    public override HtmlOutput WriteInlines(NodeList<Inline> inlines) => Render(inlines.Span, skipsProcessors: false);

    public override HtmlOutput WriteBlocks(NodeList<Block> blocks) => Render(blocks.Span, skipsProcessors: false);

    public override HtmlOutput WriteDefault(Node node) => Render([Require.NotNull(node, nameof(node))], skipsProcessors: true);

    /// <summary>Finishes a start tag that was left open.</summary>
    public void Settle()
    {
        if (_openTag is not null)
        {
            FinishTag();
        }
    }

    public void Reset() => _openTag = null;

    public void WriteCustom(Node node)
    {
        if (node is Block)
        {
            tags.Line();
        }

        if (!Ask(node, null))
        {
            tags.Write($"<!-- {node.GetType().Name} does not support HTML -->");
        }

        if (node is Block)
        {
            tags.Line();
        }
    }

    public bool TryProcess(Node node)
    {
        for (int index = 0; index < options.Processors.Count; index++)
        {
            if (Ask(node, options.Processors[index]))
            {
                // In a tight list, "</li>" follows the text directly.
                if (node is Block && !session.State.IsTight)
                {
                    tags.Line();
                }

                return true;
            }
        }

        return false;
    }

    private static string CheckTagName(string name) =>
        HtmlSyntax.IsTagName(name) ? name : throw new MarkdownWriteException(ErrorCodes.InvalidTagName, $"\"{name}\" is not a tag name.");

    /// <summary>Asks a processor, or else the node itself, to write the node.</summary>
    private bool Ask(Node node, NodeProcessor? processor)
    {
        try
        {
            bool isWritten = processor?.TryWriteHtml(node, this) ?? (node is CustomBlock block ? block.TryWriteHtml(this) : ((CustomInline)node).TryWriteHtml(this));
            Settle();
            tags.DropFromDocument();
            return isWritten;
        }
        catch (Exception exception) when (MarkdownWriteException.NeedsPath(exception))
        {
            throw MarkdownWriteException.FromExtension(exception, session.PathOf(node));
        }
    }

    private ExtensionOutput Render(ReadOnlySpan<Node> nodes, bool skipsProcessors)
    {
        Settle();
        foreach (Node node in nodes)
        {
            session.RenderInside(node, skipsProcessors);
        }

        return this;
    }

    private void CheckAttribute(string name)
    {
        if (!HtmlSyntax.IsAttributeName(name))
        {
            throw new MarkdownWriteException(ErrorCodes.InvalidAttributeName, $"\"{name}\" is not an attribute name.");
        }

        if (_openTag is null)
        {
            throw new MarkdownWriteException(ErrorCodes.InvalidStructure, $"No start tag is open for the attribute \"{name}\".");
        }
    }

    private string TakeOpenTag()
    {
        (string? tag, _openTag) = (_openTag, null);
        return tag ?? throw new MarkdownWriteException(ErrorCodes.InvalidStructure, "No start tag is open.");
    }
}
