using AngleSharp.Css.Parser;
using AngleSharp.Dom;

namespace Markwright.Import.Pages;

/// <summary>The parts of a page that are read.</summary>
internal static class Selection
{
    public static bool IsSelector(string text) => new CssSelectorParser().ParseSelector(text) is not null;

    /// <summary>The matches in page order. One that lies inside another is read with it, and not again.</summary>
    public static IEnumerable<IElement> Of(IDocument page, string? selector)
    {
        if (selector is null)
        {
            return [page.Body ?? page.DocumentElement];
        }

        IHtmlCollection<IElement> matches = page.QuerySelectorAll(selector);
        if (matches.Length == 0)
        {
            throw new MarkdownException(ErrorCodes.NoMatch, $"The selector \"{selector}\" matches nothing in the page.");
        }

        HashSet<INode> selected = [.. matches];
        return matches.Where(match => !match.GetAncestors().Any(selected.Contains));
    }
}
