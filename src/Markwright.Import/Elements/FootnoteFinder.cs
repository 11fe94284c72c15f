using Markwright.Grammar;
using Markwright.Import.Pages;

namespace Markwright.Import.Elements;

/// <summary>Tells the links to footnotes from other links within a page.</summary>
internal sealed class FootnoteFinder
{
    /// <summary>How many elements may lie between a footnote and the anchor or the link back in it.</summary>
    private const int Wrappers = 4;

    private const int LongestMark = 8;

    private readonly Dictionary<Element, int> _order = [];

    /// <summary>For each target, the links that lead to it.</summary>
    private readonly ILookup<Element, Element> _linksTo;

    public FootnoteFinder(LocalLinks links)
    {
        foreach ((Element link, _) in links.All)
        {
            _order.Add(link, _order.Count);
        }

        _linksTo = links.All.ToLookup(pair => pair.Target, pair => pair.Link);
    }

    /// <summary>
    /// The footnote that a link refers to, or null. A link in words, such as "see the note", stays a link.
    /// </summary>
    public Element? NoteOf(Element link, Element target)
    {
        bool isMarked = link.Is(Role.FootnoteReference) || link.Parent!.Is(Role.FootnoteReference);
        if (link.Is(Role.FootnoteLabel) || (!isMarked && !LooksLikeMark(link)))
        {
            return null;
        }

        Element? note = MarkedNoteAround(target) ?? UnmarkedNoteAround(target, link, isMarked);
        bool isRemoved = note is not null && note.IsOrLiesIn(Role.Unwanted);
        return isRemoved || link.Ancestors().Contains(note) ? null : note;
    }

    /// <summary>The links that lead back to a reference, or to what closely wraps it.</summary>
    public IEnumerable<Element> LinksBackTo(Element reference)
    {
        IEnumerable<Element> wrappers = reference.Ancestors().Take(2).TakeWhile(outer => !outer.Is(Role.Block));
        Element? anchor = reference.Neighbour(-1) is { Name: "a", Children: [] } empty ? empty : null;

        // A note has one link back for each reference. More are no footnote's, and would be searched for each of them.
        return wrappers
            .Append(reference)
            .Append(anchor)
            .OfType<Element>()
            .SelectMany(place => _linksTo[place].Take(Wrappers));
    }

    /// <summary>Such as <c>1</c>, <c>[12]</c>, <c>†</c>, or a letter that is raised or in brackets.</summary>
    private static bool LooksLikeMark(Element link)
    {
        if (link.ShortText(LongestMark) is not { Length: > 0 } text)
        {
            return false;
        }

        bool isSetOff = link.Parent!.Name == "sup" || link.FirstElement()?.Name == "sup" || text is ['[', .., ']'];
        return isSetOff || text.Trim('(', ')', '.').All(c => Unicode.IsDigit(c) || c is '*' or '†' or '‡');
    }

    private static bool IsMarkedNote(Element element) => element.Name switch
    {
        _ when element.Is(Role.Footnote) => true,
        "li" or "dt" => element.LiesCloselyIn(Role.Footnotes),
        _ => element.Is(Role.Block) && !element.IsHeading && element.Parent?.Is(Role.Footnotes) == true,
    };

    /// <summary>The target, and what it is the start of.</summary>
    private static IEnumerable<Element> Starts(Element target)
    {
        Element? element = target;
        for (int level = 0; level <= Wrappers && element is not null; level++)
        {
            yield return element;
            element = element.IsFirst() ? element.Parent : null;
        }
    }

    private static Element? MarkedNoteAround(Element target) => Starts(target).FirstOrDefault(IsMarkedNote) switch
    {
        { Name: "dt" } term => term.Neighbour(1) is { Name: "dd" } description ? description : null,
        { Name: "ol" or "ul" or "dl" } => null,
        var note => note,
    };

    /// <summary>A paragraph or an item that links back to the reference is a footnote, whoever made it.</summary>
    private Element? UnmarkedNoteAround(Element target, Element link, bool isMarked)
    {
        Element? note = Starts(target).FirstOrDefault(element => element.Is(Role.Block));
        if (note is not { Name: "p" or "li" or "div" or "aside" } || note.FirstElement() is { IsHeading: true })
        {
            return null;
        }

        note = note is { Name: "p", Parent.Name: "li" } && note.IsFirst() ? note.Parent : note;

        // Both ends look alike, and the footnote is the later one.
        bool linksBack = LinksBackTo(link)
            .Any(back => _order[back] > _order[link] && back.Ancestors().Take(Wrappers).Contains(note));
        return isMarked || linksBack ? note : null;
    }
}
