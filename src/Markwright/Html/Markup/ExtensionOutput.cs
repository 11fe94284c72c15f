using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Sanitizing;
using Markwright.Syntax;

namespace Markwright.Html.Markup;

/// <summary>What rules, custom nodes, processors and subclasses write with.</summary>
internal sealed class ExtensionOutput(TagWriter tags, Session session, Sanitizer? sanitizer, MarkdownOptions options) : HtmlOutput
{
    /// <summary>The elements that were started here and are not ended yet, so that they can be after a failure.</summary>
    private readonly List<string> _openElements = [];

    /// <summary>The start tag that can still take attributes.</summary>
    private string? _openTag;

    public override MarkdownOptions Options => options;

    /// <summary>A mark for <see cref="CloseElements"/>.</summary>
    public int OpenElements => _openElements.Count;

    public override HtmlOutput StartTag(string name)
    {
        Prepare();
        _openTag = CheckTagName(name);
        tags.Open(name, mayRepeat: true);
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
        tags.DocumentUrlAttribute(name, UrlPolicy.Vet(url, UrlPolicy.KindOf(name), options.Html));
        return this;
    }

    public override HtmlOutput UntrustedAttributes(IEnumerable<HtmlAttribute> attributes)
    {
        CheckRendering();
        tags.AddFromDocument(Require.NotNull(attributes, nameof(attributes)));
        return this;
    }

    public override HtmlOutput FinishTag()
    {
        string tag = TakeOpenTag();
        tags.Close();
        if (!HtmlTag.IsVoid(tag))
        {
            _openElements.Add(tag);
            tags.IsInExtensionLink |= TagWriter.IsLink(tag);
        }

        return this;
    }

    public override HtmlOutput SelfCloseTag()
    {
        tags.CloseChildless(TakeOpenTag());
        return this;
    }

    public override HtmlOutput EndTag(string name)
    {
        Prepare();
        tags.EndTag(CheckTagName(name));
        if (_openElements is [.., string innermost] && innermost.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            _openElements.RemoveAt(_openElements.Count - 1);
        }

        return this;
    }

    public override HtmlOutput WriteText(ReadOnlySpan<char> text)
    {
        Prepare();
        tags.WriteText(text);
        return this;
    }

    public override HtmlOutput WriteRaw(ReadOnlySpan<char> html)
    {
        Prepare();
        tags.WriteRaw(html);
        return this;
    }

    // The extension's own tag may be a "p", which a raw block would end.
    public override HtmlOutput WriteInlines(NodeList<Inline> inlines) =>
        WriteChildren(inlines.NodeSpan, Surroundings.Paragraph);

    public override HtmlOutput WriteBlocks(NodeList<Block> blocks) => WriteChildren(blocks.NodeSpan, Surroundings.None);

    public override HtmlOutput WriteDefault(Node node)
    {
        ArgumentNullException.ThrowIfNull(node);
        Prepare();
        session.RenderInside([node], skipsProcessors: true);
        return this;
    }

    /// <summary>
    /// Finishes a start tag that was left open, and what an exception that user code has caught left unfinished.
    /// </summary>
    public void Settle()
    {
        if (_openTag is not null)
        {
            FinishTag();
        }

        session.Repair();
    }

    /// <summary>Ends the elements that have been started since the mark.</summary>
    public void CloseElements(int mark)
    {
        while (_openElements.Count > mark)
        {
            EndTag(_openElements[^1]);
        }
    }

    public void Reset()
    {
        _openTag = null;
        _openElements.Clear();
    }

    private static string CheckTagName(string name) =>
        HtmlSyntax.IsTagName(name) ? name : throw new MarkdownWriteException(ErrorCodes.InvalidTagName, $"\"{name}\" is not a tag name.");

    private ExtensionOutput WriteChildren(ReadOnlySpan<Node> nodes, Surroundings surroundings)
    {
        Prepare();
        sanitizer?.EnterScope(surroundings);
        bool isWritten = false;
        try
        {
            session.RenderInside(nodes, skipsProcessors: false);
            isWritten = true;
        }
        finally
        {
            if (!isWritten && sanitizer is not null)
            {
                session.RepairLater(sanitizer.LeaveScope);
            }
        }

        sanitizer?.LeaveScope();
        return this;
    }

    private void Prepare()
    {
        CheckRendering();
        Settle();
    }

    private void CheckRendering()
    {
        if (session.Source is null)
        {
            throw new InvalidOperationException("This output can be written to only while its document is being rendered.");
        }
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
        string tag = _openTag ?? throw new MarkdownWriteException(ErrorCodes.InvalidStructure, "No start tag is open.");
        _openTag = null;
        return tag;
    }
}
