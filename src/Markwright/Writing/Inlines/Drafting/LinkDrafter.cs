using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Drafts links, images, references, autolinks and footnote references.</summary>
internal sealed class LinkDrafter(Draft draft, Drafter drafter, SourceCopier source, WriteContext context)
{
    private Surroundings _surroundings;

    /// <summary>What the inlines being drafted are the text of.</summary>
    [Flags]
    private enum Surroundings
    {
        None = 0,
        Link = 1,
        Image = 2,
    }

    public bool InImage => _surroundings.HasFlag(Surroundings.Image);

    /// <summary>Whether the inlines being drafted are the text of a link or an image.</summary>
    public bool InBrackets => _surroundings != Surroundings.None;

    public bool InLink => _surroundings.HasFlag(Surroundings.Link);

    private bool IsCautious => drafter.Mode == DraftMode.Cautious;

    private DraftBuilder Builder => drafter.Builder;

    public void Reset() => _surroundings = Surroundings.None;

    public void AddLink(Link link)
    {
        if (InLink)
        {
            AddNested(link, link.Inlines);
            return;
        }

        AddText(link, link.Inlines, Surroundings.Link);
        Link? original = link.Original as Link;
        bool isSame = original?.Url == link.Url && original.Title == link.Title;
        AddTarget(link, link.Url, link.Title, isSame ? original!.Layout.Value : null);
    }

    public void AddImage(Image image)
    {
        AddText(image, image.Inlines, Surroundings.Image);
        Image? original = image.Original as Image;
        bool isSame = original?.Url == image.Url && original.Title == image.Title;
        AddTarget(image, image.Url, image.Title, isSame ? original!.Layout.Value : null);
    }

    public void AddReference(Reference node)
    {
        Surroundings kind = node is ReferenceImage ? Surroundings.Image : Surroundings.Link;
        if (InLink && kind == Surroundings.Link)
        {
            AddNested(node, node.Inlines);
            return;
        }

        bool mayBeShort = node.Form != ReferenceForm.Full && !IsCautious;
        if (mayBeShort && node.IsPristine && source.CanCopy(node.Raw) && !context.HasProcessors)
        {
            // The text is the label, so it cannot be restyled.
            EndShortReference(node, AddAuthoredText(node, kind));
            return;
        }

        int open = AddText(node, node.Inlines, kind);
        if (node.Form == ReferenceForm.Full && draft.IsTrusted && node.IsPristine)
        {
            source.Add(node, node.Layout.Value.Bracket + 1, node.SourceEnd);
            return;
        }

        string label = LabelSpelling.Link(node.Label, node, context);
        if (mayBeShort && SpellsLabel(draft.Chars[open..], label))
        {
            EndShortReference(node, open);
        }
        else
        {
            draft.Append(label, Role.Markup);
        }
    }

    public void AddAutolink(Autolink node)
    {
        // CommonMark allows an autolink in a link's text, so a parsed one is no fault.
        if (InLink && node.Original is null)
        {
            AddNested(node, [node.Address]);
            return;
        }

        if (node is { IsPristine: true, IsBare: false } && source.CanCopy(node.Raw))
        {
            Builder.AddMarkup(node.Raw);
            return;
        }

        string address = AddressOnOneLine(node);
        string scheme = Autolink.SchemeFor(address, node.IsBare);
        if (node.IsBare && MayBeBare(address))
        {
            ReadOnlySpan<char> spelled = draft.IsTrusted && node.IsPristine ? node.Raw : address;
            Builder.AddMarkup(spelled);
            draft.BareLinks.Add((draft.Length - spelled.Length, draft.Length));
        }
        else if (FitsAngleBrackets(address, scheme))
        {
            Builder.AddMarkup($"<{address}>");
        }
        else if (InLink)
        {
            Builder.AddText(address, Role.Text);
        }
        else
        {
            AddText(node, [address], Surroundings.Link);
            AddTarget(node, scheme + address, title: null, unchanged: null);
            draft.WrappableEnds[draft.Length] = NodeKind.Link;
        }
    }

    public void AddFootnoteReference(FootnoteReference node)
    {
        bool isAuthored = draft.IsTrusted && node.IsPristine;
        string label = isAuthored
            ? node.Raw["[^".Length..^1].ToString()
            : LabelSpelling.Footnote(node.Label, node, context);
        if (!context.Flavor.Footnotes)
        {
            context.FallBackToHtml(node, "A footnote reference");
            TagPair tags = FallbackMarkup.FootnoteReference(label);
            Builder.AddMarkup(tags.Start);
            Builder.AddText(label, Role.Text);
            Builder.AddMarkup(tags.End);
            return;
        }

        if (!draft.IsTrusted && context.Definitions?.FindLink($"^{label}") is not null)
        {
            string reason = $"This footnote would be read as the link that is defined as \"^{label}\".";
            context.Report(ErrorCodes.InvalidLabel, reason, node);
        }

        int open = OpenBracket(Surroundings.Link);
        draft.Append($"^{label}", Role.Markup);
        draft.Append(']', Role.LinkClose);
        draft.ShortReferences.Add((open, draft.Length, IsFootnote: true));
    }

    /// <summary>Reports a link in a link. The repair is to write its text alone.</summary>
    public void AddNested(Inline node, NodeList<Inline> children)
    {
        context.Report(ErrorCodes.NestedLink, "A link cannot lie inside another link.", node);
        drafter.AddChildren(node, children);
    }

    /// <summary>Adds the children between the markers of a rule's node, across which no delimiter pairs.</summary>
    public void AddEnclosed(Inline node, NodeList<Inline> children, bool isLink) =>
        AddEnclosed(node, children, isLink ? Surroundings.Link : Surroundings.None);

    /// <summary>Whether a link's text is a label that matches this one. Both come with their brackets.</summary>
    private static bool SpellsLabel(ReadOnlySpan<char> text, string label)
    {
        // The space in "[ ^a]" keeps it from being a footnote, and the text has none.
        bool needsSpace = label[1] == ' ';
        return !needsSpace
            && Labels.Scan(text) == text.Length
            && Labels.Normalize(text[1..^1]) == Labels.Normalize(label.AsSpan()[1..^1]);
    }

    /// <summary>Returns the position of the bracket.</summary>
    private int OpenBracket(Surroundings kind)
    {
        Builder.AddMarkup(kind == Surroundings.Image ? "!" : "");

        // A "!" of text before a link would make it an image.
        if (draft.Last == '!' && !draft.IsTrusted)
        {
            draft.Escape(draft.Length - 1);
        }

        draft.Append('[', Role.LinkOpen);
        return draft.Length - 1;
    }

    /// <summary>Adds the text between its brackets, and returns the position of the first.</summary>
    private int AddText(Inline node, NodeList<Inline> children, Surroundings kind)
    {
        if (IsCautious && kind == Surroundings.Link && EndsWithFootnote())
        {
            // In "[^n][a](b)" the text of the link could be a label for the footnote reference before it.
            Builder.AddMarkup(HtmlSpelling.Separator);
        }

        int open = OpenBracket(kind);
        AddEnclosed(node, children, kind);
        draft.Append(']', Role.LinkClose);
        return open;
    }

    private void AddEnclosed(Inline node, NodeList<Inline> children, Surroundings kind)
    {
        Surroundings outer = _surroundings;
        int outerSpan = Builder.CurrentSpan;
        _surroundings |= kind;
        Builder.CurrentSpan = DelimitedSpan.None;
        drafter.AddChildren(node, children);
        _surroundings = outer;
        Builder.CurrentSpan = outerSpan;
    }

    private int AddAuthoredText(Reference node, Surroundings kind)
    {
        int open = OpenBracket(kind);
        int textStart = node.SourceStart + (kind == Surroundings.Image ? "![" : "[").Length;
        source.Add(node, textStart, node.Layout.Value.Bracket);
        draft.Append(']', Role.LinkClose);
        return open;
    }

    private bool EndsWithFootnote() =>
        !Builder.HasWaitingSpans
        && draft.ShortReferences is [.., { IsFootnote: true } last]
        && last.End == draft.Length;

    /// <param name="node">The link or image.</param>
    /// <param name="url">Its destination.</param>
    /// <param name="title">Its title.</param>
    /// <param name="unchanged">Where both stand in the source, if they are still what was parsed.</param>
    private void AddTarget(Inline node, string url, string? title, LinkLayout? unchanged)
    {
        if (unchanged is { Bracket: int bracket } && source.CanCopy(node.Source!.Text.AsSpan(bracket..node.SourceEnd)))
        {
            source.Add(node, bracket + 1, node.SourceEnd, Role.Target);
            return;
        }

        draft.Append('(', Role.Target);
        draft.Append(LinkSpelling.Target(url, title, isDefinition: false), Role.Target);
        draft.Append(')', Role.Target);
    }

    private void EndShortReference(Reference node, int open)
    {
        draft.ShortReferences.Add((open, draft.Length, IsFootnote: false));
        if (node.Form == ReferenceForm.Collapsed)
        {
            draft.Append("[]", Role.Markup);
        }
    }

    private string AddressOnOneLine(Autolink node)
    {
        if (!node.Address.AsSpan().ContainsAny('\n', '\r'))
        {
            return node.Address;
        }

        context.Report(ErrorCodes.NewlineInAutolink, "An autolink cannot hold a line ending.", node);
        return Lines.Normalize(node.Address).Replace("\n", "", StringComparison.Ordinal);
    }

    private bool MayBeBare(string address)
    {
        bool isAllowed = context.Flavor.ExtendedAutolinks && !IsCautious && !drafter.SecondChoices.AreBareLinksRejected;
        return isAllowed && (draft.IsTrusted || !InBrackets) && address is not "";
    }

    private bool FitsAngleBrackets(string address, string scheme)
    {
        bool isReadAsLink = scheme switch
        {
            "" => Autolinks.IsUri(address),
            "mailto:" => Autolinks.IsEmail(address),
            _ => false,
        };
        return isReadAsLink && context.Dialect.HasAngleAutolinks && Escapes.DecodeEntities(address) == address;
    }
}
