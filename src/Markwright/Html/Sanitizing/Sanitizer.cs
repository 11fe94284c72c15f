using Markwright.Events;
using Markwright.Grammar;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Sanitizing;

/// <summary>
/// Writes raw HTML anew: names come from the allow-list, and text and values are decoded and escaped again. It is also
/// told of every Markdown event, since the two kinds of markup nest inside each other, and a script's content may be
/// read as Markdown.
/// </summary>
internal sealed class Sanitizer
{
    private readonly TagWriter _tags;
    private readonly AllowedMarkup _allowed;
    private readonly AttributeFilter _attributes;
    private readonly TagBalancer _balancer;

    /// <summary>
    /// The open <c>script</c> or <c>style</c>. It ends with its end tag, or with the container that it started in.
    /// </summary>
    private string? _hiddenElement;

    /// <summary>
    /// The open Markdown containers that started inside a hidden element. No tag is written until they have ended.
    /// </summary>
    private int _mutedContainers;

    public Sanitizer(TagWriter tags)
    {
        _tags = tags;
        _allowed = AllowedMarkup.Of(tags.Options.AllowList);
        _attributes = new(tags, _allowed);
        _balancer = new(tags);
    }

    /// <summary>Whether nothing that raw HTML has started is still open.</summary>
    public bool IsBalanced => !_balancer.Open.HasRaw && _hiddenElement is null;

    /// <summary>Whether text can be written without asking.</summary>
    public bool TakesPlainText => _hiddenElement is null && !_balancer.NeedsRoomForText;

    private bool IsMuted => _hiddenElement is not null || _mutedContainers > 0;

    public void Reset()
    {
        _balancer.Reset();
        _hiddenElement = null;
        _mutedContainers = 0;
    }

    /// <summary>Prepares for the start of a Markdown container, and tells whether it is to be written.</summary>
    /// <param name="e">The start.</param>
    /// <param name="isTight">Whether a paragraph here has no <c>p</c>.</param>
    public bool Enter(in MarkdownEvent e, bool isTight)
    {
        if (e.Kind is NodeKind.Document or NodeKind.HtmlBlock)
        {
            return true;
        }

        if (e.Kind == NodeKind.FootnoteDefinition)
        {
            // Footnotes are written after the last block, and lie outside whatever that left open.
            CloseAll();
        }

        bool isShown = MakeRoomFor(e.Kind);
        if (!isShown)
        {
            _mutedContainers++;
            return false;
        }

        if (e.Kind == NodeKind.Paragraph && !isTight)
        {
            _balancer.EnterParagraph();
        }
        else if (e.Kind != NodeKind.CodeBlock)
        {
            _balancer.EnterScope(SurroundingsOf(e));
        }

        return true;
    }

    /// <summary>Prepares for the end of a Markdown container, and tells whether it is to be written.</summary>
    public bool Leave(NodeKind kind)
    {
        if (kind != NodeKind.HtmlBlock && _mutedContainers > 0)
        {
            _mutedContainers--;
            return false;
        }

        if (kind == NodeKind.Document)
        {
            CloseAll();
        }
        else if (kind is not (NodeKind.HtmlBlock or NodeKind.CodeBlock))
        {
            LeaveScope();
        }

        return true;
    }

    /// <summary>Starts a scope for the children of an extension, whose own tags may be any.</summary>
    public void EnterScope(Surroundings surroundings) => _balancer.EnterScope(surroundings);

    public void LeaveScope()
    {
        _hiddenElement = null;
        _balancer.LeaveScope();
    }

    /// <summary>Closes what is open at the top level of the document.</summary>
    public void CloseAll()
    {
        _hiddenElement = null;
        if (_balancer.Open.HasRaw)
        {
            _balancer.Open.CloseAllInScope();
            _tags.Line();
        }
    }

    /// <summary>Prepares for a node of Markdown, and tells whether it is to be written.</summary>
    public bool MakeRoomFor(NodeKind kind)
    {
        if (kind is NodeKind.HtmlInline or NodeKind.HtmlBlock)
        {
            return true;
        }

        if (IsMuted)
        {
            return false;
        }

        bool hasRoom = !_balancer.Open.HasRaw && !_balancer.NeedsRoomForText;
        if (!hasRoom && TakesRoom(kind))
        {
            MakeRoom(kind);
        }

        return true;
    }

    /// <summary>Prepares for text, and returns what of it is still to be written.</summary>
    public ReadOnlySpan<char> MakeRoomForText(ReadOnlySpan<char> text)
    {
        if (_hiddenElement is not null)
        {
            return default;
        }

        if (!_balancer.NeedsRoomForText)
        {
            return text;
        }

        // Whitespace may stand anywhere, and must not get a cell or a paragraph of its own.
        ReadOnlySpan<char> words = text.TrimStart(HtmlTokenizer.Whitespace);
        _tags.WriteText(text[..^words.Length]);
        if (!words.IsEmpty)
        {
            _balancer.MakeRoomForText();
        }

        return words;
    }

    /// <summary>Writes a whole HTML block, or one inline tag.</summary>
    public void Write(ReadOnlySpan<char> html)
    {
        _balancer.Open.CloseEnded();
        HtmlTokenizer tokens = new(html, _hiddenElement);
        _hiddenElement = null;
        while (tokens.Read())
        {
            if (tokens.Token == HtmlToken.Text)
            {
                _tags.WriteText(MakeRoomForText(HtmlText.Decode(tokens.Value)));
            }
            else
            {
                WriteTag(tokens);
            }
        }

        _hiddenElement = tokens.HiddenElement;
    }

    private static bool TakesRoom(NodeKind kind) =>
        kind is not (NodeKind.LinkDefinition or NodeKind.FrontMatter or NodeKind.SoftBreak or NodeKind.FootnoteDefinition);

    private static Surroundings SurroundingsOf(in MarkdownEvent e) => e.Kind switch
    {
        NodeKind.Heading => Surroundings.Heading,
        NodeKind.Link or NodeKind.ReferenceLink => Surroundings.Link,
        NodeKind.TableCell => Surroundings.Cell,

        // Its tag may be that of a paragraph or a link.
        NodeKind.HtmlElement => Surroundings.Paragraph | Surroundings.Link,
        _ => Surroundings.None,
    };

    private void MakeRoom(NodeKind kind)
    {
        _balancer.Open.CloseEnded();
        if (Nesting.IsInline(kind))
        {
            _balancer.MakeRoomForText();
            return;
        }

        if (kind == NodeKind.Heading)
        {
            _balancer.Open.Close(ElementRole.Heading);
        }

        _balancer.TryMakeRoom(ElementRole.Block);
    }

    private void WriteTag(in HtmlTokenizer tag)
    {
        bool isWritten = TryWriteTag(tag);
        if (!isWritten && HtmlText.PartsWords(tag.Value))
        {
            _tags.PartWords();
        }
    }

    private bool TryWriteTag(in HtmlTokenizer tag)
    {
        if (_mutedContainers > 0 || !_allowed.TryGetElement(tag.Value, out Element? element))
        {
            return false;
        }

        // A browser reads "</br>" as a break.
        if (tag.Token == HtmlToken.EndTag && element.Tag != "br")
        {
            _balancer.End(element);
            return true;
        }

        bool isLinkInLink = element.Role == ElementRole.Link && _tags.IsInExtensionLink;
        if (_balancer.Open.IsFull || isLinkInLink)
        {
            return false;
        }

        bool hasRoom = _balancer.TryMakeRoom(element.Role);
        if (hasRoom)
        {
            WriteStartTag(element, tag);
        }

        return hasRoom;
    }

    private void WriteStartTag(Element element, in HtmlTokenizer tag)
    {
        // An external link gets "rel" and "target", which its author may have given too.
        _tags.Open(element.Tag, mayRepeat: _tags.Options.MarksExternalLinks);
        _attributes.Write(tag.Token == HtmlToken.StartTag ? tag.Attributes : default);

        // Authors leave <a name="x"> open, and it would take the links out of all that follows.
        bool isAnchor = element.Tag == "a" && _attributes.WasAnchor;
        if (element.IsChildless || tag.IsSelfClosing || isAnchor)
        {
            _tags.CloseChildless(element.Tag);
        }
        else
        {
            _tags.Close();
            _balancer.Open.Push(element);
        }
    }
}
