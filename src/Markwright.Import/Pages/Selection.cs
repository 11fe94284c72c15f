using AngleSharp.Css.Parser;

namespace Markwright.Import.Pages;

/// <summary>The parts of a page that the selectors of the options leave to be read.</summary>
internal static class Selection
{
    public static bool IsSelector(string text) => new CssSelectorParser().ParseSelector(text) is not null;

    public static void Remove(Mirror mirror, string selector)
    {
        foreach (Element match in mirror.Select(selector))
        {
            match.Roles |= Role.Removed | Role.Unwanted;
        }
    }

    /// <summary>The matches in page order. One that lies inside another is read with it, and not again.</summary>
    public static List<Element> Of(Mirror mirror, string selector)
    {
        List<Element> matches = mirror.Select(selector);
        if (matches.Count == 0)
        {
            string reason = $"The selector \"{selector}\" matches nothing in the page.";
            throw new MarkdownException(ErrorCodes.NoMatch, reason);
        }

        HashSet<Element> selected = [.. matches];
        return matches.FindAll(match =>
            !match.Ancestors().Any(outer => outer.Is(Role.Removed) || selected.Contains(outer)));
    }
}
