using Markwright.Html.Markup;

namespace Markwright.Html.Sanitizing;

/// <summary>
/// Makes room for each element before it starts, so that a browser never has to open or close one on its own. If it did,
/// as it closes the <c>div</c> in <c>&lt;li&gt;&lt;div&gt;&lt;li&gt;</c>, our later end tag would close one of the page's.
/// </summary>
internal sealed class TagBalancer(TagWriter tags)
{
    private static readonly Element Body = Element.Named("tbody");
    private static readonly Element Row = Element.Named("tr");
    private static readonly Element Cell = Element.Named("td");
    private static readonly Element ColumnGroup = Element.Named("colgroup");
    private static readonly Element Paragraph = Element.Named("p");

    /// <summary>The scopes that have been entered inside the open Markdown paragraph, itself included.</summary>
    private int _scopesInParagraph;

    /// <summary>
    /// Whether a raw block has ended the Markdown paragraph's <c>p</c>, so that more text needs a new one.
    /// </summary>
    private bool _isParagraphSplit;

    public OpenElements Open { get; } = new(tags);

    /// <summary>Whether text cannot simply be written here.</summary>
    public bool NeedsRoomForText => IsBetweenCells || IsBetweenParagraphs || Open.HasEnded;

    private bool IsBetweenCells =>
        Open.Top?.Role is ElementRole.Table or ElementRole.ColumnGroup or ElementRole.Section or ElementRole.Row;

    private bool IsBetweenParagraphs => _isParagraphSplit && _scopesInParagraph == 1 && Open.Top is null;

    public void Reset()
    {
        Open.Reset();
        _scopesInParagraph = 0;
        _isParagraphSplit = false;
    }

    /// <summary>Enters a Markdown paragraph that has a <c>p</c>.</summary>
    public void EnterParagraph()
    {
        EnterScope(Surroundings.None);
        _scopesInParagraph = Math.Max(_scopesInParagraph, 1);
    }

    public void EnterScope(Surroundings own)
    {
        Open.EnterScope(own);
        if (_scopesInParagraph > 0)
        {
            _scopesInParagraph++;
        }
    }

    public void LeaveScope()
    {
        Open.CloseAllInScope();

        // The paragraph's own end tag is about to be written, and needs a start.
        MakeRoomForText();
        Open.LeaveScope();
        if (_scopesInParagraph > 0)
        {
            _scopesInParagraph--;
        }
    }

    /// <summary>Acts on an end tag.</summary>
    public void End(Element element)
    {
        int? scopesWithin = Open.End(element);

        // Inside emphasis an end tag waits for the paragraph to end. So does that of a cell or an item, since the rest
        // of the paragraph could not stand after it.
        bool isAroundParagraph = scopesWithin == 1 && _scopesInParagraph == 1;
        bool isBlock = element.Role is >= ElementRole.Block and <= ElementRole.Table;
        if (isBlock && isAroundParagraph)
        {
            // In "a</details>b" the paragraph ends too, and goes on outside, so that "b" is shown.
            TrySplitParagraph();
            Open.CloseAllInScope();
            Open.LeaveScope();
            Open.CloseEnded();
            MakeRoomForBlockHere();
            Open.EnterScope(Surroundings.None);
        }

        Open.CloseEnded();
    }

    /// <summary>Prepares for text or an inline element.</summary>
    public void MakeRoomForText()
    {
        Open.CloseEnded();
        if (IsBetweenCells)
        {
            MakeRoomForCell();
        }
        else if (IsBetweenParagraphs)
        {
            _isParagraphSplit = false;
            WriteStartTag(Paragraph);
        }
    }

    /// <summary>Prepares for an element, or returns false if it cannot stand here.</summary>
    public bool TryMakeRoom(ElementRole role) => role switch
    {
        ElementRole.Inline or ElementRole.Ruby => TryMakeRoomForInline(),
        ElementRole.Link => TryLeave(ElementRole.Link, Surroundings.Link) && TryMakeRoomForInline(),
        ElementRole.RubyPart => Open.TryReturnTo(ElementRole.Ruby),
        ElementRole.Heading => TryLeave(ElementRole.Heading, Surroundings.Heading) && TryMakeRoomForBlock(),
        ElementRole.Block or ElementRole.Paragraph or ElementRole.List or ElementRole.DefinitionList or ElementRole.Table =>
            TryMakeRoomForBlock(),
        ElementRole.Item => Open.TryReturnTo(ElementRole.List),
        ElementRole.Definition => Open.TryReturnTo(ElementRole.DefinitionList),
        ElementRole.Caption or ElementRole.ColumnGroup or ElementRole.Section => Open.TryReturnTo(ElementRole.Table),
        ElementRole.Column => TryReturnToOrStart(ColumnGroup),
        ElementRole.Row => TryReturnToOrStart(Body),
        ElementRole.Cell => TryReturnToOrStart(Row),
        _ => throw new ArgumentOutOfRangeException(nameof(role)),
    };

    private bool TryMakeRoomForInline()
    {
        MakeRoomForText();
        return true;
    }

    private bool TryMakeRoomForBlock()
    {
        bool isOutsideParagraphs = TryLeave(ElementRole.Paragraph, Surroundings.Paragraph) && TrySplitParagraph();
        if (isOutsideParagraphs)
        {
            MakeRoomForBlockHere();
        }

        return isOutsideParagraphs;
    }

    private void MakeRoomForBlockHere()
    {
        if (IsBetweenCells)
        {
            MakeRoomForCell();
        }
    }

    /// <summary>
    /// Ends the Markdown paragraph's <c>p</c> for a raw block. Inside emphasis or a link that cannot be done.
    /// </summary>
    private bool TrySplitParagraph()
    {
        if (_scopesInParagraph == 0 || _isParagraphSplit)
        {
            return true;
        }

        if (_scopesInParagraph > 1)
        {
            return false;
        }

        Open.CloseAllInScope();
        tags.EndTag(Paragraph.Tag);
        _isParagraphSplit = true;
        return true;
    }

    /// <summary>Closes a raw element of the role, and tells whether the place is now outside all such elements.</summary>
    private bool TryLeave(ElementRole role, Surroundings element)
    {
        if (Open.IsIn(element))
        {
            Open.Close(role);
        }

        return !Open.IsIn(element);
    }

    /// <summary>Content between a table's cells would be moved out in front of the table, so it gets a cell.</summary>
    private void MakeRoomForCell()
    {
        TryMakeRoom(ElementRole.Cell);
        Start(Cell);
    }

    /// <summary>Goes back to a part of the open table, or starts the one that a browser would imply.</summary>
    private bool TryReturnToOrStart(Element part)
    {
        if (Open.TryReturnTo(part.Role))
        {
            return true;
        }

        if (!TryMakeRoom(part.Role))
        {
            return false;
        }

        Start(part);
        return true;
    }

    private void Start(Element element)
    {
        WriteStartTag(element);
        Open.Push(element);
    }

    private void WriteStartTag(Element element)
    {
        tags.Open(element.Tag);
        tags.Close();
    }
}
