using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Drafts links, images, references, autolinks and footnote references.</summary>
internal sealed class LinkDrafter(Draft draft, Drafter drafter, LiteralDrafter literals, WriteContext context)
{
    private bool _inLink;
    private bool _inBrackets;

    public bool InImage { get; private set; }

    private DraftBuilder Builder => drafter.Builder;

    public void Reset() => _inLink = _inBrackets = InImage = false;

    public void Add(Inline node)
    {
        // CommonMark allows an autolink in a link's text, so a parsed one is no fault.
        if (_inLink && (node is Link or ReferenceLink || node is Autolink { Original: null }))
        {
            context.Report(ErrorCodes.NestedLink, "A link cannot lie inside another link.", node);
            drafter.AddChildren(node, node is Autolink address ? [address.Address] : NodeList<Inline>.Cast(node.Children));
            return;
        }

        switch (node)
        {
            case Link link:
                AddText(link, link.Inlines, isImage: false);
                AddTarget(link, link.Url, link.Title, link.Original is Link was && (was.Url, was.Title) == (link.Url, link.Title) ? was.Layout.Value : null);
                break;
            case Image image:
                AddText(image, image.Inlines, isImage: true);
                AddTarget(image, image.Url, image.Title, image.Original is Image old && (old.Url, old.Title) == (image.Url, image.Title) ? old.Layout.Value : null);
                break;
            case Reference reference:
                AddReference(reference);
                break;
            case Autolink autolink:
                AddAutolink(autolink);
                break;
            default:
                AddFootnoteReference((FootnoteReference)node);
                break;
        }
    }

    /// <summary>Returns the position of the opening bracket.</summary>
    private int OpenBracket(bool isImage)
    {
        Builder.AddMarkup(isImage ? "!" : "");

        // "!" before a link would make it an image.
        if (draft[draft.Length - 1] == '!' && !draft.IsTrusted)
        {
            draft.Escape(draft.Length - 1);
        }

        draft.Append('[', Role.LinkOpen);
        return draft.Length - 1;
    }

    private int AddText(Inline node, NodeList<Inline> children, bool isImage)
    {
        if (drafter.Mode == DraftMode.Cautious && !isImage && !Builder.HasWaitingSpans && draft.ShortReferences is [.., (_, int end, true)] && end == draft.Length)
        {
            // The text of the link could be a label for the footnote reference before it.
            Builder.AddMarkup(HtmlSpelling.Separator);
        }

        int open = OpenBracket(isImage);
        (bool inLink, bool inImage, bool inBrackets, int span) = (_inLink, InImage, _inBrackets, Builder.CurrentSpan);
        (_inLink, InImage, _inBrackets, Builder.CurrentSpan) = (inLink || !isImage, inImage || isImage, true, -1);
        drafter.AddChildren(node, children);
        (_inLink, InImage, _inBrackets, Builder.CurrentSpan) = (inLink, inImage, inBrackets, span);
        draft.Append(']', Role.LinkClose);
        return open;
    }

    private void AddTarget(Inline node, string url, string? title, LinkLayout? unchanged)
    {
        if (unchanged is { Bracket: int bracket } && literals.CanCopy(node.Source!.Text.AsSpan(bracket..node.SourceEnd)))
        {
            literals.AddSource(node, bracket + 1, node.SourceEnd, Role.Target);
            return;
        }

        draft.Append('(', Role.Target);
        draft.Append(LinkSpelling.Target(url, title, isDefinition: false), Role.Target);
        draft.Append(')', Role.Target);
    }

    private void AddReference(Reference node)
    {
        bool isImage = node is ReferenceImage;
        bool mayBeShort = node.Form != ReferenceForm.Full && drafter.Mode != DraftMode.Cautious;
        int bracket = node.Layout.Value.Bracket;
        int open;
        if (mayBeShort && node.IsPristine && literals.CanCopy(node.Raw) && !context.HasProcessors)
        {
            // The text is the label, so it cannot be restyled.
            open = OpenBracket(isImage);
            literals.AddSource(node, node.SourceStart + (isImage ? 2 : 1), bracket);
            draft.Append(']', Role.LinkClose);
        }
        else
        {
            open = AddText(node, node.Inlines, isImage);
            if (node.Form == ReferenceForm.Full && draft.IsTrusted && node.IsPristine)
            {
                literals.AddSource(node, bracket + 1, node.SourceEnd);
                return;
            }

            string label = LabelSpelling.Link(node.Label, node, context);
            ReadOnlySpan<char> text = draft.Chars[open..];
            if (!mayBeShort || Labels.Scan(text) != text.Length || label[1] == ' ' || Labels.Normalize(text[1..^1]) != Labels.Normalize(label.AsSpan()[1..^1]))
            {
                draft.Append(label, Role.Markup);
                return;
            }
        }

        draft.ShortReferences.Add((open, draft.Length, false));
        draft.Append(node.Form == ReferenceForm.Collapsed ? "[]" : "", Role.Markup);
    }

    private void AddAutolink(Autolink node)
    {
        if (node is { IsPristine: true, IsBare: false } && literals.CanCopy(node.Raw))
        {
            Builder.AddMarkup(node.Raw);
            return;
        }

        string address = node.Address;
        if (address.AsSpan().ContainsAny('\n', '\r'))
        {
            context.Report(ErrorCodes.NewlineInAutolink, "An autolink cannot hold a line ending.", node);
            address = Lines.Normalize(address).Replace("\n", "", StringComparison.Ordinal);
        }

        string scheme = Autolink.SchemeFor(address, node.IsBare);
        if (node.IsBare && context.Flavor.ExtendedAutolinks && drafter.Mode != DraftMode.Cautious && (draft.IsTrusted || !_inBrackets) && address is not "")
        {
            ReadOnlySpan<char> spelled = draft.IsTrusted && node.IsPristine ? node.Raw : address;
            Builder.AddMarkup(spelled);
            draft.BareLinks.Add((draft.Length - spelled.Length, draft.Length));
        }
        else if ((scheme is "" ? Autolinks.IsUri(address) : scheme is "mailto:" && Autolinks.IsEmail(address)) && Escapes.DecodeEntities(address) == address)
        {
            Builder.AddMarkup($"<{address}>");
        }
        else if (_inLink)
        {
            Builder.AddText(address, Role.Text);
        }
        else
        {
            AddText(node, [address], isImage: false);
            AddTarget(node, scheme + address, null, null);
        }
    }

    private void AddFootnoteReference(FootnoteReference node)
    {
        string label = draft.IsTrusted && node.IsPristine ? node.Raw[2..^1].ToString() : LabelSpelling.Footnote(node.Label, node, context);
        if (!context.Flavor.Footnotes)
        {
            context.FallBackToHtml(node, "A footnote reference");
            Builder.AddMarkup($"<sup><a href=\"#fn-{HtmlSpelling.Escape(Labels.Normalize(label))}\">");
            Builder.AddText(label, Role.Text);
            Builder.AddMarkup("</a></sup>");
            return;
        }

        if (!draft.IsTrusted && context.Definitions?.FindLink($"^{label}") is not null)
        {
            context.Report(ErrorCodes.InvalidLabel, $"This footnote would be read as the link that is defined as \"^{label}\".", node);
        }

        int open = OpenBracket(isImage: false);
        draft.Append($"^{label}", Role.Markup);
        draft.Append(']', Role.LinkClose);
        draft.ShortReferences.Add((open, draft.Length, true));
    }
}
