using Markwright.Import.Pages;

namespace Markwright.Import.Articles;

/// <summary>
/// Removes what a site puts into the midst of an article: boxes of links, buttons for sharing, forms.
/// </summary>
internal static class Clutter
{
    /// <summary>A text with this many commas is prose, whatever else it looks like.</summary>
    private const int CommasOfProse = 10;

    /// <param name="part">An element of the article.</param>
    /// <param name="letters">The length of the whole article.</param>
    public static void RemoveFrom(Weight part, int letters)
    {
        bool isManual = part.Listings > 0 && (part.Hint & (Hint.Body | Hint.Main)) != 0;
        Stack<Weight> waiting = new(part.Children);
        while (waiting.Count > 0)
        {
            Weight weight = waiting.Pop();
            bool isMostOfIt = weight.Letters > letters / 2;
            if (weight.IsFrame || (!isMostOfIt && IsClutter(weight, isManual)))
            {
                weight.Element.Roles |= Role.Removed;
            }
            else if (!weight.IsExhibit && !IsText(weight))
            {
                weight.Children.ForEach(waiting.Push);
            }
        }
    }

    private static bool IsText(Weight weight) =>
        weight.Element.Name is "p" or "dl" || (weight.Element.Name == "table" && weight.Exhibits > 0);

    private static bool IsClutter(Weight box, bool isManual)
    {
        Element element = box.Element;
        if (Hints.IsFrame(element))
        {
            return true;
        }

        bool isBox = element.Name is "div" or "ul" or "table" or "form" or "fieldset" or "section" or "header";
        if (!isBox || box.IsExhibit || box.Exhibits > 0)
        {
            return false;
        }

        if (box.Bias < 0)
        {
            return true;
        }

        // A list of links among the paragraphs is the author's, unless the site has styled it.
        bool isAuthors = isManual || (element.Name == "ul" && element.Classes.Length == 0);
        if (isAuthors || box.Commas >= CommasOfProse || StartsWithHeading(box))
        {
            return false;
        }

        bool isForm = box.Fields > box.Paragraphs / 3 && element.Name != "ul";
        bool isLinks = box.LinkShare > (box.Bias > 0 || element.Name == "ul" ? 0.5 : 0.33);
        return isForm || isLinks;
    }

    private static bool StartsWithHeading(Weight box) =>
        box.Children is [{ Element.IsHeading: true, LinkShare: < 0.5 }, ..] && box.LinkShare < 0.5;
}
